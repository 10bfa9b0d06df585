using Indexer.Sync.Scanning;

namespace Indexer.Sync.Fetching;

/// <summary>
/// Once a range's children are known: fetches the logs, calls, times and reads that it still lacks. Ranges go through
/// here in parallel.
/// </summary>
internal sealed class RangeCompleter(ChainServices chain, WatchList watches)
{
    private readonly LogFetcher fetcher = new(chain, watches);
    private readonly TransactionScanner scanner = new(chain, watches);

    public async Task<BlockRange> RunAsync(BlockRange range, CancellationToken cancel)
    {
        if (watches.Slice(range.CoveredCount, range.WatchCount).FindAll(range.Lacks) is { Count: > 0 } missing)
            await fetcher.SupplementAsync(range, missing, cancel);

        await scanner.RunAsync(range, cancel);

        var prefetching = new List<(Log, Watch, EventRoute)>();
        range.Logs.RemoveAll(log => !IsWatched(log, prefetching));
        // A stored range has the times that its rules needed, and must not send a rebuild to the node for others.
        if (!range.IsAsStored)
            await chain.Times.FillLikelyAsync(range, watches, cancel);

        var context = new LogContext(chain.Id, watches, range);
        while (prefetching.Count > 0)
        {
            prefetching.RemoveAll(entry => Prefetch(context, entry));
            await chain.AnswerAsync(range, cancel);
        }

        if (!range.IsAsStored)
            range.Encode();
        return range;
    }

    private bool IsWatched(Log log, List<(Log, Watch, EventRoute)> prefetching)
    {
        var watched = false;
        foreach (var watch in watches.For(log))
        {
            if (watch.FromBlock > log.Block.Number)
                continue;
            watched = true;
            var prefetches = watch.Router.Prefetches && watches.Stops.Projects(watch, log.Block.Number);
            if (prefetches && watch.RouteOf(log) is { Rules.Prefetch: not null } route)
                prefetching.Add((log, watch, route));
        }
        return watched;
    }

    /// <returns>False if it waits for an answer.</returns>
    private static bool Prefetch(LogContext context, (Log Log, Watch Watch, EventRoute Route) entry)
    {
        context.MoveTo(entry.Log, entry.Watch);
        try
        {
            entry.Route.Rules.Prefetch!(entry.Route.Decoder.Decode(entry.Log), context);
        }
        catch (ReadPendingException)
        {
            return false;
        }
        catch (Exception error) when (context.Blame(error) is not null)
        {
            // The projection meets these again, if it needs the answer at all.
        }
        return true;
    }
}
