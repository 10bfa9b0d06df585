namespace Indexer.Sync.Proving;

/// <summary>A block's logs from another source than the query that is being checked.</summary>
internal sealed record Evidence(Commitment Block, ProofMethod Method, List<Log> Logs);

/// <summary>Gets the best evidence that the endpoints can give of a block's logs.</summary>
/// <param name="demandsProof">Anything less than a proof stops the chain.</param>
internal sealed class EvidenceFetcher(ChainServices chain, bool demandsProof)
{
    // Without a demand for proof, receipts are fetched one by one only if that costs about as much as a sample.
    private const int FewTransactions = 2;

    // A balancer may hide a sound node, and a fresh block's receipts may be a moment late.
    private const int TriesPerEndpoint = 4;

    private readonly EndpointPool pool = chain.Pool;

    /// <summary>The headers of a run of blocks, each linked to the one before.</summary>
    public async Task<List<Commitment>> CommitmentsAsync(long from, long to, CancellationToken cancel)
    {
        var calls = Enumerable
            .Range(0, (int)(to - from + 1))
            .Select(offset => new CommitmentCall(from + offset))
            .ToList();
        await pool.SendAllAsync(calls, new Route(to), cancel);
        var tried = new HashSet<string>();
        while (demandsProof && calls.FindAll(call => !call.Result.IsAuthentic) is [var first, ..] unproved)
        {
            if (!tried.Add(first.Endpoint!.Name))
                throw CannotProve(
                    first.Result,
                    $"its header from {first.Endpoint.Name} does not hash to the block's hash"
                );
            await pool.SendAllAsync(unproved, new Route(to) { Avoid = [.. tried] }, cancel);
        }

        var commitments = calls.ConvertAll(call => call.Result);
        foreach (var (parent, child) in commitments.Zip(commitments.Skip(1)))
        {
            if (child.Header.ParentHash != parent.Header.Hash)
                throw new ChainChangedException(parent.Number);
        }
        return commitments;
    }

    /// <returns>Null if there is no other source.</returns>
    public async Task<Evidence?> FetchAsync(Commitment block, Question question, CancellationToken cancel) =>
        await FromReceiptsAsync(block, cancel) ?? await FromSecondEndpointAsync(block, question, cancel);

    private static bool IsProof(Commitment block, List<Receipt> receipts)
    {
        var stateSync = block.StateSyncHash;
        return ReceiptsRoot.Of(receipts.FindAll(receipt => receipt.TransactionHash != stateSync)) == block.ReceiptsRoot;
    }

    private static Evidence Of(Commitment block, ProofMethod method, IEnumerable<Log> found)
    {
        var logs = found.ToList();
        if (logs.Exists(log => log.Block.Hash != block.Header.Hash))
            throw new ChainChangedException(block.Number);
        logs.ForEach(log => log.Block.Timestamp = block.Header.Block.Timestamp);
        return new(block, method, logs);
    }

    private async Task<Evidence?> FromReceiptsAsync(Commitment block, CancellationToken cancel)
    {
        var tried = new List<string>();
        var failed = new Dictionary<Endpoint, List<Receipt>>();
        var sources = pool.OnThisChain().Count;
        for (var attempt = 0; attempt < (demandsProof ? TriesPerEndpoint * sources : sources); attempt++)
        {
            if (attempt >= sources)
                await chain.Time.DelayAsync(
                    Timing.Doubling(attempt / sources, firstSeconds: 0.25, longestSeconds: 2),
                    cancel
                );
            var route = new Route(block.Number) { Avoid = [.. tried.TakeLast(attempt % sources)] };
            var (endpoint, receipts) = await ReceiptsAsync(block, route, cancel);
            tried.Add(endpoint.Name);
            if (receipts is null)
                continue;
            var evidence = Of(block, ProofMethod.Receipts, receipts.SelectMany(receipt => receipt.Logs));
            if (!block.IsAuthentic)
                return evidence;
            if (IsProof(block, receipts))
            {
                endpoint.History.HasProvedReceipts = true;
                foreach (var liar in failed.Keys)
                    CatchFalseReceipts(liar, block);
                return evidence with { Method = ProofMethod.ReceiptsRoot };
            }
            failed[endpoint] = receipts;
        }
        return WithoutProof(block, failed);
    }

    private Evidence? WithoutProof(Commitment block, Dictionary<Endpoint, List<Receipt>> failed)
    {
        // Unless its roots have held before, the fault may be ours: the chain may hash receipts in a way of its own.
        foreach (var (endpoint, receipts) in failed)
        {
            if (endpoint.History.HasProvedReceipts && receipts.TrueForAll(ReceiptsRoot.Knows))
                CatchFalseReceipts(endpoint, block);
        }
        if (demandsProof)
        {
            var sources = string.Join(", ", failed.Keys.Select(endpoint => endpoint.Name));
            throw CannotProve(
                block,
                failed.Count == 0
                    ? "no endpoint gives its receipts"
                    : $"its receipts from {sources} do not have the root that its header names"
            );
        }
        return failed.Values.FirstOrDefault() is { } unproved
            ? Of(block, ProofMethod.Receipts, unproved.SelectMany(receipt => receipt.Logs))
            : null;
    }

    private void CatchFalseReceipts(Endpoint endpoint, Commitment block) =>
        chain.Suspects.Catch(
            endpoint,
            $"its receipts of block {block.Number} do not have the root that the header names"
        );

    /// <returns>The endpoint that was asked, and its receipts if it has them.</returns>
    private async Task<(Endpoint, List<Receipt>?)> ReceiptsAsync(
        Commitment block,
        Route route,
        CancellationToken cancel
    )
    {
        var whole = await pool.SendAsync(new ReceiptsCall(block.Number), route, cancel);
        if (whole.Fault is null || (!demandsProof && block.Transactions.Count > FewTransactions))
            return (whole.Endpoint!, whole.Fault is null ? whole.Receipts : null);

        var singles = block.Transactions.Select(hash => new ReceiptsCall(block.Number, hash)).ToList();
        await pool.SendAllAsync(singles, route, cancel);
        var isWhole = singles.TrueForAll(call => call.Fault is null) && (singles.Count > 0 || block.IsAuthentic);
        return (
            singles.FirstOrDefault()?.Endpoint ?? whole.Endpoint!,
            isWhole ? [.. singles.SelectMany(call => call.Receipts)] : null
        );
    }

    private async Task<Evidence?> FromSecondEndpointAsync(Commitment block, Question question, CancellationToken cancel)
    {
        var first = question.AnsweredBy(block.Number).Select(endpoint => endpoint.Name).ToList();
        if (pool.OnThisChain().TrueForAll(endpoint => first.Contains(endpoint.Name) || endpoint.Throttle.IsResting))
            return null;
        var queries = question.Filters.ConvertAll(filter => new LogsCall(filter, block.Number, block.Number));
        await pool.SendAllAsync(queries, new Route(block.Number) { Avoid = first }, cancel);
        if (queries.Exists(query => query.Fault is not null || first.Contains(query.Endpoint!.Name)))
            return null;
        var logs = queries.SelectMany(query => query.Result).DistinctBy(log => (log.Transaction.Index, log.Index));
        return Of(block, ProofMethod.SecondEndpoint, logs);
    }

    private EndpointsFailedException CannotProve(Commitment block, string reason) =>
        new(
            $"Chain {chain.Id}: block {block.Number} cannot be proved: {reason}. "
                + "Add a sound endpoint under \"rpc\" or, if this chain allows no proof, "
                + "set its \"proof\" to \"sample\"."
        );
}
