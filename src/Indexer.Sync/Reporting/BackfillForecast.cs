namespace Indexer.Sync.Reporting;

/// <summary>
/// Says early when an endpoint's limits will make a backfill take more than a day, and which limit it is.
/// </summary>
internal sealed class BackfillForecast(ChainServices chain, ChainSession session)
{
    private const double MostDays = 1;

    private static readonly TimeSpan FirstLook = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan LongestLook = TimeSpan.FromMinutes(5);

    public async Task RunAsync(CancellationToken cancel)
    {
        for (var look = FirstLook; ; look = Timing.Shorter(2 * look, LongestLook))
        {
            var before = chain.Sizer.FetchedBlocks;
            await chain.Time.DelayAsync(look, cancel);
            var fetched = chain.Sizer.FetchedBlocks - before;
            var remaining =
                chain.Heads.Highest?.Number - (session.Chain.IndexedBlock ?? chain.Settings.StartBlock) ?? 0;
            if (remaining <= chain.Settings.UndoDepth)
                chain.Notices.Withdraw(Notices.SlowBackfill);
            else if (fetched > 0)
                Judge(remaining, days: look.TotalDays * remaining / fetched);
        }
    }

    private void Judge(long remaining, double days)
    {
        var limits = LimitsOf(chain.Pool.Likeliest).ToList();
        if (days < MostDays / 2)
            chain.Notices.Withdraw(Notices.SlowBackfill);
        if (days <= MostDays || limits.Count == 0)
            return;
        var queries = remaining / Math.Max(1, chain.Sizer.Next);
        chain.Notices.Raise(
            Notices.SlowBackfill,
            $"the backfill of {remaining:N0} blocks will take about {days:N1} days and {queries:N0} log queries, "
                + "because "
                + $"{string.Join(", and ", limits)}. Put an endpoint with wider limits first under \"rpc\", "
                + "at least until it is done."
        );
    }

    private IEnumerable<string> LimitsOf(Endpoint endpoint)
    {
        var limits = endpoint.Limits;
        if (limits.Range.Known is { } range && range < chain.Settings.MaxRange)
            yield return $"endpoint {endpoint.Name} limits a query's range to {range:N0} blocks";
        else if (chain.Sizer.Next == chain.Settings.MaxRange)
            yield return $"\"maxRange\" limits a query's range to {chain.Settings.MaxRange:N0} blocks";
        else if (limits.Results.Most is { } results)
            yield return $"endpoint {endpoint.Name} limits a query to {results:N0} logs";
        if (limits.Addresses.Known is { } addresses && addresses < session.Watches.Count)
            yield return $"it limits a query to {addresses:N0} addresses";
        if (endpoint.Settings.RequestsPerSecond is { } requests)
            yield return $"\"requestsPerSecond\" is {requests}";
        if (endpoint.Settings.CallsPerSecond is { } calls)
            yield return $"\"callsPerSecond\" is {calls}";
        if (endpoint.Throttle.Concurrency < endpoint.Settings.Concurrency)
            yield return $"its rate limit allows {endpoint.Throttle.Concurrency} requests at once";
    }
}
