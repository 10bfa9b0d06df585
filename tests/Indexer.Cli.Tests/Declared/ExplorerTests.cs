using static Indexer.Cli.Tests.DeclaredRig;

namespace Indexer.Cli.Tests;

public sealed class ExplorerTests
{
    [Fact]
    public async Task A_declared_protocol_has_pages_for_its_tables_its_tokens_and_their_holders()
    {
        const string Noted = "event Noted(string text, uint16[] marks, (bool flag, bytes data) extra)";
        const string Single =
            "event TransferSingle(address indexed, address indexed, address indexed, uint256, uint256)";
        await using var rig = await StartAsync(
            $$"""
            { "contracts": {
              "Coin": { "standard": "erc20" }, "Art": { "standard": "erc721" }, "Items": { "standard": "erc1155" },
              "Board": { "abi": ["{{Noted}}"] }
            } }
            """,
            ("Coin", 1),
            ("Art", 2),
            ("Items", 3),
            ("Board", 4)
        );
        int[] marks = [1, 2];
        object[] extra = [true, new byte[] { 7 }];
        rig.Chain.Answer(At(1), new Getter<ChainText>("symbol()"), (ChainText)"COIN");
        rig.Chain.Mine(
            Log(At(1), Erc20Transfer, Address.Zero, Alice, 10),
            Log(At(1), Erc20Transfer, Alice, Bob, 7),
            Log(At(2), Erc721Transfer, Address.Zero, Bob, 4711),
            Log(At(3), Single, Bob, Address.Zero, Bob, 815, 2),
            Log(At(4), Noted, "<b>noted</b>", marks, extra)
        );
        await rig.SyncAsync();
        var server = rig.Start($"serve {Workspace.AnyPort}");

        async Task<string> PageAsync(string path, params string[] texts)
        {
            var (status, body) = await server.GetAsync(path);
            Assert.Equal((path, 200), (path, status));
            Assert.All(texts, text => Assert.Contains(text, body, StringComparison.Ordinal));
            return body;
        }

        await PageAsync("/", "/protocol/app");
        await PageAsync("/protocol/app", "/table/app.board_noted", "COIN", $"/token/app/1/{At(2)}");
        await PageAsync("/table/app.board_noted", "&lt;b&gt;noted");
        await PageAsync($"/account/{Bob}", "COIN", "4711", "815");
        await PageAsync($"/token/app/1/{At(2)}", $"/account/{Bob}");
        await PageAsync($"/token/app/1/{At(3)}", $"/account/{Bob}");
        var holders = (await PageAsync($"/token/app/1/{At(1)}?csv=holders")).Trim().Split('\n')[1..];
        Assert.Equal([$"{Bob}", $"{Alice}"], holders.Select(line => line.Split(',')[0].Trim('"')));
        Assert.Equal(404, (await server.GetAsync($"/token/app/1/{At(4)}")).Status);
    }
}
