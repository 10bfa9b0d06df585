namespace Indexer.Feed;

/// <summary>The statements that read the feed's items, with the columns that the API computes for them.</summary>
internal sealed class FeedQueries
{
    public const int PageSize = 500;

    private readonly Dictionary<string, int> places;
    private readonly string columns;

    public FeedQueries(Entity activity)
    {
        places = activity.Leaves.Index().ToDictionary(leaf => leaf.Item.Column, leaf => leaf.Index);
        columns = string.Join(", ", activity.Leaves.Select(leaf => leaf.Scalar.Read(ColumnOf(leaf))));
    }

    /// <summary>The canonical items after a position, up to a block.</summary>
    public Task<List<FeedRow>> AfterAsync(
        NpgsqlConnection connection,
        FeedPosition at,
        long lastBlock,
        CancellationToken cancel
    )
    {
        const string Items = """
            select * from indexer.activity
            where chain_id = $1 and (block_number, log_index, item) > ($2, $3, $4) and block_number <= $5
            order by block_number, log_index, item
            """;
        return ReadAsync(connection, Items, "asc", [at.ChainId, at.Block, at.LogIndex, at.Item, lastBlock], cancel);
    }

    /// <summary>The items up to a position that the next reorg took back, the newest first.</summary>
    public Task<List<FeedRow>> TakenBackAsync(NpgsqlConnection connection, FeedPosition at, CancellationToken cancel)
    {
        const string Items = """
            select was.* from indexer.retractions taken, json_populate_record(null::indexer.activity, activity::json) was
            where taken.chain_id = $1 and (taken.block_number, taken.log_index, taken.item) <= ($2, $3, $4) and reorg = $5
            order by taken.block_number desc, taken.log_index desc, taken.item desc
            """;
        return ReadAsync(connection, Items, "desc", [at.ChainId, at.Block, at.LogIndex, at.Item, at.Reorg + 1], cancel);
    }

    private static string ColumnOf(Leaf leaf) =>
        leaf.Expression is { } expression
            ? $"({expression.Render(Write)})"
            : $"page.{SqlNames.Identifier(leaf.Column)}";

    private static string Write(SqlPart part) =>
        part switch
        {
            SqlColumn column => ColumnOf(column.Leaf),
            SqlTable table => SqlNames.Relation(table.Name),
            SqlValue value => $"{(value.Text is null ? "null" : SqlNames.Literal(value.Text))}::{value.Scalar.SqlType}",
            _ => throw new NotSupportedException($"The feed cannot write {part}."),
        };

    private Task<List<FeedRow>> ReadAsync(
        NpgsqlConnection connection,
        string items,
        string direction,
        object?[] values,
        CancellationToken cancel
    )
    {
        var sql = $"""
            select {columns} from ({items} limit {PageSize}) page
            order by page.block_number {direction}, page.log_index {direction}, page.item {direction}
            """;
        return connection.QueryAsync(sql, values, RowOf, cancel);
    }

    private FeedRow RowOf(NpgsqlDataReader reader) =>
        new(places, [.. Enumerable.Range(0, reader.FieldCount).Select(i => Scalar.Held(reader.GetValue(i)))]);
}
