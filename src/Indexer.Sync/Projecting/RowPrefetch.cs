namespace Indexer.Sync.Projecting;

/// <summary>Ahead of a range's projection, reads the rows that its events hint at. A row that the projector has to ask for costs a round trip of its own.</summary>
internal sealed class RowPrefetch(WatchList watches, RowStore rows) : IRowHints
{
    private Watch watch = null!;
    private bool isWaiting;

    public WatchedContract Emitter => watch.Contract;

    public void Run(List<Log> logs)
    {
        if (!rows.MayLackRows)
            return;
        var waiting = new List<Hinted>();
        foreach (var log in logs)
        {
            foreach (var candidate in watches.At(log.Address))
            {
                if (
                    candidate.Router.Find(log) is { Rules.Hint: { } hint } route
                    && TryDecode(route, log) is { } decoded
                    && !IsServed(new(candidate, hint, decoded))
                )
                    waiting.Add(new(candidate, hint, decoded));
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

    private static object? TryDecode(EventRoute route, Log log)
    {
        try
        {
            return route.Decoder.Decode(log);
        }
        catch (AbiException)
        {
            // The projector counts it.
            return null;
        }
    }

    private bool IsServed(Hinted hinted)
    {
        (watch, isWaiting) = (hinted.Watch, false);
        hinted.Hint(hinted.Event, this);
        return !isWaiting;
    }

    private readonly record struct Hinted(Watch Watch, Action<object, IRowHints> Hint, object Event);
}
