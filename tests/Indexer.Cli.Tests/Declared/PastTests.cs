using static Indexer.Cli.Tests.DeclaredRig;

namespace Indexer.Cli.Tests;

/// <summary>Standards and declared tables with <c>"past": false</c>.</summary>
public sealed class PastTests
{
    private const string Declaration = """
        { "contracts": { "Coin": { "standard": "erc20", "past": false } },
          "tables": { "senders": { "key": "sender", "past": false,
            "rules": [{ "on": "Coin.Transfer", "set": { "sender": "from" }, "add": { "sent": "value" } }] } } }
        """;

    private const string PastTables =
        "select tablename from pg_tables where schemaname = 'app' and tablename ~ '_past$'";

    [Fact]
    public async Task Tables_without_a_past_are_undone_exactly()
    {
        await using var rig = await SyncedAsync();
        await rig.ExpectAsync(PastTables);
        await rig.ExpectAsync("select holder, balance from app.erc20_balances", "0xb0 10");

        rig.Chain.Rewind(2);
        rig.Chain.MineEmpty(2);
        await rig.SyncAsync();
        await rig.ExpectAsync("select holder, balance from app.erc20_balances", "0xa1 3", "0xb0 7");
        await rig.ExpectAsync("select sender, sent from app.senders", "0x0 10", "0xa1 7");
        await rig.ExpectAsync("select rebuilt from indexer.reorgs", "false");
    }

    [Fact]
    public async Task The_past_is_filled_from_the_raw_store_and_dropped_only_with_the_flag()
    {
        await using var rig = await SyncedAsync();
        var queries = rig.Node.LogQueries;
        rig.App["contracts"]!["Coin"]!["past"] = true;
        await rig.SyncAsync();
        await rig.ExpectAsync(
            "select holder, balance, updated_block, replaced_block from app.erc20_balances_past",
            "0xa1 10 1 2",
            "0xa1 3 2 3",
            "0xb0 7 2 3"
        );
        Assert.Equal(queries, rig.Node.LogQueries);

        rig.App["contracts"]!["Coin"]!["past"] = false;
        var refusal = await Assert.ThrowsAsync<ConfigurationException>(() => rig.SyncAsync());
        Assert.Contains("app.erc20_balances_past", refusal.Message);
        await rig.SyncAsync("--drop-removed");
        await rig.ExpectAsync(PastTables);
        await rig.ExpectAsync("select holder, balance from app.erc20_balances", "0xb0 10");
    }

    private static async Task<DeclaredRig> SyncedAsync()
    {
        var rig = await StartAsync(Declaration, ("Coin", 1));
        rig.Chain.Mine(Log(At(1), Erc20Transfer, Address.Zero, Alice, 10));
        rig.Chain.Mine(Log(At(1), Erc20Transfer, Alice, Bob, 7));
        rig.Chain.Mine(Log(At(1), Erc20Transfer, Alice, Bob, 3));
        await rig.SyncAsync();
        return rig;
    }
}
