using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Indexer.Cli.Tests;

public sealed class MonitoringTests
{
    [Fact]
    public async Task Every_metric_of_the_dashboard_and_the_alerts_is_exported()
    {
        await using var workspace = await Workspace.EmptyAsync(head: 150);
        var dying = await workspace.ServeAsync(workspace.Nodes[1].Chain.View);
        workspace.Chain(1)["rpc"] = new JsonArray(dying + "s3cret", workspace.Nodes[1].Node.Url.ToString());
        workspace.Configuration["auditInterval"] = "500ms";
        workspace.Configuration["webhooks"] = new JsonObject
        {
            ["url"] = dying + "s3cret",
            ["secret"] = WebhookTests.Secret,
        };
        var run = workspace.Start($"run {Workspace.AnyPort}");
        await workspace.CaughtUpAsync(run);

        // Some counters appear only with their first event: an endpoint's failure, a reorg, a query.
        await workspace.StopOtherNodesAsync();
        foreach (var chain in workspace.Nodes.Chains.Select(entry => entry.Chain))
        {
            chain.Rewind(148);
            chain.MineEmpty(3);
        }
        await workspace.CaughtUpAsync(run);
        await run.QueryAsync("{ status { chainId } }");

        var files =
            File.ReadAllText(Repository.PathOf("deploy/grafana/dashboard.json"))
            + File.ReadAllText(Repository.PathOf("deploy/alerts.yml"));
        var names = Regex.Matches(files, @"\b(indexer|dotnet)_\w+").Select(name => name.Value).Distinct().ToList();
        Assert.Contains("indexer_chain_lag_seconds", names);
        foreach (var name in names)
            await run.AnswersAsync("/metrics", 200, $"\n{name}{{");
        Assert.DoesNotContain("s3cret", (await run.GetAsync("/metrics")).Body + run.Errors);
        await run.StopAsync();
    }

    [Theory]
    [InlineData("check", "config", "deploy/prometheus.yml")]
    [InlineData("test", "rules", "deploy/alerts.test.yml")]
    public async Task Promtool_accepts_the_files(string verb, string noun, string file)
    {
        var result = await Tool.RunAsync(
            Tool.Command(Outside.Program("promtool"), verb, noun, Repository.PathOf(file))
        );
        Assert.True(result.Succeeded, result.Output);
    }

    [Fact]
    public async Task Readiness_fails_while_the_database_is_away_or_a_chain_lags()
    {
        await using var server = await ScratchServer.StartAsync();
        await using var workspace = await Workspace.OnAsync(server.ConnectionString, head: 100);
        workspace.Configuration["maxLag"] = "3s";
        var sync = workspace.Start($"sync {Workspace.AnyPort}");
        var serve = workspace.Start($"serve {Workspace.AnyPort}");
        await sync.AnswersAsync("/health/ready", 200);
        await sync.AnswersAsync("/graphql", 404);
        await serve.AnswersAsync("/health/ready", 200);

        await server.CrashAsync();
        await serve.AnswersAsync("/health/ready", 503, "The database does not answer");
        await serve.AnswersAsync("/health/live", 200);
        Assert.Matches(@"\nindexer_database_up\S* 0", (await serve.GetAsync("/metrics")).Body);
        await server.RecoverAsync();
        await serve.AnswersAsync("/health/ready", 200);

        await sync.StopAsync();
        await serve.AnswersAsync("/health/ready", 503, "Chain 137 lags by");
        await serve.StopAsync();
    }

    [Fact]
    public async Task Traces_reach_an_OTLP_collector_with_no_key_in_them()
    {
        using var collector = new HttpListener { Prefixes = { $"http://127.0.0.1:{PrivateServer.FreePort()}/" } };
        collector.Start();
        await using var workspace = await Workspace.EmptyAsync(head: 150);
        workspace.Chain(1)["rpc"] = workspace.Nodes[1].Node.Url + "s3cret";
        var sync = workspace.Start(
            "sync --once --chain 1",
            ("OTEL_EXPORTER_OTLP_ENDPOINT", collector.Prefixes.Single()),
            ("OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf")
        );

        var export = await collector.GetContextAsync().WaitAsync(Wait.Patience, TestContext.Current.CancellationToken);
        using var body = new StreamReader(export.Request.InputStream, Encoding.Latin1);
        var spans = await body.ReadToEndAsync(TestContext.Current.CancellationToken);
        export.Response.Close();
        Assert.Equal("/v1/traces", export.Request.RawUrl);
        Assert.Contains("curation-indexer", spans);
        Assert.DoesNotContain("s3cret", spans);
        await sync.ExpectAsync(0);
    }
}
