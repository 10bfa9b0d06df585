namespace Indexer.Sync;

/// <summary>No endpoint gave an answer, after all retries.</summary>
internal sealed class EndpointsFailedException(string message) : IndexerException(message);

/// <summary>A chain's endpoints. A call ends with an answer, with a fault that its caller accepts, or with an exception: never with silence.</summary>
internal sealed class EndpointPool(ChainSettings chain, ILogger log) : IDisposable
{
    private const int MostFailures = 14,
        MostUnknownBlocks = 7,
        MostRateLimits = 200;

    private TaskCompletionSource slotFreed = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public IReadOnlyList<Endpoint> Endpoints { get; } =
    [.. chain.Endpoints.Select((settings, i) => new Endpoint(settings, i + 1, chain, log))];

    public HistoryProbe Probe { get; } = new();

    /// <summary>The limits to plan by: those of the endpoint that is likely to answer.</summary>
    public EndpointLimits Limits =>
        (
            Endpoints.FirstOrDefault(endpoint => !endpoint.IsOnWrongChain && !endpoint.IsResting)
            ?? Usable(new Route(0))[0]
        ).Limits;

    public async Task<T> SendAsync<T>(T call, Route route, CancellationToken cancel)
        where T : RpcCall
    {
        await SendAsync([call], route, new Attempts(route), cancel);
        return call;
    }

    /// <summary>Sends the calls in batches, in parallel, and sends again only those that failed.</summary>
    public Task SendAllAsync(IEnumerable<RpcCall> calls, Route route, CancellationToken cancel) =>
        SendInChunksAsync([.. calls], route, new Attempts(route), cancel);

    /// <summary>Sends one request to one endpoint, after checking its chain id, with no retry.</summary>
    public async Task<RpcFault?> SendToAsync(
        Endpoint endpoint,
        IReadOnlyList<RpcCall> calls,
        Route route,
        CancellationToken cancel
    )
    {
        var fault = await AdmitAsync(endpoint, route, cancel);
        var witness = route.Witness is null ? null : HeaderCall.At(route.Block);
        if (fault is null && witness is not null && endpoint.Limits.CallsPerRequest == 1)
        {
            await endpoint.SendAsync([witness], cancel);
            fault = witness.Fault;
        }
        if (fault is null)
        {
            await endpoint.SendAsync(witness is { Endpoint: null } ? [witness, .. calls] : calls, cancel);
            fault = witness?.Fault;
        }

        if (fault is null && witness is not null)
            route.Witness!(witness.Result);
        else if (fault?.Kind == FaultKind.UnknownBlock && route.Block <= endpoint.Head)
            endpoint.SawHead(route.Block - 1);
        foreach (var call in calls)
            (call.Fault, call.Endpoint) = (fault ?? call.Fault, endpoint);
        return calls.Select(call => call.Fault).FirstOrDefault(found => found is not null);
    }

    public void Dispose()
    {
        foreach (var endpoint in Endpoints)
            endpoint.Dispose();
    }

    private Task SendInChunksAsync(List<RpcCall> calls, Route route, Attempts attempts, CancellationToken cancel) =>
        calls.Count == 0
            ? Task.CompletedTask
            : Tasks.AllAsync(
                calls.Chunk(Room(Limits, route)),
                (chunk, token) => SendAsync([.. chunk], route, attempts.Copy(), token),
                cancel
            );

    private static int Room(EndpointLimits limits, Route route) =>
        Math.Clamp(limits.CallsPerRequest - (route.Witness is null ? 0 : 1), 1, route.MostPerRequest);

    private async Task SendAsync(List<RpcCall> calls, Route route, Attempts attempts, CancellationToken cancel)
    {
        while (calls.Count > 0)
        {
            var endpoint = await EnterAsync(route, attempts, cancel);
            var witnesses = route.Witness is null || endpoint.Limits.CallsPerRequest == 1 ? 0 : 1;
            var sent = calls[..Math.Min(calls.Count, Room(endpoint.Limits, route))];
            try
            {
                await SendToAsync(endpoint, sent, route, cancel);
            }
            finally
            {
                endpoint.Leave();
                Interlocked
                    .Exchange(ref slotFreed, new(TaskCreationOptions.RunContinuationsAsynchronously))
                    .SetResult();
            }

            var failed = sent.FindAll(call => call.Fault is { } fault && !IsSettled(call, fault, route, attempts));
            calls = [.. failed, .. calls[sent.Count..]];
            if (failed is [{ Fault: { } fault } first, ..])
                await BackOffAsync(first, fault, route, attempts, batchSize: sent.Count + witnesses, cancel);
            if (calls.Count > Room(Limits, route))
            {
                await SendInChunksAsync(calls, route, attempts, cancel);
                return;
            }
        }
    }

    private bool IsSettled(RpcCall call, RpcFault fault, Route route, Attempts attempts)
    {
        if (fault.Kind == FaultKind.Pruned && route.LogsFrom is { } from)
            call.Endpoint!.History.NoLogsAt(from);
        if (fault.Kind is FaultKind.NoState or FaultKind.Pruned && route.StateAt is { } block)
        {
            call.Endpoint!.History.NoStateAt(block);
            if (
                Endpoints.Any(other =>
                    !other.IsOnWrongChain && !other.History.LacksState(block) && !attempts.Tried.Contains(other.Name)
                )
            )
                return false;
        }
        return call.Accepts(fault, attempts.Failures + 1);
    }

