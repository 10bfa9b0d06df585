using System.Reflection;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Indexer.Cli.Tests;

/// <summary>Follows docs/plugins.md in a folder outside the checkout, with nothing of ours but the packages.</summary>
public sealed class TutorialTests : IDisposable
{
    private const string Counting = "total.Transfers++;";
    private const string Totals = "select count(*) || ' ' || sum(transfers) || ' ' || sum(received) from tally.totals";

    private static readonly string Page = File.ReadAllText(Repository.PathOf("docs/plugins.md"));
    private static readonly Address Coin = Address.Parse("0x351bc13279c4d3af0a55508004f119789e72cc93");

    private readonly TempFolder outside = new();

    public void Dispose() => outside.Dispose();

    [Fact]
    public void The_page_shows_the_examples_code()
    {
        var shown = Regex
            .Matches(Page, "```csharp\n(.*?)```", RegexOptions.Singleline)
            .Select(block => block.Groups[1].Value);
        Assert.Equal(shown, [Example("Tally/TallyProtocol.cs"), Example("Tally.Tests/TallyTests.cs")]);
    }

    [Fact]
    public async Task The_plug_in_is_served_beside_the_others_which_reach_the_head_while_it_throws()
    {
        await UnpackAsync();
        await DotnetAsync("run", "--project", "Tally.Tests");

        await using var workspace = await Workspace.EmptyAsync();
        workspace.Configuration["plugins"] = outside["built/Tally.dll"];
        workspace.Chain(137)["deployments"]!
            .AsArray()
            .Add(JsonNode.Parse($$"""{ "protocol": "tally", "contracts": { "Coin": "{{Coin}}" } }"""));

        await BuildAsync(
            $"""{Counting} if (rows.BlockNumber >= 300) throw new InvalidOperationException("Not today.");"""
        );
        Assert.Contains("tally has stopped at block", (await workspace.RunAsync("sync --once", exitCode: 1)).Errors);
        Assert.Empty(await Sample.DifferencesAsync(workspace.Database));
        Assert.Equal(
            TotalsOf(workspace, lastBlock: 299),
            await TestSql.ScalarAsync<string>(workspace.Database, Totals)
        );
        Assert.Contains("Not today.", (await workspace.RunAsync("status")).Output);
        var serve = workspace.Start($"serve {Workspace.AnyPort}");
        await serve.AnswersAsync("/health/ready", 503, "Not today.");
        await serve.AnswersAsync("/graphql?query={tallyTotals{totalCount}}", 200, "Not today.");
        await serve.QueryAsync("{ activity(first: 1) { nodes { kind } } }");
        await serve.StopAsync();

        await BuildAsync(Counting);
        var queries = workspace.Nodes[137].Node.LogQueries;
        await workspace.RunAsync("sync --once");
        Assert.Equal(queries, workspace.Nodes[137].Node.LogQueries);
        var right = TotalsOf(workspace, workspace.Nodes[137].LastBlock);
        Assert.Equal(right, await TestSql.ScalarAsync<string>(workspace.Database, Totals));
        serve = workspace.Start($"serve {Workspace.AnyPort}");
        var answer = await serve.QueryAsync(
            Regex.Match(Page, "```graphql(.*?)```", RegexOptions.Singleline).Groups[1].Value
        );
        Assert.Equal(right.Split(' ')[0], answer.GetProperty("tallyTotals").GetProperty("totalCount").ToString());
    }

    private static string Example(string file) => File.ReadAllText(Repository.PathOf($"examples/{file}"));

    private static string TotalsOf(Workspace workspace, long lastBlock)
    {
        var transfers = Enumerable
            .Range(0, (int)lastBlock + 1)
            .SelectMany(number => workspace.Nodes[137].Chain[number].Transactions)
            .SelectMany(transaction => transaction.Logs)
            .Where(log => log.Address == Coin && log.Topics[0] == Hash.Keccak("Transfer(address,address,uint256)"))
            .ToList();
        var sum = transfers.Aggregate(BigInteger.Zero, (sofar, log) => sofar + new Hash(log.Data).ToUInt256());
        return $"{transfers.DistinctBy(log => log.Topics[2]).Count()} {transfers.Count} {sum}";
    }

    private async Task UnpackAsync()
    {
        var configuration = typeof(TutorialTests)
            .Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!
            .Configuration;
        foreach (var project in (string[])["Indexer.Core", "Indexer.Core.Testing"])
            await DotnetAsync(
                "pack",
                Repository.PathOf($"src/{project}"),
                "--no-build",
                "-c",
                configuration,
                "-o",
                outside["feed"]
            );
        foreach (var project in (string[])["Tally", "Tally.Tests"])
        {
            Directory.CreateDirectory(outside[project]);
            foreach (var file in Directory.GetFiles(Repository.PathOf($"examples/{project}")))
                File.Copy(file, outside[$"{project}/{Path.GetFileName(file)}"]);
        }

        // Our packages are unpacked here, where no earlier build of their version can be. The others are not fetched
        // again.
        var cache = (await DotnetAsync("nuget", "locals", "global-packages", "--list")).Split(": ")[^1];
        outside.Write(
            "nuget.config",
            $"""
            <configuration>
              <packageSources><add key="ours" value="feed" /></packageSources>
              <config><add key="globalPackagesFolder" value="packages" /></config>
              <fallbackPackageFolders><add key="usual" value="{cache}" /></fallbackPackageFolders>
            </configuration>
            """
        );
    }

    private async Task BuildAsync(string counting)
    {
        outside.Write("Tally/TallyProtocol.cs", Example("Tally/TallyProtocol.cs").Replace(Counting, counting));
        await DotnetAsync("build", "Tally", "--no-restore", "-o", "built");
    }

    private async Task<string> DotnetAsync(params string[] arguments)
    {
        var command = Tool.Command("dotnet", arguments);
        command.WorkingDirectory = outside.Path;
        command.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        command.Environment["UseSharedCompilation"] = "false";
        if (File.Exists(outside["nuget.config"]))
            command.Environment["NUGET_PACKAGES"] = outside["packages"];
        return (await Tool.RunAsync(command)).Require($"dotnet {arguments[0]} failed");
    }
}
