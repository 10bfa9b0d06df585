using System.Text.RegularExpressions;

namespace Indexer.Api.Tests;

/// <summary>
/// The operations that clients rely on, paged to their ends and held against what the contracts reported.
/// </summary>
public sealed partial class ContractTests(SampleApi sample)
{
    internal const string Paging = "totalCount pageInfo { hasNextPage endCursor }";

    internal const string Positions = $$"""
        query ($where: CuratorPositionFilter, $after: String, $asOf: BlockRef) {
          curatorPositions(where: $where, orderBy: [{ balance: DESC }], first: 100, after: $after, asOf: $asOf) {
            {{Paging}} nodes { chainId curatorTokenId holder balance nft { chainId address tokenId } sellQuotes { vault tokens refund } }
          }
        }
        """;

    [Fact]
    public async Task Status_has_each_chain()
    {
        var status = await (await sample.WholeAsync()).GetAsync(
            "{ status { chainId indexedBlock headBlock finalizedBlock } }"
        );
        Assert.Equal(
            ["1 831 831 703", "137 689 689 561"],
            status.List().Lines("chainId indexedBlock headBlock finalizedBlock")
        );
    }

    [Fact]
    public async Task Positions_have_their_NFTs_and_quotes_and_fall_by_balance()
    {
        var positions = await (await sample.WholeAsync()).AllAsync(Positions);

        AssertRows(
            "rara.curator_positions",
            "curator_token_id holder balance",
            positions.Lines("curatorTokenId holder balance")
        );
        Assert.Equal(
            positions.Select(position => position.Big("balance")).OrderDescending(),
            positions.Select(position => position.Big("balance"))
        );
        Assert.Equal(
            Expected("rara.curves")
                .Lines("curator_token_id nft_chain_id nft_address nft_id")
                .Distinct()
                .Where(line =>
                    positions.Exists(position =>
                        line.StartsWith(position.Text("curatorTokenId"), StringComparison.Ordinal)
                    )
                )
                .Sorted(),
            positions.Lines("curatorTokenId nft.chainId nft.address nft.tokenId").Distinct().Sorted()
        );
        AssertRows(
            "rara.sell_quotes",
            "curator_token_id holder vault tokens refund",
            positions.SelectMany(position =>
                position
                    .List("sellQuotes")
                    .Select(quote => $"{position.Line("curatorTokenId holder")} {quote.Line("vault tokens refund")}")
            )
        );
    }

    [Fact]
    public async Task Rewards_have_their_tokens()
    {
        var balances = await (await sample.WholeAsync()).AllAsync(
            "query ($where: RewardBalanceFilter, $after: "
                + "String) "
                + $"{{ rewardBalances(where: $where, first: 100, after: $after) {{ {Paging} nodes {{ chainId owner balance token {{ address symbol decimals }} }} }} }}"
        );

        AssertRows(
            "rara.reward_balances",
            "owner payment_token balance",
            balances.Lines("owner token.address balance")
        );
        Assert.Equal(["USDC 6", "WMATIC 18"], balances.Lines("token.symbol token.decimals").Distinct().Sorted());
    }

    [Fact]
    public async Task Leaderboards_of_all_time_are_the_reaction_totals()
    {
        var api = await sample.WholeAsync();
        var nfts = await api.AllAsync(
            "trendingNfts",
            "window: ALL, by: REACTIONS",
            "reactionCount curatorCount nft { chainId address tokenId }",
            20
        );
        var curators = await api.AllAsync(
            "topCurators",
            "window: ALL, by: REACTIONS",
            "curator reactionCount nftCount",
            20
        );
        List<string> Totals(string table, string columns) =>
            Expected(table)
                .Select(row => $"{row.Line(columns)} {row.Number("paid_count") + row.Number("free_count")}")
                .Sorted();

        Assert.Equal(
            Totals("rara.nft_reaction_totals", "nft_chain_id nft_address nft_id curator_count"),
            nfts.Lines("nft.chainId nft.address nft.tokenId curatorCount reactionCount").Sorted()
        );
        Assert.Equal(
            Totals("rara.curator_reaction_totals", "curator nft_count"),
            curators.Lines("curator nftCount reactionCount").Sorted()
        );
    }

    [Fact]
    public async Task Trending_is_hot_unless_a_ranking_is_given()
    {
        var api = await sample.WholeAsync();
        const string trending = """
            query ($window: Window!, $by: NftRanking, $paymentToken: Address) {
              trendingNfts(window: $window, by: $by, paymentToken: $paymentToken, first: 20) { nodes { rank reactionCount curatorCount nft { chainId address tokenId } } }
            }
            """;
        var hot = await api.GetAsync(trending, new { window = "MONTH", by = "HOT" });

        Assert.Equal(20, hot.List("nodes").Count);
        Assert.Equal(hot.ToJsonString(), (await api.GetAsync(trending, new { window = "MONTH" })).ToJsonString());
        Assert.Equal(
            hot.ToJsonString(),
            (await api.GetAsync(trending, new { window = "MONTH", by = (string?)null })).ToJsonString()
        );
        Assert.Contains("needs paymentToken", await api.ErrorAsync(trending, new { window = "MONTH", by = "VOLUME" }));
    }

