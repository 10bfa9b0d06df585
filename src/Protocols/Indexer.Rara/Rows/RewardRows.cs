namespace Indexer.Rara.Rows;

[Table(
    "rara.reward_balances",
    "Payment tokens that makers, creators and referrers can claim.",
    StoredAs = "rara.reward_accounts",
    Where = "r.balance <> 0",
    Past = Past.Kept
)]
[Index(nameof(PaymentToken), IsCoarse = true)]
internal sealed record RewardBalance(
    [Doc("Who can claim.")] Address Owner,
    [Doc("The token of the rewards.")] Address PaymentToken
) : TimedRow
{
    [Doc("What can be claimed now.")]
    public BigInteger Balance { get; set; }

    [Doc("All that was ever granted."), Sum]
    public BigInteger Earned { get; set; }

    [Doc("All that was claimed."), Sum]
    public BigInteger Claimed { get; set; }

    [Doc("The part that it earned as the registered owner of NFTs whose reactions were bought."), Sum]
    public BigInteger EarnedAsMaker { get; set; }

    [Doc("The part that it earned as a creator of NFTs, from purchases and from their owners' withdrawals."), Sum]
    public BigInteger EarnedAsCreator { get; set; }

    [Doc("The part that it earned by referring purchases and spends."), Sum]
    public BigInteger EarnedAsReferrer { get; set; }

    public override bool IsEmpty => Earned.IsZero && Claimed.IsZero;
}

internal enum RewardKind
{
    Maker,
    Creator,
    Referrer,
}

[Table("rara.rewards", "Each reward that was granted.")]
[Index(nameof(Owner)), Index(nameof(BlockTime)), Index(nameof(SourceId)), Index(nameof(ReactionId))]
internal sealed record Reward : HistoryRow
{
    [Doc("Who earned it.")]
    public Address Owner { get; init; }

    [Doc("The part that the owner played.")]
    public RewardKind Kind { get; init; }

    [Doc("The token of the reward.")]
    public Address PaymentToken { get; init; }

    [Doc("The reward.")]
    public BigInteger Amount { get; init; }

    [Doc("The reaction that was bought or spent; null for a cut of a withdrawal.")]
    public BigInteger? ReactionId { get; init; }

    [Doc("The registered NFT whose withdrawal this is a cut of; null otherwise.")]
    public BigInteger? SourceId { get; init; }
}

[Table("rara.claims", "Each claim of a reward balance.")]
[Index(nameof(Owner))]
internal sealed record Claim : HistoryRow
{
    [Doc("Who claimed.")]
    public Address Owner { get; init; }

    [Doc("The token that was paid.")]
    public Address PaymentToken { get; init; }

    [Doc("What was paid: the whole balance.")]
    public BigInteger Amount { get; init; }
}
