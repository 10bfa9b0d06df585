namespace Indexer.Rara.Rows;

[Table(
    "rara.reactions",
    "Each kind of reaction that was ever bought or used free: a transform at one price.",
    Past = Past.Kept
)]
[Index(nameof(TransformId)), Index(nameof(PaymentToken))]
internal sealed record Reaction([Doc("Its ERC-1155 id.")] BigInteger ReactionId) : CreatedRow
{
    [Doc("The transform that it is made from.")]
    public BigInteger TransformId { get; set; }

    [Doc("The hash of the token, the price and the liability.")]
    public BigInteger ParameterVersion { get; set; }

    [Doc("The token that it is bought with.")]
    public Address PaymentToken { get; set; }

    [Doc("The price of one, in the payment token.")]
    public BigInteger Price { get; set; }

    [Doc("The share of the price that a spend puts into a curve, in basis points.")]
    public BigInteger CuratorLiabilityBasisPoints { get; set; }

    [Doc("How many were bought. Free reactions do not count."), Sum]
    public BigInteger SoldQuantity { get; set; }

    [Doc("How many of those were spent."), Sum]
    public BigInteger SpentQuantity { get; set; }

    [Doc("The spends that used it, free ones included.")]
    public long SpendCount { get; set; }
}

[Table("rara.reaction_balances", "Reactions that were bought and are not spent yet.", Past = Past.Kept)]
[Index(nameof(Holder))]
internal sealed record ReactionBalance(
    [Doc("The reaction.")] BigInteger ReactionId,
    [Doc("Who holds it.")] Address Holder
) : TimedRow
{
    [Doc("How many are held.")]
    public BigInteger Balance { get; set; }

    public override bool IsEmpty => Balance.IsZero;
}

[Table("rara.purchases", "Each paid purchase of reactions. Free reactions are spends only.")]
[Index(nameof(Buyer)), Index(nameof(ReactionId))]
internal sealed record Purchase : HistoryRow
{
    [Doc("Who received the reactions. The payer of a gift is in no log.")]
    public Address Buyer { get; init; }

    [Doc("The reaction.")]
    public BigInteger ReactionId { get; init; }

    [Doc("How many were bought.")]
    public BigInteger Quantity { get; init; }

    [Doc("The token that was paid.")]
    public Address PaymentToken { get; init; }

    [Doc("The price times the quantity."), Sum]
    public BigInteger Amount { get; init; }

    [Doc("Who referred the buyer, if anyone.")]
    public Address? Referrer { get; init; }
}

[Table("rara.spends", "Each use of a reaction on an NFT, paid or free.")]
[
    Index(nameof(BlockTime)),
    Index(nameof(Curator)),
    Index(nameof(NftId), nameof(NftAddress)),
    Index(nameof(ReactionId)),
    Index(nameof(PaymentToken))
]
internal sealed record Spend : NftHistoryRow
{
    // What leaderboards read comes first, since PostgreSQL walks a row from its start.
    [Doc("The NFT as CHAIN:ADDRESS:ID, as in the activity feed. It is quicker to group by than its three parts.")]
    public required string Subject { get; init; }

    [Doc("Who reacted, taken from the logs and never from the transaction's sender.")]
    public Address Curator { get; init; }

    [Doc("When this curator last reacted to this NFT before; null the first time.")]
    public DateTimeOffset? PreviousSpendTime { get; init; }

    [Doc("The token that the reactions were bought with.")]
    public Address PaymentToken { get; init; }

    [Doc("What the spent reactions had cost, in the payment token; 0 if free."), Sum]
    public BigInteger Volume { get; init; }

    [Doc("The reaction.")]
    public BigInteger ReactionId { get; init; }

    [Doc("How many reactions were used.")]
    public BigInteger Quantity { get; init; }

    [Doc("True if no reaction was burnt and no money moved.")]
    public bool IsFree { get; init; }

    [Doc("The vault of the curve; null if free.")]
    public Address? Vault { get; init; }

    [Doc("The curator token; null if free.")]
    public BigInteger? CuratorTokenId { get; init; }

    [Doc("The curator tokens that the curator got.")]
    public BigInteger CuratorTokens { get; init; }

    [Doc("What the curve was paid for them.")]
    public BigInteger CuratorPayment { get; init; }

    [Doc("The curator tokens that were set aside for the NFT's owner.")]
    public BigInteger TakerTokens { get; init; }

    [Doc("What the curve was paid for those.")]
    public BigInteger TakerPayment { get; init; }

    [Doc("Who referred the curator, if anyone.")]
    public Address? Referrer { get; init; }

    [Doc("The IPFS hash of the comment and its tags.")]
    public required string IpfsMetadataHash { get; init; }

    [Doc("The contract of the like that it minted; null if it minted none.")]
    public Address? LikeToken { get; init; }

    [Doc("That like's id. The like may have been burnt since.")]
    public BigInteger? LikeTokenId { get; init; }
}

[Table("rara.like_tokens", "The contract that holds each NFT's likes.", Past = Past.Unchanging)]
[Index(nameof(NftId))]
internal sealed record LikeContract([Doc("The contract.")] Address LikeToken) : NftStateRow;

[Table("rara.likes", "Likes that stand. From v1.1 each spend mints one; an unlike burns it.", Past = Past.Kept)]
[Index(nameof(Holder))]
internal sealed record Like(
    [Doc("The contract of the NFT's likes.")] Address LikeToken,
    [Doc("The like's id, from 1.")] BigInteger TokenId
) : NftStateRow
{
    [Doc("Who liked the NFT.")]
    public Address Holder { get; set; }
}
