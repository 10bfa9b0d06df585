using System.Diagnostics;

namespace Indexer.Sync.Endpoints;

/// <summary>One endpoint, with all that was learnt of it.</summary>
internal sealed class Endpoint : IDisposable
{
    // A rate limit may count calls, so it shrinks batches. A single one takes them no further than this.
    private const int SmallBatch = 8;

    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan LongRest = TimeSpan.FromSeconds(3);

    private readonly ChainSettings chain;
    private readonly ILogger log;
    private readonly RpcTransport transport;

    /// <param name="freed">Called when a request may find room again.</param>
    public Endpoint(EndpointSettings settings, int position, ChainSettings chain, ILogger log, Action freed)
    {
        this.chain = chain;
        this.log = log;
        transport = new(settings, Timeout);
        Settings = settings;
        Position = position;
        Name = $"#{position} {Secrets.MaskHost(settings.Url.Authority)}";
        Throttle = new(settings, chain.Time, freed);
        Limits = new(settings, chain.Time);
        Head = new(chain.Time);
        History = new(chain.Time);
        Ledger = new(chain.Time);
        Diagnosis = new(this, chain.Time);
    }

    public EndpointSettings Settings { get; }

    public int Position { get; }

    /// <summary>Its place and provider, which are safe to print.</summary>
    public string Name { get; }

    public Throttle Throttle { get; }

    public EndpointLimits Limits { get; }

    public HeadRecord Head { get; }

    public HistoryRecord History { get; }

    public Silences Silences { get; } = new();

    public CallLedger Ledger { get; }

    public Diagnosis Diagnosis { get; }

    /// <summary>The id that it gave; null until it has answered, and again after it was away.</summary>
    public long? ChainId { get; set; }

    public bool IsOnWrongChain => ChainId is { } id && id != chain.Id;

    public DateTimeOffset SuspectUntil { get; set; }

    /// <summary>It was caught at a false answer, so it is ranked last, and all its answers are checked.</summary>
    public bool IsSuspect => SuspectUntil > chain.Time.GetUtcNow();

    /// <summary>The shortest time that a request has taken, which tells how far away it is.</summary>
    public TimeSpan? QuickestAnswer { get; private set; }

    /// <summary>Why its last request failed, until one succeeds.</summary>
    public string? Trouble { get; private set; }

    /// <summary>Sends one request, and learns from how it went.</summary>
    public async Task SendAsync(IReadOnlyList<RpcCall> request, CancellationToken cancel)
    {
        var round = Throttle.Round;
        foreach (var call in request)
            call.AvoidsHash = Limits.RefusesHashIn(call);
        await TryAsync(request, cancel);
        Limits.Learn(request);
        if (TroubleIn(request) is { } fault)
        {
            Failed(fault, round, request.Count);
            return;
        }
        Throttle.Succeeded();
        if (!Throttle.IsResting)
            Trouble = null;
    }

    /// <summary>Sends one request as it is, within the budget, and draws no conclusion.</summary>
    public async Task TryAsync(IReadOnlyList<RpcCall> request, CancellationToken cancel)
    {
        await Throttle.SpendAsync(request.Count, cancel);
        var started = Stopwatch.GetTimestamp();
        await transport.SendAsync(request, cancel);
        var took = Stopwatch.GetElapsedTime(started);
        foreach (var call in request)
        {
            call.Endpoint = this;
            call.Fault = call.Fault is { } fault ? Attribute(fault, call) : null;
        }

        var failed = TroubleIn(request) is not null;
        Ledger.Count(request, failed);
        SyncMetrics.Request(chain.Id, Name, request, took);
        if (!failed)
            QuickestAnswer = Timing.Shorter(QuickestAnswer ?? took, took);
    }

    public EndpointRecord Describe() =>
        new(chain.Id, Position)
        {
            Name = Name,
            State =
                IsOnWrongChain ? EndpointState.WrongChain
                : Throttle.IsResting ? EndpointState.Resting
                : ChainId is null ? EndpointState.Unchecked
                : EndpointState.Ready,
            Reason = IsOnWrongChain ? $"it serves chain {ChainId}" : Trouble ?? History.Lack ?? Head.Trouble,
            RestingUntil = Throttle.IsResting ? Throttle.RestingUntil : null,
            HeadBlock = Head.Number < 0 ? null : Head.Number,
            Requests = Ledger.Requests,
            Errors = Ledger.Errors,
            MaxRange = Limits.Range.Known,
            MaxResults = Limits.Results.Most,
            MaxAddresses = Limits.Addresses.Known,
            MaxBatch = Limits.Batch.Known,
            Concurrency = Throttle.Concurrency,
        };

    public void Dispose()
    {
        transport.Dispose();
        Diagnosis.Dispose();
    }

    // Some plans forbid only old state, or long ranges. Whether the client itself is shut out, the simplest call tells.
    private static RpcFault Attribute(RpcFault fault, RpcCall call)
    {
        var mayConcernCall = fault is { Kind: FaultKind.Quota, IsForbidden: true } && call is not ChainIdCall;
        return fault with { Call = call, Kind = mayConcernCall ? FaultKind.Unknown : fault.Kind };
    }

    private static RpcFault? TroubleIn(IReadOnlyList<RpcCall> request) => request.FirstOrDefault(IsTroubled)?.Fault;

    private static bool IsTroubled(RpcCall call) =>
        call.Fault?.Kind switch
        {
            FaultKind.Rate or FaultKind.Quota or FaultKind.Transport or FaultKind.Invalid => true,
            FaultKind.Unknown => !call.Accepts(call.Fault),
            _ => false,
        };

    private void Failed(RpcFault fault, int round, int batchSize)
    {
        Trouble = fault.Kind switch
        {
            FaultKind.Rate => $"rate limited: {fault.Text}",
            FaultKind.Quota => $"out of quota, or not let in: {fault.Text}",
            _ => fault.Text,
        };
        if (!Throttle.Failed(fault, round))
            return;
        if (fault.Kind == FaultKind.Rate && batchSize > 1)
            Limits.Batch.EaseTo(Math.Max((batchSize + 1) / 2, Throttle.Failures > 1 ? 1 : SmallBatch));
        if (Throttle.Rest is var rest && rest < LongRest)
            return;

        // It may come back as another node.
        ChainId = null;
        log.EndpointRests(chain.Id, Name, Math.Round(rest.TotalSeconds), Trouble);
    }
}
