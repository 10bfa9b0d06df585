namespace Indexer.Sync.Following;

/// <summary>
/// The look at each endpoint before sync starts: whether it answers, serves this chain, and what it lacks.
/// </summary>
internal sealed class EndpointCheck(ChainServices chain)
{
    private const int Attempts = 8;

    // An attempt that took this long ran into the timeout, and so would the next.
    private static readonly TimeSpan Hanging = TimeSpan.FromSeconds(25);
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);

    private readonly EndpointPool pool = chain.Pool;

    /// <summary>It fails if no endpoint can be used.</summary>
    public async Task RunAsync(CancellationToken cancel)
    {
        var checks = pool.OnThisChain().ToDictionary(endpoint => endpoint, endpoint => CheckAsync(endpoint, cancel));
        await foreach (var check in Task.WhenEach(checks.Values))
        {
            if (await check is not null)
                continue;
            // One sound endpoint is enough to start; the others get a moment, and then join when they can.
            await Task.WhenAny(Task.WhenAll(checks.Values), chain.Time.DelayAsync(Grace, cancel));
            return;
        }

        pool.OnThisChain();
        var reasons = checks.Select(check => $"{check.Key.Name}: {check.Value.Result!.Text}");
        throw new EndpointsFailedException(
            $"Chain {chain.Id}: no endpoint answers ({string.Join("; ", reasons)}). "
                + "Check that the node runs, and its URL and key under \"rpc\"."
        );
    }

    private async Task<RpcFault?> CheckAsync(Endpoint endpoint, CancellationToken cancel)
    {
        for (var attempt = 1; ; attempt++)
        {
            var asking = new Since(TimeProvider.System);
            if (await chain.Heads.AskAsync(endpoint, cancel) is not { } fault)
            {
                _ = ReportLacksAsync(endpoint, cancel);
                return null;
            }
            if (endpoint.IsOnWrongChain)
                return fault;
            if (attempt == Attempts || endpoint.Throttle.Wait > EndpointPool.LongestWait || asking.Elapsed > Hanging)
            {
                if (pool.Endpoints.Count > 1)
                    chain.Log.EndpointIsAway(chain.Id, endpoint.Name, fault.Text);
                return fault;
            }
            await chain.Time.DelayAsync(endpoint.Throttle.Wait, cancel);
        }
    }

    // Only a courtesy to the operator, so it neither retries nor holds sync up.
    private async Task ReportLacksAsync(Endpoint endpoint, CancellationToken cancel)
    {
        var lacks = new List<string>();
        var finalized = HeaderCall.Finalized();
        if (await pool.AskOnceAsync(endpoint, finalized, cancel) is { } fault && finalized.Accepts(fault))
            lacks.Add("no finalized tag");

        var oldest = chain
            .Settings.Deployments.SelectMany(deployment => deployment.Contracts)
            .MinBy(contract => contract.StartBlock)!;
        if (oldest.StartBlock < endpoint.Head.Number)
        {
            var refusal = await pool.AskOnceAsync(endpoint, new CodeCall(oldest.Address, oldest.StartBlock), cancel);
            if (refusal?.Kind is FaultKind.NoState or FaultKind.Pruned)
                lacks.Add($"no archive state for block {oldest.StartBlock}");
        }
        if (lacks.Count > 0 && string.Join(", and ", lacks) is var text)
            chain.Log.EndpointLacks(chain.Id, endpoint.Name, text);
    }
}
