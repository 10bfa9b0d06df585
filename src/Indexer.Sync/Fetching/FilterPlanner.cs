using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Indexer.Sync;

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

    // By their first contract. Range after range asks for the same thousands of addresses.
    private readonly ConditionalWeakTable<Watch, Chunk> planned = [];
    private double strangersPerBlock;

    public List<LogFilter> ByAddress(List<Watch> contracts, EndpointLimits limits)
    {
        var (filters, size) = (new List<LogFilter>(), limits.AddressesPerQuery);
        for (var start = 0; start < contracts.Count; start += size)
        {
            var chunk = CollectionsMarshal.AsSpan(contracts).Slice(start, Math.Min(size, contracts.Count - start));
            if (!planned.TryGetValue(chunk[0], out var known) || !chunk.SequenceEqual(known.Contracts, ReferenceEqualityComparer.Instance))
                planned.AddOrUpdate(chunk[0], known = new(chunk.ToArray()));
            filters.Add(known.Filter);
        }
        return filters;
    }

    /// <summary>One filter for all children of these kinds, known or not; null if they have no events.</summary>
    public static LogFilter? ByTopic(IEnumerable<EventRouter> routers) =>
        routers.SelectMany(router => router.Topics).Distinct().ToArray() is [_, ..] topics ? new([], topics) : null;

    public bool PrefersTopics(int children, long blocks, EndpointLimits limits)
    {
        var queries = children / limits.AddressesPerQuery;
        return !limits.NeedsAddress && queries >= QueriesBeforeTryingTopics && strangersPerBlock * blocks * PerLog < (double)children * PerAddress + queries * PerQuery;
    }

    /// <summary>Notes how many unwanted logs a query by topic brought.</summary>
    public void Measured(long strangers, long blocks) => strangersPerBlock = (double)strangers / blocks;

    private sealed record Chunk(Watch[] Contracts)
    {
        public LogFilter Filter { get; } = new([.. Contracts.Select(watch => watch.Address).Distinct()], []);
    }
}
