using System.Diagnostics;
using static Indexer.Engine.Tests.Market;

namespace Indexer.Engine.Tests;

/// <summary>A node that is not ours, so that the engine does not rest on our own idea of one.</summary>
public sealed class AnvilTests
{
    // Emits its call data as one log: the first four words are the topics, and the rest is the data.
    private const string Echo = "0x3660809003806080600037606035604035602035600035846000a400";

    [Fact]
    public async Task Sync_proves_anvils_blocks_and_follows_it_through_a_reorg_made_by_snapshot_and_revert()
    {
        var packages = Outside.Require(
            Repository.PathOf("tests/Indexer.Engine.Tests/node_modules/@foundry-rs"),
            "run `npm ci` in tests/Indexer.Engine.Tests"
        );
        var binary = Directory
            .EnumerateDirectories(packages, "anvil-*")
            .SelectMany(folder => Directory.EnumerateFiles(Path.Combine(folder, "bin")))
            .Single();
        using var anvil = Process.Start(
            new ProcessStartInfo(binary, ["--host", "127.0.0.1", "--port", "0", "--chain-id", "137"])
            {
                RedirectStandardOutput = true,
            }
        )!;
        try
        {
            string? line;
            while (
                (line = await anvil.StandardOutput.ReadLineAsync(Rig.Cancel))?.StartsWith(
                    "Listening on ",
                    StringComparison.Ordinal
                ) == false
            )
                continue;
            _ = anvil.StandardOutput.ReadToEndAsync(Rig.Cancel);
            await FollowAsync(new Uri("http://" + line!["Listening on ".Length..]));
        }
        finally
        {
            anvil.Kill();
        }
    }

    private static async Task FollowAsync(Uri url)
    {
        await using var rig = await Rig.StartAsync();
        rig.Settings = rig.Settings with { Endpoints = [new(url)], Proof = ProofMode.All };
        var sender = (string?)(await CallAsync("eth_accounts"))![0];
        await CallAsync("anvil_setCode", Tokens.ToString(), Echo);
        await EmitAsync(Mint(Alice, 10));
        await CallAsync("anvil_mine", "0x28");
        var snapshot = (string?)await CallAsync("evm_snapshot");
        await EmitAsync(Move(Alice, Bob, 4));
        await EmitAsync(Mint(Bob, 1));
        rig.Follow();
        await AtHeadAsync();
        Assert.Equal(("6", "5"), (await rig.BalanceAsync(Alice), await rig.BalanceAsync(Bob)));

        await CallAsync("evm_revert", snapshot);
        await EmitAsync(Move(Alice, Bob, 1));
        await AtHeadAsync();
        Assert.Equal(("9", "1"), (await rig.BalanceAsync(Alice), await rig.BalanceAsync(Bob)));
        Assert.Equal("41 2", await rig.ValueAsync("select ancestor_block || ' ' || depth from indexer.reorgs"));
        Assert.Equal(
            "1 42 receipts_root",
            await rig.ValueAsync("select concat_ws(' ', from_block, to_block, method) from indexer.proofs")
        );

        async Task<JsonNode?> CallAsync(string method, params JsonNode?[] parameters)
        {
            var reply = await Gateway.SendAsync(
                url,
                new()
                {
                    ["jsonrpc"] = "2.0",
                    ["id"] = 1,
                    ["method"] = method,
                    ["params"] = new JsonArray(parameters),
                }
            );
            Assert.Null(reply["error"]);
            return reply["result"];
        }

        async Task EmitAsync(ReplayLog log)
        {
            var data = Hex.Encode([.. log.Topics.SelectMany(topic => topic.ToArray()), .. log.Data]);
            var hash = (string?)
                await CallAsync(
                    "eth_sendTransaction",
                    new JsonObject
                    {
                        ["from"] = sender,
                        ["to"] = log.Address.ToString(),
                        ["data"] = data,
                    }
                );
            await Wait.UntilAsync("it is mined", async () =>
                await CallAsync("eth_getTransactionReceipt", hash) is not null
            );
        }

        async Task AtHeadAsync()
        {
            var head = (string?)(await CallAsync("eth_getBlockByNumber", "latest", false))!["hash"];
            await Wait.UntilAsync("the checkpoint is the head", async () =>
                (await rig.ListAsync("select indexed_hash from indexer.chains")).Contains(head!)
            );
        }
    }
}
