using static Indexer.Cli.Tests.DeclaredRig;

namespace Indexer.Cli.Tests;

public sealed class RuleTests
{
    [Fact]
    public async Task Rules_set_add_compare_walk_and_delete()
    {
        const string Traded = "event Traded(address[] traders, int256[] amounts, (string venue, bool open) market)";
        const string Left = "event Left(address trader)";
        await using var rig = await StartAsync(
            $$"""
            { "contracts": { "Desk": { "abi": ["{{Traded}}", "{{Left}}"] } },
              "tables": { "traders": { "key": "trader", "rules": [
                { "on": "Desk.Traded", "each": ["traders", "amounts"], "if": { "market.open": true },
                  "set": { "trader": "traders", "venue": "market.venue", "lastBlock": "$block", "size": null },
                  "add": { "trades": 1, "net": "amounts" }, "subtract": { "owed": "amounts" },
                  "min": { "least": "amounts" }, "max": { "most": "amounts", "seen": "$time" } },
                { "on": "Desk.Traded", "each": ["traders", "amounts"], "if": { "amounts": { "gte": 1e2, "ne": [500] } },
                  "set": { "trader": "traders", "size": "'large'" } },
                { "on": "Desk.Left", "set": { "trader": "trader" }, "delete": true } ] } } }
            """,
            ("Desk", 1)
        );
        rig.Chain.Mine(
            Log(
                At(1),
                Traded,
                new[] { Alice, Bob, Alice, At(9) },
                new[] { 5, -3, 100, 1 },
                new object[] { "north", true }
            )
        );
        rig.Chain.Mine(
            Log(At(1), Traded, new[] { Bob, At(8), At(7) }, new[] { 500, 200 }, new object[] { "south", false }),
            Log(At(1), Left, At(9))
        );
        await rig.SyncAsync();

        await rig.ExpectAsync(
            "select trader, venue, last_block, size, trades, net, owed, least, most, "
                + "seen is null as unseen from app.traders",
            "0xa1 north 1 large 2 105 -105 5 100 false",
            "0xb0 north 1 null 1 -3 3 -3 -3 false",
            "0x8 null 0 large 0 0 0 null null true"
        );
        await rig.ExpectAsync("select trader, replaced_block from app.traders_past", "0x9 2");
    }

    [Fact]
    public async Task A_rule_covers_a_proxys_versions_and_no_text_is_too_long_for_its_key()
    {
        const string Old = "event Named(string label, (uint8 b, string aa) note)";
        const string New = "event Named(string label, (uint8 b, string aa) note, uint256 fee)";
        await using var rig = await StartAsync(
            $$"""
            { "contracts": { "Names": { "abi": ["{{Old}}", "{{New}}"] } },
              "tables": { "labels": { "key": "label", "rules": { "on": "Names.Named", "set": { "label": "label", "note": "note" } } } } }
            """,
            ("Names", 1)
        );
        object[] note = [1, "\"\\\n\u0001é"];
        var huge = string.Concat(Enumerable.Range(0, 200).Select(n => Hash.Keccak($"{n}").ToString()));
        rig.Chain.Mine(Log(At(1), Old, "short", note), Log(At(1), New, huge, note, 1));
        await rig.SyncAsync();

        // After a restart the row is read back, and the same tuple must not count as a change.
        rig.Chain.Mine(Log(At(1), New, "short", note, 1));
        await rig.SyncAsync();
        await rig.ExpectAsync("select label, updated_block from app.labels", "short 1", $"{Hash.Keccak(huge)} 1");
    }

    [Fact]
    public async Task Verify_passes_columns_to_a_getter_and_compares_its_results()
    {
        const string Ticked = "event Ticked(int24 tick, uint128 gross)";
        await using var rig = await StartAsync(
            $$"""
            { "contracts": { "Pool": { "abi": ["{{Ticked}}", "function ticks(int24) view returns (bool, uint128 gross)"] } },
              "tables": { "ticks": { "key": "tick",
                "rules": { "on": "Pool.Ticked", "set": { "tick": "tick" }, "add": { "gross": "gross" } },
                "verify": { "call": "Pool.ticks", "with": "tick", "equals": [null, "gross"] } } } }
            """,
            ("Pool", 1)
        );
        rig.Chain.Mine(Log(At(1), Ticked, -2, 4), Log(At(1), Ticked, -2, 5));
        var minusTwo = BigInteger.Pow(2, 256) - 2;
        rig.Chain.Answer(At(1), new Function("ticks(int24)").Encode(minusTwo), Abi.Encode(true, new BigInteger(9)));
        await rig.SyncAsync();
        Assert.Equal(0, await rig.VerifyAsync());

        await TestSql.ExecuteAsync(rig.Database, "update app.ticks set gross = 8");
        Assert.Equal(1, await rig.VerifyAsync());
    }
}
