using System.Diagnostics;

namespace Indexer.Sync;

/// <summary>One endpoint's health: whether it rests and why, how many requests it takes at once, and how far it has the chain.</summary>
internal sealed class Endpoint(EndpointSettings settings, int position, ChainSettings chain, ILogger log) : IDisposable
{
    private const int FreeFailures = 3,
        SuccessesPerSlot = 4,
        LongestRestSeconds = 3600;

    private readonly RpcTransport transport = new(settings, TimeSpan.FromSeconds(30));
    private readonly Lock gate = new();
    private DateTimeOffset restingUntil,
        nextBudgeted,
        headMovedAt = DateTimeOffset.UtcNow,
        limitsSince = DateTimeOffset.UtcNow,
        lastAnswerAt;
    private int concurrency = settings.Concurrency,
        inFlight,
        failures,
        successes;
    private long requests,
        errors;
    private string? reason;

    /// <summary>Its place and host, which are safe to print.</summary>
    public string Name { get; } = $"#{position} {settings.Url.Authority}";

    public EndpointLimits Limits { get; private set; } = new();

    /// <summary>The id that it gave; null until it has answered, and again after it was away.</summary>
    public long? ChainId { get; set; }

    public bool IsOnWrongChain => ChainId is { } id && id != chain.Id;

    public long Head { get; private set; } = -1;

    /// <summary>The furthest that its answers have been behind its own head: a sign of lagging nodes behind a balancer.</summary>
    public long Lag { get; private set; }

    /// <summary>The shortest time that a request has taken, which tells how far away it is.</summary>
    public TimeSpan? QuickestAnswer { get; private set; }

    public HistoryRecord History { get; } = new();

    public string? Trouble => reason;

    public bool AnswersOtherCalls => DateTimeOffset.UtcNow - lastAnswerAt < TimeSpan.FromSeconds(20);

    /// <summary>The time until it may be sent another request, slots aside.</summary>
    public TimeSpan Wait => (restingUntil > nextBudgeted ? restingUntil : nextBudgeted) - DateTimeOffset.UtcNow;

    public bool IsResting => restingUntil > DateTimeOffset.UtcNow;

    public bool TryEnter()
    {
        lock (gate)
        {
            if (inFlight >= concurrency || Wait > TimeSpan.Zero)
                return false;
            inFlight++;
            return true;
        }
    }

    public void Leave()
    {
        lock (gate)
            inFlight--;
    }

    /// <summary>Sends one request, within the budget, and learns from its faults.</summary>
    public async Task SendAsync(IReadOnlyList<RpcCall> calls, CancellationToken cancel)
    {
        if (Budget() is { Ticks: > 0 } wait)
            await Task.Delay(wait, cancel);
        var started = Stopwatch.GetTimestamp();
        await transport.SendAsync(calls, cancel);
        var took = Stopwatch.GetElapsedTime(started);
        SyncMetrics.Request(chain.Id, Name, calls, took);
        lock (gate)
        {
            requests++;
            foreach (var call in calls)
            {
                call.Endpoint = this;
                if (call.Fault is { } fault)
                    Limits.Learn(call, fault, calls.Count);
            }
            if (
                calls
                    .Select(call => call.Fault)
                    .FirstOrDefault(fault =>
                        fault?.Kind is FaultKind.Rate or FaultKind.Quota or FaultKind.Transport or FaultKind.Invalid
                    ) is
                { } trouble
            )
                Failed(trouble);
            else
                Succeeded(took);
        }
    }

    public void SawHead(long number)
    {
        lock (gate)
        {
            if (number > Head)
                (Head, headMovedAt) = (number, DateTimeOffset.UtcNow);
            Lag = Math.Max(Lag, Head - number);
        }
    }

    public EndpointRecord Describe()
    {
        var still = DateTimeOffset.UtcNow - headMovedAt;
        return new(chain.Id, position)
        {
            Name = Name,
            State =
                IsOnWrongChain ? EndpointState.WrongChain
                : IsResting ? EndpointState.Resting
                : ChainId is null ? EndpointState.Unchecked
                : EndpointState.Ready,
            Reason = IsOnWrongChain
                ? $"it serves chain {ChainId}"
                : reason
                    ?? History.Lack
                    ?? (still > 120 * chain.Second ? $"its head has not moved since {headMovedAt:u}" : null),
            RestingUntil = IsResting ? restingUntil : null,
            HeadBlock = Head < 0 ? null : Head,
            Requests = requests,
            Errors = errors,
            MaxRange = Limits.Range,
            MaxResults = Limits.Results,
            MaxAddresses = Limits.Addresses,
            MaxBatch = Limits.Batch,
            Concurrency = concurrency,
        };
    }

    public void Dispose() => transport.Dispose();

    private TimeSpan Budget()
    {
        if (settings.RequestsPerSecond is not { } rate)
            return TimeSpan.Zero;
        lock (gate)
        {
            var now = DateTimeOffset.UtcNow;
            var turn = nextBudgeted > now ? nextBudgeted : now;
            nextBudgeted = turn + TimeSpan.FromSeconds(1 / rate);
            return turn - now;
        }
    }

    private void Succeeded(TimeSpan took)
    {
        (lastAnswerAt, failures, QuickestAnswer) = (
            DateTimeOffset.UtcNow,
            0,
            QuickestAnswer < took ? QuickestAnswer : took
        );
        if (!IsResting)
            reason = null;
        // Plans change, and a passing error can look like a limit.
        if (lastAnswerAt - limitsSince > TimeSpan.FromHours(6))
            (Limits, limitsSince) = (new(), lastAnswerAt);
        if (++successes % SuccessesPerSlot == 0)
            concurrency = Math.Min(settings.Concurrency, concurrency + 1);
    }

    private void Failed(RpcFault fault)
    {
        errors++;
        // Requests that were in flight together fail together, and count once.
        var counts = !IsResting;
        if (counts)
            failures++;
        if (counts && fault.Kind == FaultKind.Rate)
            concurrency = Math.Max(1, concurrency / 2);

        var seconds = fault.Kind switch
        {
            FaultKind.Rate => Math.Min(30, 0.25 * Math.Pow(2, failures)),
            FaultKind.Quota => Math.Min(600, 15 * Math.Pow(2, failures)),
            _ => failures < FreeFailures ? 0 : Math.Min(15, 0.1 * Math.Pow(2, failures - FreeFailures)),
        };
        var rest = fault.RetryAfter is { } asked
            ? TimeSpan.FromSeconds(Math.Min(asked.TotalSeconds, LongestRestSeconds))
            : seconds * chain.Second;
        if (DateTimeOffset.UtcNow + rest > restingUntil)
            restingUntil = DateTimeOffset.UtcNow + rest;
        reason =
            fault.Kind switch
            {
                FaultKind.Rate => "rate limited: ",
                FaultKind.Quota => "out of quota, or not let in: ",
                _ => "",
            } + fault.Text;
        if (!counts || rest < 3 * chain.Second)
            return;
        // It may come back as another node.
        ChainId = null;
        log.EndpointRests(chain.Id, Name, Math.Round(rest.TotalSeconds), reason);
    }
}
