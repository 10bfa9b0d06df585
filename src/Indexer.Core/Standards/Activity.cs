namespace Indexer.Core;

[Table("indexer.activity", "One feed of what happened in all protocols, on the canonical chain.")]
[
    Index(nameof(BlockTime)),
    Index(nameof(Account)),
    Index(nameof(Counterparty)),
    Index(nameof(TxHash)),
    Index(nameof(Subject), IsBounded = true)
]
public sealed record Activity : HistoryRow
{
    [Doc("The protocol's name.")]
    public required string Protocol { get; init; }

    [Doc("What happened.")]
    public required string Kind { get; init; }

    [Doc("Who did it, taken from the logs and never from the transaction's sender.")]
    public Address Account { get; init; }

    [Doc("The other party, such as the receiver of a transfer.")]
    public Address? Counterparty { get; init; }

    [Doc(
        "What it was about: CHAIN:ADDRESS:ID for an NFT, the address of a collective, or the kiosk address of a show."
    )]
    public string? Subject { get; init; }

    [Doc("The amount that moved, in the token's smallest unit."), Sum]
    public BigInteger? Amount { get; init; }

    [Doc("The token of the amount: the zero address for the native coin, null for a plain count.")]
    public Address? Token { get; init; }
}
