using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Indexer.Feed;

/// <summary>An item as one subscriber gets it.</summary>
public sealed record FeedEvent(FeedRow Row, bool Removed, FeedCursor Cursor);

/// <summary>
/// The subscribers of one process. Each pulls pages at its own pace, so a slow one holds up nobody and needs no buffer;
/// those at the same place share one read.
/// </summary>
public sealed class LiveFeed(FeedReader reader, ChainWatcher watcher)
{
    private const int RememberedPages = 64;

    private static readonly TimeSpan RetryDelay = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan PageLife = TimeSpan.FromSeconds(5);

    private readonly Dictionary<string, SharedRead> reads = [];
    private readonly Queue<string> oldestFirst = [];

    /// <summary>It ends only if the cursor has expired; see <see cref="Retention"/>.</summary>
    public async IAsyncEnumerable<FeedEvent> FollowAsync(
        FeedCursor cursor,
        FeedFilter filter,
        [EnumeratorCancellation] CancellationToken cancel = default
    )
    {
        while (true)
        {
            var (page, version) = await NextAsync(cursor.Positions, cancel);
            if (page.HasExpired)
                yield break;
            (var events, cursor) = cursor.Through(page, filter);
            foreach (var item in events)
                yield return item;
            if (!page.HasMore)
                await watcher.ChangeAsync(version, cancel);
        }
    }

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
            catch (NpgsqlException)
            {
                // The database is away. The cursor loses nothing, so the subscriber only waits.
                await Task.Delay(RetryDelay, cancel);
            }
        }
    }

    private SharedRead Share(IReadOnlyList<FeedPosition> positions)
    {
        var key = string.Join(
            ' ',
            positions.Select(at => (at.ChainId, at.Reorg, at.Block, at.LogIndex, at.Item, at.Amended))
        );
        lock (reads)
        {
            var version = watcher.Version;
            if (reads.TryGetValue(key, out var known) && known.Serves(positions, version))
                return known;
            if (known is null)
                oldestFirst.Enqueue(key);
            if (oldestFirst.Count > RememberedPages)
                reads.Remove(oldestFirst.Dequeue());
            var page = Task.Run(() => reader.ReadAsync(positions, new FeedReading(), CancellationToken.None));
            return reads[key] = new(version, page);
        }
    }

    private sealed record SharedRead(long Version, Task<FeedPage> Page)
    {
        private readonly long startedAt = Stopwatch.GetTimestamp();

        // An older page that led somewhere is still true history: the read after it takes back whatever a reorg has
        // since replaced.
        public bool Serves(IReadOnlyList<FeedPosition> positions, long version)
        {
            if (Version == version)
                return !Page.IsFaulted;
            var ledSomewhere = Page.IsCompletedSuccessfully && !Page.Result.End.SequenceEqual(positions);
            return ledSomewhere && Stopwatch.GetElapsedTime(startedAt) < PageLife;
        }
    }
}
