using System.Text.Json.Nodes;
using static Indexer.Cli.Tests.DeclaredRig;

namespace Indexer.Cli.Tests;

public sealed class EventTableTests
{
    [Fact]
    public async Task An_event_is_known_by_its_topic_and_indexed_fields_and_what_fits_none_is_counted()
    {
        const string Whisper = "event Whisper(uint256 value) anonymous";
        const string Unwanted = "event Unwanted(uint256 value)";
        await using var rig = await StartAsync(
            $$"""
            { "contracts": { "Odd": {
              "abi": ["{{Erc20Transfer}}", "{{Erc721Transfer}}", "{{Whisper}}", "{{Unwanted}}"],
              "events": ["Transfer", "Whisper"] } } }
            """,
            ("Odd", 1)
        );
        rig.Chain.Mine(
            Log(At(1), Erc20Transfer, Alice, Bob, 5),
            Log(At(1), Erc721Transfer, Alice, Bob, 6),
            Log(At(1), Whisper, 7),
            Log(At(1), Unwanted, 8),
            Log(At(1), "event Unknown(uint256 value)", 9),
            Log(At(1), "event Whisper(uint256 value, uint256 more) anonymous", 10, 11)
        );
        await rig.SyncAsync();

        var nfts = (
            await rig.ListAsync("select table_name from indexer.event_tables where 'token_id' = any(column_names)")
        ).Single();
        await rig.ExpectAsync("select emitter, \"from\", \"to\", value from app.odd_transfer", "0x1 0xa1 0xb0 5");
        await rig.ExpectAsync($"select token_id from {nfts}", "6");
        await rig.ExpectAsync("select value from app.odd_whisper", "7");
        await rig.ExpectAsync("select sum(count) from indexer.unread_logs", "2");
        await rig.ExpectAsync("select count(*) from indexer.event_tables", "3");
    }

    [Fact]
    public async Task Any_emitter_gives_the_logs_that_fit_and_counts_no_token_twice()
    {
        await using var rig = await StartAsync(
            """{ "contracts": { "Any": { "standard": "erc20" }, "Named": { "standard": "erc20" } } }""",
            ("Any", "*"),
            ("Named", 2)
        );
        rig.Chain.Mine(
            Log(At(1), Erc20Transfer, Address.Zero, Alice, 5),
            Log(At(2), Erc20Transfer, Address.Zero, Alice, 7),
            Log(At(3), Erc721Transfer, Address.Zero, Alice, 9)
        );
        await rig.SyncAsync();

        await rig.ExpectAsync("select emitter, value from app.any_transfer", "0x1 5", "0x2 7");
        await rig.ExpectAsync("select token, balance from app.erc20_balances", "0x1 5", "0x2 7");
        await rig.ExpectAsync("select * from indexer.unread_logs");

        // The other event has the same topic, so its logs are stored already.
        var queries = rig.Node.LogQueries;
        rig.App["contracts"]!["Art"] = JsonNode.Parse($$"""{ "abi": "{{Erc721Transfer}}" }""");
        rig.Deployments[0]!["contracts"]!["Art"] = "*";
        await rig.SyncAsync();
        await rig.ExpectAsync("select emitter, token_id from app.art_transfer", "0x3 9");
        Assert.Equal(queries, rig.Node.LogQueries);
    }

    [Fact]
    public async Task Factories_nest_and_announce_lists_and_a_reorg_takes_their_children_back()
    {
        const string Made = "event Made(address[] children)";
        const string Opened = "event Opened((address pool, uint8 fee) terms)";
        const string Ping = "event Ping(uint256 n)";
        await using var rig = await StartAsync(
            $$"""
            { "contracts": {
              "Root": { "abi": "{{Made}}" },
              "Maker": { "abi": "{{Opened}}", "createdBy": { "event": "Root.Made", "field": "children" } },
              "Pool": { "abi": "{{Ping}}", "announce": "Ping", "createdBy": { "event": "Maker.Opened", "field": "terms.pool" } } } }
            """,
            ("Root", "*")
        );
        rig.Chain.Mine(Log(At(4), Ping, 1));
        rig.Chain.Mine(
            Log(At(1), Made, new[] { At(2), At(3) }),
            Log(At(3), Opened, [new object[] { At(4), 1 }]),
            Log(At(4), Ping, 2)
        );
        rig.Chain.Mine(Log(At(2), Opened, [new object[] { At(5), 1 }]), Log(At(5), Ping, 3));
        await rig.SyncAsync();
        await rig.ExpectAsync("select emitter, n from app.pool_ping", "0x4 2", "0x5 3");

        rig.Chain.Rewind(2);
        rig.Chain.Mine(Log(At(5), Ping, 4));
        rig.Chain.Mine(Log(At(4), Ping, 5));
        await rig.SyncAsync();
        await rig.ExpectAsync("select emitter, n from app.pool_ping", "0x4 2", "0x4 5");
        await rig.ExpectAsync(
            "select kind, subject, block_number from indexer.activity",
            "app_pool_ping 0x4 2",
            "app_pool_ping 0x4 4"
        );
    }
}