    [Fact]
    public async Task Holdings_have_their_collectives()
    {
        var holdings = await (await sample.WholeAsync()).AllAsync(
            "query ($where: HoldingFilter, $after: "
                + "String) "
                + $"{{ holdings(where: $where, first: 100, after: $after) {{ {Paging} nodes {{ chainId holder balance votingPower collective {{ address name totalSupply treasuryBalance }} }} }} }}"
        );
        var treasury = Expected("livetree.treasury_balances")
            .ToDictionary(row => row.Text("account"), row => row.Text("balance"));
        var collectives = Expected("livetree.collectives")
            .Select(row =>
                Normal(
                    $"{row.Line("address name total_supply")} {treasury.GetValueOrDefault(row.Text("address"), "0")}"
                )
            );

        AssertRows(
            "livetree.holdings",
            "collective holder balance voting_power",
            holdings.Lines("collective.address holder balance votingPower")
        );
        Assert.Subset(
            collectives.ToHashSet(),
            holdings
                .Lines("collective.address collective.name collective.totalSupply collective.treasuryBalance")
                .Select(Normal)
                .ToHashSet()
        );
    }

    [Fact]
    public async Task Offers_say_whether_they_have_lapsed()
    {
        var offers = await (await sample.WholeAsync()).AllAsync(
            "buyInOffers",
            "",
            "chainId offerKey buyer buyAmount offerAmount state lapsed collective { address }",
            40
        );
        var lapsed = Expected("livetree.buy_in_offers")
            .Where(row => row.Text("state") == "Pending" && row.Big("expiry") <= RawLogs.TimeOf(1, 831))
            .Lines("collective offer_key");

        AssertRows(
            "livetree.buy_in_offers",
            "collective offer_key buyer buy_amount offer_amount state",
            offers.Lines("collective.address offerKey buyer buyAmount offerAmount state")
        );
        Assert.NotEmpty(lapsed);
        Assert.Equal(
            lapsed.Sorted(),
            offers.Where(offer => (bool)offer["lapsed"]!).Lines("collective.address offerKey").Sorted()
        );
    }

    [Fact]
    public async Task Auctions_have_their_bids()
    {
        var auctions = await (await sample.WholeAsync()).AllAsync(
            "auctions",
            "",
            "chainId auctionId state winner bids(first: 20) { totalCount nodes { bidId buyer bidAmount } }",
            20
        );

        AssertRows(
            "livetree.auctions",
            "auction_id state winner bid_count",
            auctions.Lines("auctionId state winner bids.totalCount")
        );
        AssertRows(
            "livetree.bids",
            "auction_id bid_id buyer bid_amount",
            auctions.SelectMany(auction =>
                auction.List("bids.nodes").Select(bid => $"{auction["auctionId"]} {bid.Line("bidId buyer bidAmount")}")
            )
        );
    }

    [Fact]
    public async Task Inventory_comes_by_start_date()
    {
        const string fields = "eventId capacity price sold remaining soldOut revenue creatorRevenue treasuryRevenue";
        var shows = await (await sample.WholeAsync()).AllAsync(
            "ticketEvents",
            "orderBy: [{ startDate: ASC }]",
            fields,
            20
        );

        Assert.Equal(
            Expected("rta.events")
                .OrderBy(row => row.Big("start_date"))
                .ThenBy(row => row.Big("event_id"))
                .Lines("event_id capacity price sold remaining sold_out revenue creator_revenue treasury_revenue"),
            shows.Lines(fields)
        );
    }

    [Theory]
    [InlineData(
        "rara.curator_positions",
        "holder",
        "curatorPositions",
        "curator_token_id balance",
        "curatorTokenId balance"
    )]
    [InlineData("rara.reward_balances", "owner", "rewardBalances", "payment_token balance", "token.address balance")]
    [InlineData("livetree.holdings", "holder", "holdings", "balance", "balance")]
    [InlineData("rta.tickets", "owner", "tickets", "name event_id", "name event.eventId")]
    public async Task A_wallet_is_found_in_any_letter_case(
        string table,
        string column,
        string list,
        string columns,
        string paths
    )
    {
        var owned = Expected(table)
            .GroupBy(row => row.Text(column))
            .Where(rows => rows.Count() <= 20)
            .MaxBy(rows => rows.Count())!;
        var wallet = await (await sample.WholeAsync()).GetAsync(
            """
            query ($address: Address!) {
              account(address: $address) {
                curatorPositions(first: 20) { totalCount nodes { curatorTokenId balance } }
                rewardBalances(first: 20) { totalCount nodes { balance token { address } } }
                holdings(first: 20) { totalCount nodes { balance collective { name } } }
                tickets(first: 20) { totalCount nodes { name event { eventId startDate } } }
              }
            }
            """,
            new { address = "0x" + owned.Key[2..].ToUpperInvariant() }
        );

        Assert.Equal(owned.Count(), wallet.Number($"{list}.totalCount"));
        Assert.Equal(owned.Lines(columns).Sorted(), wallet.List($"{list}.nodes").Lines(paths).Sorted());
    }

    internal static List<JsonNode> Expected(string table) =>
        [
            .. ExpectedTable
                .All.Where(expected => expected.Table == table)
                .SelectMany(expected => expected.Rows)
                .Select(row => JsonObject.Create(row)!),
        ];

    private static void AssertRows(string table, string columns, IEnumerable<string> lines) =>
        Assert.Equal(Expected(table).Lines(columns).Select(Normal).Sorted(), lines.Select(Normal).Sorted());

    // States are spelt differently, and decoders disagree on how many replacement characters broken text becomes.
    private static string Normal(string line) => Spelling().Replace(line, "").ToLowerInvariant();

    [GeneratedRegex("[_\uFFFD]")]
    private static partial Regex Spelling();
}
