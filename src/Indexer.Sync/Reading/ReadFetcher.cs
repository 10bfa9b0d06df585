namespace Indexer.Sync;

/// <summary>Answers pending reads in batches, each pinned to its own block.</summary>
internal sealed class ReadFetcher(EndpointPool pool, ChainSettings chain)
{
    // Full nodes keep the state of the last 128 blocks; this stays clear of both that edge and the head's forks.
    private const int RecentState = 64;

    private bool refusesHashes;

    /// <param name="byHash">Near the head, where a number could name another fork's block.</param>
    public async Task FetchAsync(ReadSet reads, bool byHash, CancellationToken cancel)
    {
        var pending = reads.TakePending();
        var retries = pending.Max(read => (int?)read.Attempts) ?? 0;
        if (retries > 0)
            await Task.Delay(0.1 * retries * chain.Second, cancel);

        await Tasks.AllAsync(
            pending.GroupBy(read =>
                (
                    IsTransaction: read.Key.To.IsZero && read.Key.Data.Length == 2 + 2 * Hash.Size,
                    NeedsArchive: read.Stability == Stability.Historic
                )
            ),
            (group, token) =>
                group.Key.IsTransaction
                    ? FetchTransactionsAsync([.. group], token)
                    : FetchCallsAsync([.. group], byHash, token),
            cancel
        );
        foreach (var read in pending)
            (read.IsAnswered, read.Attempts) = (true, read.Attempts + 1);
    }

    private async Task FetchCallsAsync(List<Read> reads, bool byHash, CancellationToken cancel)
    {
        var known = reads.ToLookup(read =>
            read.Stability != Stability.Historic
            && pool.Endpoints.All(endpoint => endpoint.History.LacksState(read.Key.Block))
        );
        List<Read> stateless =
        [
            .. known[true],
            .. await CallAsync([.. known[false]], read => read.Key.Block, byHash, cancel),
        ];
        if (stateless.Count > 0 && stateless[0].Stability != Stability.Historic)
        {
            var head = (
                await pool.SendAsync(HeaderCall.Latest(), new Route(stateless.Max(read => read.Key.Block)), cancel)
            )
                .Result
                .Number;
            var finalized = await pool.SendAsync(HeaderCall.Finalized(), new Route(head), cancel);
            // The oldest state on offer is the least likely to be replaced.
            foreach (
                var block in (long[])
                    [
                        finalized.Fault is null
                            ? Math.Min(finalized.Result.Number, head - RecentState)
                            : head - RecentState,
                        head - RecentState,
                        head,
                    ]
            )
                stateless = await CallAsync(stateless, read => Math.Max(block, read.Key.Block), byHash: false, cancel);
        }
        foreach (var read in stateless)
            read.LacksState = true;
    }

    /// <returns>The reads for which no endpoint has the state.</returns>
    private async Task<List<Read>> CallAsync(
        List<Read> reads,
        Func<Read, long> blockOf,
        bool byHash,
        CancellationToken cancel
    )
    {
        if (reads.Count == 0)
            return [];
        byHash &= !refusesHashes;
        var calls = reads.ConvertAll(read => new ContractCall(
            read.Key.To,
            read.Key.Data,
            blockOf(read),
            byHash ? read.BlockHash : null
        ));
        var route = new Route(reads.Max(blockOf))
        {
            StateAt = reads.Min(blockOf),
            Avoid = [.. reads.Select(read => read.Endpoint).OfType<string>().Distinct()],
        };
        await pool.SendAllAsync(calls, route, cancel);
        if (calls.Exists(call => call.Fault?.Kind == FaultKind.Unsupported))
        {
            refusesHashes = true;
            return await CallAsync(reads, blockOf, byHash: false, cancel);
        }
        if (
            refusesHashes
            && reads.MaxBy(blockOf) is { } newest
            && blockOf(newest) == newest.Key.Block
            && (await pool.SendAsync(HeaderCall.At(newest.Key.Block), route, cancel)).Result.Hash != newest.BlockHash
        )
        {
            throw new ChainChangedException(newest.Key.Block);
        }

        foreach (var (read, call) in reads.Zip(calls))
            (read.Answer, read.Endpoint) = (call.Fault is null ? call.Result : null, call.Endpoint!.Name);
        return [.. reads.Where((_, i) => calls[i].Fault?.Kind is FaultKind.NoState or FaultKind.Pruned)];
    }

    // Null may mean a lagging node, a pruned index or a system log. Only the block itself can tell which.
    private async Task FetchTransactionsAsync(List<Read> reads, CancellationToken cancel)
    {
        var route = new Route(reads.Max(read => read.Key.Block));
        var lookups = reads.ConvertAll(read => new TransactionLookup(Hash.Parse(read.Key.Data)));
        await pool.SendAllAsync(lookups, route, cancel);
        var missing = Enumerable.Range(0, reads.Count).Where(i => lookups[i].Result is null).ToList();
        foreach (var i in missing)
            lookups[i] = new TransactionLookup(Hash.Parse(reads[i].Key.Data), reads[i].BlockHash);
        await pool.SendAllAsync(missing.Select(i => lookups[i]), route with { MostPerRequest = 4 }, cancel);

        foreach (var (read, lookup) in reads.Zip(lookups))
        {
            if (lookup.Result is not { } call)
                continue;
            read.Answer = new byte[Address.Size + call.Input.Length];
            call.To?.CopyTo(read.Answer);
            call.Input.CopyTo(read.Answer.AsMemory(Address.Size));
        }
    }
}
