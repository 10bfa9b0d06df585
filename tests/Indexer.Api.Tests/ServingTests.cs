using System.Diagnostics.Metrics;
using Microsoft.Extensions.DependencyInjection;
using static Indexer.Api.Tests.ScriptedIndex;

namespace Indexer.Api.Tests;

public sealed class ServingTests(SampleApi sample)
{
    private const string Count = "{ spends { totalCount } }";

    [Fact]
    public async Task The_cache_shares_answers_but_never_past_a_commit_that_subscribers_saw()
    {
        await using var index = await StartAsync(TestApi.Defaults with { ResponseCache = true });
        var meters = index.Api.Services.GetRequiredService<IMeterFactory>();
        var hits = 0;
        using var listener = new MeterListener();
        listener.InstrumentPublished = (instrument, _) =>
        {
            if (instrument.Name == "indexer.graphql.duration" && instrument.Meter.Scope == meters)
                listener.EnableMeasurementEvents(instrument);
        };
        listener.SetMeasurementEventCallback<double>(
            (_, _, tags, _) => Interlocked.Add(ref hits, tags[0].Value is "cached" ? 1 : 0)
        );
        listener.Start();
        await using var subscriber = await Subscriber.ToActivityAsync(index.Api, "fromStart: true");

        for (var spends = 1; spends <= 3; spends++)
        {
            index.Chain.Mine(React(spends, 1));
            var sync = index.SyncAsync();
            var item = subscriber.TakeAsync(1);
            while (!item.IsCompleted)
                await Task.WhenAll(
                    index.Api.GetAsync(Count),
                    index.Api.GetAsync(Count),
                    Task.Delay(10, TestApi.Cancel)
                );
            await sync;
            Assert.Equal(spends, (await index.Api.GetAsync(Count)).Number("totalCount"));
        }
        Assert.True(hits > 0);
    }

    [Fact]
    public async Task Positions_are_counted_one_by_one_while_a_chain_awaits_its_rebuild()
    {
        await using var index = await StartAsync();
        var mint = Logs.Of(
            Address.Parse(RawLogs.Contract(137, "CuratorToken1155")),
            new TransferSingle(Account(1), Address.Zero, Account(1), 7, 5)
        );
        foreach (var chain in new[] { index.Chain, index.Other })
            chain.Mine(new ReplayTransaction(mint));
        await index.SyncAsync();
        await TestSql.ExecuteAsync(
            index.Database,
            "delete from rara.position_counts where chain_id = 10; update indexer.chains set projections = "
                + "'{rara:1}' where chain_id = 10"
        );
        Assert.Equal(2, (int)(await index.Api.GetAsync("{ curatorPositions { totalCount } }"))["totalCount"]!);
    }

    [Fact]
    public async Task While_a_chain_is_mended_only_what_could_read_it_is_refused()
    {
        await using var index = await StartAsync();
        index.Other.Mine(React(1, 1));
        await index.SyncAsync();
        await TestSql.ExecuteAsync(index.Database, "update indexer.chains set state = 'mending' where chain_id = 137");

        foreach (
            var query in new[]
            {
                Count,
                "{ trendingNfts { totalCount } }",
                $"{{ account(address: \"{Account(1)}\") {{ spends {{ totalCount }} }} }}",
            }
        )
            Assert.Contains("Chain 137 is being mended", await index.Api.ErrorAsync(query));
        Assert.Contains(
            "Chain 137 is being mended",
            await index.Api.ErrorAsync(
                "{ spends(where: { chainId: { eq: 10 }, nft: { likes: { some: {} } } }) { totalCount } }"
            )
        );
        var others = await index.Api.DataAsync(
            $$"""
            { spends(where: { chainId: { eq: 10 } }) { totalCount nodes { reaction { spends { totalCount } } } }
              rest: spends(where: { or: [{ chainId: { neq: 137 } }, { chainId: { in: [1, 10] } }] }) { totalCount }
              past: spends(asOf: { chainId: 10, block: 11 }) { totalCount }
              trendingNfts(chainId: 10) { totalCount }
              account(address: "{{Account(1)}}") { spends(where: { chainId: { eq: 10 } }) { totalCount } }
              ofAnotherProtocol: tips { totalCount } }
            """
        );
        Assert.Equal(
            "1 1 1 1",
            others.Line("spends.totalCount rest.totalCount past.totalCount trendingNfts.totalCount")
        );
        Assert.Contains(
            "137 MENDING",
            (await index.Api.GetAsync("{ status { chainId state } }")).List().Lines("chainId state")
        );
    }

