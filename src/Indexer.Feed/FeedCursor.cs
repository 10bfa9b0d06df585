namespace Indexer.Feed;

/// <summary>A subscriber's place in the feed.</summary>
/// <param name="Unseen">For each chain, the last block whose items it never had, and so needs no retraction of.</param>
public sealed record FeedCursor(IReadOnlyList<FeedPosition> Positions, IReadOnlyDictionary<long, long> Unseen)
{
    private const long NoBlock = -1;

    public static FeedCursor Start { get; } = new([], new Dictionary<long, long>());

    /// <summary>The end of the feed.</summary>
    /// <param name="isKnown">True if the client may hold the items before it.</param>
    public static FeedCursor End(IReadOnlyList<ChainHead> chains, bool isKnown) =>
        new(
            [.. chains.Select(chain => FeedPosition.EndOf(chain))],
            chains.Where(_ => !isKnown).ToDictionary(chain => chain.ChainId, chain => chain.Block ?? NoBlock)
        );

    /// <summary>Null if the text is no cursor of the feed.</summary>
    public static FeedCursor? Parse(string text)
    {
        List<FeedPosition> positions = [];
        Dictionary<long, long> unseen = [];
        if (Cursors.Decode<long[]?[]>(text) is not { } parts)
            return null;
        foreach (var part in parts)
        {
            if (part is not [var chainId, var reorg, var block, var logIndex, var item, var lastUnseen])
                return null;
            var isInRange =
                reorg >= 0
                && block >= NoBlock
                && lastUnseen >= NoBlock
                && logIndex is >= 0 and <= int.MaxValue
                && item is >= -1 and <= int.MaxValue;
            if (!isInRange || !unseen.TryAdd(chainId, lastUnseen))
                return null;
            positions.Add(new(chainId, reorg, block, (int)logIndex, (int)item));
        }
        return new(positions, unseen);
    }

    /// <summary>True if it has been where these chains have not: in another database, or ahead of a replica.</summary>
    public bool IsAheadOf(IReadOnlyList<ChainHead> chains) =>
        !Positions.All(at => chains.Any(chain => chain.ChainId == at.ChainId && chain.ReorgCount >= at.Reorg));

    /// <summary>False for the retraction of an item that the subscriber never had.</summary>
    public bool IsTold(FeedItem item) => !(item.Removed && IsUnseen(item.Row));

    public FeedCursor After(FeedItem item)
    {
        var isFirstSight = !item.Removed && IsUnseen(item.Row);
        return isFirstSight
            ? new(item.After, new Dictionary<long, long>(Unseen) { [item.Row.ChainId] = item.Row.Block - 1 })
            : new(item.After, Unseen);
    }

    public override string ToString() =>
        Cursors.Encode(
            Positions.Select(at =>
                new[] { at.ChainId, at.Reorg, at.Block, at.LogIndex, at.Item, LastUnseen(at.ChainId) }
            )
        );

    private bool IsUnseen(FeedRow row) => row.Block <= LastUnseen(row.ChainId);

    private long LastUnseen(long chainId) => Unseen.GetValueOrDefault(chainId, NoBlock);
}
