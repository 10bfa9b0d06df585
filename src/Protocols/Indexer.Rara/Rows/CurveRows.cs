namespace Indexer.Rara.Rows;

[Table(
    "rara.curator_tokens",
    "What each curator token stands for: an NFT and a payment token. All vaults share its id.",
    Past = Past.Unchanging
)]
[Index(nameof(NftId), nameof(NftAddress)), Index(nameof(PaymentToken))]
internal sealed record CuratorToken([Doc("Its ERC-1155 id.")] BigInteger CuratorTokenId) : NftStateRow
{
    [Doc("The token that its curves are paid in.")]
    public Address PaymentToken { get; set; }
}

[Table("rara.vaults", "The curator vaults, with the shape of their sigmoid curves.", Past = Past.Unchanging)]
internal sealed record CuratorVault([Doc("The vault's contract.")] Address Vault) : TimedRow
{
    public const string ADoc = "Half the highest price of a curator token.";
    public const string BDoc = "The supply at which the price is steepest.";
    public const string CDoc = "How gently the price rises.";

    [Doc(ADoc)]
    public BigInteger A { get; set; }

    [Doc(BDoc)]
    public BigInteger B { get; set; }

    [Doc(CDoc)]
    public BigInteger C { get; set; }
}

[Table("rara.curves", "The bonding curve of each curator token in each vault. Emptied curves stay.", Past = Past.Kept)]
[Index(nameof(NftId), nameof(NftAddress)), Index(nameof(PaymentToken)), Index(nameof(Vault), IsCoarse = true)]
internal sealed record Curve([Doc("The curator token.")] BigInteger CuratorTokenId, [Doc("The vault.")] Address Vault)
    : NftStateRow
{
    [Doc("The token of its reserves.")]
    public Address PaymentToken { get; set; }

    [Doc("The curator tokens that it has issued and not bought back.")]
    public BigInteger Supply { get; set; }

    [Doc("The payment tokens that it holds.")]
    public BigInteger Reserves { get; set; }

    [Doc(CuratorVault.ADoc)]
    public BigInteger A { get; set; }

    [Doc(CuratorVault.BDoc)]
    public BigInteger B { get; set; }

    [Doc(CuratorVault.CDoc)]
    public BigInteger C { get; set; }
}

[Table(
    "rara.curator_positions",
    "Who holds which curator tokens. The ReactionVault holds the NFT owners' tokens.",
    StoredAs = "rara.curator_accounts",
    Where = "r.balance <> 0",
    Past = Past.Kept
)]
[Index(nameof(Holder)), Index(nameof(Balance), nameof(CuratorTokenId))]
internal sealed record CuratorPosition(
    [Doc("The curator token.")] BigInteger CuratorTokenId,
    [Doc("Who holds it.")] Address Holder
) : CreatedRow
{
    [Doc("The curator tokens held.")]
    public BigInteger Balance { get; set; }

    [
        Doc(
            "What the curves were paid for them, at average cost, in the payment token. "
                + "A transfer carries its share along."
        ),
        Sum
    ]
    public BigInteger CostBasis { get; set; }

    [Doc("What sales have paid, less the cost basis of the tokens sold. May be negative."), Sum]
    public BigInteger RealizedGain { get; set; }

    public override bool IsEmpty => Balance.IsZero && CostBasis.IsZero && RealizedGain.IsZero;
}

[Table("rara.position_counts", "How many curator positions each deployment has.", Past = Past.Kept)]
internal sealed record PositionCount([Doc("The contract of the curator tokens.")] Address TokenContract) : TimedRow
{
    [Doc("The positions whose balance is not zero.")]
    public long Positions { get; set; }
}

