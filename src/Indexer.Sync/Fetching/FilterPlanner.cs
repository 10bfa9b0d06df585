namespace Indexer.Sync;

/// <param name="ByTopic">The filter, among <paramref name="Filters"/>, that stands for all children of <paramref name="TopicRouters"/>, known or not.</param>
internal sealed record FilterPlan(List<LogFilter> Filters, LogFilter? ByTopic, HashSet<EventRouter> TopicRouters);

/// <summary>
/// Turns contracts into log filters. They go by address, with no topics, so that unforeseen events are seen. Children of known
/// layout go by topic instead when the strangers' logs which that brings cost less than sending all their addresses.
/// </summary>
internal sealed class FilterPlanner
{
    // Rough costs, in bytes moved.
    private const int PerAddress = 90, PerQuery = 4000, PerLog = 750;

    // A topic such as Transfer can match half a chain, so it is not tried for a handful of queries.
    private const int QueriesBeforeTryingTopics = 8;

    private double strangersPerBlock;

    public FilterPlan Plan(List<Watch> contracts, long blocks, EndpointLimits limits, bool allowTopics)
    {
        var children = allowTopics && !limits.NeedsAddress ? contracts.Count(watch => watch.AllowsTopics) : 0;
        var queries = children / limits.AddressesPerQuery;
        var useTopics = queries >= QueriesBeforeTryingTopics && strangersPerBlock * blocks * PerLog < (double)children * PerAddress + queries * PerQuery;

        HashSet<EventRouter> routers = useTopics ? [.. contracts.Where(watch => watch.AllowsTopics).Select(watch => watch.Router)] : [];
        Hash[] topics = [.. routers.SelectMany(router => router.Topics).Distinct()];
        var byTopic = topics.Length > 0 ? new LogFilter([], topics) : null;
        var addresses = contracts.Where(watch => !useTopics || !watch.AllowsTopics).Select(watch => watch.Address).Distinct();
        List<LogFilter> filters = [.. addresses.Chunk(limits.AddressesPerQuery).Select(chunk => new LogFilter(chunk, []))];
        return new(byTopic is null ? filters : [.. filters, byTopic], byTopic, routers);
    }

    /// <summary>Notes how many unwanted logs a query by topic brought.</summary>
    public void Measured(long strangers, long blocks) => strangersPerBlock = (double)strangers / blocks;
}
