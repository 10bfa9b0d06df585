using System.Diagnostics;
using Indexer.Core.Graph;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;

namespace Indexer.Api.Tests;

public sealed class ConnectionTests(SampleApi sample)
{
    private const string Key = "blockNumber logIndex item";

    [Theory]
    [InlineData("", "block_time desc, block_number desc, log_index desc, item desc")]
    [InlineData("{ volume: ASC }", "volume, block_number, log_index, item")]
    [InlineData(
        "{ isFree: ASC }, { quantity: DESC }",
        "is_free, quantity desc, block_number desc, log_index desc, item desc"
    )]
    [InlineData(
        "{ referrer: DESC }, { curator: ASC }",
        "referrer desc nulls last, curator, block_number, log_index, item"
    )]
    [InlineData(
        "{ curator: DESC }, { previousSpendTime: ASC }",
        "curator desc, previous_spend_time, block_number, log_index, item"
    )]
    [InlineData("{ ipfsMetadataHash: ASC }", "ipfs_metadata_hash, block_number, log_index, item")]
    public async Task Pages_follow_the_order_both_ways(string orderBy, string sql)
    {
        var api = await sample.WholeAsync();
        var expected = await ListAsync(
            $"select concat_ws(' ', block_number, log_index, item) from rara.spends order by {sql}"
        );

        Assert.Equal(expected, (await api.AllAsync("spends", $"orderBy: [{orderBy}]", Key, 97)).Lines(Key));

        var backward = new List<string>();
        var before = (string?)null;
        for (var more = true; more; )
        {
            var page = await api.GetAsync(
                "query ($before: "
                    + "String) "
                    + $"{{ spends(last: 97, before: $before, orderBy: [{orderBy}]) {{ pageInfo {{ hasPreviousPage }} edges {{ cursor node {{ {Key} }} }} }} }}",
                new { before }
            );
            backward.InsertRange(0, page.List("edges").Select(edge => edge["node"].Line(Key)));
            Assert.InRange(backward.Count, 1, expected.Count);
            more = (bool)page.At("pageInfo.hasPreviousPage")!;
            before = page.List("edges")[0].Text("cursor");
        }
        Assert.Equal(expected, backward);
    }

    [Theory]
    [InlineData(
        "spends",
        "{ quantity: { gt: 1, lte: \"5\" }, isFree: { eq: false } }",
        "rara.spends where quantity between 2 and 5 and not is_free"
    )]
    [InlineData(
        "spends",
        "{ or: [{ referrer: { isNull: false } }, { blockNumber: { in: [100, 200, 300] } }] }",
        "rara.spends where referrer is not null or block_number in (100, 200, 300)"
    )]
    [InlineData(
        "spends",
        "{ vault: { eq: null }, not: { blockTime: { lt: \"2026-07-20T02:00:00+02:00\" } } }",
        "rara.spends where vault is null and block_time >= '2026-07-20Z'"
    )]
    [InlineData("spends", "{ nft: { chainId: { neq: \"137\" } } }", "rara.spends where nft_chain_id <> 137")]
    [InlineData(
        "spends",
        "{ token: { symbol: { eq: \"USDC\" } } }",
        "rara.spends s join indexer.tokens t on t.address = s.payment_token and t.deployment = s.deployment where "
            + "symbol = 'USDC'"
    )]
    [InlineData(
        "curatorPositions",
        "{ nft: { likes: { none: {} } } }",
        "rara.curator_positions join rara.curator_tokens using (curator_token_id) where (nft_id, nft_address, "
            + "nft_chain_id) not in (select nft_id, nft_address, nft_chain_id from rara.likes)"
    )]
    [InlineData(
        "collectives",
        "{ name: { containsInsensitive: \"gREEN\" } }",
        "livetree.collectives where name ilike '%green%'"
    )]
    [InlineData(
        "buyInOffers",
        "{ offerId: { contains: \"\\u0000\" } }",
        "livetree.buy_in_offers where offer_id like U&'%\\FFFD%'"
    )]
    [InlineData(
        "buyInOffers",
        "{ state: { notIn: [PENDING] }, collective: { generation: { eq: 2 } } }",
        "livetree.buy_in_offers where state <> 'pending' and generation = 2"
    )]
    [InlineData(
        "auctions",
        "{ bids: { some: { state: { eq: DEPOSIT } } } }",
        "livetree.auctions where auction_id in (select auction_id from livetree.bids where state = 'deposit')"
    )]
    [InlineData(
        "auctions",
        "{ bids: { every: { state: { eq: WITHDRAWN } } } }",
        "livetree.auctions where auction_id not in (select auction_id from livetree.bids where state = 'deposit')"
    )]
    [InlineData("ticketEvents", "{ tickets: { none: {} } }", "rta.events where sold = 0")]
    [InlineData(
        "tickets",
        "{ ownerAccount: { tips: { some: {} } }, event: { soldOut: { eq: false } } }",
        "rta.tickets where owner in (select tipper from rta.tips) and event_id in (select event_id from rta.events "
            + "where not sold_out)"
    )]
    [InlineData(
        "registeredNfts",
        "{ creators: { contains: \"0x0000000000000000000000000000000000000000\" } }",
        "rara.registered_nfts where creators::text like '%0x0000000000000000000000000000000000000000%'"
    )]
    public async Task A_filter_keeps_what_its_SQL_keeps(string list, string where, string sql)
    {
        var counts = await (await sample.WholeAsync()).DataAsync(
            $"{{ some: {list}(where: {where}) {{ totalCount }} all: {list} {{ totalCount }} }}"
        );

        Assert.Equal((await ListAsync($"select count(*)::text from {sql}")).Single(), counts.Text("some.totalCount"));
        Assert.InRange(counts.Number("some.totalCount"), 1, counts.Number("all.totalCount") - 1);
    }

