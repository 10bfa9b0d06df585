namespace Indexer.Sync.Fetching;

/// <summary>
/// Turns contracts into log filters. They go by address, with no topics, so that unforeseen events are seen. Children
/// of known layout go by topic instead when the strangers' logs which that brings cost less than sending all their
/// addresses.
/// </summary>
internal sealed class FilterPlanner
{
    // Rough costs, in bytes moved.
    private const int PerAddress = 90;
    private const int PerQuery = 4000;
    private const int PerLog = 750;

    // A topic such as Transfer can match half a chain, so it is not tried for a handful of queries.
    private const int QueriesBeforeTryingTopics = 8;

    private double strangersPerBlock;

    /// <summary>
    /// Filters for these contracts by their addresses, and one by topic for the events of any emitter.
    /// </summary>
    public static List<LogFilter> ByAddress(List<Watch> contracts, EndpointLimits limits)
    {
        if (contracts.Exists(watch => watch.Topic is not null))
        {
            Hash[] topics = [.. contracts.Select(watch => watch.Topic).OfType<Hash>().Distinct()];
            return [.. ByAddress(contracts.FindAll(watch => watch.Topic is null), limits), new([], topics)];
        }

        // Only a chain with several deployments can watch an address twice.
        var distinct = contracts.Exists(watch => watch.Deployment != contracts[0].Deployment)
            ? [.. contracts.DistinctBy(watch => watch.Address)]
            : contracts;
        var filters = new List<LogFilter>();
        var size = limits.AddressesPerQuery;
        for (var start = 0; start < distinct.Count; start += size)
        {
            var addresses = new Address[Math.Min(size, distinct.Count - start)];
            for (var i = 0; i < addresses.Length; i++)
                addresses[i] = distinct[start + i].Address;
            filters.Add(new(addresses, []));
        }
        return filters;
    }

    /// <summary>One filter for all children of these kinds, known or not; null if they have no events.</summary>
    public static LogFilter? ByTopic(IEnumerable<EventRouter> routers) =>
        routers.SelectMany(router => router.Topics).Distinct().ToArray() is [_, ..] topics
            ? new([], topics) { IsOptional = true }
            : null;

    public bool PrefersTopics(int children, long blocks, EndpointLimits limits)
    {
        var queries = children / Math.Min(limits.AddressesPerQuery, EndpointLimits.UsualAddresses);
        return !limits.NeedsAddress
            && queries >= QueriesBeforeTryingTopics
            && strangersPerBlock * blocks * PerLog < (double)children * PerAddress + queries * PerQuery;
    }

    /// <summary>Notes how many unwanted logs a query by topic brought.</summary>
    public void Measured(long strangers, long blocks) => strangersPerBlock = (double)strangers / blocks;
}
