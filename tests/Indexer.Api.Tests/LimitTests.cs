using System.Net;
using System.Net.WebSockets;
using System.Text;
using Npgsql;
using Cursors = Indexer.Core.Graph.Cursors;

namespace Indexer.Api.Tests;

public sealed class LimitTests(SampleApi sample)
{
    public static TheoryData<string, string> Refused =>
        new()
        {
            { "{ spends(first: 1001) { totalCount } }", "page size limit of 1000" },
            { "{ auctions { nodes { bids(last: 5000) { totalCount } } } }", "page size limit of 1000" },
            { "{ curves(first: 1000) { nodes { spends(first: 1000) { nodes { curator } } } } }", "cost limit" },
            {
                $"{{ {string.Concat(Enumerable.Range(0, 300).Select(i => $"a{i}: status {{ chainId }} "))} }}",
                "cost limit"
            },
            {
                $"{{ {string.Concat(Enumerable.Range(0, 5).Select(i => $"a{i}: __schema {{ types {{ name }} }} "))} }}",
                "cost limit"
            },
            {
                $"{{ kiosks(first: 1) {{ nodes {{ {Repeat("event { kiosk { ", 7)} name {Repeat("} }", 7)} }} }} }}",
                "max allowed execution depth of 15"
            },
            {
                $"{{ kiosks(where: {Repeat("{ event: { kiosk: ", 3)} {{}} {Repeat("} }", 3)}) {{ totalCount }} }}",
                "depth limit of 4 relations"
            },
            {
                $"{{ spends(where: {{ or: [{Repeat("{ item: { eq: 1 } }", 400)}] }}) {{ totalCount }} }}",
                "size limit of 1000 parts"
            },
            {
                $"{{ spends(where: {{ item: {{ in: [{Repeat("1,", 1001)}] }} }}) {{ totalCount }} }}",
                "list size limit of 1000"
            },
            { $"{{ status {{ chainId }} }} #{Repeat("x", 300_000)}", "body size limit" },
            { "{ spends(first: -1) { totalCount } }", "cannot be negative" },
            { "{ spends(first: 1, last: 1) { totalCount } }", "not both" },
            { "{ spends(after: \"nonsense\") { totalCount } }", "cursor is not valid" },
            { "{ topCurators(after: \"nonsense\") { totalCount } }", "cursor is not valid" },
            { "{ spends(orderBy: { volume: ASC, curator: DESC }) { totalCount } }", "takes one field" },
            { "{ account(address: \"0x12\") { address } }", "0x and 40 hex digits" },
            { "{ spends(where: { volume: { gt: \"1e18\" } }) { totalCount } }", "not a valid BigInt" },
            { "{ spends(where: { blockTime: { gt: \"yesterday\" } }) { totalCount } }", "not a valid DateTime" },
            {
                "{ auctions { nodes { bids(where: { buyer: { eq: \"me\" } }) { totalCount } } } }",
                "not a valid Address"
            },
        };

    [Theory, MemberData(nameof(Refused), DisableDiscoveryEnumeration = true)]
    public async Task A_refusal_names_its_cause(string query, string message) =>
        Assert.Contains(message, await (await sample.WholeAsync()).ErrorAsync(query));

    [Fact]
    public async Task A_large_dashboard_is_within_the_limits()
    {
        var data = await (await sample.WholeAsync()).DataAsync(
            """
            { curatorPositions(first: 1000) { nodes { holder balance value nft { address tokenId } sellQuotes { vault tokens refund } } }
              collectives(first: 100) { nodes { name holdings(first: 100) { totalCount nodes { holder balance votingPower } } treasurySeries { time close } } }
              trendingNfts { nodes { rank nft { curves { nodes { price } } spends(first: 5) { nodes { curator metadata { comment } } } } } } }
            """
        );
        Assert.Equal(789, data.List("curatorPositions.nodes").Count);
    }

    [Fact]
    public async Task Bad_variables_and_foreign_cursors_get_clear_errors()
    {
        var api = await sample.WholeAsync();
        var cursor = (await api.GetAsync("{ spends(first: 1) { pageInfo { endCursor } } }")).Text("pageInfo.endCursor");
        var edited = Cursors.Decode<string[]>(cursor)!;
        edited[^1] = "x";
        const string page =
            "query ($after: String, $first: Int) { spends(after: $after, first: $first) { nodes { item } } }";

        Assert.Contains("cursor is not valid", await api.ErrorAsync(page, new { after = Cursors.Encode(edited) }));
        Assert.Contains(
            "cursor is not valid",
            await api.ErrorAsync($"{{ sales(after: \"{cursor}\") {{ totalCount }} }}")
        );
        Assert.Contains("page size limit", await api.ErrorAsync(page, new { first = 1001 }));
        Assert.Contains(
            "not a valid Address",
            await api.ErrorAsync(ContractTests.Positions, new { where = new { holder = new { eq = "0xzz" } } })
        );
    }

