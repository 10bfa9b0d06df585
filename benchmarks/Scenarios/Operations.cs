using System.Collections.Concurrent;

namespace Indexer.Benchmarks;

/// <summary>The operations that the API promises, with arguments drawn from the data.</summary>
internal sealed class Operations
{
    private const string Page = "totalCount pageInfo { hasNextPage endCursor }";
    private const string Positions = $$"""
        query($where: CuratorPositionFilter, $after: String, $asOf: BlockRef) {
          curatorPositions(where: $where, orderBy: [{ balance: DESC }], first: 100, after: $after, asOf: $asOf) {
            {{Page}} nodes { chainId curatorTokenId holder balance nft { chainId address tokenId } sellQuotes { vault tokens refund } } } }
        """;

    private static readonly string[] Windows = ["HOUR", "DAY", "WEEK", "MONTH", "ALL"];
    private static readonly string[] Rankings = ["HOT", "REACTIONS", "CURATORS", "VOLUME"];

    private readonly Dictionary<string, (string Query, Func<object?> Variables)> operations;
    private readonly string[] pages;

    private Operations(List<string> holders, List<string> earners, string coin, int lastBlock, string[] pages)
    {
        this.pages = pages;
        operations = new()
        {
            ["Status"] = ("{ status { chainId indexedBlock headBlock finalizedBlock } }", () => null),
            ["Positions"] = (Positions, () =>
                Random.Shared.Next(4) == 0 ? null : new { where = new { holder = new { eq = Any(holders) } } }
            ),
            ["Positions asOf"] = (Positions, () =>
                new
                {
                    where = Random.Shared.Next(4) == 0 ? null : new { holder = new { eq = Any(holders) } },
                    asOf = new { chainId = Load.ChainId, block = Random.Shared.Next(10, lastBlock) },
                }
            ),
            ["Rewards"] = (
                "query($where: "
                    + "RewardBalanceFilter) "
                    + $"{{ rewardBalances(where: $where, first: 100) {{ {Page} nodes {{ chainId owner balance token {{ address symbol decimals }} }} }} }}",
                () => Random.Shared.Next(4) == 0 ? null : new { where = new { owner = new { eq = Any(earners) } } }
            ),
            ["Trending"] = (
                "query($window: Window!, $by: NftRanking, $paymentToken: Address) { trendingNfts(window: $window, "
                    + "by: $by, paymentToken: $paymentToken, first: 20) "
                    + "{ nodes { rank reactionCount curatorCount nft { chainId address tokenId } } } }",
                () =>
                    Any(Rankings) is var by
                        ? new
                        {
                            window = Any(Windows),
                            by,
                            paymentToken = by == "VOLUME" ? coin : null,
                        }
                        : null
            ),
            ["TopCurators"] = (
                "query($window: Window!) { topCurators(window: $window, by: REACTIONS, first: "
                    + "20) { nodes { rank curator reactionCount nftCount } } }",
                () => new { window = Any(Windows) }
            ),
            ["Holdings"] = (
                $"{{ holdings(first: 100) {{ {Page} nodes {{ chainId holder balance votingPower collective {{ address name totalSupply treasuryBalance }} }} }} }}",
                () => null
            ),
            ["Offers"] = (
                $"{{ buyInOffers(first: 100) {{ {Page} nodes {{ chainId offerKey buyer buyAmount offerAmount state lapsed collective {{ address }} }} }} }}",
                () => null
            ),
            ["Auctions"] = (
                $"{{ auctions(first: 20) {{ {Page} nodes {{ chainId auctionId state winner bids(first: 20) {{ totalCount nodes {{ bidId buyer bidAmount }} }} }} }} }}",
                () => null
            ),
            ["Inventory"] = (
                $"{{ ticketEvents(orderBy: [{{ startDate: ASC }}], first: 100) {{ {Page} nodes {{ chainId eventId capacity price sold remaining soldOut revenue creatorRevenue treasuryRevenue }} }} }}",
                () => null
            ),
            ["Wallet"] = (
                "query($address: Address!) { account(address: $address) { curatorPositions(first: "
                    + "20) { totalCount nodes { curatorTokenId balance } } "
                    + "rewardBalances(first: 20) { totalCount nodes { balance token { address } } } "
                    + "holdings(first: 20) { totalCount nodes { balance collective { name } } } "
                    + "tickets(first: 20) { totalCount nodes { name event { eventId startDate } } } } }",
                () => new { address = Any(holders) }
            ),
        };
        Names = [.. operations.Keys];
    }

