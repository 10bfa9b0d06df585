using Indexer.Rara;

namespace Indexer.Api;

/// <summary>What curator tokens cost: now, over time, and for a new reaction.</summary>
internal static class RaraPrices
{
    private const string SameCurve =
        "curator_token_id = p.curator_token_id and vault = p.vault and chain_id = p.chain_id and deployment = p.deployment";

    private const string Trades = $$"""
        select block_number, block_time, place, volume,
               rara.spot_price(p.a, p.b, p.c, supply - tokens) as before, rara.spot_price(p.a, p.b, p.c, supply) as after
        from (
          select *, row_number() over trades as place, sum(tokens) over trades as supply
          from (
            select block_number, block_time, log_index, curator_tokens + taker_tokens as tokens, curator_payment + taker_payment as volume
            from {rara.spends} s where nft_id = p.nft_id and nft_address = p.nft_address and {{SameCurve}}
            union all
            select block_number, block_time, log_index, -tokens, refund from {rara.sales} s where {{SameCurve}}
            union all
            select block_number, block_time, log_index, -tokens, refund from {rara.withdrawals} s where {{SameCurve}}
          ) trade
          window trades as (order by block_number, log_index)
        ) running
        """;

    public static void Define(Graph graph)
    {
        const string unit = "in the payment token's smallest unit for one curator token";
        var candle = Candles.Define(
            graph,
            "PriceCandle",
            "spot price",
            Scalar.Float,
            "The payment tokens that went into and out of the curve."
        );
        graph
            .Of<Curve>()
            .Computes(
                "price",
                Scalar.Float,
                "rara.spot_price(r.a, r.b, r.c, r.supply)",
                $"The curve's slope at its supply, {unit}. It is for charts; quotes are exact."
            )
            .HasCandles(
                graph,
                "priceSeries",
                candle,
                Scalar.Float,
                $"The spot price after each spend, sale and withdrawal, {unit}.",
                Trades
            );

        var nft = graph.Of<RaraSchema.Nft>();
        var quote = graph
            .Record<ReactionQuote>(
                "What buying reactions and spending them on an NFT would give, if nobody else traded first."
            )
            .PaidIn(graph, "payment_token", null);
        nft.With(
            new("reactionQuotes", $"[{quote.Name}!]!", "What new paid reactions on it would buy, in each deployment.")
            {
                Arguments =
                [
                    new("quantity", "BigInt!", "How many reactions.", "\"1\""),
                    new(
                        "hasReferrer",
                        "Boolean",
                        "True if the spend names a referrer, whose share does not reach the curve."
                    ),
                    new("vault", "Address", "An approved vault to use in place of the default one."),
                ],
                Needs = nft.Leaves,
                ExpectedItems = 2,
                Load = async batch =>
                {
                    var parents = batch.Parents<Node>();
                    return await batch.ReadAsync(parents, nft.Leaves, parents[0].AsOf, (sql, parent) =>
                    {
                        var (alias, row) = sql.Name(quote);
                        return new Select(
                            row,
                            batch.Wanted(),
                            $"from ({sql.Expand(Quotes(batch, sql, column => parent(nft[column])))}) {alias} order by {alias}.chain_id, {alias}.deployment"
                        );
                    });
                },
            }
        );
    }

    // The owner's share buys first, and the curator's then buys from the curve that this leaves.
    private static string Quotes(Batch batch, Statement sql, Func<string, string> nft)
    {
        var asked = batch.Text("quantity", Scalar.BigInt)!;
        if (asked is "0" or ['-', ..])
            throw Refusal.BadInput("A quote's quantity must be at least 1.");
        var quantity = sql.Bind(Scalar.BigInt, asked);
        return $$"""
            select s.chain_id, s.deployment, s.payment_token, v.vault, s.reaction_price * {{quantity}} as cost, taker_payment, taker_tokens, curator_payment,
                   rara.buy_tokens(v.a, v.b, v.c, coalesce(u.supply, 0) + taker_tokens, coalesce(u.reserves, 0) + taker_payment, curator_payment) as curator_tokens
            from {rara.parameters} s
            join {rara.vaults} v on v.chain_id = s.chain_id and v.deployment = s.deployment
              and v.vault = coalesce({{sql.Bind(
                Scalar.Address,
                batch.Text("vault", Scalar.Address)
            )}}, s.default_curator_vault)
              and (v.vault = s.default_curator_vault or v.vault = any(s.approved_curator_vaults))
            left join {rara.curves} u on u.chain_id = s.chain_id and u.deployment = s.deployment and u.vault = v.vault and u.payment_token = s.payment_token
              and u.nft_id = {{nft("token_id")}} and u.nft_address = {{nft("address")}} and u.nft_chain_id = {{nft(
                "chain_id"
            )}},
            div(s.reaction_price * s.sale_curator_liability_basis_points * {{quantity}}, 10000) liability,
            lateral (select liability - {{(
                batch.Flag("hasReferrer") ? "div(liability * s.spend_referrer_basis_points, 10000)" : "0"
            )}} as payment) paid,
            div(payment * s.spend_taker_basis_points, 10000) taker_payment,
            lateral (select payment - taker_payment as curator_payment) rest,
            rara.buy_tokens(v.a, v.b, v.c, coalesce(u.supply, 0), coalesce(u.reserves, 0), taker_payment) taker_tokens
            """;
    }

    private sealed record ReactionQuote(
        [Doc(Leaderboards.ChainDoc)] long ChainId,
        [Doc(Leaderboards.DeploymentDoc)] Address Deployment,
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
