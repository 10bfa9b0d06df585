namespace Indexer.Sync.Fetching;

/// <summary>How a range's logs are made sure of, by rising cost.</summary>
internal enum Care
{
    /// <summary>
    /// Far behind the head. Each request carries the header of the range's last block, which the node must have.
    /// </summary>
    Settled,

    /// <summary>At the head, in one query. The next queries cover these blocks again.</summary>
    Rechecked,

    /// <summary>
    /// Near the head. Blocks after the last log are asked for by hash, and again if their bloom admits a log.
    /// </summary>
    ByHash,

    /// <summary>The same, with more patience for late logs, since no later query will come.</summary>
    LastLook,
}

/// <summary>The blocks that a pass fetches, and how.</summary>
/// <param name="Parent">The hash that the first block's parent must have.</param>
internal sealed record FetchPlan(long From, long To, Hash? Parent, Header Head)
{
    /// <summary>The blocks from here on get <see cref="RecentCare"/>; those before are settled.</summary>
    public long RecentFrom { get; init; } = long.MaxValue;

    public Care RecentCare { get; init; }

    /// <summary>Of recent blocks, only the last of each range has its header fetched.</summary>
    public bool SparesHeaders { get; init; }

    /// <summary>The first range's queries start at this earlier block.</summary>
    public long? RecheckFrom { get; init; }

    /// <summary>What is left once a range has been fetched.</summary>
    public FetchPlan After(BlockRange range) => this with { From = range.To + 1, Parent = range.Last!.Hash };
}
