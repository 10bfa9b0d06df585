using System.Collections.Concurrent;
using Indexer.Migrations;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using static Indexer.Api.Tests.ScriptedIndex;

namespace Indexer.Api.Tests;

public sealed class MetadataTests
{
    private const string Comment =
        """{ "comment": "<b>nice</b>\u0000", "tags": ["a", 5, "b"], "reactionName": "Wow", "image": "ipfs://QmImage/1.png" }""";

    [Fact]
    public async Task Documents_come_from_the_gateway_and_from_nowhere_else()
    {
        await using var elsewhere = await Server.StartAsync(_ => Results.Text(Comment));
        await using var gateway = await Server.StartAsync(path =>
            path.EndsWith("Moved", StringComparison.Ordinal)
                ? Results.Redirect($"{elsewhere.Url}ipfs/QmMoved")
                : Results.Text(Comment)
        );
        string[] references =
        [
            "QmPlain",
            "ipfs://QmPlain",
            $"{elsewhere.Url}ipfs/QmHosted/a.json",
            "QmMoved",
            $"{elsewhere.Url}a.json",
            "QmUp/../../admin",
            "QmAsk?x=1",
            "QmLine\n",
            "",
        ];
        await using var index = await IndexAsync(references);

        await FetchAsync(index, new Uri(gateway.Url, "key/"));

        Assert.Equal(["/key/ipfs/QmHosted/a.json", "/key/ipfs/QmMoved", "/key/ipfs/QmPlain"], gateway.Asked.Sorted());
        Assert.Empty(elsewhere.Asked);
        var spends = await SpendsAsync(index);
        Assert.Equal(
            ["FETCHED", "FETCHED", "FETCHED", "PENDING", "null", "null", "null", "null", "null"],
            spends.Lines("metadata.state")
        );
        Assert.Equal(
            "<b>nice</b>\uFFFD Wow QmImage/1.png",
            spends[0].Line("metadata.comment metadata.name metadata.imagePath")
        );
        Assert.Equal("""["a","b"]""", spends[0].At("metadata.tags")!.ToJsonString());
    }

    [Fact]
    public async Task What_is_unusable_is_dropped_and_what_failed_is_tried_later()
    {
        var isDown = true;
        await using var gateway = await Server.StartAsync(path =>
            path switch
            {
                "/ipfs/QmHuge" => Results.Text($$"""{ "comment": "{{new string('x', IpfsGateway.MaxBytes)}}" }"""),
                "/ipfs/QmList" => Results.Text("[1]"),
                "/ipfs/QmImage" => Results.Bytes([0x89, 0xff, 0]),
                _ => isDown ? Results.StatusCode(StatusCodes.Status504GatewayTimeout) : Results.Text(Comment),
            }
        );
        await using var index = await IndexAsync("QmHuge", "QmList", "QmImage", "QmLate");

        await FetchAsync(index, gateway.Url);
        isDown = false;
        await FetchAsync(index, gateway.Url);
        Assert.Equal(
            ["UNUSABLE", "UNUSABLE", "UNUSABLE", "PENDING"],
            (await SpendsAsync(index)).Lines("metadata.state")
        );

        await TestSql.ExecuteAsync(
            index.Database,
            "update indexer.metadata set retry_at = retry_at - interval '6 minutes'"
        );
        await FetchAsync(index, gateway.Url);
        Assert.Equal("FETCHED", (await SpendsAsync(index))[^1].Text("metadata.state"));
        Assert.Equal(5, gateway.Asked.Count);
    }

    [Fact]
    public async Task Attributes_are_served_in_order_also_for_a_document_from_before_they_were_kept()
    {
        var isDown = false;
        const string Traits = """
            { "name": "Jam", "attributes": [
              { "trait_type": "Category", "value": "improv" }, 7, { "value": 1.50 }, { "trait_type": "Deep", "value": {} }] }
            """;
        await using var gateway = await Server.StartAsync(_ => isDown ? Results.NotFound() : Results.Text(Traits));
        await using var index = await IndexAsync("QmShow");
        await FetchAsync(index, gateway.Url);
        const string Forget =
            "update indexer.metadata set attribute_types = null, attribute_values = null, retry_at = now()";

        foreach (
            var (fails, expected) in new (bool, string[])[] { (true, []), (false, ["Category improv", "null 1.50"]) }
        )
        {
            isDown = fails;
            await TestSql.ExecuteAsync(index.Database, Forget);
            await FetchAsync(index, gateway.Url);

            var spends = await index.Api.AllAsync("spends", "", "metadata { name attributes { traitType value } }");
            Assert.Equal("Jam", spends[0].Text("metadata.name"));
            Assert.Equal(expected, spends[0].List("metadata.attributes").Lines("traitType value"));
        }
    }

    [Fact]
    public async Task A_gateway_that_never_answers_is_given_up_on()
    {
        await using var gateway = await Server.StartAsync(_ =>
            Results.Stream(_ => Task.Delay(TimeSpan.FromSeconds(2)))
        );
        using var ipfs = new IpfsGateway(gateway.Url, TimeSpan.FromMilliseconds(100));

        Assert.Equal("The gateway did not answer in time.", (await ipfs.FetchAsync("QmSlow", TestApi.Cancel)).Problem);
    }

    [Fact]
    public async Task A_running_fetcher_finds_what_a_fork_brings()
    {
        await using var gateway = await Server.StartAsync(_ => Results.Text(Comment));
        await using var index = await IndexAsync("QmFirst");
        await using var database = new Database(index.Database, Product.Catalog);
        using var fetcher = new MetadataFetcher(database, gateway.Url, Wait.Patience);

        await fetcher.RunOnceAsync(TestApi.Cancel);
        await index.ForkAsync(1, React(1, 1, "QmForked"));
        await fetcher.RunOnceAsync(TestApi.Cancel);

        Assert.Equal(["/ipfs/QmFirst", "/ipfs/QmForked"], gateway.Asked);
    }

    private static async Task<ScriptedIndex> IndexAsync(params string[] references)
    {
        var index = await StartAsync();
        index.Chain.Mine(references.Select(reference => React(1, 1, reference)));
        await index.SyncAsync();
        return index;
    }

    private static async Task FetchAsync(ScriptedIndex index, Uri gateway)
    {
        await using var database = new Database(index.Database, Product.Catalog);
        using var fetcher = new MetadataFetcher(database, gateway, Wait.Patience);
        await fetcher.RunOnceAsync(TestApi.Cancel);
    }

    private static Task<List<JsonNode>> SpendsAsync(ScriptedIndex index) =>
        index.Api.AllAsync("spends", "orderBy: { logIndex: ASC }", "metadata { state name comment tags imagePath }");

    private sealed class Server(WebApplication app, ConcurrentQueue<string> asked) : IAsyncDisposable
    {
        public Uri Url { get; } = new(app.Urls.Single());

        public ConcurrentQueue<string> Asked => asked;

        public static async Task<Server> StartAsync(Func<string, IResult> answer)
        {
            var builder = WebApplication.CreateSlimBuilder();
            builder.Logging.ClearProviders();
            var app = builder.Build();
            var asked = new ConcurrentQueue<string>();
            app.Urls.Add("http://127.0.0.1:0");
            app.Run(context =>
            {
                asked.Enqueue(context.Request.Path);
                return answer(context.Request.Path).ExecuteAsync(context);
            });
            await app.StartAsync();
            return new(app, asked);
        }

        public ValueTask DisposeAsync() => app.DisposeAsync();
    }
}
