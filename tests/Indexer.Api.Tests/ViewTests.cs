namespace Indexer.Api.Tests;

/// <summary>The views for analysts give the figures that GraphQL gives.</summary>
public sealed class ViewTests(SampleApi sample)
{
    [Theory]
    [InlineData(
        "trendingNfts",
        "nftId reactionCount curatorCount hotScore",
        "rara.trending_nfts",
        "nft_id, reaction_count, curator_count, hot_score"
    )]
    [InlineData(
        "topCurators",
        "curator reactionCount nftCount",
        "rara.top_curators",
        "curator, reaction_count, nft_count"
    )]
    [InlineData("topMakers", "maker saleCount", "rara.top_makers", "maker, sale_count")]
    [InlineData("topReactions", "reactionId spendCount", "rara.top_reactions", "reaction_id, spend_count")]
    [InlineData(
        "topCollectives",
        "collectiveAddress holderChange treasuryChange",
        "livetree.top_collectives",
        "address, holder_change, round(treasury_change * 1e18)"
    )]
    [InlineData("topShows", "eventId ticketsSold revenue", "rta.top_shows", "event_id, sold, round(revenue * 1e18)")]
    [InlineData("topTippers", "tipper tipCount amount", "rta.top_tippers", "tipper, tip_count, round(total * 1e18)")]
    public async Task Leaderboards_agree(string board, string fields, string view, string columns)
    {
        var api = await sample.WholeAsync();
        foreach (var window in "HOUR DAY WEEK MONTH ALL".Split(' '))
        {
            Assert.Equal(
                (await api.AllAsync(board, $"window: {window}", $"rank {fields}"))
                    .Lines($"rank {fields}")
                    .Select(Plain),
                (
                    await ListAsync(
                        $"select concat_ws(' ', rank, {columns}) from {view} where period = lower('{window}') "
                            + "order by rank"
                    )
                ).Select(Plain)
            );
        }
    }

    [Fact]
    public async Task Daily_series_agree()
    {
        var data = await (await sample.WholeAsync()).DataAsync(
            """
            { spends { series { time count } } tips { series { time sum { amount } } }
              treasuryBalances { nodes { account balanceSeries { time close } } } }
            """
        );
        const string time = "to_char(day, 'YYYY-MM-DD\"T00:00:00Z\"')";

        Assert.Equal(
            data.List("spends.series").Lines("time count"),
            await ListAsync(
                $"select concat_ws(' ', {time}, sum(reaction_count)) from rara.daily_reactions group by day order "
                    + "by day"
            )
        );
        Assert.Equal(
            data.List("tips.series").Lines("time sum.amount"),
            await ListAsync(
                $"select concat_ws(' ', {time}, round(total_tips * 1e18)) from rta.daily_sales order by day"
            )
        );
        Assert.Equal(
            data.List("treasuryBalances.nodes")
                .SelectMany(node =>
                    node.List("balanceSeries").Select(day => $"{node["account"]} {day.Line("time close")}")
                ),
            await ListAsync(
                $"select concat_ws(' ', account, {time}, round(balance * 1e18)) from livetree.daily_treasury order "
                    + "by account, day"
            )
        );
    }

    [Fact]
    public async Task Every_table_view_and_column_has_a_comment()
    {
        var relations =
            "from pg_class c where relkind in ('r', 'v') and relnamespace::regnamespace::text in ('indexer', "
            + "'rara', 'livetree', 'rta')";

        Assert.Contains("rta.daily_sales", await ListAsync($"select oid::regclass::text {relations}"));
        Assert.Empty(
            await ListAsync(
                $"""
                select oid::regclass::text {relations} and obj_description(oid, 'pg_class') is null
                union all
                select attrelid::regclass || '.' || attname from pg_attribute where attrelid in (select oid {relations}) and attnum > 0 and col_description(attrelid, attnum) is null
                """
            )
        );
    }

    // JSON and PostgreSQL write the exponent of a small number differently.
    private static string Plain(string line) => line.Replace("E-0", "e-0", StringComparison.Ordinal);

    private static async Task<List<string>> ListAsync(string sql) =>
        await TestSql.ListAsync<string>(await Sample.SharedDatabaseAsync(), sql);
}
