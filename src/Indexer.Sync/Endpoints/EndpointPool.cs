namespace Indexer.Sync.Endpoints;

/// <summary>No endpoint gave an answer, after all retries.</summary>
internal sealed class EndpointsFailedException(string message) : IndexerException(message);

/// <summary>
/// A chain's endpoints. A call ends with an answer, with a fault that its caller accepts, or with an exception: never
/// with silence.
/// </summary>
internal sealed class EndpointPool : IDisposable
{
    /// <summary>A longer rest of every endpoint is reported, and not waited out.</summary>
    public static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(20);

    private static readonly TimeSpan LookAgain = TimeSpan.FromSeconds(1);

    private readonly ChainSettings chain;
    private readonly ILogger log;
    private TaskCompletionSource freed = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public EndpointPool(ChainSettings chain, ILogger log)
    {
        this.chain = chain;
        this.log = log;
        Endpoints =
        [
            .. chain.Endpoints.Select((settings, i) => new Endpoint(settings, i + 1, chain, log, WakeWaiters)),
        ];
    }

    public IReadOnlyList<Endpoint> Endpoints { get; }

    public HistoryProbe Probe { get; } = new();

    /// <summary>The endpoint that is likely to answer.</summary>
    public Endpoint Likeliest => OnThisChain().MinBy(endpoint => (endpoint.Throttle.IsResting, endpoint.IsSuspect))!;

    /// <summary>The limits to plan by.</summary>
    public EndpointLimits Limits => Likeliest.Limits;

    /// <summary>The furthest that an endpoint's answers have lately been behind its own head.</summary>
    public long Lag => Endpoints.Select(endpoint => endpoint.Head.Lag).DefaultIfEmpty().Max();

    public async Task<T> SendAsync<T>(T call, Route route, CancellationToken cancel)
        where T : RpcCall
    {
        await SendAllAsync([call], route, cancel);
        return call;
    }

    /// <summary>Sends the calls in batches, in parallel, and sends again only those that failed.</summary>
    public Task SendAllAsync(IEnumerable<RpcCall> calls, Route route, CancellationToken cancel) =>
        new Errand(this, route, chain).RunAsync([.. calls], cancel);

    /// <summary>Sends one call to one endpoint, with no retry.</summary>
    public async Task<RpcFault?> AskOnceAsync(Endpoint endpoint, RpcCall call, CancellationToken cancel)
    {
        await SendToAsync(endpoint, [call], new Route(0), takesBatches: false, cancel);
        return call.Fault;
    }

    /// <summary>
    /// Sends calls to one endpoint, with no retry. If a check of their route fails, they get its fault.
    /// </summary>
    /// <returns>The calls of the last request that was made for them, the witness among them.</returns>
    public async Task<List<RpcCall>> SendToAsync(
        Endpoint endpoint,
        List<RpcCall> calls,
        Route route,
        bool takesBatches,
        CancellationToken cancel
    )
    {
        foreach (var call in calls)
        {
            call.Endpoint = endpoint;
            call.Fault = endpoint.Limits.Foresee(call) is { } foreseen ? foreseen with { Call = call } : null;
        }
        var sent = calls.FindAll(call => call.Fault is null);
        if (sent.Count == 0)
            return [];
        if (await AdmitAsync(endpoint, route, cancel) is { } refusal)
        {
            sent.ForEach(call => call.Fault = refusal);
            return [];
        }
        if (route.Witness is null)
        {
            await endpoint.SendAsync(sent, cancel);
            return sent;
        }

        var witness = HeaderCall.At(route.Block);
        List<RpcCall> request = takesBatches ? [witness, .. sent] : [witness];
        await endpoint.SendAsync(request, cancel);
        if (witness.Fault is { } fault)
        {
            if (fault.Kind == FaultKind.UnknownBlock && route.Block <= endpoint.Head.Number)
                endpoint.Head.Saw(route.Block - 1);
            sent.ForEach(call => call.Fault = fault);
            return request;
        }

        route.Witness(witness.Result);
        if (takesBatches)
            return request;
        await endpoint.SendAsync(sent, cancel);
        return sent;
    }

