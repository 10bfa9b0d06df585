namespace Indexer.Api;

/// <summary>Relay connections over any entity, paged by keyset.</summary>
internal static class Connections
{
    private const int RootPageSize = 100,
        NestedPageSize = 20;

    public static Field Root(Graph graph, Entity entity, string name)
    {
        var field = new Field(name, $"{entity.Name}Connection!", entity.Description)
        {
            Load = async batch =>
                await PageAsync(batch, new RowSet(entity, await Moment.AskedAsync(batch)), [null], RootPageSize),
        };
        graph.Paged.Add(entity);
        return field with
        {
            Arguments =
            [
                .. Arguments(entity, RootPageSize),
                .. PastTables.AreKnown(graph.Catalog, entity.Table!) ? [Moment.Argument(graph)] : Array.Empty<Input>(),
            ],
            ExpectedItems = RootPageSize,
        };
    }

    public static Field Nested(Graph graph, Relation relation)
    {
        graph.Paged.Add(relation.Target);
        return new(relation.Name, $"{relation.Target.Name}Connection!", relation.Description)
        {
            Arguments = [.. Arguments(relation.Target, NestedPageSize)],
            ExpectedItems = NestedPageSize,
            Load = batch =>
            {
                var parents = batch.Parents<Node>();
                return PageAsync(
                    batch,
                    new RowSet(relation.Target, parents[0].AsOf) { Relation = relation },
                    parents,
                    NestedPageSize
                );
            },
        };
    }

    /// <summary>Declares the types that the connections over a table need.</summary>
    public static void Define(Graph graph, Entity entity)
    {
        Filters.Define(graph, entity);
        Ordering.Define(graph, entity);
        DefinePage(graph, entity, Aggregates.Fields(graph, entity));
    }

    /// <summary>Declares the type of a <see cref="Page"/> of an entity, and returns its name.</summary>
    public static string DefinePage(Graph graph, Entity entity, params IEnumerable<Field> further)
    {
        var edge = graph.Object(
            $"{entity.Name}Edge",
            $"One {entity.Name} of a page.",
            Field.Of<Edge>("cursor", "String!", "Its place, for `after` and `before`.", edge =>
                edge.Page.CursorOf(edge.Node)
            ),
            Field.Of<Edge>("node", $"{entity.Name}!", "The row.", edge => edge.Node)
        );
        var info = graph.Object(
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
        return graph.Object(
            $"{entity.Name}Connection",
            $"A page of a list of {entity.Name} rows.",
            [
                new("totalCount", "Int!", "The number of rows on all pages.") { Load = CountAsync },
                Field.Of<Page>("pageInfo", $"{info}!", "Where the page lies.", page => page),
                Field.Of<Page>("nodes", $"[{entity.Name}!]!", "The page's rows.", page => page.Nodes) with
                {
                    ExpectedItems = QueryCost.PageSized,
                },
                Field.Of<Page>("edges", $"[{edge}!]!", "The page's rows, with their cursors.", page =>
                    page.Nodes.Select(node => new Edge(page, node)).ToList()
                ) with
                {
                    ExpectedItems = QueryCost.PageSized,
                },
                .. further,
            ]
        );
    }

    public static Input First(int size) =>
        new("first", "Int", $"The size of the page: {size} unless it is given, and at most {Limits.PageSize}.");

    /// <summary>The columns that the query wants of a page's rows.</summary>
    public static IEnumerable<Leaf> Wanted(Batch batch) => batch.Wanted("nodes").Concat(batch.Wanted("edges", "node"));

    private static IEnumerable<Input> Arguments(Entity entity, int size)
    {
        yield return new("where", $"{entity.Name}Filter", "Keeps the rows that meet every condition.");
        yield return new(
            "orderBy",
            $"[{entity.Name}Order!]",
            $"The order. Without it, {(entity.NaturalOrder.First().Descending ? "the newest come first" : "rows come in the order of their key")}."
        );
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

    private static async Task<IEnumerable<object?>> PageAsync(
        Batch batch,
        RowSet all,
        IReadOnlyList<Node?> parents,
        int defaultSize
    )
    {
        var rows = all with { Filter = batch.Literal("where"), IncludeEmpty = batch.Flag("includeEmpty") };
        var (first, last) = (batch.Number("first"), batch.Number("last"));
        if (first is not null && last is not null)
            throw Refusal.BadInput("Give `first` or `last`, and not both.");
        var size = (int)(first ?? last ?? defaultSize);
        var order = Ordering.Of(rows.Entity, batch.Literal("orderBy"));
        var (after, before) = (
            order.Parse(batch.Text("after", Scalar.String)),
            order.Parse(batch.Text("before", Scalar.String))
        );
        if (!batch.Selected().Exists(field => field.Name is "nodes" or "edges" or "pageInfo"))
            return parents.Select(parent => new Page(rows, parent, [], order.CursorOf, false, false));

        var backward = last is not null;
        var found = await rows.ReadAsync(batch, parents, (sql, row) =>
            new Select(
                leaf => row(leaf.Lookup is null ? leaf : leaf with { Expression = leaf.Lookup }),
                Wanted(batch).Concat(order.Leaves),
                $"and {order.After(sql, row, after)} and {order.Reversed().After(sql, row, before)} order by {(backward ? order.Reversed() : order).Sql(row)} limit {size + 1}"
            )
        );
        return found.Zip(parents, (nodes, parent) =>
        {
            var hasMore = nodes.Count > size;
            var page = nodes.Take(size);
            return new Page(
                rows,
                parent,
                [.. backward ? page.Reverse() : page],
                order.CursorOf,
                after is not null || (backward && hasMore),
                before is not null || (!backward && hasMore)
            )
            {
                KnownCount = hasMore || after is not null || before is not null ? null : nodes.Count,
            };
        });
    }

    private static async Task<IEnumerable<object?>> CountAsync(Batch batch)
    {
        var pages = batch.Parents<Page>();
        if (pages.All(page => page.KnownCount is not null))
            return pages.Select(page => (object?)page.KnownCount);
        if (
            pages[0].Rows is
            { Entity.KeptCount: { } kept, Relation: null, Filter: null, Query: null, IncludeEmpty: false } all
        )
        {
            var sql = batch.NewStatement(all.AsOf);
            if (
                (
                    await sql.RunAsync(
                        batch.Snapshot,
                        new Select([("count", $"({sql.Expand(kept)})::integer")], ""),
                        batch.Cancel
                    )
                )[0]["count"] is
                { } count
            )
                return pages.Select(_ => count);
        }
        var counts = await pages[0]
            .Rows.ReadAsync(batch, [.. pages.Select(page => page.Parent)], (_, _) =>
                new Select([("count", "count(*)::integer")], "")
            );
        return counts.Select(rows => rows[0]["count"]);
    }

    private sealed record Edge(Page Page, Node Node);
}
