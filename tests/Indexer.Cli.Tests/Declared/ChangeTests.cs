using System.Text.Json.Nodes;
using Indexer.Migrations.Added;
using static Indexer.Cli.Tests.DeclaredRig;

namespace Indexer.Cli.Tests;

/// <summary>What happens to a synced database when its declaration changes.</summary>
public sealed class ChangeTests
{
    private const string Paid = "event Paid(address indexed payer, uint256 amount)";
    private const string Ping = "event Ping(uint256 n)";
    private const string Declaration = $$"""
        { "contracts": { "Shop": { "abi": ["{{Paid}}", "{{Ping}}"], "announce": "Paid" } },
          "tables": { "payers": { "key": "payer", "rules": [{ "on": "Shop.Paid", "set": { "payer": "payer" }, "add": { "paid": "amount" } }] } } }
        """;

    [Fact]
    public async Task A_changed_table_is_filled_from_the_raw_store_and_no_other_protocol_is_touched()
    {
        await using var rig = await SyncedAsync(otherAt: 2);
        await TestSql.ExecuteAsync(
            rig.Database,
            "update other.payers set paid = 99; update indexer.activity set subject = 'mark' where protocol = 'other'"
        );
        var queries = rig.Node.LogQueries;

        Rule(rig)["add"]!["count"] = 1;
        await rig.SyncAsync();
        await rig.ExpectAsync("select payer, paid, count from app.payers", "0xa1 5 2", "0xb0 4 1");
        await rig.ExpectAsync(
            "select paid, subject from other.payers, indexer.activity where protocol = 'other' and block_number = 2",
            "99 mark"
        );
        Assert.Equal(queries, rig.Node.LogQueries);

        // Both protocols can still be undone.
        rig.Chain.Rewind(1);
        rig.Chain.MineEmpty(2);
        await rig.SyncAsync();
        await rig.ExpectAsync("select payer, paid, count from app.payers", "0xa1 2 1");
        await rig.ExpectAsync("select paid from other.payers", "7");
        await rig.ExpectAsync("select contract, count from indexer.unread_logs", "Shop 1");
        await rig.ExpectAsync("select rebuilt from indexer.reorgs", "false");
    }

    [Fact]
    public async Task Two_protocols_that_announce_one_log_keep_their_places_in_the_feed()
    {
        await using var rig = await SyncedAsync(otherAt: 1);
        rig.App["contracts"]!["Shop"]!.AsObject().Remove("announce");
        await rig.SyncAsync();
        await rig.ExpectAsync("select distinct protocol, item from indexer.activity", "other 0");
    }

    [Fact]
    public async Task Readers_keep_the_old_rows_of_a_table_whose_key_changes_until_the_new_ones_commit()
    {
        await using var rig = await SyncedAsync();
        rig.App["tables"]!["payers"]!["key"] = new JsonArray("payer", "at");
        Rule(rig)["set"]!["at"] = "$block";

        var catalog = IndexerConfiguration.Load(rig.Save()).Catalog;
        await using (var database = new Database(rig.Database, catalog))
            await AddedSchemas.InstallAsync(
                database,
                dropRemoved: false,
                notice: null,
                TestContext.Current.CancellationToken
            );
        await rig.ExpectAsync("select payer, paid from app.payers", "0xa1 5", "0xb0 4");

        await rig.SyncAsync();
        await rig.ExpectAsync("select payer, at, paid from app.payers", "0xa1 1 2", "0xa1 2 3", "0xb0 2 4");
        await rig.ExpectAsync("select * from app.payers_past");

        Rule(rig)["set"]!["at"] = "$transaction";
        await rig.SyncAsync();
        await rig.ExpectAsync(
            "select payer, paid from app.payers join app.shop_paid using (payer) where at = tx_hash and amount = 4",
            "0xb0 4"
        );
    }

