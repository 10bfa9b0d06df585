using System.Globalization;
using static Indexer.Api.Tests.ScriptedIndex;

namespace Indexer.Api.Tests;

/// <summary>Each leaderboard against a plain computation from the raw logs.</summary>
public sealed class LeaderboardTests(SampleApi sample)
{
    /// <summary>Blocks of chains 1 and 137 at which Livetree and RARA are busy.</summary>
    internal const long Ethereum = 600;
    internal const long Polygon = 400;

    private const long Month = 30 * 86_400;

    public static TheoryData<string, long> Windows =>
        new()
        {
            { "HOUR", 3600 },
            { "DAY", 86_400 },
            { "WEEK", 604_800 },
            { "MONTH", Month },
            { "ALL", int.MaxValue },
        };

    [Theory, MemberData(nameof(Windows))]
    public async Task NFTs_rank_by_each_measure(string window, long seconds)
    {
        var api = await sample.StoppedAsync(Ethereum, Polygon);
        var end = RawLogs.TimeOf(137, Polygon);
        var spends = SpendsIn(seconds);
        var token = spends.Last(spend => spend.Volume > 0).Token;
        var nfts = spends
            .GroupBy(spend => spend.Nft)
            .Select(nft => new
            {
                nft.Key,
                Count = nft.Count(),
                Curators = nft.DistinctBy(spend => spend.Curator).Count(),
                Volume = nft.Where(spend => spend.Token == token).Sum(spend => spend.Volume),
                Hot = nft.Sum(spend =>
                    Math.Round(1e9 * Math.Pow(0.5, (end - spend.Time) / (Math.Min(seconds, Month) / 4.0)))
                ) / 1e9,
            })
            .OrderBy(nft => Number(nft.Key.Split(' ')[0]))
            .ThenBy(nft => nft.Key.Split(' ')[1], StringComparer.Ordinal)
            .ThenBy(nft => Number(nft.Key.Split(' ')[2]))
            .ToList();
        const string fields = "nftChainId nftAddress nftId reactionCount curatorCount";

        await AssertBoardAsync(
            api,
            "trendingNfts",
            $"window: {window}, by: REACTIONS",
            fields,
            nfts.OrderByDescending(nft => nft.Count).Select(nft => $"{nft.Key} {nft.Count} {nft.Curators}")
        );
        await AssertBoardAsync(
            api,
            "trendingNfts",
            $"window: {window}, by: CURATORS",
            fields,
            nfts.OrderByDescending(nft => nft.Curators).Select(nft => $"{nft.Key} {nft.Count} {nft.Curators}")
        );
        await AssertBoardAsync(
            api,
            "trendingNfts",
            $"window: {window}, by: VOLUME, paymentToken: \"{token}\"",
            $"{fields} volume",
            nfts.Where(nft => nft.Volume > 0)
                .OrderByDescending(nft => nft.Volume)
                .Select(nft => $"{nft.Key} {nft.Count} {nft.Curators} {nft.Volume}")
        );

        var hot = await api.AllAsync("trendingNfts", $"window: {window}", $"{fields} hotScore");
        var expected = nfts.OrderByDescending(nft => nft.Hot).ThenByDescending(nft => nft.Count).ToList();
        Assert.Equal(expected.Select(nft => $"{nft.Key} {nft.Count} {nft.Curators}"), hot.Lines(fields));
        Assert.All(expected.Zip(hot), pair => Assert.Equal(pair.First.Hot, (double)pair.Second["hotScore"]!, 1e-7));
    }

