using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using static Indexer.Cli.Tests.DeclaredRig;

namespace Indexer.Cli.Tests;

public sealed class AddTests : IDisposable
{
    private const string TransferEntry = """
        { "type": "event", "name": "Transfer", "inputs": [
          { "name": "from", "type": "address", "indexed": true }, { "name": "to", "type": "address", "indexed": true },
          { "name": "value", "type": "uint256" }] }
        """;

    private readonly TempFolder folder = new();

    private string Written => File.ReadAllText(folder["indexer.json"]);

    private IReadOnlyList<ConfiguredContract> Contracts =>
        IndexerConfiguration.Load(folder["indexer.json"]).Chains[^1].Offline.Deployments[^1].Contracts;

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task It_starts_a_file_whose_first_query_is_answered()
    {
        await using var rig = await StartAsync("{}");
        rig.Chain.Mine(Log(At(1), Erc20Transfer, Address.Zero, Alice, 5));
        var added = await AddAsync($"{At(1)} --chain 1 --standard erc20 --rpc {rig.Node.Url}");
        Assert.Contains("app.erc20_balances", added.Output);
        Assert.Contains("Block 0 is right but slow", added.Output);
        Assert.True(File.Exists(folder["indexer.schema.json"]));

        await using var run = new IndexerProcess(
            folder.Path,
            $"run {Workspace.AnyPort}",
            ("INDEXER_DATABASE", rig.Database)
        );
        await run.SaysAsync("at the head");
        var query = (string)JsonNode.Parse(added.Output.Split('\'')[^2])!["query"]!;
        Assert.Contains("\"value\":\"5\"", (await run.QueryAsync(query)).GetRawText());
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public async Task It_keeps_every_line_of_a_file_and_adds_addresses_to_a_contract(string newLine)
    {
        var starter = SqlResource.Read(typeof(InitCommand).Assembly, "starter.jsonc").ReplaceLineEndings(newLine);
        folder.Write("indexer.json", starter);
        folder.Write("Coin.json", $"[{TransferEntry}]");
        Assert.Contains(
            "Its ABI fits erc20",
            (await AddAsync($"{At(1)} --chain 1328 --abi Coin.json --start-block 9")).Output
        );
        await AddAsync($"{At(2)} --chain 1328 --name Coin --start-block 7");

        Assert.Equal([(At(1), 7L), (At(2), 7L)], Contracts.Select(contract => (contract.Address, contract.StartBlock)));
        var lines = new Queue<string>(starter.Split(newLine));
        foreach (
            var line in Written
                .Split(newLine)
                .Where(line => lines.Count > 0 && line.Replace(",", "") == lines.Peek().Replace(",", ""))
        )
            lines.Dequeue();
        Assert.Empty(lines);
    }

    [Theory]
    [InlineData("0x12 --chain 1 --standard erc20", "0x and 40 hex digits")]
    [InlineData("ONE --chain 1 --standard erc20", "is here already")]
    [InlineData("ONE --chain 1 --standard erc721 --name Token", "declared otherwise")]
    [InlineData("ONE --chain 1 --standard erc721", "Token has this address too")]
    [InlineData("ONE --chain 2 --standard erc2", "The nearest is 'erc20'")]
    [InlineData("ONE --chain 2 --abi absent.json", "absent.json does not exist")]
    [InlineData("ONE --chain 2 --standard erc20 --protocol rara", "is taken")]
    [InlineData("* --chain 2 --standard erc20", "with --start-block")]
    public async Task A_mistake_changes_nothing(string arguments, string message)
    {
        var before = $$"""
            { "protocols": { "app": { "contracts": { "Token": { "standard": "erc20" } } } },
              "chains": { "id": 1, "rpc": "${NEVER_SET_IN_TESTS}", "deployments": { "protocol": "app", "contracts": { "Token": "{{At(
                1
            )}}" } } } }
            """;
        folder.Write("indexer.json", before);
        Assert.Contains(message, (await AddAsync(arguments.Replace("ONE", $"{At(1)}"), exitCode: 2)).Errors);
        Assert.Equal(before, Written);
    }

    [Fact]
    public async Task It_follows_a_proxy_on_a_stand_in_for_Sourcify()
    {
        await using var sourcify = await ServeAsync(context =>
        {
            var answer =
                context.Request.Path == $"/v2/contract/1/{At(1)}"
                    ? $$"""
                        { "abi": [{ "type": "event", "name": "Upgraded", "inputs": [] }], "compilation": { "name": "Proxy" }, "deployment": { "blockNumber": "42" },
                          "proxyResolution": { "isProxy": true, "implementations": [{ "address": "{{At(2)}}" }] } }
                        """
                : context.Request.Path == $"/v2/contract/1/{At(2)}"
                    ? $$"""{ "abi": [{{TransferEntry}}], "compilation": { "name": "../Coin" }, "deployment": { "blockNumber": "40" } }"""
                : null;
            context.Response.StatusCode = answer is null ? 404 : 200;
            return context.Response.WriteAsync(answer ?? """{ "match": null }""");
        });
        var server = $"--chain 1 --sourcify {sourcify.Urls.First()}";
        Assert.Contains("is not verified on Sourcify", (await AddAsync($"{At(3)} {server}", exitCode: 1)).Errors);
        Assert.Empty(Directory.GetFileSystemEntries(folder.Path));

        var output = (await AddAsync($"{At(1)} {server}")).Output;
        Assert.Contains("app.coin_transfer", output);
        Assert.Contains("app.coin_upgraded", output);
        Assert.True(File.Exists(folder["abis/Coin.json"]));
        Assert.Equal((At(1), 42L), (Contracts[0].Address, Contracts[0].StartBlock));
    }

    [Theory]
    [InlineData(617, 617)]
    // A pruned node says "no code" for the blocks whose state it lacks. The contract's earlier log gives it away.
    [InlineData(900, 0)]
    public async Task It_finds_the_block_of_creation_by_the_code(long codeFrom, long start)
    {
        var chain = new ReplayChain(1);
        chain.MineEmpty(616);
        chain.Mine(Log(At(1), Erc20Transfer, Address.Zero, Alice, 5));
        chain.MineEmpty(400);
        await using var node = await ReplayNode.StartAsync(chain);
        await using var archive = await ServeAsync(async context =>
        {
            var request = (await JsonNode.ParseAsync(context.Request.Body))!;
            if (request is JsonObject call && (string?)call["method"] == "eth_getCode")
            {
                var hasCode =
                    (string?)call["params"]![0] == $"{At(1)}"
                    && Convert.ToInt64((string)call["params"]![1]!, 16) >= codeFrom;
                await context.Response.WriteAsync(
                    $$"""{ "jsonrpc": "2.0", "id": {{call["id"]}}, "result": "{{(hasCode ? "0x60" : "0x")}}" }"""
                );
                return;
            }
            using var answer = await IndexerProcess.Http.PostAsync(node.Url, new StringContent(request.ToJsonString()));
            await answer.Content.CopyToAsync(context.Response.Body);
        });

        var rest = $"--standard erc20 --rpc {archive.Urls.First()}";
        Assert.Contains("has no contract", (await AddAsync($"{At(2)} --chain 1 {rest}", exitCode: 2)).Errors);
        await AddAsync($"{At(1)} --chain 1 {rest}");
        Assert.Equal(start, Contracts[0].StartBlock);
    }

    private static async Task<WebApplication> ServeAsync(RequestDelegate answer)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        var server = builder.Build();
        server.Run(answer);
        await server.StartAsync();
        return server;
    }

    private async Task<IndexerProcess> AddAsync(string arguments, int exitCode = 0)
    {
        await using var process = new IndexerProcess(folder.Path, $"add {arguments}");
        return await process.ExpectAsync(exitCode);
    }
}