    [Fact]
    public async Task Text_in_a_filter_stays_text() =>
        Assert.Equal(
            0,
            (
                await (await sample.WholeAsync()).GetAsync(
                    "query ($text: String) { collectives(where: { name: { contains: $text } }) { totalCount } }",
                    new { text = "%' or true -- {rara.curves} $1 p.x" }
                )
            ).Number("totalCount")
        );

    [Fact]
    public async Task Every_field_filter_and_total_of_every_list_answers()
    {
        var api = await sample.WholeAsync();
        var graph = api.Services.GetRequiredService<ApiSchema>();
        string Selection(Field field) =>
            field.Type.Contains("Connection", StringComparison.Ordinal)
                ? "(first: 1) { totalCount nodes { __typename } }"
            : !graph.Shapes.ContainsKey(field.Type.Trim('[', ']', '!')) ? ""
            : " { __typename }";
        string Everything(Entity entity) =>
            string.Join(' ', graph.Shapes[entity.Name].Fields.Select(field => field.Name + Selection(field)));

        var empty = new List<string>();
        foreach (var entity in graph.Paged)
        {
            if (graph.Query.Fields.Find(field => field.Type == $"{entity.Name}Connection!") is not { } list)
                continue;
            var related = entity.Relations.Select(relation =>
                $"{{ {relation.Name}: {(relation.Arity == Arity.One ? "{}" : "{ some: {} }")} }}"
            );
            var sums =
                entity.Amounts.Count == 0
                    ? ""
                    : "sum "
                        + $"{{ {string.Join(' ', entity.Amounts.Select(amount => graph.NamesOf(entity)[amount.Leaf]))} }}";
            var data = await api.DataAsync(
                $$"""
                { all: {{list.Name}}(first: 3) { totalCount nodes { {{Everything(
                    entity
                )}} } aggregates(first: 1000) { count {{sums}} } }
                  related: {{list.Name}}(where: { or: [{{string.Join(", ", related)}}] }) { totalCount } }
                """
            );
            if (data.List("all.nodes").Count == 0)
                empty.Add(list.Name);
            Assert.Equal(
                data.Number("all.totalCount"),
                data.List("all.aggregates").Sum(group => group.Number("count"))
            );
        }
        // Only a scan of transactions fills it, and the sample leaves out those that have no log.
        Assert.Equal(["livetreeAwaitedFills"], empty);

        string EverythingOf(string type) => Everything(graph.Model.Entities.Single(entity => entity.Name == type));
        var entries = await api.DataAsync(
            $$"""
            { spends(first: 2) { nodes {
                nft { {{EverythingOf("Nft")}} }
                curatorAccount { {{EverythingOf("Account")}} } } }
              status { {{EverythingOf("ChainStatus")}} } }
            """
        );
        Assert.All(entries.List("spends.nodes"), spend =>
            Assert.True(spend.Number("nft.spends.totalCount") * spend.Number("curatorAccount.activity.totalCount") > 0)
        );
    }

