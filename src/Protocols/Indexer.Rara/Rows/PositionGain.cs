namespace Indexer.Rara.Rows;

[Table(
    "rara.position_gains",
    "How each curator position is doing, in its payment token. Closed positions stay for their realised gain."
)]
internal sealed record PositionGain(
    [Doc("The curator token.")] BigInteger CuratorTokenId,
    [Doc("Who holds it.")] Address Holder
) : ViewRow
{
    [Doc("The token of the amounts.")]
    public Address? PaymentToken { get; init; }

    [Doc("The curator tokens held.")]
    public BigInteger Balance { get; init; }

    [Doc("What was paid for them, at average cost. A transfer carries its share along."), Sum]
    public BigInteger CostBasis { get; init; }

    [
        Doc(
            "What selling the whole balance would pay now, the best-paying vault first. "
                + "Null for the ReactionVault, which cannot sell its own."
        ),
        Sum
    ]
    public BigInteger? Value { get; init; }

    [Doc("What sales have paid, less the cost basis of the tokens sold. May be negative."), Sum]
    public BigInteger RealizedGain { get; init; }

    [Doc("The value less the cost basis. May be negative."), Sum]
    public BigInteger? UnrealizedGain { get; init; }
}
