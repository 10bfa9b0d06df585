namespace Indexer.Sync;

/// <summary>A chain's way to its endpoints, with all that was learnt of them. It outlives database sessions.</summary>
internal sealed class ChainServices : IDisposable
{
    private readonly FilterPlanner planner = new();

    public ChainServices(ChainSettings settings, ILogger log)
    {
        (Settings, Log) = (settings, log);
        Pool = new EndpointPool(settings, log);
        Reads = new ReadFetcher(Pool, settings);
        Sizer = new RangeSizer(settings, Pool);
        Heads = new HeadWatcher(Pool, settings, log);
    }

    public ChainSettings Settings { get; }

    public ILogger Log { get; }

    public EndpointPool Pool { get; }

    public ReadFetcher Reads { get; }

    public RangeSizer Sizer { get; }

    public HeadWatcher Heads { get; }

    public long Id => Settings.Id;

    /// <summary>The ranges that a stage may work on at once.</summary>
    public int Window => Math.Clamp(Settings.Endpoints.Sum(endpoint => endpoint.Concurrency), 2, 64);

    public LogFetcher FetcherFor(WatchList watches) => new(Pool, watches, planner, Settings, Log);

    public RangeSource SourceFor(WatchList watches, Header head, long recentFrom) => new(Pool, FetcherFor(watches), Sizer, watches, Window, head, recentFrom);

    public void Dispose() => Pool.Dispose();
}
