namespace Indexer.Feed.Webhooks;

/// <summary>Turns the feed into webhooks' messages.</summary>
internal sealed class FeedSource(FeedPool pool, GraphModel model)
{
    private readonly FeedReader reader = new(pool, model);
    private readonly Messages messages = new(model.Activity);

    /// <summary>Moves the next page of the feed into a webhook's outbox; false if there was nothing to move.</summary>
    public async Task<bool> RefillAsync(Webhook webhook, Outbox outbox, WebhookRecord record, CancellationToken cancel)
    {
        var cursor = await outbox.CursorOfAsync(record, cancel);
        var reading = new FeedReading(webhook.Confirmations, SkipsOtherChains: true);
        var page = await reader.ReadAsync(cursor.Positions, reading, cancel);
        var (events, next) = cursor.Through(page, webhook.Filter);
        if (next.ToString() == record.Cursor)
            return false;
        await outbox.TryEnqueueAsync(record, next, events.ConvertAll(messages.Of), cancel);
        return true;
    }

    /// <summary>
    /// Stores, as new messages, the canonical items from a block up to the webhook's cursor. The cursor itself stays,
    /// so that the receiver is still told of whatever a reorg takes back meanwhile.
    /// </summary>
    /// <returns>How many there are.</returns>
    public async Task<long> ReplayAsync(
        Webhook webhook,
        Outbox outbox,
        ChainHead chain,
        long fromBlock,
        CancellationToken cancel
    )
    {
        var record = await outbox.ReadAsync(cancel, forUpdate: true);
        var own = FeedCursor.Parse(record.Cursor)!;
        if (own.Positions.Where(at => at.ChainId == chain.ChainId).ToList() is not [var end])
            return 0;

        var seen = own.HavingSeen(chain.ChainId, fromBlock);
        var replayed = FeedCursor.Start.Joining(FeedPosition.EndOf(chain.ChainId, chain.ReorgCount, fromBlock - 1));
        long count = 0;
        for (var hasMore = true; hasMore; )
        {
            var page = await reader.ReadAsync(replayed.Positions, new(SkipsOtherChains: true), cancel);
            (var events, replayed) = replayed.Through(page, webhook.Filter);
            var again = events.FindAll(item => !item.Removed && end.HasPassed(item.Row));
            await outbox.TryEnqueueAsync(
                record,
                seen,
                again.ConvertAll(item => messages.Of(item with { Cursor = seen })),
                cancel
            );
            record = record with { Cursor = seen.ToString() };
            count += again.Count;
            hasMore = page.HasMore && page.Items.All(item => item.Removed || end.HasPassed(item.Row));
        }
        return count;
    }
}
