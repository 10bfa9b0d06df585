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
            if (
                part
                is not [
                    var chainId,
                    var reorg,
                    var block,
                    var logIndex,
                    var item,
                    var lastUnseen,
                    .. { Length: <= 1 } amended,
                ]
            )
                return null;
            var isInRange =
                reorg >= 0
                && block >= NoBlock
                && lastUnseen >= NoBlock
                && logIndex is >= 0 and <= int.MaxValue
                && item is >= -1 and <= int.MaxValue;
            if (!isInRange || !unseen.TryAdd(chainId, lastUnseen))
                return null;
            positions.Add(new(chainId, reorg, block, (int)logIndex, (int)item) { Amended = amended.FirstOrDefault() });
        }
        return new(positions, unseen);
    }

    /// <summary>True if it has been where these chains have not: in another database, or ahead of a replica.</summary>
    public bool IsAheadOf(IReadOnlyList<ChainHead> chains) =>
        !Positions.All(at => chains.Any(chain => chain.ChainId == at.ChainId && chain.ReorgCount >= at.Reorg));

    /// <summary>With a place on one more chain, whose items up to there the reader never had.</summary>
    public FeedCursor Joining(FeedPosition at) =>
        WithUnseen(at.ChainId, at.Block) with
        {
            Positions = [.. Positions, at],
        };

    /// <summary>For a reader that has been sent a chain's items from this block on.</summary>
    public FeedCursor HavingSeen(long chainId, long block) =>
        block <= LastUnseen(chainId) ? WithUnseen(chainId, block - 1) : this;

    /// <summary>What a reader at this cursor is told of the page that follows it, and its cursor after that.</summary>
    public (List<FeedEvent> Events, FeedCursor End) Through(FeedPage page, FeedFilter filter)
    {
        List<FeedEvent> events = [];
        var cursor = this;
        foreach (var (row, removed, after) in page.Items)
        {
            var isNeedless = removed && row.Block <= cursor.LastUnseen(row.ChainId);
            cursor = (removed ? cursor : cursor.HavingSeen(row.ChainId, row.Block)) with { Positions = after };
            if (!isNeedless && filter.Keeps(row))
                events.Add(new(row, removed, cursor));
        }
        return (events, cursor with { Positions = page.End });
    }

    public override string ToString() => Cursors.Encode(Positions.Select(PartsOf));

    private long[] PartsOf(FeedPosition at)
    {
        long[] parts = [at.ChainId, at.Reorg, at.Block, at.LogIndex, at.Item, LastUnseen(at.ChainId)];
        return at.Amended == 0 ? parts : [.. parts, at.Amended];
    }

    private FeedCursor WithUnseen(long chainId, long block) =>
        this with
        {
            Unseen = new Dictionary<long, long>(Unseen) { [chainId] = block },
        };

    private long LastUnseen(long chainId) => Unseen.GetValueOrDefault(chainId, NoBlock);
}
