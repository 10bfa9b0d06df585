using System.Runtime.CompilerServices;
using HotChocolate;

namespace Indexer.Api;

/// <summary>
/// The subscribers of one process. Each pulls pages at its own pace, so a slow one holds up nobody and needs no buffer; those at
/// the same place share one read.
/// </summary>
internal sealed class LiveFeed(FeedReader reader, ChainWatcher watcher, ApiSettings settings)
{
    private const int RememberedPages = 64;

    private static readonly TimeSpan RetryDelay = TimeSpan.FromMilliseconds(500),
        PageLife = TimeSpan.FromSeconds(5);

    private readonly Dictionary<string, SharedRead> reads = [];
    private readonly Queue<string> oldestFirst = [];
    private int subscribers;

    public void RequireRoom()
    {
        if (Volatile.Read(ref subscribers) >= settings.MaxSubscriptions)
            throw Full();
    }

    public async IAsyncEnumerable<object> FollowAsync(
        FeedCursor from,
        Func<Node, bool> isWanted,
        [EnumeratorCancellation] CancellationToken cancel = default
    )
    {
        try
        {
            if (Interlocked.Increment(ref subscribers) > settings.MaxSubscriptions)
                throw Full();
            var (positions, unseen) = from;
            while (true)
            {
                var (page, version) = await NextAsync(positions, cancel);
                foreach (var item in page.Items)
                {
                    var (chain, block) = (item.Row.Number("chain_id"), item.Row.Number("block_number"));
                    var wasUnseen = block <= unseen.GetValueOrDefault(chain, -1);
                    if (wasUnseen && !item.Removed)
                        unseen = new Dictionary<long, long>(unseen) { [chain] = block - 1 };
                    if (!(wasUnseen && item.Removed) && isWanted(item.Row))
                        yield return item.Row.Beside(new Delivery(item.Removed, new FeedCursor(item.After, unseen)));
                }
                positions = page.End;
                if (!page.HasMore)
                    await watcher.ChangeAsync(version, cancel);
            }
        }
        finally
        {
            Interlocked.Decrement(ref subscribers);
        }
    }

    private GraphQLException Full() =>
        Refusal.Limit(
            $"This server is at its subscription limit of {settings.MaxSubscriptions}. Close one, or try again later."
        );

    private async Task<(FeedPage Page, long Version)> NextAsync(
        IReadOnlyList<FeedPosition> positions,
        CancellationToken cancel
    )
    {
        while (true)
        {
            var read = Share(positions);
            try
            {
                return (await read.Page.WaitAsync(cancel), read.Version);
            }
            catch (GraphQLException)
            {
                // The database is away. The cursor loses nothing, so the subscriber only waits.
                await Task.Delay(RetryDelay, cancel);
            }
        }
    }

    private SharedRead Share(IReadOnlyList<FeedPosition> positions)
    {
        var key = string.Join(' ', positions.Select(at => (at.ChainId, at.Reorg, at.Block, at.LogIndex, at.Item)));
        lock (reads)
        {
            var version = watcher.Version;
            // An older page that led somewhere is still true history: the read after it takes back whatever a reorg has since replaced.
            if (
                reads.TryGetValue(key, out var known)
                && !known.Page.IsFaulted
                && (
                    known.Version == version
                    || (
                        known.Page.IsCompletedSuccessfully
                        && !known.Page.Result.End.SequenceEqual(positions)
                        && DateTime.UtcNow - known.StartedAt < PageLife
                    )
                )
            )
                return known;
            if (known is null)
                oldestFirst.Enqueue(key);
            if (oldestFirst.Count > RememberedPages)
                reads.Remove(oldestFirst.Dequeue());
            return reads[key] = new(version, DateTime.UtcNow, Task.Run(() => reader.ReadAsync(positions)));
        }
    }

    private sealed record SharedRead(long Version, DateTime StartedAt, Task<FeedPage> Page);
}

/// <summary>What the subscription says of an item, beyond its row.</summary>
internal sealed record Delivery(bool Removed, FeedCursor Cursor);
