using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace Indexer.Cli.Tests;

public sealed class WebhookTests
{
    public const string Secret = "whsec_YSBzZWNyZXQgb2YgdGhpcnR5LXR3byBsZXR0ZXJzLi4=";

    [Fact]
    public async Task Sync_delivers_and_the_commands_test_resume_and_replay()
    {
        await using var workspace = await Workspace.SyncedAsync();
        var received = 0;
        var status = StatusCodes.Status410Gone;
        await using var receiver = await StartReceiverAsync(() =>
        {
            Interlocked.Increment(ref received);
            return status;
        });
        workspace.Configuration["webhooks"] = JsonNode.Parse(
            $$"""
            [{ "url": "{{receiver.Urls.Single()}}/hidden?hidden", "secret": "{{Secret}}", "fromStart": true,
               "chainId": 137, "kinds": ["TIP_SENT"] }]
            """
        );
        var tips = await TestSql.ScalarAsync<long>(
            workspace.Database,
            "select count(*) from indexer.activity where kind = 'tip_sent'"
        );

        var refused = await workspace.RunAsync("webhook test", exitCode: 1);
        var stopped = await workspace.RunAsync("sync --once");
        var shown = await workspace.RunAsync("status");
        Assert.Contains("HTTP 410", refused.Output);
        Assert.Contains("stopped by HTTP 410", shown.Output);
        Assert.Contains($"backlog      {tips} items", shown.Output);
        Assert.DoesNotMatch($"hidden|{Secret[6..16]}", refused.Output + stopped.Errors + shown.Output);

        status = StatusCodes.Status200OK;
        await workspace.RunAsync("webhook resume");
        await workspace.RunAsync("sync --once");
        Assert.Contains($"queued {tips} items", (await workspace.RunAsync("webhook replay --from-block 0")).Output);
        await workspace.RunAsync("sync --once");
        var webhook = JsonNode.Parse((await workspace.RunAsync("status --json")).Output)!["webhooks"]![0]!;
        Assert.Equal($"active 0 {2 * tips}", $"{webhook["state"]} {webhook["backlog"]} {webhook["delivered"]}");
        Assert.Equal(2 + 2 * tips, received);
    }

    [Theory]
    [InlineData("webhooks", """{ "url": "http://127.0.0.1/hidden", "secret": "hidden" }""", "whsec_ and then base64")]
    [InlineData("webhooks", $$"""{ "url": "ftp://127.0.0.1/hidden", "secret": "{{Secret}}" }""", "one URL is expected")]
    [InlineData(
        "webhooks",
        $$"""{ "url": "http://127.0.0.1/", "secret": "{{Secret}}", "kinds": "TIP_SEND" }""",
        "tip_sent"
    )]
    [InlineData(
        "webhooks",
        $$"""{ "url": "http://127.0.0.1/", "secret": "{{Secret}}", "chainId": 5 }""",
        "chain 5 is not"
    )]
    [InlineData("api", """{ "keys": ["hidden", { "key": "hidden" }] }""", "two of the keys are the same")]
    [InlineData("api", """{ "requireKey": true }""", "close the API to everyone")]
    [InlineData("api", """{ "trustedProxies": ["10.1"] }""", "an IP address or a network")]
    public void A_mistake_is_named_without_its_secret(string section, string json, string message)
    {
        using var folder = new TempFolder();
        var configuration = JsonNode.Parse(Recording.SampleConfiguration())!;
        configuration[section] = JsonNode.Parse(json);
        var file = folder.Write("indexer.json", configuration.ToJsonString());

        var problem = Assert.Throws<ConfigurationException>(() => IndexerConfiguration.Load(file));

        Assert.Contains(message, problem.Message);
        Assert.DoesNotContain("hidden", problem.Message);
    }

    private static async Task<WebApplication> StartReceiverAsync(Func<int> answer)
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        var app = builder.Build();
        app.Run(context => Results.StatusCode(answer()).ExecuteAsync(context));
        app.Urls.Add("http://127.0.0.1:0");
        await app.StartAsync();
        return app;
    }
}
