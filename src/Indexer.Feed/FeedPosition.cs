namespace Indexer.Feed;

/// <summary>
/// How far a reader has come on one chain: it has had the items up to this one, as they stood after that many reorgs.
/// </summary>
public readonly record struct FeedPosition(long ChainId, long Reorg, long Block, int LogIndex, int Item)
{
    /// <summary>The step of the last amendment that it has had of the next reorg; 0 for none.</summary>
    public long Amended { get; init; }

    /// <param name="block">Null for the place before the first block.</param>
    public static FeedPosition EndOf(long chainId, long reorg, long? block) =>
        new(chainId, reorg, block ?? -1, int.MaxValue, int.MaxValue);

    public static FeedPosition StartOf(ChainHead chain) => EndOf(chain.ChainId, chain.ReorgCount, block: null);

    public static FeedPosition EndOf(ChainHead chain) => EndOf(chain.ChainId, chain.ReorgCount, chain.Block);

    public FeedPosition At(FeedRow row) => this with { Block = row.Block, LogIndex = row.LogIndex, Item = row.Item };

    public FeedPosition Before(FeedRow row) => At(row) with { Item = row.Item - 1 };

    public bool HasPassed(FeedRow row) => (row.Block, row.LogIndex, row.Item).CompareTo((Block, LogIndex, Item)) <= 0;

    /// <summary>Where it stands once it has had all that the next reorg took back.</summary>
    /// <param name="ancestor">The last block that the reorg kept.</param>
    public FeedPosition AfterReorg(long ancestor) =>
        ancestor < Block ? EndOf(ChainId, Reorg + 1, ancestor) : this with { Reorg = Reorg + 1, Amended = 0 };
}