    [Fact]
    public async Task Each_parent_and_each_alias_gets_its_own_rows()
    {
        var shows = await (await sample.WholeAsync()).AllAsync(
            "ticketEvents",
            "",
            """
            eventId sold revenue
            low: tickets(first: 1, orderBy: { ticketId: ASC }) { totalCount nodes { eventId ticketId } }
            high: tickets(first: 1, orderBy: { ticketId: DESC }) { nodes { ticketId } aggregates { sum { price } } }
            """,
            50
        );

        Assert.Equal(shows.Lines("sold"), shows.Lines("low.totalCount"));
        Assert.All(shows.FindAll(show => show.Number("sold") > 0), show =>
            Assert.Equal(
                $"{show["eventId"]} 1 {show.Line("sold revenue")}",
                $"{show.List("low.nodes")[0].Line("eventId ticketId")} {show.List("high.nodes")[0]["ticketId"]} "
                    + $"{show.List("high.aggregates")[0].Text("sum.price")}"
            )
        );
    }

    [Fact]
    public async Task The_number_of_statements_does_not_grow_with_the_page()
    {
        var api = await sample.WholeAsync();
        async Task<int> StatementsAsync(int first)
        {
            var trace = ActivityTraceId.CreateRandom();
            var statements = 0;
            using var listener = new ActivityListener
            {
                ShouldListenTo = source => source.Name is "Npgsql" or "Microsoft.AspNetCore",
                Sample = (ref options) =>
                    options.TraceId == trace ? ActivitySamplingResult.AllData : ActivitySamplingResult.None,
                ActivityStopped = activity =>
                    Interlocked.Add(ref statements, activity.GetTagItem("db.query.text") is null ? 0 : 1),
            };
            ActivitySource.AddActivityListener(listener);
            using var request = new System.Diagnostics.Activity("request")
                .SetParentId(trace, ActivitySpanId.CreateRandom())
                .Start();
            var page = await api.GetAsync(
                $$"""
                { curatorPositions(first: {{first}}) { totalCount nodes {
                    token { symbol } sellQuotes { refund curve { supply } } nft { spends(first: 3) { totalCount nodes { reaction { price } } } } } } }
                """
            );
            Assert.Equal(first, page.List("nodes").Count);
            return statements;
        }

        // One to begin, and one for each of the eight fields that read.
        Assert.Equal((9, 9), (await StatementsAsync(30), await StatementsAsync(700)));
    }

    [Fact]
    public async Task One_request_sees_one_state()
    {
        var database = await Sample.CloneDatabaseAsync();
        await using var api = await TestApi.StartAsync(database);
        const string query = "{ auctions(first: 100) { nodes { bidCount bids { totalCount } } } }";
        var before = await api.GetAsync(query);

        await using var writer = new NpgsqlConnection(database);
        await writer.OpenAsync(TestApi.Cancel);
        await writer.ExecuteAsync("begin; lock livetree.bids; delete from livetree.bids", TestApi.Cancel);
        var during = api.GetAsync(query);
        await Wait.UntilAsync("the request has read the auctions and waits for the bids", () =>
            TestSql.ScalarAsync<bool>(
                database,
                "select exists (select from pg_stat_activity where datname = current_database() and "
                    + "wait_event_type = 'Lock')"
            )
        );
        await writer.ExecuteAsync("commit", TestApi.Cancel);

        Assert.Equal(before.ToJsonString(), (await during).ToJsonString());
        Assert.Equal(["0"], (await api.GetAsync(query)).List("nodes").Lines("bids.totalCount").Distinct());
    }

    private static async Task<List<string>> ListAsync(string sql) =>
        await TestSql.ListAsync<string>(await Sample.SharedDatabaseAsync(), sql);
}
