using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Indexer.Cli.Tests;

public sealed class CommandTests
{
    [Fact]
    public async Task Help_has_examples_and_the_version_is_the_packages()
    {
        await using var workspace = await Workspace.OnAsync(database: null, head: 0);
        Assert.Contains("indexer sync --once --chain 137", (await workspace.RunAsync("--help")).Output);
        Assert.Contains("indexer rebuild --chain 1 --refetch", (await workspace.RunAsync("rebuild --help")).Output);
        Assert.StartsWith(
            typeof(Terminal).Assembly.GetName().Version!.ToString(3),
            (await workspace.RunAsync("--version")).Output
        );
    }

    [Fact]
    public async Task Init_writes_a_file_that_only_lacks_its_variables_and_never_overwrites()
    {
        await using var workspace = await Workspace.OnAsync(database: null, head: 0);
        await workspace.RunAsync("init --config new/real.json");
        Assert.Equal(
            [137, 1, 1328],
            IndexerConfiguration.Load(workspace.Folder["new/real.json"]).Chains.Select(chain => chain.Id)
        );
        Assert.True(File.Exists(workspace.Folder["new/indexer.schema.json"]));
        Assert.Contains(
            "SEI_TESTNET_RPC_URL is not set",
            (await workspace.RunAsync("sync --config new/real.json --chain 1328", exitCode: 2)).Errors
        );

        workspace.Folder.Write("new/real.json", "mine");
        Assert.Contains(
            "already exists",
            (await workspace.RunAsync("init --config new/real.json", exitCode: 2)).Errors
        );
        Assert.Equal("mine", File.ReadAllText(workspace.Folder["new/real.json"]));
    }

    [Fact]
    public async Task Chains_can_be_synced_apart_each_with_only_its_own_variable()
    {
        await using var workspace = await Workspace.EmptyAsync();
        workspace.Configuration["database"] = null;
        foreach (var id in Recording.SampleChains)
            workspace.Chain(id)["rpc"] = $"${{NODE_{id}}}";
        var runs = await Task.WhenAll(
            Recording.SampleChains.Select(id =>
                workspace.RunAsync(
                    $"sync --once --chain {id} --log-format json",
                    0,
                    ($"NODE_{id}", workspace.Nodes[id].Node.Url.ToString()),
                    ("INDEXER_DATABASE", workspace.Database)
                )
            )
        );

        Assert.Empty(await Sample.DifferencesAsync(workspace.Database));
        var last = runs[0].Errors.TrimEnd().Split('\n').Select(line => JsonElement.Parse(line)).ToList()[^1];
        Assert.Equal(
            (1, workspace.Nodes[1].LastBlock),
            (last.GetProperty("chain").GetInt64(), last.GetProperty("block").GetInt64())
        );
    }

    [Fact]
    public async Task Verify_names_a_wrong_row_and_rebuild_mends_it_with_no_node()
    {
        await using var workspace = await Workspace.SyncedAsync();
        await workspace.RunAsync("verify");
        var owner = await TestSql.ScalarAsync<string>(
            workspace.Database,
            "select min(owner) from rara.reward_balances"
        );
        await TestSql.ExecuteAsync(
            workspace.Database,
            $"update rara.reward_balances set balance = balance + 1 where owner = '{owner}'"
        );

        Assert.Matches(
            $"rara.reward_balances.*{owner}",
            (await workspace.RunAsync("verify --chain 137", exitCode: 1)).Output
        );
        Assert.Matches(
            $"audit .*all rows.* difference[^$]*{owner}",
            (await workspace.RunAsync("status --chain 137")).Output
        );

        var status = (await workspace.RunAsync("status --chain 137")).Output;
        Assert.Matches($"finding .*rara.reward_balances.*{owner}", status);
        Assert.Matches(@"eth_getLogs: \d+ calls, at a rate of [\d,]+ a day", status);
        var report = JsonNode.Parse((await workspace.RunAsync("verify --chain 137 --json", exitCode: 1)).Output)!;
        Assert.False((bool)report["passed"]!);
        Assert.Contains(report["chains"]![0]!["differences"]!.AsArray(), found =>
            (string?)found!["kind"] == "raw_store"
        );

        workspace.Chain(1)["rpc"] = "${NEVER_SET_IN_TESTS}";
        workspace.Chain(137)["rpc"] = "${NEVER_SET_IN_TESTS}";
        await workspace.RunAsync("rebuild");
        Assert.Empty(await Sample.DifferencesAsync(workspace.Database));
    }

    [Fact]
    public async Task Rows_of_an_older_projection_are_rebuilt_by_sync_itself()
    {
        await using var workspace = await Workspace.SyncedAsync();
        await TestSql.ExecuteAsync(
            workspace.Database,
            $"""
            update indexer.chains set projections = array['rara:0'], rules_hash = '{Hash.Keccak(
                "older rules"
            )}' where chain_id = 137;
            update rara.reward_balances set balance = balance + 1
            """
        );
        await workspace.RunAsync("sync --once --chain 137");
        Assert.Empty(await Sample.DifferencesAsync(workspace.Database));
    }

