namespace Indexer.Rta.Rows;

[Table("rta.event_tipping", "The tips of each show, in the native coin.", Past = Past.Kept)]
internal sealed record EventTipping([Doc(TicketEvent.Reference)] BigInteger EventId) : TimedRow
{
    [Doc("The show's reserve price at its creation. Later updates do not reach tipping.")]
    public BigInteger ReservePrice { get; set; }

    [Doc("The sum of its tips.")]
    public BigInteger TotalTips { get; set; }

    [Doc("The number of tips.")]
    public long TipCount { get; set; }

    [Doc("The number of distinct tippers.")]
    public long TipperCount { get; set; }

    [Doc("Who has tipped most in all; a tie keeps the earlier one.")]
    public Address? HighestTipper { get; set; }

    [Doc("That tipper's total.")]
    public BigInteger HighestTip { get; set; }

    [Doc("True once the creator has closed tipping. That moves no NFT.")]
    public bool Finalized { get; set; }

    [Doc("Whether the tips reached the reserve price; null until tipping is closed.")]
    public bool? ReserveMet { get; set; }
}

[Table("rta.tips", "Each tip.")]
[Index(nameof(EventId)), Index(nameof(Tipper)), Index(nameof(BlockTime))]
internal sealed record Tip : HistoryRow
{
    [Doc(TicketEvent.Reference)]
    public BigInteger EventId { get; init; }

    [Doc("Its number in the show, from 0.")]
    public BigInteger TipId { get; init; }

    [Doc("Who tipped.")]
    public Address Tipper { get; init; }

    [Doc("The tip, in the native coin.")]
    public BigInteger Amount { get; init; }

    [Doc("The tipper's text; it may be empty.")]
    public required string Message { get; init; }

    [Doc("When it was sent.")]
    public DateTimeOffset SentAt { get; init; }
}

[Table("rta.tippers", "What each account has tipped in each show.", Past = Past.Kept)]
[Index(nameof(Tipper))]
internal sealed record TipperTotal([Doc(TicketEvent.Reference)] BigInteger EventId, [Doc("Who tipped.")] Address Tipper)
    : TimedRow
{
    [Doc("The sum of the tips, in the native coin.")]
    public BigInteger Total { get; set; }

    [Doc("The number of tips.")]
    public long TipCount { get; set; }
}

[Table("rta.distributions", "How the Distributor splits what it is sent for each show.", Past = Past.Kept)]
internal sealed record Distribution([Doc(TicketEvent.Reference)] BigInteger EventId) : TimedRow
{
    [Doc("The creator's share, in basis points.")]
    public BigInteger CreatorShareBps { get; set; }

    [Doc("The treasury's share, in basis points, before the curator's fee is taken from it.")]
    public BigInteger TreasuryShareBps { get; set; }

    [Doc("The fee that the curator is really paid, in basis points.")]
    public BigInteger CurationFeeBps { get; set; }

    [Doc("The curator's scope, 1 to 3; 0 if there is no curator.")]
    public int CurationScope { get; set; }

    [Doc("Who is paid the fee.")]
    public Address? Curator { get; set; }

    [Doc("True while a curator is paid.")]
    public bool CurationEnabled { get; set; }

    [Doc("All that was paid out. Anyone may send any amount, so it need not match the tips."), Sum]
    public BigInteger TotalDistributed { get; set; }

    [Doc("The number of payouts.")]
    public long PayoutCount { get; set; }
}

[Table("rta.payouts", "Each payment by the Distributor.")]
[Index(nameof(EventId)), Index(nameof(Recipient))]
internal sealed record Payout : HistoryRow
{
    [Doc(TicketEvent.Reference)]
    public BigInteger EventId { get; init; }

    [Doc("Its number in the show, from 0.")]
    public long PayoutIndex { get; init; }

    [Doc("Who was paid.")]
    public Address Recipient { get; init; }

    [Doc("The amount, in the native coin.")]
    public BigInteger Amount { get; init; }

    [Doc("Whose share it is: creator, treasury or curation.")]
    public required string Kind { get; init; }

    [Doc("When it was paid.")]
    public DateTimeOffset PaidAt { get; init; }
}

[Table(
    "rta.curations",
    "The curation contract of each show that has one.",
    StoredAs = "rta.curation_records",
    Past = Past.Kept
)]
[Index(nameof(Curator))]
internal sealed record Curation([Doc(TicketEvent.Reference)] BigInteger EventId) : CreatedRow
{
    private const string PaidFeeSql = """
        coalesce((select d.curation_fee_bps from {rta.distributions} d
                  where d.event_id = r.event_id and d.chain_id = r.chain_id and d.deployment = r.deployment and d.curator = r.curator), 0)
        """;

    [Doc("The contract.")]
    public Address Address { get; set; }

    [Doc("The show's creator. It never changes.")]
    public Address Curator { get; set; }

    [Doc("The contract's owner.")]
    public Address Owner { get; set; }

    [Doc("The fee that the contract stores: 3 for every scope, meant as a percentage.")]
    public BigInteger Fee { get; set; }

    [Doc("The scope of the work, 1 to 3.")]
    public BigInteger Scope { get; set; }

    [Doc("The nominal fee of that scope, in basis points. Nothing pays by it.")]
    public int ScopeFeeBps { get; set; }

    [
        Doc("The real fee: what the Distributor pays this curator, in basis points; 0 if it pays another or none."),
        Computed(PaidFeeSql)
    ]
    public BigInteger PaidFeeBps { get; init; }

    [Doc("The curator's text.")]
    public string Description { get; set; } = "";

    [Doc("False once it is deactivated, which does not stop the Distributor's payouts.")]
    public bool Active { get; set; }

    [Doc("What the contract has received. The Distributor pays the curator directly, so this is usually 0.")]
    public BigInteger TotalEarnings { get; set; }

    [Doc("What was withdrawn from the contract.")]
    public BigInteger TotalWithdrawn { get; set; }

    [Doc("What can be withdrawn.")]
    public BigInteger PendingBalance { get; set; }

    [Doc("When it starts, in Unix seconds: its deployment.")]
    public BigInteger StartDate { get; set; }

    [Doc("When it ends, in Unix seconds: 365 days later.")]
    public BigInteger EndDate { get; set; }
}