    private async Task BackOffAsync(
        RpcCall call,
        RpcFault fault,
        Route route,
        Attempts attempts,
        int batchSize,
        CancellationToken cancel
    )
    {
        if (fault.Kind == FaultKind.Batch && batchSize > 1 && ++attempts.RateLimits < MostRateLimits)
            return;
        // Some gateways refuse a batch in words of their own, or drop its items.
        if (
            fault.Kind is FaultKind.TooLarge or FaultKind.Unknown or FaultKind.Unsupported
            && batchSize > 1
            && attempts.Failures > 0
        )
            call.Endpoint!.Limits.Learn(call, new RpcFault(FaultKind.Batch, fault.Text), batchSize);

        attempts.Tried.Add(call.Endpoint!.Name);
        if (fault.Kind == FaultKind.UnknownBlock && ++attempts.UnknownBlocks >= MostUnknownBlocks)
            throw new ChainChangedException(route.Block);
        if (
            fault.Kind == FaultKind.Rate
                ? ++attempts.RateLimits >= MostRateLimits
                : fault.Kind != FaultKind.UnknownBlock && ++attempts.Failures >= MostFailures
        )
            throw new EndpointsFailedException(
                $"Chain {chain.Id}: no endpoint answers {call.Method} for block {route.Block}. The last, {call.Endpoint.Name}, said: {fault.Text}. Check it, or add another under \"rpc\"."
            );
        var retries = fault.Kind == FaultKind.UnknownBlock ? attempts.UnknownBlocks : attempts.Failures;
        if (retries > 2)
            await Task.Delay(Math.Min(2, 0.005 * Math.Pow(2, retries - 2)) * chain.Second, cancel);
    }

    private async Task<RpcFault?> AdmitAsync(Endpoint endpoint, Route route, CancellationToken cancel)
    {
        if (endpoint.ChainId is null)
        {
            var id = new ChainIdCall();
            await endpoint.SendAsync([id], cancel);
            if (id.Fault is { } fault)
                return fault with
                {
                    Kind = fault.Kind is FaultKind.Rate or FaultKind.Quota ? fault.Kind : FaultKind.Transport,
                };
            endpoint.ChainId = id.Result;
            if (endpoint.IsOnWrongChain)
                log.WrongChain(chain.Id, endpoint.Name, id.Result);
        }
        return endpoint.IsOnWrongChain ? new RpcFault(FaultKind.Invalid, $"it serves chain {endpoint.ChainId}")
            : route.LogsFrom is { } from && from < endpoint.History.LogsProvenFrom
                ? await Probe.TestAsync(endpoint, from, cancel)
            : null;
    }

    /// <summary>Waits for a slot at the best endpoint: one that is awake, was not tried yet, and has the block; then the first listed.</summary>
    private async Task<Endpoint> EnterAsync(Route route, Attempts attempts, CancellationToken cancel)
    {
        while (true)
        {
            var freed = slotFreed.Task;
            var usable = Usable(route);
            var best = usable
                .GroupBy(endpoint =>
                    (
                        endpoint.IsResting,
                        route.StateAt is { } block && endpoint.History.LacksState(block),
                        attempts.Tried.Contains(endpoint.Name),
                        endpoint.Head < route.Block
                    )
                )
                .MinBy(group => group.Key)!;
            if (best.FirstOrDefault(endpoint => endpoint.TryEnter()) is { } entered)
                return entered;
            var wait = best.Min(endpoint => endpoint.Wait);
            if (wait > 20 * chain.Second && best.Key.IsResting)
                throw new EndpointsFailedException(
                    $"Chain {chain.Id}: every endpoint rests. {string.Join("; ", usable.Select(endpoint => $"{endpoint.Name}: {endpoint.Trouble}"))}. Check them, or add another under \"rpc\"."
                );
            await Task.WhenAny(
                freed,
                Task.Delay(wait > TimeSpan.Zero ? wait + TimeSpan.FromMilliseconds(1) : chain.Second, cancel)
            );
            cancel.ThrowIfCancellationRequested();
        }
    }

    private List<Endpoint> Usable(Route route)
    {
        if (Endpoints.Count == 0)
            throw new IndexerException(
                $"Chain {chain.Id}: the raw store lacks something that is needed, and no endpoint is configured. Set its \"rpc\"."
            );
        var right = Endpoints.Where(endpoint => !endpoint.IsOnWrongChain).ToList();
        if (right.Count == 0)
            throw new ConfigurationException(
                $"Chain {chain.Id}: endpoint {Endpoints[0].Name} serves chain {Endpoints[0].ChainId}. Correct the chain's \"id\" or its \"rpc\"."
            );
        var usable = route.LogsFrom is { } from ? right.FindAll(endpoint => !endpoint.History.LacksLogs(from)) : right;
        return usable.Count > 0
            ? usable
            : throw new EndpointsFailedException(
                $"Chain {chain.Id}: every endpoint has pruned the logs of block {route.LogsFrom}. Add one that keeps the chain's history under \"rpc\"."
            );
    }

    private sealed class Attempts(Route route)
    {
        public HashSet<string> Tried { get; private init; } = [.. route.Avoid];

        public int Failures { get; set; }

        public int UnknownBlocks { get; set; }

        public int RateLimits { get; set; }

        public Attempts Copy() =>
            new(route)
            {
                Tried = [.. Tried],
                Failures = Failures,
                UnknownBlocks = UnknownBlocks,
                RateLimits = RateLimits,
            };
    }
}