    [Fact]
    public async Task A_statement_is_stopped_at_the_time_limit()
    {
        await using var index = await ScriptedIndex.StartAsync(
            TestApi.Defaults with
            {
                StatementTimeout = TimeSpan.FromSeconds(1),
            }
        );
        await TestSql.ExecuteAsync(
            index.Database,
            "alter table rara.spends rename to slow; create view rara.spends as select 1 from pg_sleep(60)"
        );

        Assert.Contains("statement time limit of 1 s", await index.Api.ErrorAsync("{ spends { totalCount } }"));
    }

    [Fact]
    public async Task A_query_that_waited_for_a_lock_is_told_so()
    {
        await using var index = await ScriptedIndex.StartAsync(
            TestApi.Defaults with
            {
                StatementTimeout = TimeSpan.FromSeconds(2),
            }
        );
        await using var blocker = new NpgsqlConnection(index.Database);
        await blocker.OpenAsync(TestApi.Cancel);
        await blocker.ExecuteAsync("begin; lock rara.spends", TestApi.Cancel);

        var error = Assert.Single((await index.Api.AnswerAsync("{ spends { totalCount } }")).List("errors"));

        Assert.Contains("waited for a lock", error.Text("message"));
        Assert.Equal("UNAVAILABLE", error.Text("extensions.code"));
    }

    [Fact]
    public async Task Requests_past_the_rate_are_refused_for_a_moment()
    {
        await using var api = await TestApi.StartAsync(
            await Sample.SharedDatabaseAsync(),
            TestApi.Defaults with
            {
                RequestsPerSecond = 2,
            }
        );
        var responses = await Task.WhenAll(Enumerable.Range(0, 60).Select(_ => api.PostAsync("{ __typename }")));

        Assert.Contains(
            "request rate limit of 2",
            await responses
                .First(response => response.StatusCode == HttpStatusCode.TooManyRequests)
                .Content.ReadAsStringAsync(TestApi.Cancel)
        );
        await Wait.UntilAsync("requests pass again", async () =>
            (await api.AnswerAsync("{ __typename }"))["errors"] is null
        );
    }

    [Fact]
    public async Task Operations_on_one_socket_count_against_the_rate()
    {
        await using var api = await TestApi.StartAsync(
            await Sample.SharedDatabaseAsync(),
            TestApi.Defaults with
            {
                RequestsPerSecond = 2,
            }
        );
        using var socket = new ClientWebSocket();
        socket.Options.AddSubProtocol("graphql-transport-ws");
        await socket.ConnectAsync(new UriBuilder(api.Url) { Scheme = "ws" }.Uri, TestApi.Cancel);
        var buffer = new byte[4096];
        var heard = "";
        async Task SendAsync(string message) =>
            await socket.SendAsync(
                Encoding.UTF8.GetBytes(message),
                WebSocketMessageType.Text,
                endOfMessage: true,
                TestApi.Cancel
            );

        await SendAsync("""{ "type": "connection_init" }""");
        foreach (var id in Enumerable.Range(0, 60))
            await SendAsync($$"""{ "id": "{{id}}", "type": "subscribe", "payload": { "query": "{ __typename }" } }""");
        while (!heard.Contains("error", StringComparison.Ordinal))
            heard = Encoding.UTF8.GetString(
                buffer,
                0,
                (await socket.ReceiveAsync(buffer, TestApi.Cancel).WaitAsync(Wait.Patience, TestApi.Cancel)).Count
            );

        Assert.Contains("request rate limit of 2", heard);
    }

    [Fact]
    public async Task A_body_of_unknown_length_is_bounded_too()
    {
        var api = await sample.WholeAsync();
        async Task<HttpStatusCode> StatusAsync(int padding)
        {
            using var content = new StringContent(
                $"{{\"query\":\"{{__typename}}\"{Repeat(" ", padding)}}}",
                Encoding.UTF8,
                "application/json"
            );
            using var request = new HttpRequestMessage(HttpMethod.Post, api.Url)
            {
                Content = content,
                Headers = { TransferEncodingChunked = true },
            };
            using var response = await api.Http.SendAsync(request, TestApi.Cancel);
            return response.StatusCode;
        }

        Assert.Equal(
            (HttpStatusCode.OK, HttpStatusCode.RequestEntityTooLarge),
            (await StatusAsync(200_000), await StatusAsync(300_000))
        );
    }

    [Fact]
    public async Task A_failure_leaks_nothing()
    {
        var database = await TestPostgres.CreateDatabaseAsync();
        await using var empty = await TestApi.StartAsync(database);
        await using var away = await TestApi.StartAsync(
            new NpgsqlConnectionStringBuilder(database) { Database = "secret_name" }.ConnectionString
        );

        Assert.Contains("Run `indexer sync`", await empty.ErrorAsync("{ status { chainId } }"));
        Assert.Equal(
            """{"errors":[{"message":"The database is unavailable or busy. Try again shortly.","path":["status"],"extensions":{"code":"UNAVAILABLE"}}],"data":null}""",
            (await away.AnswerAsync("{ status { chainId } }")).ToJsonString()
        );
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
}
