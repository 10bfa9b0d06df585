using System.Collections.Concurrent;

namespace Indexer.Sync.Rebuilding;

/// <summary>Which contracts' logs the segments of one filter hold.</summary>
/// <param name="children">
/// The children that were known when the rows were last whole, each with its first block.
/// </param>
/// <param name="isResumed">
/// The segments were written by an interrupted rebuild under the present filter, and so hold every child.
/// </param>
internal sealed class StoredCoverage(FilterRecord filter, IReadOnlyDictionary<Address, long> children, bool isResumed)
{
    private readonly ILookup<(Address, Hash? Topic), long> starts = FilterEntry
        .In(filter)
        .ToLookup(entry => (entry.Address, entry.Topic), entry => entry.StartBlock);
    private readonly ConcurrentDictionary<EventRouter, bool> kinds = new();
    private int prefix;

    public bool Covers(Watch watch) =>
        isResumed
        || starts[(watch.Address, watch.Topic)].Any(start => start <= watch.FromBlock)
        || (
            watch.Contract.Kind.IsDiscovered
            && children.TryGetValue(watch.Address, out var first)
            && first <= watch.FromBlock
            && kinds.GetOrAdd(watch.Router, _ =>
                filter.Contracts.Contains(ChainRules.Describe(watch.Deployment, watch.Contract.Kind))
            )
        );

    /// <summary>How many contracts at the start of the list are all covered.</summary>
    public int Prefix(WatchList watches) => prefix += watches.Slice(prefix, watches.Count).TakeWhile(Covers).Count();
}
