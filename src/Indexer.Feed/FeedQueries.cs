namespace Indexer.Feed;

/// <summary>An item, with its chain's position after it.</summary>
internal sealed record FeedStep(FeedRow Row, bool Removed, FeedPosition After);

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
    public Task<List<FeedStep>> AfterAsync(
        NpgsqlConnection connection,
        FeedPosition at,
        long lastBlock,
        CancellationToken cancel
    )
    {
        var sql = $"""
            select {columns} from (
              select * from indexer.activity
              where chain_id = $1 and (block_number, log_index, item) > ($2, $3, $4) and block_number <= $5
              order by block_number, log_index, item limit {PageSize}
            ) page
            order by page.block_number, page.log_index, page.item
            """;
        FeedStep Read(FeedRow row) => new(row, Removed: false, at.At(row));
        return connection.QueryAsync(sql, ValuesOf(at, lastBlock), reader => Read(RowOf(reader)), cancel);
    }

    /// <summary>The items up to a position that the next reorg took back with their blocks, the newest first.</summary>
    public Task<List<FeedStep>> TakenBackAsync(NpgsqlConnection connection, FeedPosition at, CancellationToken cancel)
    {
        var sql = $"""
            select {columns} from (
              select * from indexer.retractions
              where chain_id = $1 and (block_number, log_index, item) <= ($2, $3, $4) and reorg = $5
              order by block_number desc, log_index desc, item desc limit {PageSize}
            ) taken, json_populate_record(null::indexer.activity, taken.activity::json) page
            order by taken.block_number desc, taken.log_index desc, taken.item desc
            """;
        FeedStep Read(FeedRow row) => new(row, Removed: true, at.Before(row));
        return connection.QueryAsync(sql, ValuesOf(at, at.Reorg + 1), reader => Read(RowOf(reader)), cancel);
    }

    /// <summary>
    /// The single items up to a position that the next reorg took back or added, but for those it has had.
    /// </summary>
    public Task<List<FeedStep>> AmendedAsync(NpgsqlConnection connection, FeedPosition at, CancellationToken cancel)
    {
        var sql = $"""
            select {columns}, amended.removed, amended.step from (
              select * from indexer.amendments
              where chain_id = $1 and (block_number, log_index, item) <= ($2, $3, $4) and reorg = $5 and step > $6
              order by step limit {PageSize}
            ) amended, json_populate_record(null::indexer.activity, amended.activity::json) page
            order by amended.step
            """;
        FeedStep Read(NpgsqlDataReader reader) =>
            new(
                RowOf(reader),
                reader.GetBoolean(places.Count),
                at with
                {
                    Amended = reader.GetInt64(places.Count + 1),
                }
            );
        return connection.QueryAsync(sql, ValuesOf(at, at.Reorg + 1, at.Amended), Read, cancel);
    }

    private static object?[] ValuesOf(FeedPosition at, params object?[] further) =>
        [at.ChainId, at.Block, at.LogIndex, at.Item, .. further];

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

    private FeedRow RowOf(NpgsqlDataReader reader) =>
        new(places, [.. Enumerable.Range(0, places.Count).Select(i => Scalar.Held(reader.GetValue(i)))]);
}
