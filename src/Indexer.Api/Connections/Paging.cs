namespace Indexer.Api.Connections;

/// <summary>Reads a connection's page, by keyset, and its count.</summary>
internal static class Paging
{
    private const string Count = "count";

    /// <summary>The columns that the query wants of a page's rows.</summary>
    public static IEnumerable<Leaf> Wanted(Batch batch) => batch.Wanted("nodes").Concat(batch.Wanted("edges", "node"));

    public static async Task<IEnumerable<object?>> ReadAsync(
        Batch batch,
        RowSet all,
        IReadOnlyList<Node?> parents,
        int defaultSize
    )
    {
        var rows = all with { Filter = batch.Literal("where"), IncludeEmpty = batch.Flag("includeEmpty") };
        var slice = new Slice(batch, rows.Entity, defaultSize);
        if (!batch.Selected().Exists(field => field.Name is "nodes" or "edges" or "pageInfo"))
            return parents.Select(parent => new Page(rows, parent, [], slice.Order.CursorOf));

        var found = await rows.ReadAsync(batch, parents, (sql, row) => slice.Write(sql, row, Wanted(batch)));
        return found.Zip(parents, (nodes, parent) => slice.PageOf(rows, parent, nodes));
    }

    public static async Task<IEnumerable<object?>> CountAsync(Batch batch)
    {
        var pages = batch.Parents<Page>();
        if (pages.All(page => page.KnownCount is not null))
            return pages.Select(page => (object?)page.KnownCount);
        if (await KeptCountAsync(batch, pages[0].Rows) is { } kept)
            return pages.Select(_ => kept);

        var parents = Array.ConvertAll(pages, page => page.Parent);
        var counts = await pages[0]
            .Rows.ReadAsync(batch, parents, (_, _) => new Select([(Count, "count(*)::integer")], ""));
        return counts.Select(rows => rows[0][Count]);
    }

    private static async Task<object?> KeptCountAsync(Batch batch, RowSet rows)
    {
        if (rows is not { IsWholeTable: true, Entity.KeptCount: { } kept })
            return null;
        var sql = await batch.NewStatementAsync(rows.AsOf);
        sql.Availability.Require(rows.Entity);
        var found = await sql.RunAsync(new Select([(Count, $"({sql.Write(kept)}\n)::integer")], ""), batch.Cancel);
        return found[0][Count];
    }

    /// <summary>The part of an order that a connection's arguments ask for.</summary>
    private sealed class Slice
    {
        private readonly int size;
        private readonly bool isFromEnd;
        private readonly string?[]? after;
        private readonly string?[]? before;

        public Slice(Batch batch, Entity entity, int defaultSize)
        {
            var first = batch.Number("first");
            var last = batch.Number("last");
            if (first is not null && last is not null)
                throw Refusal.BadInput("Give `first` or `last`, and not both.");
            size = (int)(first ?? last ?? defaultSize);
            isFromEnd = last is not null;
            Order = OrderTypes.Read(batch.Schema, entity, batch.Literal("orderBy"));
            after = Order.Parse(batch.Text("after", Scalar.String));
            before = Order.Parse(batch.Text("before", Scalar.String));
        }

        public Ordering Order { get; }

        // One row more than the page tells whether another follows.
        public Select Write(Statement sql, NamedRow row, IEnumerable<Leaf> wanted)
        {
            var shown = wanted.Select(leaf => (Name: leaf.Column, Sql: leaf.Scalar.Read(row.Shown(leaf))));
            var sorted = Order.Columns.Select(column => (column.Name, Sql: column.Scalar.Read(row.Joins[column])));
            var reversed = Order.Reversed();
            return new(
                [.. sorted.Concat(shown).DistinctBy(column => column.Name)],
                $"""
                and {Order.After(sql, row, after)} and {reversed.After(sql, row, before)}
                order by {(isFromEnd ? reversed : Order).Sql(row)} limit {size + 1}
                """
            );
        }

        public Page PageOf(RowSet rows, Node? parent, List<Node> found)
        {
            var hasMore = found.Count > size;
            var nodes = found.Take(size);
            var isAll = !hasMore && after is null && before is null;
            return new(rows, parent, [.. isFromEnd ? nodes.Reverse() : nodes], Order.CursorOf)
            {
                HasPrevious = after is not null || (isFromEnd && hasMore),
                HasNext = before is not null || (!isFromEnd && hasMore),
                KnownCount = isAll ? found.Count : null,
            };
        }
    }
}
