using System.Text.Json;
using System.Text.RegularExpressions;

namespace Indexer.Cli.Tests;

/// <summary>The commands with no database configured.</summary>
public sealed class PrivateRunTests
{
    [Fact]
    public async Task The_demo_answers_the_query_that_it_prints_and_leaves_nothing_behind()
    {
        await using var workspace = await Workspace.OnAsync(database: null, head: 0);
        var demo = workspace.Start($"demo {Workspace.AnyPort}", ("TMPDIR", workspace.Folder.Path));
        await demo.SaysAsync("Ctrl-C stops it");

        var query = JsonElement
            .Parse(Regex.Match(demo.Output, "-d '(.*)'").Groups[1].Value)
            .GetProperty("query")
            .GetString()!;
        Assert.Equal(
            3,
            (await demo.QueryAsync(query)).GetProperty("trendingNfts").GetProperty("nodes").GetArrayLength()
        );
        await demo.AnswersAsync("/health/ready", 200);
        await demo.StopAsync();
        Assert.Empty(Directory.GetDirectories(workspace.Folder.Path));
    }

    [Fact]
    public async Task Other_commands_work_beside_run_and_the_server_ends_with_it()
    {
        await using var workspace = await Workspace.OnAsync(database: null);
        workspace.Configuration["auditInterval"] = "1s";
        Assert.Contains("There is no database", (await workspace.RunAsync("status", exitCode: 1)).Errors);
        var run = workspace.Start($"run {Workspace.AnyPort} --chain 1");
        await run.SaysAsync("Chain 1: at the head");

        var status = "";
        await run.UntilAsync("the audit job has run", async () =>
            (status = (await workspace.RunAsync("status")).Output).Contains(
                "a sample at block",
                StringComparison.Ordinal
            )
        );
        Assert.Contains("psql -h 127.0.0.1", status);
        Assert.DoesNotContain(
            File.ReadAllText(workspace.Folder["indexer-data/pgpass"]).Trim().Split(':')[^1],
            status + run.Errors
        );
        await workspace.RunAsync("verify --chain 1");
        await workspace.RunAsync("rebuild --chain 1");
        workspace.Nodes[1].Chain.MineEmpty();
        await run.UntilAsync("run has taken the chain back", async () =>
            Regex.IsMatch((await run.GetAsync("/metrics")).Body, @"indexer_chain_indexed_block\S* 832")
        );

        await run.SignalAsync("KILL");
        await Wait.UntilAsync("the server has stopped", () =>
            !File.Exists(workspace.Folder["indexer-data/postgres/data/postmaster.pid"])
        );
        Assert.Matches("indexed +block 832 ", (await workspace.RunAsync("status --chain 1")).Output);
    }
}