    [Theory, MemberData(nameof(Windows))]
    public async Task Curators_reactions_makers_and_earners_rank(string window, long seconds)
    {
        var api = await sample.StoppedAsync(Ethereum, Polygon);
        var spends = SpendsIn(seconds);
        var token = spends.Last(spend => spend.Volume > 0).Token;
        var curators = spends
            .GroupBy(spend => spend.Curator)
            .OrderBy(curator => curator.Key, StringComparer.Ordinal)
            .Select(curator =>
                (
                    curator.Key,
                    Count: curator.Count(),
                    Nfts: curator.DistinctBy(spend => spend.Nft).Count(),
                    Volume: curator.Where(spend => spend.Token == token).Sum(spend => spend.Volume)
                )
            )
            .ToList();
        var rewards = Within(RawLogs.Rewards, 137, Polygon, seconds)
            .Select(reward => (Parts: reward.Key.Split(' '), reward.Amount))
            .ToList();
        IEnumerable<string> Earnings(string? kind) =>
            rewards
                .Where(reward => (kind ?? reward.Parts[0]) == reward.Parts[0] && reward.Parts[2] == token)
                .Select(reward => new RawChange(0, 0, reward.Parts[1], reward.Amount))
                .Balances()
                .OrderByDescending(owner => owner.Value)
                .ThenBy(owner => owner.Key, StringComparer.Ordinal)
                .Select(owner => $"{owner.Key} {owner.Value}");

        await AssertBoardAsync(
            api,
            "topCurators",
            $"window: {window}",
            "curator reactionCount nftCount",
            curators.OrderByDescending(row => row.Count).Select(row => $"{row.Key} {row.Count} {row.Nfts}")
        );
        await AssertBoardAsync(
            api,
            "topCurators",
            $"window: {window}, by: NFTS",
            "curator nftCount",
            curators.OrderByDescending(row => row.Nfts).Select(row => $"{row.Key} {row.Nfts}")
        );
        await AssertBoardAsync(
            api,
            "topCurators",
            $"window: {window}, by: VOLUME, paymentToken: \"{token}\"",
            "curator volume",
            curators
                .Where(row => row.Volume > 0)
                .OrderByDescending(row => row.Volume)
                .Select(row => $"{row.Key} {row.Volume}")
        );
        await AssertBoardAsync(
            api,
            "topReactions",
            $"window: {window}",
            "reactionId spendCount",
            spends
                .CountBy(spend => spend.Reaction)
                .OrderByDescending(row => row.Value)
                .ThenBy(row => row.Key)
                .Select(row => $"{row.Key} {row.Value}")
        );
        await AssertBoardAsync(
            api,
            "topMakers",
            $"window: {window}",
            "maker saleCount",
            rewards
                .Where(reward => reward.Parts[0] == "Maker")
                .CountBy(reward => reward.Parts[1])
                .OrderByDescending(row => row.Value)
                .ThenBy(row => row.Key, StringComparer.Ordinal)
                .Select(row => $"{row.Key} {row.Value}")
        );
        await AssertBoardAsync(
            api,
            "topMakers",
            $"window: {window}, by: EARNINGS, paymentToken: \"{token}\"",
            "maker earnings",
            Earnings("Maker")
        );
        await AssertBoardAsync(
            api,
            "topEarners",
            $"window: {window}, paymentToken: \"{token}\"",
            "owner earnings",
            Earnings(null)
        );
    }

    [Theory, MemberData(nameof(Windows))]
    public async Task Collectives_rank_by_their_growth(string window, long seconds)
    {
        var api = await sample.StoppedAsync(Ethereum, Polygon);
        var end = RawLogs.TimeOf(1, Ethereum);
        var treasury = RawLogs.Treasury.Where(change => change.Block <= Ethereum).ToList();
        var collectives = ContractTests
            .Expected("livetree.collectives")
            .Lines("address")
            .Sorted()
            .Select(address =>
                (Address: address, Shares: RawLogs.Shares(address).Where(change => change.Block <= Ethereum).ToList())
            )
            .Join(
                (await api.AllAsync("collectives", "", "address")).Lines("address"),
                row => row.Address,
                address => address,
                (row, _) =>
                    new
                    {
                        row.Address,
                        Holders = row.Shares.Balances().Count,
                        Gained = row.Shares.Balances().Count
                            - row.Shares.Where(change => change.Time <= end - seconds).Balances().Count,
                        Balance = treasury.Balances().GetValueOrDefault(row.Address),
                        Change = treasury
                            .Where(change => change.Time > end - seconds)
                            .Balances()
                            .GetValueOrDefault(row.Address),
                    }
            )
            .ToList();

        await AssertBoardAsync(
            api,
            "topCollectives",
            $"window: {window}",
            "collectiveAddress holderCount holderChange",
            collectives
                .OrderByDescending(row => (row.Gained, row.Holders))
                .Select(row => $"{row.Address} {row.Holders} {row.Gained}")
        );
        await AssertBoardAsync(
            api,
            "topCollectives",
            $"window: {window}, by: TREASURY",
            "collectiveAddress treasuryBalance treasuryChange",
            collectives
                .OrderByDescending(row => (row.Change, row.Balance))
                .Select(row => $"{row.Address} {row.Balance} {row.Change}")
        );
    }

