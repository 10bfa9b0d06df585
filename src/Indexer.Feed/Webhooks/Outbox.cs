namespace Indexer.Feed.Webhooks;

/// <summary>
/// One webhook's records. A message is stored, together with the cursor after it, before it is first sent. So an item
/// that the receiver may have had is always behind the cursor, and a reorg that takes it back is always told.
/// </summary>
internal sealed class Outbox(NpgsqlConnection connection, Webhook webhook)
{
    // The first half of the advisory lock's key, which keeps it apart from other locks.
    private const int LockSpace = 0x686f6f6b;

    private static readonly string EnqueueSql = Script("enqueue_messages.sql");
    private static readonly string AcceptSql = Script("accept_messages.sql");
    private static readonly string BacklogSql = Script("count_backlog.sql");

    /// <summary>Makes the webhook's row if it is new, and gives it a place on each chain that it has none on.</summary>
    public async Task RegisterAsync(CancellationToken cancel)
    {
        const string Sql = """
            insert into indexer.webhooks as known (name, state, cursor, backlog, delivered, seen_at)
            values ($1, 'active', $2, 0, 0, now())
            on conflict (name) do update
            set seen_at = now(), state = case known.state when 'removed' then 'active' else known.state end
            """;
        await connection.ExecuteAsync(Sql, [webhook.Name, FeedCursor.Start.ToString()], cancel);
        var record = await ReadAsync(cancel);
        await TryEnqueueAsync(record, await CursorOfAsync(record, cancel), [], cancel);
    }

    /// <summary>True if this connection is now the webhook's only sender, until it closes.</summary>
    public Task<bool> TryLockAsync(CancellationToken cancel) =>
        connection.ScalarAsync<bool>(
            "select pg_try_advisory_lock($1, hashtext($2))",
            [LockSpace, webhook.Name],
            cancel
        );

    /// <param name="forUpdate">True to keep the sender from moving the cursor until the transaction ends.</param>
    public async Task<WebhookRecord> ReadAsync(CancellationToken cancel, bool forUpdate = false)
    {
        var clauses = forUpdate ? "where name = $1 for update" : "where name = $1";
        return (await connection.RowsAsync<WebhookRecord>(clauses, [webhook.Name], cancel)).Single();
    }

    /// <summary>Its cursor, with a place on every chain whose head is known.</summary>
    public async Task<FeedCursor> CursorOfAsync(WebhookRecord record, CancellationToken cancel)
    {
        const string Heads = $"""
            select chain_id, reorg_count, greatest(indexed_block, head_block) from {Catalog.Chains}
            where greatest(indexed_block, head_block) is not null order by chain_id
            """;
        var cursor = FeedCursor.Parse(record.Cursor)!;
        var heads = await connection.QueryAsync(
            Heads,
            [],
            row => (ChainId: row.GetInt64(0), Reorg: row.GetInt64(1), Block: row.GetInt64(2)),
            cancel
        );
        foreach (var head in heads.ExceptBy(cursor.Positions.Select(at => at.ChainId), head => head.ChainId))
            cursor = cursor.Joining(
                FeedPosition.EndOf(head.ChainId, head.Reorg, webhook.FromStart ? null : head.Block)
            );
        return cursor;
    }

    /// <summary>
    /// Stores messages and moves the cursor, in one statement; false if the cursor is no longer the record's.
    /// </summary>
    public Task<bool> TryEnqueueAsync(
        WebhookRecord record,
        FeedCursor next,
        List<Message> messages,
        CancellationToken cancel
    )
    {
        var ids = messages.Select(message => message.Id).ToArray();
        var bodies = messages.Select(message => message.Body).ToArray();
        return connection.ScalarAsync<bool>(
            EnqueueSql,
            [webhook.Name, record.Cursor, next.ToString(), ids, bodies],
            cancel
        );
    }

    public Task<List<OutboxMessage>> NextAsync(CancellationToken cancel) =>
        connection.RowsAsync<OutboxMessage>(
            $"where webhook = $1 order by number limit {FeedQueries.PageSize}",
            [webhook.Name],
            cancel
        );

    /// <summary>Notes that the receiver has accepted the messages up to this one.</summary>
    public Task AcceptAsync(OutboxMessage last, CancellationToken cancel) =>
        connection.ExecuteAsync(AcceptSql, [webhook.Name, last.Number], cancel);

    public Task FailAsync(DeliveryFailure failure, DateTimeOffset? retryAt, CancellationToken cancel)
    {
        const string Sql = """
            update indexer.webhooks
            set state = $2, last_error = $3, last_error_at = now(), failing_since = coalesce(failing_since, now()),
                retry_at = $4
            where name = $1
            """;
        var state = failure.IsGone ? WebhookState.Gone : WebhookState.Failing;
        return connection.ExecuteAsync(Sql, [webhook.Name, state, failure.Reason, retryAt], cancel);
    }

    /// <summary>Has it try again at once, even after a 410.</summary>
    public Task ResumeAsync(CancellationToken cancel) =>
        connection.ExecuteAsync(
            "update indexer.webhooks set state = 'active', failing_since = null, retry_at = null where name = $1",
            [webhook.Name],
            cancel
        );

    /// <summary>Counts what it has still to deliver, and stores the count.</summary>
    public async Task<long> CountBacklogAsync(CancellationToken cancel)
    {
        var filter = webhook.Filter;
        var cursor = FeedCursor.Parse((await ReadAsync(cancel)).Cursor)!;
        var places = cursor.Positions.Where(at => (filter.ChainId ?? at.ChainId) == at.ChainId).ToArray();
        object?[] values =
        [
            webhook.Name,
            Array.ConvertAll(places, at => at.ChainId),
            Array.ConvertAll(places, at => at.Block),
            Array.ConvertAll(places, at => at.LogIndex),
            Array.ConvertAll(places, at => at.Item),
            webhook.Confirmations,
            filter.Kinds?.ToArray(),
            filter.Account,
            filter.Subject,
        ];
        return await connection.ScalarAsync<long>(BacklogSql, values, cancel);
    }

    private static string Script(string name) => SqlResource.Read(typeof(Outbox).Assembly, name);
}