    [Fact]
    public async Task Sync_asks_the_configured_gateway_for_metadata()
    {
        using var gateway = new HttpListener { Prefixes = { $"http://127.0.0.1:{PrivateServer.FreePort()}/" } };
        gateway.Start();
        await using var workspace = await Workspace.SyncedAsync();
        workspace.Configuration["api"] = new JsonObject { ["ipfsGateway"] = gateway.Prefixes.Single() };
        var sync = workspace.Start("sync --chain 137");
        var asked = await gateway.GetContextAsync().WaitAsync(Wait.Patience, TestContext.Current.CancellationToken);
        Assert.StartsWith("/ipfs/", asked.Request.RawUrl);

        // The request is never answered, which must not hold up the stop.
        await sync.StopAsync();
        Assert.DoesNotContain("bug", sync.Errors);
    }

    [Fact]
    public async Task Refetch_reports_that_nothing_differed()
    {
        await using var workspace = await Workspace.SyncedAsync();
        var asked = workspace.Nodes[1].Node.Requests;
        Assert.Contains("0 logs differed", (await workspace.RunAsync("rebuild --chain 1 --refetch 100..200")).Output);
        Assert.True(workspace.Nodes[1].Node.Requests > asked);
    }

    [Fact]
    public async Task What_is_removed_from_the_configuration_is_dropped_only_when_asked()
    {
        await using var workspace = await Workspace.SyncedAsync();
        workspace.Configuration["chains"]!.AsArray().Remove(workspace.Chain(137));
        workspace.Chain(1)["deployments"]!.AsArray().RemoveAt(0);

        var refused = await workspace.RunAsync("sync --once", exitCode: 2);
        Assert.Contains("--drop-removed", refused.Errors);
        Assert.Contains("Chain 137 is in the database but not in the configuration", refused.Errors);
        Assert.Empty(await Sample.DifferencesAsync(workspace.Database));

        await workspace.RunAsync("sync --once --drop-removed");
        Assert.Equal(
            0,
            await TestSql.ScalarAsync<long>(workspace.Database, "select count(*) from livetree.collectives")
        );
        Assert.Empty(await Sample.DifferencesAsync(workspace.Database, "rara", "rta"));
        Assert.Contains("no longer configured", (await workspace.RunAsync("status")).Output);
    }

    [Fact]
    public async Task Status_lists_logs_that_were_not_understood()
    {
        await using var workspace = await Workspace.EmptyAsync(head: 100);
        var treasury = Sample
            .Deployments(1, "livetree")[0]
            .Contracts.Single(contract => contract.Kind.Name == "Treasury");
        var unknown = Hash.Keccak("Surprise()");
        var known = Sample.Deployments(1, "livetree")[0].RouterOf(treasury.Kind).Topics.First();
        workspace
            .Nodes[1]
            .Chain.Mine(
                new ReplayLog(treasury.Address, [unknown], []),
                new ReplayLog(treasury.Address, [unknown], []),
                new ReplayLog(treasury.Address, [known], [1])
            );
        await workspace.RunAsync("sync --once --chain 1");

        var text = (await workspace.RunAsync("status")).Output;
        Assert.Matches($"unknown +2 logs of Treasury with topic {unknown}", text);
        Assert.Matches($"undecodable +1 log of Treasury with topic {known}", text);
        Assert.Matches(@"endpoint .*127\.0\.0\.1.*: ready", text);
        Assert.Contains("Chain 137: never synced", text);
        var chain = JsonElement.Parse((await workspace.RunAsync("status --json")).Output).GetProperty("chains")[0];
        Assert.Equal(
            (101, 0),
            (chain.GetProperty("indexedBlock").GetInt64(), chain.GetProperty("lagBlocks").GetInt64())
        );
        Assert.Equal(unknown.ToString(), chain.GetProperty("unknownTopics")[0].GetProperty("topic").GetString());
    }

    [Fact]
    public async Task Ctrl_C_stops_sync_cleanly()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "it needs GNU env");
        await using var workspace = await Workspace.EmptyAsync(head: 100);
        workspace.Save();

        // Tests that a script started in the background pass on an ignored SIGINT.
        await using var sync = new IndexerProcess(
            Tool.Command("env", "--default-signal=INT", IndexerProcess.Executable, "sync"),
            workspace.Folder.Path
        );
        await workspace.CaughtUpAsync(sync);
        await sync.StopAsync("INT");
        Assert.DoesNotContain("error", sync.Errors);
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("1", false)]
    public async Task A_terminal_gets_bars_and_colour_unless_that_is_refused(string noColour, bool coloured)
    {
        await using var workspace = await Workspace.EmptyAsync(head: 100);
        workspace.Save();
        Assert.SkipUnless(OperatingSystem.IsLinux(), "the options of script differ elsewhere");
        var command = Tool.Command(
            Outside.Program("script"),
            "-qec",
            $"'{IndexerProcess.Executable}' sync --once",
            "/dev/null"
        );
        await using var run = new IndexerProcess(
            command,
            workspace.Folder.Path,
            ("TERM", "xterm"),
            ("NO_COLOR", noColour)
        );
        await run.ExpectAsync(0);
        Assert.Matches(@"Chain 137 +\[#{20}\] 100% +100/100 +[\d,]+ events/s", run.Output);
        Assert.Equal(coloured, run.Output.Contains("\e[32m", StringComparison.Ordinal));
    }
}
