namespace Indexer.Rara.Graph;

/// <summary>What curator tokens cost: now, over time, and for a new reaction.</summary>
internal static class PriceGraph
{
    private const string Unit = "in the payment token's smallest unit for one curator token";

    private static readonly Candle PriceCandle = new(
        "PriceCandle",
        "spot price",
        Scalar.Float,
        "The payment tokens that went into and out of the curve."
    );

    private static readonly Argument<BigInteger> Quantity = new("quantity", "How many reactions.")
    {
        IsRequired = true,
        Default = "\"1\"",
    };

    private static readonly Argument<bool> HasReferrer = new(
        "hasReferrer",
        "True if the spend names a referrer, whose share does not reach the curve."
    );

    private static readonly Argument<Address?> Vault = new(
        "vault",
        "An approved vault to use in place of the default one."
    );

    public static void Define(GraphBuilder graph)
    {
        graph
            .Of<Curve>()
            .Computes<double>(
                "price",
                $"The curve's slope at its supply, {Unit}. It is for charts; quotes are exact.",
                row => $"rara.spot_price({ShapeOf(row)}, {row[curve => curve.Supply]})"
            )
            .HasCandles(
                PriceCandle,
                "priceSeries",
                $"The spot price after each spend, sale and withdrawal, {Unit}.",
                row => Trades(graph.Script("price_changes.sql"), row)
            );

        var quotes = graph
            .Record<ReactionQuote>(
                "What buying reactions and spending them on an NFT would give, if nobody else traded first."
            )
            .PaidIn(row => row.PaymentToken);
        var script = graph.Script("reaction_quotes.sql");
        graph
            .Of<Nft>()
            .Lists(
                quotes,
                "reactionQuotes",
                "What new paid reactions on it would buy, in each deployment.",
                needs: nft => new
                {
                    nft.ChainId,
                    nft.Address,
                    nft.TokenId,
                },
                order: quote => new { quote.ChainId, quote.Deployment },
                [Quantity, HasReferrer, Vault],
                (row, given) => Quotes(script, row, given)
            );
    }

    private static SqlText ShapeOf(SqlRow<Curve> row) =>
        $"{row[curve => curve.A]}, {row[curve => curve.B]}, {row[curve => curve.C]}";

    private static SqlText Trades(SqlScript script, SqlRow<Curve> row) =>
        script.Fill(
            ("shape", ShapeOf(row)),
            ("nft_id", row[curve => curve.NftId]),
            ("nft_address", row[curve => curve.NftAddress]),
            ("curator_token_id", row[curve => curve.CuratorTokenId]),
            ("vault", row[curve => curve.Vault]),
            ("chain_id", row[curve => curve.ChainId]),
            ("deployment", row[curve => curve.Deployment])
        );

    private static SqlText Quotes(SqlScript script, SqlRow<Nft> row, ArgumentValues given)
    {
        var quantity = given.Get(Quantity);
        if (quantity < 1)
            throw new BadArgumentException("A quote's quantity must be at least 1.");
        return script.Fill(
            ("quantity", (SqlText)$"{quantity}"),
            ("vault", (SqlText)$"{given.Get(Vault)}"),
            ("referrers", (SqlText)$"{(given.Get(HasReferrer) ? 1 : 0)}"),
            ("nft_chain_id", row[nft => nft.ChainId]),
            ("nft_address", row[nft => nft.Address]),
            ("nft_id", row[nft => nft.TokenId])
        );
    }

    private sealed record ReactionQuote(
        [Doc(Board.ChainDoc)] long ChainId,
        [Doc(Board.DeploymentDoc)] Address Deployment,
        [Doc("The vault whose curve is used.")] Address Vault,
        [Doc("The token that reactions are bought with.")] Address PaymentToken,
        [Doc("What the reactions cost.")] BigInteger Cost,
        [Doc("The part that goes into the curve for the curator.")] BigInteger CuratorPayment,
        [Doc("The curator tokens that the curator would get; null where the spend would revert.")]
            BigInteger? CuratorTokens,
        [Doc("The part that goes into the curve for the NFT's owner.")] BigInteger TakerPayment,
        [Doc("The curator tokens that would be set aside for the owner; null where the spend would revert.")]
            BigInteger? TakerTokens
    );
}
