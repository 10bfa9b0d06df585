using static Indexer.Api.Tests.LeaderboardTests;

namespace Indexer.Api.Tests;

public sealed class AsOfTests(SampleApi sample)
{
    public static TheoryData<long, string, string> Lists =>
        new()
        {
            {
                137,
                "curatorPositions",
                "curatorTokenId holder balance costBasis realizedGain value unrealizedGain updatedBlock nft { "
                    + "tokenId } token { symbol } sellQuotes { vault tokens refund }"
            },
            { 137, "reactionBalances", "reactionId holder balance" },
            {
                137,
                "curves",
                "curatorTokenId vault supply reserves price takerReward { balance } spends { totalCount } "
                    + "positions(first: 2) { nodes { balance } } nft { reactionQuotes { curatorTokens } }"
            },
            {
                137,
                "rewardBalances",
                "owner balance earned claimed token { symbol } ownerAccount { curatorPositions { totalCount } }"
            },
            { 137, "takerRewards", "curatorTokenId balance earned claimed sellQuote { refund }" },
            { 137, "tickets", "name owner event { sold remaining status }" },
            {
                137,
                "ticketEvents",
                "eventId status sold remaining soldOut revenue holders { totalCount } tips { aggregates { sum { "
                    + "amount } } series(interval: HOUR) { time count } }"
            },
            {
                1,
                "holdings",
                "holder balance votingPower delegate collective { address name totalSupply holderCount "
                    + "treasuryBalance }"
            },
            {
                137,
                "registeredNfts",
                "sourceId registered owner creators createdAt updatedAt transforms { nodes { reactionId "
                    + "reactionPrice } }"
            },
            { 137, "reactions", "reactionId soldQuantity spendCount" },
            { 137, "likes", "likeToken tokenId holder" },
            {
                137,
                "curations",
                "eventId active paidFeeBps pendingBalance event { tipping { totalTips } factory { tippingPaused } }"
            },
            {
                1,
                "proposals",
                "proposalId state quorum forVotes collective { factory { paused } autoSale { saleLimit } }"
            },
            { 1, "buyInOffers", "offerKey state lapsed seller" },
            {
                1,
                "collectiveNfts",
                "contract tokenId owner inVault rightsOwner licenseUrl auctions { nodes { state bidCount } }"
            },
            { 1, "treasuryBalances", "account balance balanceSeries { time close }" },
        };

    [Theory, MemberData(nameof(Lists))]
    public async Task The_past_equals_a_sync_that_stopped_there(long chainId, string list, string fields)
    {
        var whole = await sample.WholeAsync();
        var compared = 0;
        foreach (var (ethereum, polygon) in new[] { (Ethereum, Polygon), (300, 560) })
        {
            var expected = await (await sample.StoppedAsync(ethereum, polygon)).AllAsync(list, "", fields, 200);
            var past = await whole.AllAsync(
                list,
                $"asOf: {{ chainId: {chainId}, block: {(chainId == 1 ? ethereum : polygon)} }}",
                fields,
                200
            );
            Assert.Equal(expected.Select(row => row.ToJsonString()), past.Select(row => row.ToJsonString()));
            compared += past.Count;
        }
        Assert.True(compared > 10);
    }

    [Theory]
    [InlineData(0), InlineData(60), InlineData(171), InlineData(333), InlineData(689)]
    public async Task Positions_at_a_block_or_a_time_are_the_sum_of_the_logs_until_then(long block)
    {
        var api = await sample.WholeAsync();
        async Task AssertAtAsync(JsonObject asOf, Func<RawChange, bool> counts) =>
            Assert.Equal(
                RawLogs
                    .CuratorTokens.Where(counts)
                    .Balances()
                    .Select(position => $"{position.Key} {position.Value}")
                    .Sorted(),
                (await api.AllAsync(ContractTests.Positions, new() { ["asOf"] = asOf }))
                    .Lines("curatorTokenId holder balance")
                    .Sorted()
            );
        var time = RawLogs.TimeOf(137, block);

        await AssertAtAsync(new() { ["chainId"] = 137, ["block"] = block }, change => change.Block <= block);
        await AssertAtAsync(new() { ["time"] = SeriesTests.Iso(time) }, change => change.Time <= time);
        await AssertAtAsync(new() { ["time"] = SeriesTests.Iso(time - 1) }, change => change.Time < time);
    }

    [Theory]
    [InlineData(0), InlineData(60), InlineData(171), InlineData(333), InlineData(689)]
    public async Task The_kept_count_of_positions_is_that_of_the_logs_until_then(long block)
    {
        var data = await (await sample.WholeAsync()).DataAsync(
            $"{{ curatorPositions(asOf: {{ chainId: 137, block: {block} }}) {{ totalCount }} }}"
        );
        Assert.Equal(
            RawLogs.CuratorTokens.Where(change => change.Block <= block).Balances().Count,
            (int)data["curatorPositions"]!["totalCount"]!
        );
    }

    [Theory]
    [InlineData(
        "tickets(asOf: { chainId: 137, block: 600 }) { nodes { metadataUri } }",
        "Ticket.metadataUri cannot answer under asOf"
    )]
    [InlineData(
        "spends(asOf: { chainId: 137, block: 300 }) { nodes { nft { reactionTotals { totalCount } } } }",
        "the past of rara.nft_reaction_totals is not kept"
    )]
    [InlineData(
        "kiosks(asOf: { chainId: 137, block: 600 }, where: { ticketMetadata: { metadataUri: { eq: "
            + "\"\" } } }) { totalCount }",
        "the past of rta.ticket_metadata is not kept"
    )]
    [InlineData("curves(asOf: { block: 300 }) { totalCount }", "needs its chainId")]
    [InlineData("curves(asOf: { chainId: 137, block: 690 }) { totalCount }", "Block 690 is not indexed yet")]
    [InlineData("curves(asOf: { chainId: 137, block: -1 }) { totalCount }", "cannot be negative")]
    [InlineData("curves(asOf: { chainId: 5, block: 1 }) { totalCount }", "Chain 5 is not indexed")]
    [InlineData("curves(asOf: { chainId: 137, block: 1, time: \"2026-07-01\" }) { totalCount }", "not both")]
    [InlineData("curves(asOf: {}) { totalCount }", "either a block or a time")]
    public async Task What_cannot_be_known_is_refused(string field, string message) =>
        Assert.Contains(message, await (await sample.WholeAsync()).ErrorAsync($"{{ {field} }}"));
}