    [Theory, MemberData(nameof(Windows))]
    public async Task Shows_and_tippers_rank(string window, long seconds)
    {
        var api = await sample.WholeAsync();
        static IEnumerable<(string Key, int Count, BigInteger Sum)> Totals(IEnumerable<RawChange> payments) =>
            payments
                .GroupBy(payment => payment.Key)
                .Select(key => (key.Key, key.Count(), key.Sum(payment => payment.Amount)));
        static string Line((string Key, int Count, BigInteger Sum) row) => $"{row.Key} {row.Count} {row.Sum}";
        var shows = Totals(Within(RawLogs.Tickets, 137, 689, seconds)).OrderBy(show => Number(show.Key)).ToList();
        var tippers = Totals(Within(RawLogs.Tips, 137, 689, seconds))
            .OrderBy(tipper => tipper.Key, StringComparer.Ordinal)
            .ToList();

        await AssertBoardAsync(
            api,
            "topShows",
            $"window: {window}",
            "eventId ticketsSold revenue",
            shows.OrderByDescending(show => show.Count).Select(Line)
        );
        await AssertBoardAsync(
            api,
            "topShows",
            $"window: {window}, by: REVENUE",
            "eventId ticketsSold revenue",
            shows.OrderByDescending(show => show.Sum).Select(Line)
        );
        await AssertBoardAsync(
            api,
            "topTippers",
            $"window: {window}",
            "tipper tipCount amount",
            tippers.OrderByDescending(tipper => tipper.Sum).Select(Line)
        );
        await AssertBoardAsync(
            api,
            "topTippers",
            $"window: {window}, by: TIPS",
            "tipper tipCount amount",
            tippers.OrderByDescending(tipper => tipper.Count).Select(Line)
        );
    }

    [Fact]
    public async Task A_window_is_exact_at_its_edges_and_counts_a_curator_once_over_all_chains()
    {
        await using var index = await StartAsync();
        const long start = ReplayChain.GenesisTime + 1000;
        index.Chain.MineAt(start, React(curator: 1, nft: 1), React(curator: 2, nft: 2));
        index.Chain.MineAt(start + 1, React(curator: 2, nft: 2));
        index.Chain.MineAt(start + 3600, React(curator: 2, nft: 2), React(curator: 3, nft: 3));
        index.Other.MineAt(start + 90_000, React(curator: 2, nft: 2), React(curator: 4, nft: 2));
        await index.SyncAsync();
        Task AssertTrendingAsync(string arguments, params string[] expected) =>
            AssertBoardAsync(
                index.Api,
                "trendingNfts",
                $"by: REACTIONS, {arguments}",
                "nftId reactionCount curatorCount",
                expected
            );

        await AssertTrendingAsync("window: HOUR, chainId: 137", "2 2 1", "3 1 1");
        await AssertTrendingAsync("window: HOUR", "2 4 2", "3 1 1");
        await AssertTrendingAsync("window: ALL, chainId: 137", "2 3 1", "1 1 1", "3 1 1");
        await AssertTrendingAsync("window: ALL", "2 5 2", "1 1 1", "3 1 1");
        Assert.Contains(
            "Chain 5 is not indexed",
            await index.Api.ErrorAsync("{ trendingNfts(chainId: 5) { totalCount } }")
        );
    }

    private static BigInteger Number(string text) => BigInteger.Parse(text, CultureInfo.InvariantCulture);

    private static List<RawSpend> SpendsIn(long seconds) =>
        [
            .. RawLogs.Spends.Where(spend =>
                spend.Block <= Polygon && spend.Time > RawLogs.TimeOf(137, Polygon) - seconds
            ),
        ];

    private static IEnumerable<RawChange> Within(
        IEnumerable<RawChange> changes,
        long chainId,
        long block,
        long seconds
    ) => changes.Where(change => change.Block <= block && change.Time > RawLogs.TimeOf(chainId, block) - seconds);

    private static async Task AssertBoardAsync(
        TestApi api,
        string board,
        string arguments,
        string fields,
        IEnumerable<string> expected
    ) =>
        Assert.Equal(
            expected.Select((line, i) => $"{i + 1} {line}"),
            (await api.AllAsync(board, arguments, $"rank {fields}", 50)).Lines($"rank {fields}")
        );
}