[Table(
    "rara.taker_rewards",
    "Curator tokens that an NFT's registered owner can withdraw.",
    StoredAs = "rara.taker_accounts",
    Where = "r.balance <> 0",
    Past = Past.Kept
)]
[Index(nameof(NftId))]
internal sealed record TakerReward(
    [Doc("The curator token.")] BigInteger CuratorTokenId,
    [Doc("The vault that issued the tokens.")] Address Vault
) : NftStateRow
{
    [Doc("The token that a withdrawal pays.")]
    public Address PaymentToken { get; set; }

    [Doc("The curator tokens that can be withdrawn.")]
    public BigInteger Balance { get; set; }

    [Doc("The curator tokens ever set aside."), Sum]
    public BigInteger Earned { get; set; }

    [Doc("The curator tokens withdrawn so far."), Sum]
    public BigInteger Claimed { get; set; }

    public override bool IsEmpty => Earned.IsZero && Claimed.IsZero;
}

[Table(
    "rara.sell_quotes",
    "What each position would get from each vault if it sold first. Taker quotes are before the creators' cuts."
)]
internal sealed record SellQuote(
    [Doc("The curator token.")] BigInteger CuratorTokenId,
    [Doc("Who would sell; the ReactionVault for a taker quote.")] Address Holder,
    [Doc("The vault that would buy.")] Address Vault
) : ViewRow
{
    [Doc("True for the tokens that are set aside for the NFT's owner.")]
    public bool IsTaker { get; init; }

    [Doc("The balance, or the curve's supply if that is less.")]
    public BigInteger Tokens { get; init; }

    [Doc("What the vault would pay, in the payment token; null where the sale would revert.")]
    public BigInteger? Refund { get; init; }
}

[Table("rara.sales", "Each sale of curator tokens to a curve by their holder.")]
[Index(nameof(Seller)), Index(nameof(CuratorTokenId)), Index(nameof(NftId))]
internal sealed record Sale : NftHistoryRow
{
    [Doc("Whose tokens were sold.")]
    public Address Seller { get; init; }

    [Doc("The vault that bought them.")]
    public Address Vault { get; init; }

    [Doc("The curator token.")]
    public BigInteger CuratorTokenId { get; init; }

    [Doc("How many were sold.")]
    public BigInteger Tokens { get; init; }

    [Doc("The token that was paid.")]
    public Address PaymentToken { get; init; }

    [Doc("What the vault paid.")]
    public BigInteger Refund { get; init; }
}

[Table("rara.withdrawals", "Each withdrawal of taker rewards by an NFT's registered owner.")]
[Index(nameof(Owner)), Index(nameof(CuratorTokenId)), Index(nameof(NftId))]
internal sealed record Withdrawal : NftHistoryRow
{
    [Doc("The NFT's registered owner; null if its registration is not indexed.")]
    public Address? Owner { get; init; }

    [Doc("The vault that bought the tokens.")]
    public Address Vault { get; init; }

    [Doc("The curator token that was really sold.")]
    public BigInteger CuratorTokenId { get; init; }

    [Doc("How many were sold.")]
    public BigInteger Tokens { get; init; }

    [Doc("The token that was paid.")]
    public Address PaymentToken { get; init; }

    [Doc("What the vault paid in all.")]
    public BigInteger Refund { get; init; }

    [Doc("The part that was paid out at once.")]
    public BigInteger OwnerAmount { get; init; }

    [Doc("The part that was credited to the creators.")]
    public BigInteger CreatorAmount { get; init; }
}

[Table(
    "rara.curator_transfers",
    "Each transfer of curator tokens between accounts. Mints are in spends, and burns in sales and withdrawals."
)]
[Index(nameof(Sender)), Index(nameof(Receiver)), Index(nameof(CuratorTokenId))]
internal sealed record CuratorTransfer : HistoryRow
{
    [Doc("Whose tokens moved.")]
    public Address Sender { get; init; }

    [Doc("Who got them.")]
    public Address Receiver { get; init; }

    [Doc("The curator token.")]
    public BigInteger CuratorTokenId { get; init; }

    [Doc("How many moved.")]
    public BigInteger Tokens { get; init; }
}