    public IReadOnlyList<string> Names { get; }

    public static async Task<Operations> ForAsync(string database)
    {
        Task<List<string>> ListAsync(string sql) => TestSql.ListAsync<string>(database, sql);
        var nft = (
            await ListAsync(
                "select concat_ws('/', nft_chain_id, nft_address, nft_id) from rara.nft_reaction_totals order by "
                    + "reaction_count desc limit 1"
            )
        )[0];
        var curator = (
            await ListAsync("select curator from rara.curator_reaction_totals order by reaction_count desc limit 1")
        )[0];
        var transaction = (await ListAsync("select tx_hash from rara.spends order by block_number desc limit 1"))[0];
        return new(
            await ListAsync("select curator from rara.curator_reaction_totals"),
            await ListAsync("select owner from rara.reward_balances"),
            (await ListAsync("select payment_token from rara.parameters"))[0],
            await TestSql.ScalarAsync<int>(
                database,
                $"select indexed_block::int from indexer.chains where chain_id = {Load.ChainId}"
            ),
            [
                "/",
                $"/nft/{nft}",
                $"/account/{curator}",
                "/collectives",
                "/shows",
                "/leaderboards",
                "/status",
                $"/search?q={transaction}",
            ]
        );
    }

    public byte[] Request(string name) => Client.Request(operations[name].Query, operations[name].Variables());

    /// <summary>Sends the operations at random, with no pause.</summary>
    /// <returns>Each one's times, in milliseconds.</returns>
    public async Task<Dictionary<string, ConcurrentBag<double>>> TimeAsync(Client client, int connections, int seconds)
    {
        var times = Names.ToDictionary(name => name, _ => new ConcurrentBag<double>());
        await Client.HammerAsync(connections, seconds, async () =>
        {
            var name = Any(Names);
            var started = Stopwatch.GetTimestamp();
            await client.PostAsync(Request(name));
            times[name].Add(Stopwatch.GetElapsedTime(started).TotalMilliseconds);
        });
        return times;
    }

    /// <summary>The first page of all positions, against one near their end.</summary>
    public static async Task<string> PagingAsync(Client client)
    {
        var after = (string?)null;
        var skipped = 0;
        while (
            (
                await client.QueryAsync(
                    "query($after: String) { curatorPositions(orderBy: [{ balance: DESC }], first: 1000, after: "
                        + "$after) { pageInfo { hasNextPage endCursor } } }",
                    new { after }
                )
            )
                .GetProperty("curatorPositions")
                .GetProperty("pageInfo")
                is var page
            && page.GetProperty("hasNextPage").GetBoolean()
        )
        {
            after = page.GetProperty("endCursor").GetString();
            skipped += 1000;
        }
        var first = await TimeAsync(() => client.PostAsync(Client.Request(Positions)));
        var deep = await TimeAsync(() => client.PostAsync(Client.Request(Positions, new { after })));
        return $"A page of 100 positions, cache off: the first {first:F1} ms, after {skipped:N0} rows {deep:F1} ms";
    }

    /// <summary>The explorer's pages, for the busiest NFT and account.</summary>
    public async Task<string> ExplorerAsync(Client client)
    {
        var times = new List<string>();
        foreach (var path in pages)
            times.Add($"/{path.Split('/', '?')[1]} {await TimeAsync(() => client.PageAsync(path)):F0}");
        return $"Explorer pages, median ms, cache off: {string.Join(", ", times)}";
    }

    private static async Task<double> TimeAsync(Func<Task> request)
    {
        await request();
        return Bench.Median((await Client.HammerAsync(connections: 1, seconds: 1, request)).Milliseconds);
    }

    private static string Any(IReadOnlyList<string> values) => values[Random.Shared.Next(values.Count)];
}
