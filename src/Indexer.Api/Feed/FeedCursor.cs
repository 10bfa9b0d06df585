namespace Indexer.Api;

/// <summary>How far a subscriber has come on one chain: it has had the items up to this one, as they stood after that many reorgs.</summary>
internal readonly record struct FeedPosition(long ChainId, long Reorg, long Block, int LogIndex, int Item)
{
    public static FeedPosition EndOf(long chainId, long reorg, long? block) =>
        new(chainId, reorg, block ?? -1, int.MaxValue, int.MaxValue);

    public FeedPosition At(Node item) =>
        this with
        {
            Block = item.Number("block_number"),
            LogIndex = (int)item.Number("log_index"),
            Item = (int)item.Number("item"),
        };

    /// <summary>For SQL's row comparisons.</summary>
    public string Sql => FormattableString.Invariant($"({Block}, {LogIndex}, {Item})");
}

/// <summary>A place in the feed.</summary>
/// <param name="Unseen">For each chain, the last block whose items the client never had, and so needs no retraction of.</param>
internal sealed record FeedCursor(IReadOnlyList<FeedPosition> Positions, IReadOnlyDictionary<long, long> Unseen)
{
    public static FeedCursor Start { get; } = new([], new Dictionary<long, long>());

    /// <summary>The end of the feed.</summary>
    /// <param name="isKnown">True if the client may hold the items before it.</param>
    public static FeedCursor End(IReadOnlyList<ChainHead> chains, bool isKnown) =>
        new(
            [.. chains.Select(chain => FeedPosition.EndOf(chain.ChainId, chain.ReorgCount, chain.Block))],
            chains.Where(_ => !isKnown).ToDictionary(chain => chain.ChainId, chain => chain.Block ?? -1)
        );

    public static FeedCursor Parse(string text, IReadOnlyList<ChainHead> chains)
    {
        var parts = Cursors.Decode<long[]?[]>(text);
        if (
            parts is null
            || !parts.All(part => part is [_, >= 0, >= -1, >= 0 and <= int.MaxValue, >= -1 and <= int.MaxValue, >= -1])
            || parts.DistinctBy(part => part![0]).Count() < parts.Length
        )
            throw Refusal.BadInput(
                "This cursor is not valid here. Pass the `cursor` of an item that the subscription sent, or `activityCursor`, unchanged."
            );
        var positions = parts
            .Select(part => new FeedPosition(part![0], part[1], part[2], (int)part[3], (int)part[4]))
            .ToList();
        if (
            !positions.TrueForAll(position =>
                chains.Any(chain => chain.ChainId == position.ChainId && chain.ReorgCount >= position.Reorg)
            )
        )
            throw Refusal.Unavailable(
                "This cursor is ahead of the database: it comes from another one, or this replica lags. Try again, or subscribe without it."
            );
        return new(positions, parts.ToDictionary(part => part![0], part => part![5]));
    }

    public override string ToString() =>
        Cursors.Encode(
            Positions.Select(at =>
                new[] { at.ChainId, at.Reorg, at.Block, at.LogIndex, at.Item, Unseen.GetValueOrDefault(at.ChainId, -1) }
            )
        );
}