    [Theory]
    [InlineData("event", "the table app.shop_ping")]
    [InlineData("table", "the table app.payers")]
    [InlineData("column", "the column paid of app.payers")]
    public async Task Nothing_is_dropped_without_the_flag(string removed, string named)
    {
        await using var rig = await SyncedAsync();
        const string Columns = "select count(*) from information_schema.columns where table_schema = 'app'";
        var before = await rig.ListAsync(Columns);
        if (removed == "event")
            rig.App["contracts"]!["Shop"]!["events"] = "Paid";
        else
            (removed == "table" ? rig.App : Rule(rig)).AsObject().Remove(removed == "table" ? "tables" : "add");

        var refusal = await Assert.ThrowsAsync<ConfigurationException>(() => rig.SyncAsync());
        Assert.Contains(named, refusal.Message);
        Assert.Contains("--drop-removed", refusal.Message);
        Assert.Equal(before, await rig.ListAsync(Columns));

        await rig.SyncAsync("--drop-removed");
        Assert.NotEqual(before, await rig.ListAsync(Columns));
        await rig.ExpectAsync("select count(*) from app.shop_paid", "3");
    }

    [Fact]
    public async Task An_overload_that_is_added_later_renames_nothing_and_neither_does_a_version_with_other_names()
    {
        await using var rig = await SyncedAsync();
        var abi = rig.App["contracts"]!["Shop"]!["abi"]!.AsArray();
        abi.Insert(0, "event Ping()");
        abi.Insert(0, "event Ping(uint256 renamed)");
        rig.Chain.Mine(Log(At(1), "event Ping()"), Log(At(1), Ping, 6));
        await rig.SyncAsync();

        await rig.ExpectAsync("select n from app.shop_ping", "6");
        var added = await rig.ListAsync("select table_name from indexer.event_tables where signature = 'Ping()'");
        await rig.ExpectAsync($"select count(*) from {added.Single()}", "1");
    }

    [Fact]
    public async Task A_protocol_that_is_not_loaded_is_left_alone_and_catches_up_when_it_is_back()
    {
        await using var rig = await SyncedAsync(otherAt: 2);
        var declaration = rig.Configuration["protocols"]!["other"]!;
        var deployment = rig.Deployments[1]!;
        Unload(rig);
        rig.Chain.Rewind(1);
        rig.Chain.Mine(Log(At(2), Paid, Alice, 10));
        rig.Chain.Mine(Log(At(1), Paid, Bob, 1));
        await rig.SyncAsync();
        await rig.ExpectAsync("select paid from other.payers", "8");
        await rig.ExpectAsync("select block_number from indexer.activity where protocol = 'other'", "1");

        rig.Configuration["protocols"]!["other"] = declaration;
        await rig.SyncAsync();
        await rig.ExpectAsync("select paid from other.payers", "8");

        rig.Deployments.Add(deployment);
        await rig.SyncAsync();
        await rig.ExpectAsync("select paid from other.payers", "17");

        Unload(rig);
        await rig.SyncAsync("--drop-removed");
        await rig.ExpectAsync("select nspname from pg_namespace where nspname = 'other'");
        await rig.ExpectAsync("select distinct protocol from indexer.activity", "app");
    }

    [Fact]
    public async Task A_serve_that_has_an_older_declaration_says_so()
    {
        await using var rig = await SyncedAsync();
        var serve = rig.Start($"serve {Workspace.AnyPort}");
        await serve.QueryAsync("{ appPayers { totalCount } }");
        Assert.DoesNotContain("declaration", serve.Errors);

        Rule(rig)["add"]!["count"] = 1;
        await rig.SyncAsync();
        await serve.SaysAsync("another declaration of app than the database");
    }

    private static JsonNode Rule(DeclaredRig rig) => rig.App["tables"]!["payers"]!["rules"]![0]!;

    private static void Unload(DeclaredRig rig)
    {
        rig.Configuration["protocols"]!.AsObject().Remove("other");
        rig.Deployments.RemoveAt(1);
    }

    /// <param name="otherAt">Where a second protocol with the same declaration is deployed.</param>
    private static async Task<DeclaredRig> SyncedAsync(int? otherAt = null)
    {
        var rig = await StartAsync(Declaration, ("Shop", 1));
        if (otherAt is { } address)
            rig.Declare("other", Declaration, ("Shop", address));
        var unknown = Log(At(2), "event Unknown()");
        rig.Chain.Mine(Log(At(1), Paid, Alice, 2), Log(At(2), Paid, Alice, 7), unknown);
        rig.Chain.Mine(Log(At(1), Paid, Alice, 3), Log(At(1), Paid, Bob, 4), Log(At(2), Paid, Alice, 1), unknown);
        await rig.SyncAsync();
        return rig;
    }
}
