namespace Indexer.Api.Tests;

public sealed class GainTests(SampleApi sample)
{
    [Fact]
    public async Task A_position_is_worth_what_the_vault_would_pay()
    {
        var positions = await (await sample.WholeAsync()).AllAsync(
            "curatorPositions",
            "",
            "curatorTokenId holder deployment balance costBasis value unrealizedGain"
        );
        var quotes = ContractTests
            .Expected("rara.sell_quotes")
            .ToLookup(quote => quote.Line("curator_token_id holder"));
        var sellable = positions.FindAll(position => position.Text("holder") != position.Text("deployment"));

        Assert.Equal(["null"], positions.Except(sellable).Lines("value").Distinct());
        Assert.Contains(sellable, position => quotes[position.Line("curatorTokenId holder")].Count() > 1);
        Assert.All(sellable, position =>
        {
            var offers = quotes[position.Line("curatorTokenId holder")]
                .Select(quote =>
                    (Tokens: quote.Big("tokens"), Refund: quote["refund"] is null ? 0 : quote.Big("refund"))
                )
                .ToList();
            if (offers.TrueForAll(offer => offer.Tokens == position.Big("balance")))
                Assert.Equal(offers.Max(offer => offer.Refund), position.Big("value"));
            else
                Assert.InRange(
                    position.Big("value"),
                    offers.Max(offer => offer.Refund),
                    offers.Sum(offer => offer.Refund)
                );
            Assert.Equal(position.Big("value") - position.Big("costBasis"), position.Big("unrealizedGain"));
        });
    }

    [Fact]
    public async Task Realised_gain_less_cost_is_the_money_that_left_the_curves()
    {
        var data = await (await sample.WholeAsync()).DataAsync(
            """
            { curatorPositions(includeEmpty: true) { aggregates { by { paymentToken } sum { costBasis realizedGain } } }
              curves { aggregates { by { paymentToken } sum { reserves } } } }
            """
        );

        Assert.Equal(
            data.List("curves.aggregates").Lines("by.paymentToken sum.reserves").Sorted(),
            data.List("curatorPositions.aggregates")
                .Select(token =>
                    $"{token.Text("by.paymentToken")} {token.Big("sum.costBasis") - token.Big("sum.realizedGain")}"
                )
                .Sorted()
        );
    }

    [Fact]
    public async Task A_quote_foretells_what_the_next_spend_really_bought()
    {
        var api = await sample.WholeAsync();
        const string amounts = "curatorTokens curatorPayment takerTokens takerPayment";
        var spends = await api.AllAsync(
            "spends",
            "where: { isFree: { eq: false } }, orderBy: { blockNumber: ASC }",
            "blockNumber nftChainId nftAddress nftId vault paymentToken quantity volume referrer reaction "
                + $"{{ curatorLiabilityBasisPoints }} {amounts}"
        );
        var trades = RawLogs.Trades.CountBy(trade => trade.Block).ToDictionary();
        var compared = new List<JsonNode>();
        // In a block with no other trade, the state before the spend is the previous block's.
        foreach (var spend in spends.Where(spend => trades[spend.Number("blockNumber")] == 2))
        {
            var past = await api.DataAsync(
                $$"""
                query ($asOf: BlockRef) {
                  nft(chainId: "{{spend["nftChainId"]}}", address: "{{spend["nftAddress"]}}", tokenId: "{{spend[
                    "nftId"
                ]}}", asOf: $asOf) {
                    reactionQuotes(quantity: "{{spend["quantity"]}}", vault: "{{spend["vault"]}}", hasReferrer: {{(
                    spend["referrer"] is null ? "false" : "true"
                )}}) { cost paymentToken {{amounts}} } }
                  raraParameters(asOf: $asOf) { nodes { saleCuratorLiabilityBasisPoints } } }
                """,
                new { asOf = new { chainId = 137, block = spend.Number("blockNumber") - 1 } }
            );
            // A reaction that was bought on earlier terms is spent on those.
            if (
                past.List("nft.reactionQuotes") is not [var quote]
                || quote.Line("cost paymentToken") != spend.Line("volume paymentToken")
                || past.List("raraParameters.nodes")[0].Text("saleCuratorLiabilityBasisPoints")
                    != spend.Text("reaction.curatorLiabilityBasisPoints")
            )
                continue;
            Assert.Equal(spend.Line(amounts), quote.Line(amounts));
            compared.Add(spend);
        }

        Assert.True(compared.Count > 20, $"Only {compared.Count} spends could be compared.");
        Assert.Equal(2, compared.Lines("vault").Distinct().Count());
        Assert.Contains(compared, spend => spend["referrer"] is not null);
    }

    [Fact]
    public async Task Rewards_show_what_was_earned_even_when_all_is_claimed()
    {
        var balances = await (await sample.WholeAsync()).AllAsync(
            "rewardBalances",
            "includeEmpty: true",
            "owner paymentToken earned claimed claimable"
        );

        Assert.Equal(
            RawLogs
                .Rewards.Select(reward => reward with { Key = reward.Key.Split(' ', 2)[1] })
                .Balances()
                .Select(owner => $"{owner.Key} {owner.Value}")
                .Sorted(),
            balances.Lines("owner paymentToken earned").Sorted()
        );
        Assert.Contains("0", balances.Lines("claimable"));
        Assert.All(balances, balance =>
            Assert.Equal(balance.Big("earned") - balance.Big("claimed"), balance.Big("claimable"))
        );
    }
}
