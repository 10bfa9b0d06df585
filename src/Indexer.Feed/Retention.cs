using Microsoft.Extensions.Logging;

namespace Indexer.Feed;

/// <summary>
/// What a reorg took back is kept for some days, for the cursors that have not heard of it yet, and beyond that for as
/// long as a webhook has not.
/// </summary>
public static class Retention
{
    public const int Days = 30;

    /// <summary>What a client with an older cursor is told.</summary>
    public static string Expired { get; } =
        $"This cursor has expired: a reorg took back items before it, and those are kept for {Days} days. "
        + "Read the feed again, with `fromStart` or from the `activity` connection.";

    public static async Task PruneAsync(Database database, ILogger log, CancellationToken cancel)
    {
        await using var connection = await database.Pool.OpenConnectionAsync(cancel);
        await DropRemovedWebhooksAsync(connection, log, cancel);
        var due = await DueAsync(connection, cancel);
        if (due.Count == 0)
            return;

        foreach (var webhook in await connection.RowsAsync<WebhookRecord>("", [], cancel))
        {
            var positions = FeedCursor.Parse(webhook.Cursor)!.Positions;
            if (due.RemoveAll(reorg => positions.Any(at => at.ChainId == reorg.ChainId && at.Reorg < reorg.Number)) > 0)
                log.WebhookHoldsRetractions(webhook.Name, Days);
        }

        const string Prune = """
            with marked as (update indexer.reorgs set is_pruned = true where chain_id = $1 and number = $2),
                 amended as (delete from indexer.amendments where chain_id = $1 and reorg = $2)
            delete from indexer.retractions where chain_id = $1 and reorg = $2
            """;
        foreach (var reorg in due)
            await connection.ExecuteAsync(Prune, [reorg.ChainId, reorg.Number], cancel);
    }

    // A reorg that changed no item is left unmarked, so that it ends no cursor.
    private static Task<List<(long ChainId, long Number)>> DueAsync(
        NpgsqlConnection connection,
        CancellationToken cancel
    )
    {
        const string Sql = """
            select chain_id, number from indexer.reorgs old
            where not is_pruned and handled_at < now() - make_interval(days => $1)
              and (exists (select from indexer.retractions where chain_id = old.chain_id and reorg = old.number)
                or exists (select from indexer.amendments where chain_id = old.chain_id and reorg = old.number))
            """;
        return connection.QueryAsync(Sql, [Days], row => (row.GetInt64(0), row.GetInt64(1)), cancel);
    }

    private static async Task DropRemovedWebhooksAsync(
        NpgsqlConnection connection,
        ILogger log,
        CancellationToken cancel
    )
    {
        const string Sql = """
            with dropped as (
              delete from indexer.webhooks where state = 'removed' and seen_at < now() - make_interval(days => $1)
              returning name
            ), emptied as (delete from indexer.webhook_outbox where webhook in (select name from dropped))
            select name from dropped
            """;
        foreach (var name in await connection.QueryAsync(Sql, [Days], row => row.GetString(0), cancel))
            log.WebhookDropped(name, Days);
    }
}
