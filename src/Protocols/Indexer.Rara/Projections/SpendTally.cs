namespace Indexer.Rara.Projections;

/// <summary>The totals over all time, which spare leaderboards a scan of every spend.</summary>
internal static class SpendTally
{
    /// <summary>The window whose half-life, a quarter of it, also serves the hot score over all time.</summary>
    public static readonly TimeSpan HeatWindow = TimeSpan.FromDays(30);

    /// <returns>When the curator last reacted to the NFT before this spend.</returns>
    public static DateTimeOffset? Count(
        IProjection rows,
        ReactionsSpent spent,
        Address curator,
        NftReference nft,
        bool isFree,
        BigInteger volume
    )
    {
        var ofNft = rows.Edit(new NftReactionTotal(nft.Id, nft.Address, nft.ChainId));
        var ofCurator = rows.Edit(new CuratorReactionTotal(curator));
        var ofToken = rows.Edit(new SpendTotal(spent.PaymentToken));
        foreach (var total in (ReadOnlySpan<ReactionTotal>)[ofNft, ofCurator, ofToken])
        {
            total.ReactionCount++;
            if (isFree)
            {
                total.FreeCount++;
                total.FreeQuantity += spent.Quantity;
            }
            else
            {
                total.PaidCount++;
                total.PaidQuantity += spent.Quantity;
            }
        }

        ofToken.Volume += volume;
        if (!volume.IsZero)
            rows.Edit(new NftVolume(nft.Id, nft.Address, nft.ChainId, spent.PaymentToken)).Volume += volume;
        ofNft.Heat = 1 + ofNft.Heat * Math.Pow(0.5, 4 * ((rows.BlockTime - ofNft.LastSpendTime) / HeatWindow));
        ofNft.LastSpendTime = rows.BlockTime;

        var pair = rows.Edit(new CuratedNft(curator, nft.Id, nft.Address, nft.ChainId));
        DateTimeOffset? previous = pair.ReactionCount++ == 0 ? null : pair.LastSpendTime;
        pair.LastSpendTime = rows.BlockTime;
        if (previous is null)
        {
            ofNft.CuratorCount++;
            ofCurator.NftCount++;
        }
        return previous;
    }
}
