namespace Indexer.Sync.Projecting;

/// <summary>
/// Ahead of a range's projection, reads the rows that its events hint at. A row that the projector has to ask for costs
/// a round trip of its own.
/// </summary>
internal sealed class RowPrefetch(WatchList watches, RowStore rows) : IRowHints
{
    private Watch watch = null!;
    private bool isWaiting;

    public WatchedContract Emitter { get; private set; } = null!;

    public void Run(List<Log> logs)
    {
        if (!rows.MayLackRows)
            return;
        var waiting = new List<Hinted>();
        foreach (var log in logs)
        {
            foreach (var candidate in watches.For(log))
            {
                if (HintOf(log, candidate) is { } hinted && !IsServed(hinted))
                    waiting.Add(hinted);
            }
        }
        while (waiting.Count > 0)
        {
            rows.ReadWanted();
            waiting.RemoveAll(IsServed);
        }
    }

    public T? Want<T>(T key)
        where T : StateRow
    {
        key.Deployment = watch.Deployment.Id;
        isWaiting |= !rows.TryPeek(key, out var row);
        return (T?)row;
    }

    private Hinted? HintOf(Log log, Watch candidate)
    {
        if (
            !watches.Stops.Projects(candidate, log.Block.Number)
            || candidate.RouteOf(log) is not { Rules.Hint: { } hint } route
        )
            return null;
        try
        {
            return new(candidate, candidate.EmitterOf(log), hint, route.Decoder.Decode(log));
        }
        catch (Exception error) when (LogContext.IsRulesFault(error))
        {
            // The projector meets it again.
            return null;
        }
    }

    private bool IsServed(Hinted hinted)
    {
        watch = hinted.Watch;
        Emitter = hinted.Emitter;
        isWaiting = false;
        try
        {
            hinted.Hint(hinted.Event, this);
        }
        catch (Exception error) when (LogContext.IsRulesFault(error))
        {
            // A hint changes no result, so neither does one that fails.
            return true;
        }
        return !isWaiting;
    }

    private readonly record struct Hinted(
        Watch Watch,
        WatchedContract Emitter,
        Action<object, IRowHints> Hint,
        object Event
    );
}
