namespace Indexer.Rara.Rows;

internal abstract record ReactionTotal : TimedRow
{
    [Doc("The number of paid spends.")]
    public long PaidCount { get; set; }

    [Doc("The reactions that they used."), Sum]
    public BigInteger PaidQuantity { get; set; }

    [Doc("The number of free spends.")]
    public long FreeCount { get; set; }

    [Doc("The reactions that they used."), Sum]
    public BigInteger FreeQuantity { get; set; }

    [Doc("The number of spends, paid and free.")]
    public long ReactionCount { get; set; }
}

[Table("rara.nft_reaction_totals", "All the reactions that each NFT has had.")]
[Index(nameof(ReactionCount)), Index(nameof(NftAddress))]
internal sealed record NftReactionTotal(
    [Doc(NftReference.IdDoc)] BigInteger NftId,
    [Doc(NftReference.AddressDoc)] Address NftAddress,
    [Doc(NftReference.ChainDoc)] BigInteger NftChainId
) : ReactionTotal
{
    [Doc("The number of distinct curators.")]
    public long CuratorCount { get; set; }

    [Doc("The time of the last spend.")]
    public DateTimeOffset LastSpendTime { get; set; }

    [Doc("Its hot score over all time, as it was at the last spend.")]
    public double Heat { get; set; }
}

[Table("rara.nft_volumes", "What the paid reactions on each NFT had cost, in each payment token.")]
internal sealed record NftVolume(
    [Doc(NftReference.IdDoc)] BigInteger NftId,
    [Doc(NftReference.AddressDoc)] Address NftAddress,
    [Doc(NftReference.ChainDoc)] BigInteger NftChainId,
    [Doc("The token that the reactions were bought with.")] Address PaymentToken
) : TimedRow
{
    [Doc("What the spent reactions had cost."), Sum]
    public BigInteger Volume { get; set; }
}

[Table("rara.spend_totals", "All the spends of a deployment, for each payment token.")]
internal sealed record SpendTotal([Doc("The token that the reactions were bought with.")] Address PaymentToken)
    : ReactionTotal
{
    [Doc("What the spent reactions had cost."), Sum]
    public BigInteger Volume { get; set; }
}

[Table("rara.curator_reaction_totals", "All the reactions that each curator has spent.")]
[Index(nameof(ReactionCount))]
internal sealed record CuratorReactionTotal([Doc("The curator.")] Address Curator) : ReactionTotal
{
    [Doc("The number of distinct NFTs.")]
    public long NftCount { get; set; }
}

[Table("rara.curated_nfts", "Which curator has reacted to which NFT.")]
[Index(nameof(NftId))]
internal sealed record CuratedNft(
    [Doc("The curator.")] Address Curator,
    [Doc(NftReference.IdDoc)] BigInteger NftId,
    [Doc(NftReference.AddressDoc)] Address NftAddress,
    [Doc(NftReference.ChainDoc)] BigInteger NftChainId
) : TimedRow
{
    [Doc("The number of spends.")]
    public long ReactionCount { get; set; }

    [Doc("The time of the last one.")]
    public DateTimeOffset LastSpendTime { get; set; }
}
