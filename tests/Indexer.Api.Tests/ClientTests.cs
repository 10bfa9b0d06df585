using System.Diagnostics;
using static Indexer.Api.Tests.ScriptedIndex;

namespace Indexer.Api.Tests;

/// <summary>The API through the npm packages that frontends use.</summary>
public sealed class ClientTests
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

    private sealed class Script(params string[] arguments) : IAsyncDisposable
    {
        private readonly Process node = Process.Start(
            new ProcessStartInfo(Outside.Program("node"), arguments)
            {
                WorkingDirectory = Path.GetDirectoryName(
                    Outside.Require(
                        Repository.PathOf("tests/Indexer.Api.Tests/Clients/node_modules"),
                        "run `npm ci` beside it"
                    )
                ),
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;

        public async Task<List<JsonNode>> TakeAsync(int count)
        {
            var lines = new List<JsonNode>();
            while (lines.Count < count)
            {
                var line = await node
                    .StandardOutput.ReadLineAsync(TestApi.Cancel)
                    .AsTask()
                    .WaitAsync(Wait.Patience, TestApi.Cancel);
                lines.Add(
                    JsonNode.Parse(
                        line
                            ?? throw new InvalidOperationException(
                                await node.StandardError.ReadToEndAsync(TestApi.Cancel)
                            )
                    )!
                );
            }
            return lines;
        }

        public async ValueTask DisposeAsync()
        {
            node.StandardInput.Close();
            await node.WaitForExitAsync(TestApi.Cancel);
            node.Dispose();
        }
    }
}
