namespace Indexer.Sync;

/// <summary>A chain's way to its endpoints, with all that was learnt of them. It outlives database sessions.</summary>
internal sealed class ChainServices : IDisposable
{
    private const int WidestWindow = 64;

    private static readonly TimeSpan RoundTripPerRange = TimeSpan.FromMilliseconds(5);

    private long committedLogs;

    public ChainServices(ChainSettings settings, ILogger log)
    {
        Settings = settings;
        Log = log;
        Pool = new(settings, log);
        Reads = new(Pool, settings);
        Times = new(Pool);
        Sizer = new(settings, Pool);
        Heads = new(Pool, settings, log);
        Notices = new(settings, log);
        Suspects = new(this);
        Prover = new(this);
    }

    public ChainSettings Settings { get; }

    public ILogger Log { get; }

    public EndpointPool Pool { get; }

    public ReadFetcher Reads { get; }

    public BlockTimes Times { get; }

    public RangeSizer Sizer { get; }

    public FilterPlanner Planner { get; } = new();

    public HeadWatcher Heads { get; }

    public Notices Notices { get; }

    public Suspects Suspects { get; }

    public Prover Prover { get; }

    public long Id => Settings.Id;

    public TimeProvider Time => Settings.Time;

    /// <summary>The logs that this process has committed.</summary>
    public long CommittedLogs => Interlocked.Read(ref committedLogs);

    /// <summary>
    /// The ranges that a stage may work on at once. Each hides some of a round trip, but costs memory, and a second
    /// query if children appear meanwhile. So only distant endpoints keep the window wide.
    /// </summary>
    public Window Window
    {
        get
        {
            var widest = Math.Clamp(Settings.Endpoints.Sum(endpoint => endpoint.Concurrency), 2, WidestWindow);
            var roundTrip = Pool.Endpoints.Max(endpoint => endpoint.QuickestAnswer) ?? TimeSpan.Zero;
            return new(Math.Clamp((int)(roundTrip / RoundTripPerRange), 2, widest), widest);
        }
    }

    /// <summary>Fetches what a range's rules are waiting for: block times, and contracts' answers.</summary>
    public async Task AnswerAsync(BlockRange range, CancellationToken cancel)
    {
        if (range.WantedTimes.Count > 0)
            await Times.FillWantedAsync(range, cancel);
        await Reads.FetchAsync(range.Reads, byHash: range.Care != Care.Settled, cancel);
    }

    public void Committed(long logs)
    {
        Interlocked.Add(ref committedLogs, logs);
        SyncMetrics.Committed(Id, logs);
    }

    public void Dispose() => Pool.Dispose();
}
