using System.Diagnostics;

namespace Indexer.Sync;

/// <summary>Knows the chain's head and its finalized block, from polls and from the optional socket.</summary>
internal sealed class HeadWatcher(EndpointPool pool, ChainSettings chain, ILogger log)
{
    // One answer may come from a lagging node behind a balancer. This many seldom all do.
    private const int Samples = 8,
        CheckAttempts = 8,
        WidestProof = 4096;

    private readonly Stopwatch sinceAdvance = Stopwatch.StartNew(),
        sinceSurvey = Stopwatch.StartNew(),
        sinceFinalized = new();
    private readonly HeadsSocket? socket = chain.HeadsUrl is { } url ? new(url, chain, log) : null;
    private TimeSpan pace;

    /// <summary>The highest header seen.</summary>
    public Header? Highest { get; private set; }

    /// <summary>It never goes back.</summary>
    public long? Finalized { get; private set; }

    /// <summary>The blocks behind the head whose logs are proved by hash: more than the undo depth once nodes were seen to lag that far.</summary>
    public long ProofDepth =>
        Math.Max(
            chain.UndoDepth,
            Math.Min(WidestProof, 2 * pool.Endpoints.Select(endpoint => endpoint.Lag).DefaultIfEmpty().Max())
        );

    /// <summary>Checks every endpoint, and says what each lacks. It fails if none can be used.</summary>
    public async Task CheckEndpointsAsync(CancellationToken cancel)
    {
        _ = pool.Limits;
        var checks = pool.Endpoints.Select(endpoint => CheckAsync(endpoint, cancel)).ToList();
        // One sound endpoint is enough to start; the others get a moment, and then join when they can.
        await foreach (var check in Task.WhenEach(checks))
        {
            if (await check is not null)
                continue;
            await Task.WhenAny(Task.WhenAll(checks), Task.Delay(chain.Second, cancel));
            return;
        }
        _ = pool.Limits;
        var reasons = pool.Endpoints.Zip(checks, (endpoint, check) => $"{endpoint.Name}: {check.Result!.Text}");
        throw new EndpointsFailedException(
            $"Chain {chain.Id}: no endpoint answers ({string.Join("; ", reasons)}). Check that the node runs, and its URL and key under \"rpc\"."
        );
    }

    public Task ListenAsync(CancellationToken cancel) => socket?.RunAsync(cancel) ?? Task.CompletedTask;

    /// <summary>The highest of several answers.</summary>
    public async Task<Header> SampleAsync(CancellationToken cancel)
    {
        var calls = Enumerable.Range(0, Samples).Select(_ => HeaderCall.Latest()).ToList();
        await Task.WhenAll(
            pool.SendAllAsync(calls, new Route(Highest?.Number ?? 0) { MostPerRequest = 1 }, cancel),
            RefreshFinalizedAsync(cancel)
        );
        foreach (var call in calls.OrderByDescending(call => call.Result.Number))
            Saw(call.Endpoint, call.Result);
        return calls.Select(call => call.Result).MaxBy(header => header.Number)!;
    }

    /// <summary>The head as it is reported next. It may be the same as before, or lower.</summary>
    /// <param name="pause">False when there is reason to think that the chain has moved.</param>
    public async Task<Header> NextAsync(bool pause, CancellationToken cancel)
    {
        if (
            socket is { IsOpen: true }
            && await socket.NextAsync(pause ? 10 * chain.Second : TimeSpan.Zero, cancel) is { } announced
        )
            return Saw(null, announced);
        if (pause && socket is not { IsOpen: true })
            await Task.Delay(chain.PollInterval ?? Interval(), cancel);

        // A frozen endpoint answers without fault. Only the others show that it is behind.
        if (pool.Endpoints.Count > 1 && sinceSurvey.Elapsed > 3 * chain.Second)
        {
            sinceSurvey.Restart();
            foreach (var endpoint in pool.Endpoints.Where(endpoint => !endpoint.IsResting && !endpoint.IsOnWrongChain))
                _ = AskAsync(endpoint, cancel);
        }
        var latest = await pool.SendAsync(HeaderCall.Latest(), new Route(Highest?.Number ?? 0), cancel);
        return Saw(latest.Endpoint, latest.Result);
    }

