namespace Indexer.Sync.Endpoints;

/// <summary>
/// Sees one group of calls through: it sends them in batches, and sends again those that failed, elsewhere if it can
/// and ever more slowly. It ends when each has an answer or a fault that its caller accepts.
/// </summary>
internal sealed class Errand(EndpointPool pool, Route route, ChainSettings chain)
{
    private const int MostFailures = 14;
    private const int MostRateLimits = 200;
    private const int MostUnknownBlocks = 7;

    // A node that has a block's header, and still does not know its hash, may not take hashes at all.
    private const int UnknownHashesBeforeLooking = 5;

    // One node behind a balancer may have pruned what the others keep.
    private const int RefusalsToBelievePruned = 3;

    private HashSet<string> tried = [.. route.Avoid];
    private Dictionary<Endpoint, int> failuresAt = [];
    private int rateLimits;
    private int unknownBlocks;

    private int Witnesses => route.Witness is null ? 0 : 1;

    public async Task RunAsync(List<RpcCall> calls, CancellationToken cancel)
    {
        while (calls.Count > 0)
        {
            if (RoomIn(pool.Limits.Batch.Planned) is var room && calls.Count > room)
            {
                await Tasks.AllAsync(calls.Chunk(room), (chunk, token) => Branch().RunAsync([.. chunk], token), cancel);
                return;
            }
            calls = await AttemptAsync(calls, cancel);
        }
    }

    private static bool IsOpen(RpcCall call) => call.Fault is { } fault && !(fault.Call == call && call.Accepts(fault));

    private int RoomIn(long batch) => (int)Math.Clamp(batch - Witnesses, 1, route.MostPerRequest);

    private Errand Branch() =>
        new(pool, route, chain)
        {
            tried = [.. tried],
            failuresAt = new(failuresAt),
            rateLimits = rateLimits,
            unknownBlocks = unknownBlocks,
        };

    /// <returns>The calls that are still open.</returns>
    private async Task<List<RpcCall>> AttemptAsync(List<RpcCall> calls, CancellationToken cancel)
    {
        var endpoint = await pool.EnterAsync(route, tried, cancel);
        var findings = endpoint.Diagnosis.Findings;
        var batch = endpoint.Limits.Batch;
        var fitsWhole = batch.Admits(calls.Count + Witnesses);
        var taken = fitsWhole ? calls : calls[..Math.Min(calls.Count, RoomIn(batch.Allowed))];
        List<RpcCall> request;
        try
        {
            request = await pool.SendToAsync(endpoint, taken, route, fitsWhole || batch.Allowed > 1, cancel);
        }
        finally
        {
            endpoint.Throttle.Leave();
        }

        var failed = taken.FindAll(IsOpen);
        if (failed.Count > 0)
        {
            var causes = failed.Select(call => call.Fault!.Call!).Distinct().Where(request.Contains).ToList();
            if (NeedsDiagnosis(endpoint, causes, request.Count))
                await endpoint.Diagnosis.RunAsync(causes, request, findings, cancel);
            failed.RemoveAll(call => !IsOpen(call));
        }
        if (failed.Count < taken.Count)
            failuresAt.Remove(endpoint);
        if (failed.Count > 0 && findings == endpoint.Diagnosis.Findings)
            await BackOffAsync(endpoint, failed[0].Fault!, request.Count, cancel);
        return [.. failed, .. calls[taken.Count..]];
    }

    private bool NeedsDiagnosis(Endpoint endpoint, List<RpcCall> causes, int batchSize)
    {
        if (causes is not [{ Fault: { } fault } first, ..] || (fault.Kind == FaultKind.Batch && batchSize > 1))
            return false;
        if (fault.Kind == FaultKind.UnknownBlock)
            return first.BlockHash is not null
                && route.Witness is not null
                && unknownBlocks == UnknownHashesBeforeLooking;
        if (!Diagnosis.IsUnexplained(first) || (fault.Kind == FaultKind.Pruned && first is LogsCall))
            return false;
        // A lost connection is seldom about what was asked, so it counts only when it repeats.
        return failuresAt.ContainsKey(endpoint)
            || (fault.Kind != FaultKind.Transport && endpoint.Diagnosis.NoteFailure());
    }

    private async Task BackOffAsync(Endpoint endpoint, RpcFault fault, int batchSize, CancellationToken cancel)
    {
        // The endpoint's own rest and its new limit are all that these two need.
        if (fault.Kind == FaultKind.Rate || (fault.Kind == FaultKind.Batch && batchSize > 1))
        {
            if (++rateLimits >= MostRateLimits)
                throw GiveUp(endpoint, fault);
            return;
        }

        tried.Add(endpoint.Name);
        if (fault.Kind == FaultKind.UnknownBlock)
        {
            if (++unknownBlocks >= MostUnknownBlocks)
                throw new ChainChangedException(fault.Call is HeaderCall { Block: { } block } ? block : route.Block);
            await WaitAsync(unknownBlocks - 2, firstSeconds: 0.01, cancel);
            return;
        }

        var failures = failuresAt[endpoint] = failuresAt.GetValueOrDefault(endpoint) + 1;
        if (fault.Kind == FaultKind.Pruned && failures >= RefusalsToBelievePruned && route.LogsFrom is { } from)
            endpoint.History.NoLogsAt(from);
        if (failuresAt.Values.Sum() >= MostFailures)
            throw GiveUp(endpoint, fault);
        await WaitAsync(failures - 1, firstSeconds: 0.05, cancel);
    }

    private Task WaitAsync(int tries, double firstSeconds, CancellationToken cancel) =>
        tries < 1
            ? Task.CompletedTask
            : chain.Time.DelayAsync(Timing.Doubling(tries, firstSeconds, longestSeconds: 5), cancel);

    private EndpointsFailedException GiveUp(Endpoint endpoint, RpcFault fault) =>
        new(
            $"Chain {chain.Id}: no endpoint answers {fault.Call}. The last, {endpoint.Name}, said: {fault.Text}. "
                + "Check it, or add another under \"rpc\"."
        );
}