    /// <summary>Waits for a slot at the best endpoint. The caller leaves it through the endpoint's throttle.</summary>
    /// <param name="tried">The names of endpoints to use only if there is no other.</param>
    public async Task<Endpoint> EnterAsync(Route route, IReadOnlySet<string> tried, CancellationToken cancel)
    {
        while (true)
        {
            var wakeUp = freed.Task;
            var usable = UsableFor(route);
            var best = usable.GroupBy(endpoint => Drawbacks(endpoint, route, tried)).MinBy(group => group.Key)!;
            if (best.FirstOrDefault(endpoint => endpoint.Throttle.TryEnter()) is { } entered)
                return entered;

            if (best.All(endpoint => endpoint.Throttle.Rest > LongestWait))
            {
                var troubles = usable.Select(endpoint => $"{endpoint.Name}: {endpoint.Trouble}");
                throw new EndpointsFailedException(
                    $"Chain {chain.Id}: every endpoint rests. {string.Join("; ", troubles)}. "
                        + "Check them, or add another under \"rpc\"."
                );
            }
            var wait = best.Min(endpoint => endpoint.Throttle.Wait);
            var pause = wait > TimeSpan.Zero ? wait + TimeSpan.FromMilliseconds(1) : LookAgain;
            await Task.WhenAny(wakeUp, chain.Time.DelayAsync(pause, cancel));
            cancel.ThrowIfCancellationRequested();
        }
    }

    /// <summary>The endpoints that have not shown another chain's id. It fails if there is none.</summary>
    public List<Endpoint> OnThisChain()
    {
        if (Endpoints.Count == 0)
            throw new IndexerException(
                $"Chain {chain.Id}: the raw store lacks logs or reads that the present contracts and rules need, "
                    + "and this "
                    + "command asks no node. Run `indexer sync`, which fetches what is missing and then rebuilds."
            );
        var right = Endpoints.Where(endpoint => !endpoint.IsOnWrongChain).ToList();
        if (right.Count == 0)
            throw new ConfigurationException(
                $"Chain {chain.Id}: endpoint {Endpoints[0].Name} serves chain {Endpoints[0].ChainId}. "
                    + "Correct the chain's \"id\" or its \"rpc\"."
            );
        return right;
    }

    public void Dispose()
    {
        foreach (var endpoint in Endpoints)
            endpoint.Dispose();
    }

    // The gravest first. Among endpoints with the same drawbacks, the first listed that has room is taken.
    private static (bool, bool, bool, bool, bool) Drawbacks(
        Endpoint endpoint,
        Route route,
        IReadOnlySet<string> tried
    ) =>
        (
            endpoint.Throttle.IsResting,
            route.StateAt is { } block && endpoint.History.LacksState(block),
            tried.Contains(endpoint.Name),
            endpoint.IsSuspect,
            endpoint.Head.Number < route.Block
        );

    private void WakeWaiters() =>
        Interlocked.Exchange(ref freed, new(TaskCreationOptions.RunContinuationsAsynchronously)).SetResult();

    private List<Endpoint> UsableFor(Route route)
    {
        var usable = OnThisChain();
        if (route.LogsFrom is { } from)
            usable.RemoveAll(endpoint => endpoint.History.LacksLogs(from));
        if (usable.Count == 0)
            throw new EndpointsFailedException(
                $"Chain {chain.Id}: every endpoint has pruned the logs of block {route.LogsFrom}. "
                    + "Add one that keeps the chain's history under \"rpc\"."
            );
        return usable;
    }

    /// <summary>Checks that the endpoint serves this chain, and has the history that the route needs.</summary>
    private async Task<RpcFault?> AdmitAsync(Endpoint endpoint, Route route, CancellationToken cancel)
    {
        var id = new ChainIdCall();
        if (endpoint.ChainId is null)
        {
            await endpoint.SendAsync([id], cancel);
            if (id.Fault is { } fault)
                return fault.Kind is FaultKind.Rate or FaultKind.Quota
                    ? fault
                    : fault with
                    {
                        Kind = FaultKind.Transport,
                    };
            endpoint.ChainId = id.Result;
            if (endpoint.IsOnWrongChain)
                log.WrongChain(chain.Id, endpoint.Name, id.Result);
        }
        if (endpoint.IsOnWrongChain)
            return new(FaultKind.Invalid, $"it serves chain {endpoint.ChainId}") { Call = id };
        return route.LogsFrom is { } from ? await Probe.TestAsync(endpoint, from, cancel) : null;
    }
}
