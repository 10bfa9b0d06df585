namespace Indexer.Feed.Webhooks;

/// <summary>What an operator can do to a webhook, whether sync is running or not.</summary>
public static class WebhookControl
{
    /// <summary>Sends one signed message of the type <c>webhook.test</c>; null if it was accepted.</summary>
    public static async Task<DeliveryFailure?> TestAsync(Webhook webhook, CancellationToken cancel)
    {
        using var receiver = new Receiver(webhook);
        var message = Message.Of("webhook.test", DateTimeOffset.UtcNow, new { webhook = webhook.Name });
        return await receiver.SendAsync(message, cancel);
    }

    /// <summary>Has it try again at once, even after a 410.</summary>
    public static async Task ResumeAsync(Database database, Webhook webhook, CancellationToken cancel)
    {
        await using var connection = await database.Pool.OpenConnectionAsync(cancel);
        await new Outbox(connection, webhook).ResumeAsync(cancel);
    }

    /// <summary>
    /// Queues a chain's items from a block again, after those that are queued already, and resumes it.
    /// </summary>
    /// <returns>How many were queued.</returns>
    public static async Task<long> ReplayAsync(
        Database database,
        Webhook webhook,
        long chainId,
        long fromBlock,
        CancellationToken cancel
    )
    {
        await using var pool = new FeedPool(database);
        await using var connection = await database.Pool.OpenConnectionAsync(cancel);
        var chains = await connection.QueryAsync(ChainHead.Query, [], ChainHead.Read, cancel);
        var chain = chains.Find(chain => chain.ChainId == chainId);
        if (chain is not { Block: not null, IsMending: false })
            throw new IndexerException(
                $"Chain {chainId} is not indexed yet, or is being mended. Try again once it is."
            );

        var outbox = new Outbox(connection, webhook);
        await outbox.RegisterAsync(cancel);
        await using var transaction = await connection.BeginTransactionAsync(cancel);
        var source = new FeedSource(pool, GraphModel.Of(database.Catalog));
        var count = await source.ReplayAsync(webhook, outbox, chain, fromBlock, cancel);
        await outbox.ResumeAsync(cancel);
        await outbox.CountBacklogAsync(cancel);
        await transaction.CommitAsync(cancel);
        return count;
    }
}