    [Fact]
    public async Task A_repeated_query_follows_a_table_that_was_replaced()
    {
        await using var index = await StartAsync();
        index.Chain.Mine(React(1, 1));
        await index.SyncAsync();
        for (var run = 0; run < 20; run++)
            Assert.Equal(1, (await index.Api.GetAsync(Count)).Number("totalCount"));

        await TestSql.ExecuteAsync(
            index.Database,
            "alter table rara.spends rename to old; create table rara.spends (like rara.old)"
        );

        Assert.Equal(0, (await index.Api.GetAsync(Count)).Number("totalCount"));
    }

    [Fact]
    public async Task Status_shows_endpoints_reorgs_and_unknown_topics()
    {
        await using var index = await StartAsync();
        index.Chain.Mine(React(1, 1));
        await index.SyncAsync();
        var unknown = new ReplayLog(
            Address.Parse(RawLogs.Contract(137, "ReactionVault")),
            [Hash.Keccak("Surprise()")],
            []
        );
        await index.ForkAsync(1, new ReplayTransaction(unknown));
        var status = (
            await index.Api.GetAsync(
                "{ status { lagBlocks endpoints { position } reorgs { nodes { ancestorBlock depth } } unreadLogs { "
                    + "nodes { topic count } } lastAudit { differences } } }"
            )
        ).List()[1];

        Assert.Equal("0 null", status.Line("lagBlocks lastAudit"));
        Assert.Equal(["1"], status.List("endpoints").Lines("position"));
        Assert.Equal(["10 1"], status.List("reorgs.nodes").Lines("ancestorBlock depth"));
        Assert.Equal([$"{unknown.Topics[0]} 1"], status.List("unreadLogs.nodes").Lines("topic count"));
    }

    [Theory]
    [
        InlineData("*", "*"),
        InlineData("https://app.example/", "https://app.example"),
        InlineData("https://other.example", null)
    ]
    public async Task CORS_allows_the_configured_origins(string configured, string? allowed)
    {
        await using var api = await TestApi.StartAsync(
            await Sample.SharedDatabaseAsync(),
            TestApi.Defaults with
            {
                CorsOrigins = [configured],
            }
        );
        using var preflight = new HttpRequestMessage(HttpMethod.Options, api.Url)
        {
            Headers = { { "Origin", "https://app.example" }, { "Access-Control-Request-Method", "POST" } },
        };
        using var response = await api.Http.SendAsync(preflight, TestApi.Cancel);

        Assert.Equal(
            allowed,
            response.Headers.TryGetValues("Access-Control-Allow-Origin", out var origins) ? origins.Single() : null
        );
    }

    [Fact]
    public async Task Every_amount_in_the_feed_has_its_decimals()
    {
        var groups = await (await sample.WholeAsync()).GetAsync(
            "{ activity(where: { token: { isNull: false } }) { aggregates { by { decimals } } } }"
        );
        Assert.Equal(["18", "6"], groups.List("aggregates").Lines("by.decimals").Sorted());
    }

    [Fact]
    public async Task The_IDE_is_served_from_the_program_itself()
    {
        var api = await sample.WholeAsync();
        using var request = new HttpRequestMessage(HttpMethod.Get, $"{api.Url}/")
        {
            Headers = { { "Accept", "text/html" } },
        };
        using var response = await api.Http.SendAsync(request, TestApi.Cancel);

        Assert.Contains("<script", await response.Content.ReadAsStringAsync(TestApi.Cancel));
    }

    [Fact]
    public async Task The_local_client_answers_as_HTTP_does()
    {
        var api = await sample.WholeAsync();
        var client = api.Services.GetRequiredService<LocalClient>();
        var variables = new { asOf = new { chainId = 137, block = 200 } };

        Assert.True(
            JsonNode.DeepEquals(
                await api.AnswerAsync(ContractTests.Positions, variables),
                JsonObject.Create(await client.QueryAsync(ContractTests.Positions, variables, TestApi.Cancel))
            )
        );
        Assert.Contains(
            "page size limit",
            (await client.QueryAsync("{ spends(first: 9999) { totalCount } }", null, TestApi.Cancel)).GetRawText()
        );
    }
}
