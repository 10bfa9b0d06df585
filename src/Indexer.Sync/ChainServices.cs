namespace Indexer.Sync;

/// <summary>A chain's way to its endpoints, with all that was learnt of them. It outlives database sessions.</summary>
internal sealed class ChainServices : IDisposable
{
    private static readonly TimeSpan RoundTripPerRange = TimeSpan.FromMilliseconds(5);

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

    /// <summary>
    /// The ranges that a stage may work on at once. Each hides some of a round trip, but costs memory, and a second query if
    /// children appear meanwhile. So only distant endpoints keep the window wide.
    /// </summary>
    public Window Window
    {
        get
        {
            var widest = Math.Clamp(Settings.Endpoints.Sum(endpoint => endpoint.Concurrency), 2, 64);
            return new(
                Math.Clamp(
                    (int)(Pool.Endpoints.Max(endpoint => endpoint.QuickestAnswer) / RoundTripPerRange ?? 0),
                    2,
                    widest
                ),
                widest
            );
        }
    }

    public LogFetcher FetcherFor(WatchList watches) => new(Pool, watches, planner, Settings, Log);

    public RangeSource SourceFor(WatchList watches, Header head, long recentFrom) =>
        new(Pool, FetcherFor(watches), Sizer, watches, Window, head, recentFrom);

    /// <summary>Finds the children of fetched ranges, and adds all that their projection needs.</summary>
    public IAsyncEnumerable<BlockRange> Complete(
        IAsyncEnumerable<BlockRange> ranges,
        WatchList watches,
        CancellationToken cancel
    ) =>
        ranges
            .MapAhead(new Discovery(Id, watches, FetcherFor(watches), Reads).RunAsync, new Window(1, 1), cancel)
            .MapAhead(new RangeCompleter(Id, watches, FetcherFor(watches), Reads).RunAsync, Window.Opened, cancel);

    public void Dispose() => Pool.Dispose();
}
