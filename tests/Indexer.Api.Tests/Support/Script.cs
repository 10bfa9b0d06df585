using System.Diagnostics;

namespace Indexer.Api.Tests;

/// <summary>A Node.js script of the folder Clients, which prints lines of JSON.</summary>
internal sealed class Script(params string[] arguments) : IAsyncDisposable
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
                    line ?? throw new InvalidOperationException(await node.StandardError.ReadToEndAsync(TestApi.Cancel))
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
