namespace Indexer.Livetree.Rows;

[Table(
    "livetree.treasury_balances",
    "The native coin that the treasury holds for each account. Emptied balances stay.",
    Past = Past.Kept
)]
internal sealed record TreasuryBalance([Doc(TreasuryMove.AccountDoc)] Address Account) : TimedRow
{
    [Doc("What the treasury holds for it.")]
    public BigInteger Balance { get; set; }

    [Doc("The last block that burnt its tokens, at whose end the balance was read from the treasury.")]
    public long? ReadBlock { get; set; }

    [Doc("The change in that block that no log of the treasury told of; 0 if the treasury logs cash-outs."), Sum]
    public BigInteger UnloggedChange { get; set; }
}

internal abstract record TreasuryMove : HistoryRow
{
    public const string AccountDoc = "Whose balance it is: usually a collective, but any address can be credited.";

    [Doc(AccountDoc)]
    public Address Account { get; init; }

    [Doc("The amount, in the native coin.")]
    public BigInteger Amount { get; init; }

    [Doc("The account's balance after it.")]
    public BigInteger Balance { get; init; }
}

[Table("livetree.deposits", "Each credit to a treasury balance: royalties, buy-out fees and auction proceeds.")]
[Index(nameof(Account)), Index(nameof(Sender))]
internal sealed record TreasuryDeposit : TreasuryMove
{
    [Doc("Who paid.")]
    public Address Sender { get; init; }
}

[Table("livetree.withdrawals", "Each withdrawal from a treasury balance.")]
[Index(nameof(Account)), Index(nameof(Receiver))]
internal sealed record TreasuryWithdrawal : TreasuryMove
{
    [Doc("Who ordered it: usually the collective's governor.")]
    public Address Sender { get; init; }

    [Doc("Who was paid.")]
    public Address Receiver { get; init; }
}

[Table("livetree.cash_outs", "Each time that a holder burnt their tokens for their share of a treasury balance.")]
[Index(nameof(Account)), Index(nameof(Holder))]
internal sealed record CashOut : TreasuryMove
{
    [Doc("Who cashed out.")]
    public Address Holder { get; init; }

    [Doc("The tokens that were burnt.")]
    public BigInteger BurnedAmount { get; init; }
}
