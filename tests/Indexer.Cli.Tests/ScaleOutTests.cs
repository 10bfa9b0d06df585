using System.Net.Http.Json;
using System.Text.Json;
using Npgsql;

namespace Indexer.Cli.Tests;

/// <summary><c>serve</c> where NOTIFY never arrives and sessions are not its own.</summary>
public sealed class ScaleOutTests
{
    [Fact]
    public async Task A_subscriber_on_a_streaming_replica_gets_live_items()
    {
        await using var primary = await ScratchServer.StartAsync(PrivateServer.NoSync);
        await using var workspace = await Workspace.OnAsync(primary.ConnectionString, head: 150);
        var home = workspace.Folder["replica"];
        var port = PrivateServer.FreePort();
        await ServerAccount.CreateOwnAsync(home);
        var copy = ServerAccount.Command(
            primary.ClientPath("pg_basebackup"),
            "-h",
            "127.0.0.1",
            "-p",
            $"{primary.Server.Port}",
            "-U",
            PrivateServer.Name,
            "-D",
            home,
            "-R",
            "-N",
            "-c",
            "fast"
        );
        copy.Environment["PGPASSWORD"] = new NpgsqlConnectionStringBuilder(primary.ConnectionString).Password;
        (await Tool.RunAsync(copy)).Require("pg_basebackup failed");
        (
            await primary.Server.Binaries.RunAsync(
                "pg_ctl",
                "start",
                "-w",
                "-D",
                home,
                "-l",
                Path.Combine(home, "log"),
                "-o",
                $"-p {port}"
            )
        ).Require("The replica did not start");
        try
        {
            var replica = PostgresTools.OnPort(primary.ConnectionString, port);
            Assert.True(await TestSql.ScalarAsync<bool>(replica, "select pg_is_in_recovery()"));
            await AssertLiveAsync(workspace, replica);
            Assert.Contains("not at a replica", (await workspace.RunAsync("rebuild", exitCode: 1)).Errors);
        }
        finally
        {
            await primary.Server.Binaries.RunAsync("pg_ctl", "stop", "-D", home, "-m", "immediate");
        }
    }

    [Fact]
    public async Task A_subscriber_behind_PgBouncer_in_transaction_mode_gets_live_items()
    {
        await using var workspace = await Workspace.EmptyAsync(head: 150);
        // Wipes the session after each transaction, so that relying on one always fails, and not just now and then.
        await using var pooler = await Pooler.StartAsync(
            workspace,
            "pool_mode = transaction",
            "default_pool_size = 3",
            "server_reset_query_always = 1"
        );
        await AssertLiveAsync(workspace, pooler.ConnectionString);
    }

    /// <summary>
    /// Starts serve before there is an index, and checks that a subscriber gets exactly the items that are added later.
    /// </summary>
    private static async Task AssertLiveAsync(Workspace workspace, string readFrom)
    {
        workspace.Configuration["database"] = null;
        var serve = workspace.Start($"serve {Workspace.AnyPort}", ("INDEXER_DATABASE", readFrom));
        await serve.AnswersAsync("/health/ready", 503, "no index yet");
        var sync = workspace.Start("sync", ("INDEXER_DATABASE", workspace.Database));
        await workspace.CaughtUpAsync(sync);
        await serve.UntilAsync("serve sees both chains at their heads", async () =>
            (await serve.GetAsync("/health/ready")).Status == 200
            && (await serve.QueryAsync("{ status { indexedBlock } }"))
                .GetProperty("status")
                .EnumerateArray()
                .All(chain => chain.GetProperty("indexedBlock").ToString() == "150")
        );

        using var patience = new CancellationTokenSource(Wait.Patience);
        using var request = new HttpRequestMessage(HttpMethod.Post, await serve.UrlAsync() + "/graphql")
        {
            Content = JsonContent.Create(new { query = "subscription { activity { id chainId blockNumber } }" }),
        };
        request.Headers.Accept.ParseAdd("text/event-stream");
        using var response = await IndexerProcess.Http.SendAsync(
            request,
            HttpCompletionOption.ResponseHeadersRead,
            patience.Token
        );
        using var events = new StreamReader(await response.Content.ReadAsStreamAsync(patience.Token));
        workspace.PlayTo(165);
        await workspace.CaughtUpAsync(sync);

        var expected = await TestSql.ListAsync<string>(
            workspace.Database,
            "select chain_id || ' ' || block_number from indexer.activity where block_number > 150"
        );
        Assert.NotEmpty(expected);
        List<string> received = [];
        while (received.Count < expected.Count && await events.ReadLineAsync(patience.Token) is { } line)
        {
            if (
                line.StartsWith("data: {", StringComparison.Ordinal)
                && JsonElement.Parse(line[6..]).GetProperty("data").GetProperty("activity") is var item
            )
                received.Add($"{item.GetProperty("chainId")} {item.GetProperty("blockNumber")}");
        }
        Assert.Equal(expected.Order(), received.Order());

        // Often enough that a driver would start to prepare the statement.
        for (var first = 1; first <= 12; first++)
            Assert.Equal(
                first,
                (await serve.QueryAsync($"{{ curatorPositions(first: {first}) {{ nodes {{ holder }} }} }}"))
                    .GetProperty("curatorPositions")
                    .GetProperty("nodes")
                    .GetArrayLength()
            );
        await serve.StopAsync();
        await sync.StopAsync();
        workspace.Configuration["database"] = readFrom;
    }
}
