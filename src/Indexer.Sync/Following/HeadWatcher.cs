namespace Indexer.Sync.Following;

/// <summary>
/// Knows the chain's head and its finalized block, from polls and from the optional socket. A head is a claim too.
/// </summary>
internal sealed class HeadWatcher(EndpointPool pool, ChainSettings chain, ILogger log)
{
    // One answer may come from a lagging node behind a balancer. This many seldom all do.
    private const int Samples = 8;

    // A head that is further ahead than any chain could have grown is asked for again, by its number.
    private const int PlausibleJump = 16;
    private const int MostBlocksPerSecond = 20;

    private static readonly TimeSpan SocketPatience = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan SurveyWhenOverdue = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan SurveyAnyway = TimeSpan.FromMinutes(5);

    private readonly Lock gate = new();
    private readonly PollRhythm rhythm = new(chain.Time);
    private readonly Since sinceHighest = new(chain.Time);
    private readonly Since sincePoll = new(chain.Time);
    private readonly Since sinceSurvey = new(chain.Time);
    private readonly HeadsSocket? socket = chain.HeadsUrl is { } url ? new(url, chain, log) : null;
    private long lastPolled = -1;

    /// <summary>The highest header that is believed.</summary>
    public Header? Highest { get; private set; }

    public Finality Finality { get; } = new(pool);

    /// <summary>No block has come for longer than is usual.</summary>
    public bool StandsStill => rhythm.IsOverdue;

    public Task ListenAsync(CancellationToken cancel) => socket?.RunAsync(cancel) ?? Task.CompletedTask;

    /// <summary>The highest of several answers. It replaces all that was believed before.</summary>
    public async Task<Header> SampleAsync(CancellationToken cancel)
    {
        var calls = Enumerable.Range(0, Samples).Select(_ => HeaderCall.Latest()).ToList();
        var finality = Finality.AskAsync(cancel);
        await Task.WhenAll(
            pool.SendAllAsync(calls, new Route(Highest?.Number ?? 0) { MostPerRequest = 1 }, cancel),
            finality
        );
        calls.Sort((one, other) => other.Result.Number.CompareTo(one.Result.Number));
        // A head that only one answer gave may be false.
        while (
            calls.Count > 1
            && calls[0].Result.Number > calls[1].Result.Number
            && !await IsConfirmedAsync(calls[0], cancel)
        )
            calls.RemoveAt(0);

        var head = calls[0].Result;
        foreach (var endpoint in pool.Endpoints)
            endpoint.Head.ForgetAbove(head.Number);
        foreach (var call in calls)
            call.Endpoint!.Head.Saw(call.Result.Number);
        Highest = head;
        lastPolled = head.Number;
        sinceHighest.Restart();
        sincePoll.Restart();
        Finality.Accept(await finality, head.Number);
        return head;
    }

    /// <summary>
    /// Waits until the chain should have moved, and gives the head as it is then reported. It may be the same, or
    /// lower.
    /// </summary>
    public async Task<Header> NextAsync(CancellationToken cancel)
    {
        while (true)
        {
            var announced = await WaitAsync(cancel);
            SurveyIfDue(cancel);
            var call = await PollAsync(announced, cancel);
            if (!await BelieveAsync(call, cancel))
                continue;
            if (call.Result.Number > lastPolled)
                rhythm.Advanced(call.Result.Number - lastPolled);
            lastPolled = Math.Max(lastPolled, call.Result.Number);
            return call.Result;
        }
    }

    /// <summary>Asks one endpoint for its head, once.</summary>
    public async Task<RpcFault?> AskAsync(Endpoint endpoint, CancellationToken cancel)
    {
        var latest = HeaderCall.Latest();
        if (await pool.AskOnceAsync(endpoint, latest, cancel) is null)
            await BelieveAsync(latest, cancel);
        return latest.Fault;
    }

    /// <returns>The block that the socket has announced, if it has.</returns>
    private async Task<long?> WaitAsync(CancellationToken cancel)
    {
        // A node can announce a block before it serves it. Until it does, it is polled.
        var awaited = socket?.Announced > lastPolled ? socket.Announced : null;
        var wait = awaited is null ? UntilNextPoll() : UntilServed(socket!.SinceAnnounced);
        if (socket is null)
            await chain.Time.DelayAsync(wait, cancel);
        else if (await socket.WaitAsync(wait, cancel))
            awaited = socket.Announced;
        sincePoll.Restart();
        return awaited;
    }

    private TimeSpan UntilNextPoll()
    {
        if (socket is { IsOpen: true })
            return SocketPatience;
        return chain.PollInterval is { } interval ? interval - sincePoll.Elapsed : rhythm.NextWait();
    }

    // As long again as it has taken so far.
    private static TimeSpan UntilServed(TimeSpan sinceAnnounced) =>
        Timing.Shorter(Timing.Longer(sinceAnnounced, TimeSpan.FromMilliseconds(10)), SocketPatience);

    private async Task<HeaderCall> PollAsync(long? announced, CancellationToken cancel)
    {
        var route = new Route(Highest?.Number ?? 0);
        if (
            announced is { } number
            && await pool.SendAsync(HeaderCall.IfKnown(number), route, cancel) is { Fault: null } call
        )
            return call;
        return await pool.SendAsync(HeaderCall.Latest(), route, cancel);
    }

    // A frozen endpoint answers without fault. Only the others show that it is behind.
    private void SurveyIfDue(CancellationToken cancel)
    {
        if (pool.Endpoints.Count == 1 || sinceSurvey.Elapsed < (rhythm.IsOverdue ? SurveyWhenOverdue : SurveyAnyway))
            return;
        sinceSurvey.Restart();
        foreach (
            var endpoint in pool.Endpoints.Where(endpoint => !endpoint.Throttle.IsResting && !endpoint.IsOnWrongChain)
        )
            _ = AskAsync(endpoint, cancel);
    }

    private async Task<bool> BelieveAsync(HeaderCall call, CancellationToken cancel)
    {
        var header = call.Result;
        var plausible = Highest?.Number + PlausibleJump + MostBlocksPerSecond * sinceHighest.Elapsed.TotalSeconds;
        if (header.Number > plausible && !await IsConfirmedAsync(call, cancel))
            return false;

        call.Endpoint!.Head.Saw(header.Number);
        lock (gate)
        {
            if (header.Number <= Highest?.Number)
                return true;
            Highest = header;
            sinceHighest.Restart();
            return true;
        }
    }

    private async Task<bool> IsConfirmedAsync(HeaderCall claim, CancellationToken cancel)
    {
        // Behind a balancer, the second question may go to a node that lags.
        for (var attempt = 0; attempt < 3; attempt++)
        {
            var again = HeaderCall.IfKnown(claim.Result.Number);
            if (await pool.AskOnceAsync(claim.Endpoint!, again, cancel) is null)
                return again.Result.Hash == claim.Result.Hash;
        }
        return false;
    }
}