    /// <summary>Asks for the finalized block, unless that was done a moment ago or the head has not moved since.</summary>
    public async Task RefreshFinalizedAsync(CancellationToken cancel)
    {
        if (
            sinceFinalized.IsRunning
            && (sinceFinalized.Elapsed < chain.Second || sinceFinalized.Elapsed < sinceAdvance.Elapsed - chain.Second)
        )
            return;
        sinceFinalized.Restart();
        if (
            await pool.SendAsync(HeaderCall.Finalized(), new Route(Highest?.Number ?? 0), cancel) is
            { Fault: null } call
        )
            Finalized = Math.Max(Finalized ?? 0, call.Result.Number);
    }

    // About eight polls a block, and fewer and fewer while the chain stands still.
    private TimeSpan Interval() =>
        TimeSpan.FromTicks(
            Math.Clamp(
                Math.Max(pace.Ticks, sinceAdvance.Elapsed.Ticks) / 8,
                chain.Second.Ticks / 40,
                chain.Second.Ticks
            )
        );

    private Header Saw(Endpoint? endpoint, Header header)
    {
        endpoint?.SawHead(header.Number);
        if (header.Number <= Highest?.Number)
            return header;
        pace = Highest is null ? pace : (pace + sinceAdvance.Elapsed / (header.Number - Highest.Number)) / 2;
        sinceAdvance.Restart();
        return Highest = header;
    }

    private async Task<RpcFault?> AskAsync(Endpoint endpoint, CancellationToken cancel)
    {
        var latest = HeaderCall.Latest();
        var fault = await pool.SendToAsync(endpoint, [latest], new Route(0), cancel);
        if (fault is null)
            Saw(endpoint, latest.Result);
        return fault;
    }

    private async Task<RpcFault?> CheckAsync(Endpoint endpoint, CancellationToken cancel)
    {
        for (var attempt = 1; await AskAsync(endpoint, cancel) is { } fault; attempt++)
        {
            if (endpoint.IsOnWrongChain)
                return fault;
            if (
                attempt == CheckAttempts
                || endpoint.Wait > 20 * chain.Second
                || fault.Text.StartsWith("no answer within", StringComparison.Ordinal)
            )
            {
                if (pool.Endpoints.Count > 1)
                    log.EndpointIsAway(chain.Id, endpoint.Name, fault.Text);
                return fault;
            }
            await Task.Delay(endpoint.Wait > TimeSpan.Zero ? endpoint.Wait : TimeSpan.Zero, cancel);
        }
        _ = ReportLacksAsync(endpoint, cancel);
        return null;
    }

    // Only a courtesy to the operator, so it neither retries nor holds sync up.
    private async Task ReportLacksAsync(Endpoint endpoint, CancellationToken cancel)
    {
        var finalized = HeaderCall.Finalized();
        var contract = chain
            .Deployments.SelectMany(deployment => deployment.Contracts)
            .MinBy(contract => contract.StartBlock)!;
        var lacks = new List<string>();
        if (
            await pool.SendToAsync(endpoint, [finalized], new Route(0), cancel) is { } fault
            && finalized.Accepts(fault, 1)
        )
            lacks.Add("no finalized tag");
        if (contract.StartBlock < endpoint.Head)
        {
            if (
                await pool.SendToAsync(
                    endpoint,
                    [new BalanceCall(contract.Address, contract.StartBlock)],
                    new Route(0),
                    cancel
                ) is
                { Kind: FaultKind.NoState or FaultKind.Pruned }
            )
                lacks.Add($"no archive state for block {contract.StartBlock}");
        }
        if (lacks.Count > 0 && string.Join(", and ", lacks) is var text)
            log.EndpointLacks(chain.Id, endpoint.Name, text);
    }
}
