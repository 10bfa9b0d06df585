namespace Indexer.Sync.Reading;

/// <summary>Answers pending reads in batches, each pinned to its own block.</summary>
internal sealed class ReadFetcher(EndpointPool pool, ChainSettings chain)
{
    // Full nodes keep the state of the last 128 blocks. The first of these stays clear of both that edge and the head's
    // forks.
    private static readonly int[] RecentDepths = [64, 16, 0];

    private static readonly TimeSpan Memory = TimeSpan.FromMinutes(5);

    private Since? sinceNoArchive;

    /// <param name="byHash">Near the head, where a number could name another fork's block.</param>
    public async Task FetchAsync(ReadSet reads, bool byHash, CancellationToken cancel)
    {
        var pending = reads.TakePending();
        var retries = pending.Max(read => (int?)read.Attempts) ?? 0;
        await chain.Time.DelayAsync(retries * TimeSpan.FromMilliseconds(100), cancel);

        await Tasks.AllAsync(
            pending.GroupBy(read => (read.IsTransaction, NeedsArchive: read.Stability == Stability.Historic)),
            (group, token) =>
                group.Key.IsTransaction ? FetchTransactionsAsync([.. group], token)
                : group.Key.NeedsArchive ? FetchHistoricAsync([.. group], byHash, token)
                : FetchLastingAsync([.. group], byHash, token),
            cancel
        );
        foreach (var read in pending)
        {
            read.IsAnswered = true;
            read.Attempts++;
        }
    }

    private async Task FetchHistoricAsync(List<Read> reads, bool byHash, CancellationToken cancel)
    {
        foreach (var read in await new Inquiry(pool, chain, reads) { ByHash = byHash }.RunAsync(cancel))
            read.LacksState = true;
    }

    /// <summary>Reads whose answer at a later block will do, where no endpoint has the state of their own.</summary>
    private async Task FetchLastingAsync(List<Read> reads, bool byHash, CancellationToken cancel)
    {
        var head = pool.Endpoints.Max(endpoint => (long?)endpoint.Head.Number) ?? 0;
        var hasNoArchive = sinceNoArchive?.Elapsed < Memory;
        var isHopeless = reads.ToLookup(read => hasNoArchive && read.Key.Block < head - RecentDepths[0]);
        var stateless = await new Inquiry(pool, chain, [.. isHopeless[false]]) { ByHash = byHash }.RunAsync(cancel);
        if (stateless.Exists(read => read.Key.Block < head - RecentDepths[0]))
            sinceNoArchive = new(chain.Time);
        stateless.AddRange(isHopeless[true]);
        if (stateless.Count == 0)
            return;

        var newest = stateless.Max(read => read.Key.Block);
        head = (await pool.SendAsync(HeaderCall.Latest(), new Route(newest), cancel)).Result.Number;
        // The oldest state on offer is the least likely to be replaced.
        foreach (var depth in RecentDepths)
            stateless = await new Inquiry(pool, chain, stateless)
            {
                NotBefore = head - depth,
                IsLastResort = depth == 0,
            }.RunAsync(cancel);
        foreach (var read in stateless)
            read.LacksState = true;
    }

    // Null may mean a lagging node, a pruned index or a system log. Only the block itself can tell which.
    private async Task FetchTransactionsAsync(List<Read> reads, CancellationToken cancel)
    {
        var route = new Route(reads.Max(read => read.Key.Block));
        var lookups = reads.ToDictionary(read => read, read => new TransactionLookup(Hash.Parse(read.Key.Data)));
        await pool.SendAllAsync(lookups.Values, route, cancel);
        var missing = reads.FindAll(read => lookups[read].Result is null);
        foreach (var read in missing)
            lookups[read] = new(Hash.Parse(read.Key.Data), new Block(read.Key.Block, read.BlockHash, 0));
        await pool.SendAllAsync(missing.Select(read => lookups[read]), route with { MostPerRequest = 4 }, cancel);

        foreach (var (read, lookup) in lookups)
        {
            if (lookup.Result is not { } call)
                continue;
            read.Answer = new byte[Address.Size + call.Input.Length];
            call.To?.CopyTo(read.Answer);
            call.Input.CopyTo(read.Answer.AsMemory(Address.Size));
        }
    }
}
