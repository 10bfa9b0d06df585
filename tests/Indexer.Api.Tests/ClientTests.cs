using static Indexer.Api.Tests.ScriptedIndex;

namespace Indexer.Api.Tests;

/// <summary>The API through the npm packages that frontends use.</summary>
public sealed class ClientTests(SampleApi sample)
{
    [Theory]
    [InlineData("ws"), InlineData("sse")]
    public async Task A_client_that_sits_through_reorgs_and_a_reconnect_ends_with_the_canonical_feed(string transport)
    {
        await using var index = await StartAsync();
        var items = new List<JsonNode>();
        index.Chain.Mine(React(1, 1));
        index.Chain.Mine(React(2, 1), React(3, 1));
        await index.SyncAsync();
        await using (var client = new Script("follow.mjs", transport, index.Api.Url.ToString()))
        {
            items.AddRange(await client.TakeAsync(3));
            await index.ForkAsync(1, React(4, 1));
            items.AddRange(await client.TakeAsync(3));
        }

        await index.ForkAsync(2, React(5, 1));
        index.Other.Mine(React(6, 1));
        await index.SyncAsync();
        await using (
            var client = new Script("follow.mjs", transport, index.Api.Url.ToString(), items[^1].Text("cursor"))
        )
            items.AddRange(await client.TakeAsync(3));

        Assert.Equal(
            ["1", "2", "3", "-3", "-2", "4", "-4", "5"],
            FeedTests.Story(items.Where(item => item.Number("chainId") == 137))
        );
        Assert.Equal((await index.Api.AllAsync("activity", "", "id")).Lines("id").Sorted(), Subscriber.Held(items));
    }

    [Fact]
    public async Task The_GraphQL_over_HTTP_audit_passes()
    {
        await using var api = await TestApi.StartAsync(
            await TestPostgres.CreateDatabaseAsync(),
            TestApi.Defaults with
            {
                ResponseCache = true,
            }
        );
        await using var audit = new Script("audit.mjs", api.Url.ToString());
        var failed = (await audit.TakeAsync(61)).Where(check => check.Text("status") != "ok").Lines("name");

        Assert.True(
            failed is [] || (failed is [var only] && only.StartsWith("MAY", StringComparison.Ordinal)),
            string.Join('\n', failed)
        );
    }

    [Fact]
    public async Task The_schema_is_valid_to_graphql_js_and_breaks_nothing_that_was_released() =>
        Assert.Equal("""{"invalid":[],"breaking":[]}""", (await RunAsync("schema.mjs"))[0].ToJsonString());

    [Fact]
    public async Task Apollos_default_cache_keeps_two_moments_of_a_row_apart()
    {
        var sold = await (await sample.WholeAsync()).DataAsync(
            $$"""
            { now: ticketEvent(eventId: "15") { sold }
              then: ticketEvent(eventId: "15", asOf: { chainId: 137, block: {{await sample.FirstSaleAsync()}} }) { sold } }
            """
        );

        Assert.All(await RunAsync("apollo.mjs", lines: 2, $"{await sample.FirstSaleAsync()}"), cached =>
            Assert.Equal($"{sold.Line("now.sold then.sold")} 2 2", cached.Line("now then groups shows"))
        );
    }

    [Fact]
    public async Task Relay_pages_through_a_refetchable_fragment()
    {
        var show = await (await sample.WholeAsync()).GetAsync(
            """{ ticketEvent(eventId: "15") { tickets(first: 4) { nodes { name } } } }"""
        );

        Assert.Equal(show.List("tickets.nodes").Lines("name"), (await RunAsync("relay.mjs"))[0].List().Lines("name"));
    }

    [Fact]
    public async Task Codegen_knows_every_scalar()
    {
        var types = (await RunAsync("codegen.mjs"))[0].ToString();

        Assert.Contains("chainId: number, curator: string, volume: string, blockTime: string, txHash: string", types);
    }

    private async Task<List<JsonNode>> RunAsync(string file, int lines = 1, params string[] arguments)
    {
        await using var script = new Script([file, (await sample.WholeAsync()).Url.ToString(), .. arguments]);
        return await script.TakeAsync(lines);
    }
}
