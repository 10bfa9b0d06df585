using Indexer.Api.Aggregates;

namespace Indexer.Api.Connections;

/// <summary>Relay connections over any entity: their fields, arguments and types.</summary>
internal static class ConnectionFields
{
    private const int RootPageSize = 100;
    private const int NestedPageSize = 20;

    public static Field Root(ApiSchema schema, ConnectionField root)
    {
        var entity = root.Entity;
        schema.Paged.Add(entity);
        return new(root.Name, $"{entity.Name}Connection!", root.Description)
        {
            Arguments = [.. Arguments(entity, RootPageSize), .. Moment.Argument(schema, entity)],
            ExpectedItems = RootPageSize,
            Load = async batch =>
                await Paging.ReadAsync(batch, new RowSet(entity, await Moment.AskedAsync(batch)), [null], RootPageSize),
        };
    }

    public static Field Nested(ApiSchema schema, Relation relation)
    {
        schema.Paged.Add(relation.Target);
        return new(relation.Name, $"{relation.Target.Name}Connection!", relation.Description)
        {
            Arguments = [.. Arguments(relation.Target, NestedPageSize)],
            ExpectedItems = NestedPageSize,
            Load = batch =>
            {
                var parents = batch.Parents<Node>();
                var rows = new RowSet(relation.Target, parents[0].AsOf) { Relation = relation };
                return Paging.ReadAsync(batch, rows, parents, NestedPageSize);
            },
        };
    }

    /// <summary>Defines the types that the connections over a table need.</summary>
    public static void Define(ApiSchema schema, Entity entity)
    {
        FilterTypes.Define(schema, entity);
        OrderTypes.Define(schema, entity);
        DefinePage(schema, entity, AggregateFields.Of(schema, entity));
    }

    /// <summary>Defines the type of a <see cref="Page"/> of an entity, and returns its name.</summary>
    public static string DefinePage(ApiSchema schema, Entity entity, params IEnumerable<Field> further)
    {
        var edge = schema.Object(
            $"{entity.Name}Edge",
            $"One {entity.Name} of a page.",
            Field.Of<Edge>("cursor", "String!", "Its place, for `after` and `before`.", edge => edge.Cursor),
            Field.Of<Edge>("node", $"{entity.Name}!", "The row.", edge => edge.Node)
        );
        var nodes = Field.Of<Page>("nodes", $"[{entity.Name}!]!", "The page's rows.", page => page.Nodes);
        var edges = Field.Of<Page>("edges", $"[{edge}!]!", "The page's rows, with their cursors.", EdgesOf);
        return schema.Object(
            $"{entity.Name}Connection",
            $"A page of a list of {entity.Name} rows.",
            [
                new("totalCount", "Int!", "The number of rows on all pages.") { Load = Paging.CountAsync },
                Field.Of<Page>("pageInfo", $"{DefinePageInfo(schema)}!", "Where the page lies.", page => page),
                nodes with
                {
                    ExpectedItems = QueryCost.PageSized,
                },
                edges with
                {
                    ExpectedItems = QueryCost.PageSized,
                },
                .. further,
            ]
        );
    }

    public static Input First(int size) =>
        new("first", "Int", $"The size of the page: {size} unless it is given, and at most {Limits.PageSize}.");

    private static List<Edge> EdgesOf(Page page) => [.. page.Nodes.Select(node => new Edge(page, node))];

    private static string DefinePageInfo(ApiSchema schema) =>
        schema.Object(
            "PageInfo",
            "Where a page lies in its list.",
            Field.Of<Page>("hasNextPage", "Boolean!", "True if rows follow the page.", page => page.HasNext),
            Field.Of<Page>("hasPreviousPage", "Boolean!", "True if rows come before the page.", page =>
                page.HasPrevious
            ),
            Field.Of<Page>("startCursor", "String", "The cursor of the page's first row.", page =>
                page.Nodes is [var first, ..] ? page.CursorOf(first) : null
            ),
            Field.Of<Page>("endCursor", "String", "The cursor of the page's last row.", page =>
                page.Nodes is [.., var last] ? page.CursorOf(last) : null
            )
        );

    private static IEnumerable<Input> Arguments(Entity entity, int size)
    {
        var naturalOrder = Ordering.IsNewestFirst(entity)
            ? "the newest come first"
            : "rows come in the order of their key";
        yield return new("where", $"{entity.Name}Filter", "Keeps the rows that meet every condition.");
        yield return new("orderBy", $"[{entity.Name}Order!]", $"The order. Without it, {naturalOrder}.");
        yield return First(size);
        yield return new("after", "String", "Only rows after this cursor.");
        yield return new("last", "Int", "The size of a page that is taken from the end.");
        yield return new("before", "String", "Only rows before this cursor.");
        if (entity.Table!.Where is not null)
            yield return new(
                "includeEmpty",
                "Boolean",
                "True to include the rows that have nothing left in them, for the totals that they keep."
            );
    }

    private sealed record Edge(Page Page, Node Node)
    {
        public string Cursor => field ??= Page.CursorOf(Node);
    }
}
