namespace Indexer.Sync.Endpoints;

/// <summary>
/// When an endpoint may be sent a request. Trouble of any kind means fewer at once, and then rests that grow.
/// </summary>
/// <param name="freed">Called when a request may find room again.</param>
internal sealed class Throttle(EndpointSettings settings, TimeProvider time, Action freed)
{
    private const int FreeFailures = 2;
    private const int SuccessesPerSlot = 4;

    // Near the level that last caused trouble, a slot more takes this many times all slots.
    private const int RoundsPerRiskySlot = 8;

    private static readonly TimeSpan LongestRest = TimeSpan.FromHours(1);
    private static readonly TimeSpan LongestDrain = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan DrainStep = TimeSpan.FromMilliseconds(10);

    private readonly Lock gate = new();
    private readonly Budget? requests = settings.RequestsPerSecond is { } rate ? Budget.Requests(rate) : null;
    private readonly Budget? calls = settings.CallsPerSecond is { } rate ? Budget.Calls(rate) : null;
    private int troubleLevel = int.MaxValue;
    private int inFlight;
    private int successes;
    private bool isPaused;

    public int Concurrency { get; private set; } = settings.Concurrency;

    /// <summary>
    /// Rises with each failure that counts. Requests that were sent in the same round fail together, and count once.
    /// </summary>
    public int Round { get; private set; }

    /// <summary>The rounds that have failed since the last success.</summary>
    public int Failures { get; private set; }

    public DateTimeOffset RestingUntil { get; private set; }

    public bool IsResting => Rest > TimeSpan.Zero;

    public TimeSpan Rest => RestingUntil - time.GetUtcNow();

    /// <summary>The time until it may be sent another request, slots aside.</summary>
    public TimeSpan Wait
    {
        get
        {
            lock (gate)
                return Timing.Longer(Rest, TurnFor(1) - time.GetUtcNow());
        }
    }

    public bool TryEnter()
    {
        lock (gate)
        {
            if (isPaused || inFlight >= Concurrency || Wait > TimeSpan.Zero)
                return false;
            inFlight++;
            return true;
        }
    }

    public void Leave()
    {
        lock (gate)
            inFlight--;
        freed();
    }

    /// <summary>Lets no request enter until <see cref="Resume"/>, and waits a while for those in flight.</summary>
    public async Task PauseAsync(CancellationToken cancel)
    {
        lock (gate)
            isPaused = true;
        var waiting = new Since(time);
        while (Volatile.Read(ref inFlight) > 0 && waiting.Elapsed < LongestDrain)
            await time.DelayAsync(DrainStep, cancel);
    }

    public void Resume()
    {
        lock (gate)
            isPaused = false;
        freed();
    }

    /// <summary>Books a request in the budgets, and waits for its turn.</summary>
    public Task SpendAsync(int callCount, CancellationToken cancel)
    {
        if (requests is null && calls is null)
            return Task.CompletedTask;
        lock (gate)
        {
            var now = time.GetUtcNow();
            var wait = Timing.Longer(TimeSpan.Zero, TurnFor(callCount) - now);
            requests?.Book(now + wait, 1);
            calls?.Book(now + wait, callCount);
            return time.DelayAsync(wait, cancel);
        }
    }

    public void Succeeded()
    {
        lock (gate)
        {
            Failures = 0;
            var isRisky = Concurrency + 1 >= troubleLevel;
            if (++successes < (isRisky ? RoundsPerRiskySlot * Concurrency : SuccessesPerSlot))
                return;
            successes = 0;
            Concurrency = Math.Min(settings.Concurrency, Concurrency + 1);
            if (Concurrency > troubleLevel)
                troubleLevel = int.MaxValue;
        }
    }

    /// <param name="round">The round in which the request was sent.</param>
    /// <returns>False if this round's failure was counted before.</returns>
    public bool Failed(RpcFault fault, int round)
    {
        lock (gate)
        {
            var counts = round == Round && !IsResting;
            if (counts)
            {
                Round++;
                Failures++;
                // One lost connection says nothing of the load.
                if (fault.Kind != FaultKind.Transport || Failures > 1)
                    HalveConcurrency();
            }
            if ((counts || fault.RetryAfter is not null) && RestFor(fault) is var rest && rest > Rest)
                RestingUntil = time.GetUtcNow() + rest;
            return counts;
        }
    }

    private void HalveConcurrency()
    {
        troubleLevel = Concurrency;
        Concurrency = Math.Max(1, Concurrency / 2);
        successes = 0;
    }

    private TimeSpan RestFor(RpcFault fault) =>
        fault switch
        {
            { RetryAfter: { } asked } => Timing.Shorter(asked, LongestRest),
            { Kind: FaultKind.Rate } => Timing.Doubling(Failures, firstSeconds: 0.5, longestSeconds: 15),
            { Kind: FaultKind.Quota } => Timing.Doubling(Failures, firstSeconds: 30, longestSeconds: 600),
            _ when Failures <= FreeFailures => TimeSpan.Zero,
            _ => Timing.Doubling(Failures - FreeFailures, firstSeconds: 0.1, longestSeconds: 10),
        };

    private DateTimeOffset TurnFor(int callCount)
    {
        var byRequests = requests?.TurnFor(1) ?? default;
        var byCalls = calls?.TurnFor(callCount) ?? default;
        return byRequests > byCalls ? byRequests : byCalls;
    }
}
