namespace Indexer.Sync.Auditing;

/// <summary>
/// Asks for stored blocks' logs again, from another endpoint if there is one, and finds those that come out
/// differently. It writes nothing, so sync goes on meanwhile.
/// </summary>
internal sealed class SecondOpinion(Database database, ChainServices chain, ChainSession session)
{
    private readonly WatchList watches = session.Watches;

    /// <summary>Told the last block of each segment, while none has differed.</summary>
    public Action<long>? Agreed { get; init; }

    /// <param name="suspect">Only what this endpoint has served, and what was not proved, is asked for.</param>
    /// <returns>The first and the last block that differ; null if none does.</returns>
    public async Task<(long From, long To)?> FindDifferingAsync(
        long from,
        long to,
        string? suspect,
        CancellationToken cancel
    )
    {
        await using var connection = await database.OpenSessionAsync($"indexer audit {chain.Id}", cancel);
        var compared = new RawStore(connection, chain.Id)
            .ReadAsync(from, cancel)
            .TakeWhile(segment => segment.FromBlock <= to)
            .Where(
                async (segment, token) =>
                    suspect is null
                    || (
                        segment.Endpoints.Contains(suspect) && !await ProofStore.CoversAsync(connection, segment, token)
                    )
            )
            .MapAhead(CompareAsync, chain.Window.Opened, cancel);

        (long From, long To)? differing = null;
        await foreach (var (segmentEnd, blocks) in compared)
        {
            if (blocks.Count > 0)
                differing = (differing?.From ?? blocks.Min(), blocks.Max());
            if (differing is null)
                Agreed?.Invoke(segmentEnd);
        }
        return differing;
    }

    private async Task<(long SegmentEnd, List<long> Differing)> CompareAsync(
        RawSegment segment,
        CancellationToken cancel
    )
    {
        var range = BlockRange.Of(segment, isDoubted: true);
        var stored = range.Logs.ToLookup(log => log.Block.Number);
        if (watches.Slice(0, watches.Count).FindAll(watch => watch.FromBlock <= range.To) is { Count: > 0 } contracts)
            await new LogFetcher(chain, watches).SupplementAsync(range, contracts, cancel);

        var fetched = range.Logs.Where(watches.Takes).ToLookup(log => log.Block.Number);
        var blocks = stored.Concat(fetched).Select(block => block.Key).Distinct();
        return (range.To, [.. blocks.Where(block => !Verdicts.AreSame([.. stored[block]], [.. fetched[block]]))]);
    }
}
