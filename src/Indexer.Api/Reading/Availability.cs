using HotChocolate.Language;

namespace Indexer.Api.Reading;

/// <summary>Refuses to read rows that cannot be trusted now, and no others.</summary>
/// <param name="chains">The chains that the statement could read.</param>
internal sealed class Availability(IEnumerable<ChainHead> chains)
{
    private readonly List<ChainHead> mending = [.. chains.Where(chain => chain.IsMending)];
    private readonly List<FailureRecord> failures = [.. chains.SelectMany(chain => chain.Failures)];

    /// <param name="via">The relation that leads to the rows; null at the root.</param>
    /// <param name="filter">The filter on them.</param>
    public void Require(Entity entity, Relation? via = null, IValueNode? filter = null)
    {
        foreach (var chain in mending.Where(chain => MayHoldRows(chain, entity)))
        {
            // The owner's own chain was checked when the owner was read.
            var isElsewhere = via is { KeepsChain: true } || ChainFilter.Excludes(filter, chain.ChainId);
            if (entity.SpansChains || !isElsewhere)
                throw Refusal.Unavailable(
                    $"Chain {chain.ChainId} is being mended after a deep reorg, and its rows cannot be trusted until "
                        + "that ends. Ask for another chainId, or ask `status` for its progress."
                );
        }
        foreach (var failure in failures.Where(failure => failure.Protocol == entity.Protocol?.Name))
        {
            var wasChecked = via is { KeepsChain: true } && via.Owner.Protocol == entity.Protocol;
            if (entity.SpansChains || !(wasChecked || ChainFilter.Excludes(filter, failure.ChainId)))
                throw Refusal.Unavailable(
                    $"The protocol {failure.Protocol} has stopped at block {failure.BlockNumber - 1} of chain "
                        + $"{failure.ChainId}, so its rows there are behind: {failure.Problem}"
                );
        }
    }

    private static bool MayHoldRows(ChainHead chain, Entity entity) =>
        entity.Protocol is { } protocol
            ? chain.Protocols.Count == 0 || chain.Protocols.Contains(protocol.Name)
            : entity.Table?.Kind != TableKind.Operational;
}
