using System.Text.Json.Nodes;
using Indexer.Migrations;
using Indexer.Migrations.Added;
using static Indexer.Cli.Tests.DeclaredRig;

namespace Indexer.Cli.Tests;

/// <summary>In a new database, declared tables are made without keys, and by other code than later on.</summary>
public sealed class NewDatabaseTests
{
    private const string Paid = "event Paid(address indexed payer, uint256 amount, string[] notes, (bool, bytes) more)";
    private const string Declaration = $$"""
        { "contracts": { "Shop": { "abi": "{{Paid}}", "standard": "erc20" } },
          "tables": { "payers": { "key": "payer",
            "rules": [{ "on": "Shop.Paid", "set": { "payer": "payer", "at": "$time" }, "add": { "paid": "amount" } }] } } }
        """;

    private const string Layout = """
        select relname, reloptions, relreplident, attnum, attname, format_type(atttypid, atttypmod), attnotnull,
               attcollation, pg_get_indexdef(c.oid),
               (select pg_get_constraintdef(k.oid) from pg_constraint k where conrelid = c.oid and contype = 'p')
        from pg_class c join pg_attribute on attrelid = c.oid and attnum > 0
        where relnamespace = 'app'::regnamespace
        """;

    private const string Keys = "select conname from pg_constraint where conname = 'payers_pkey'";

    [Fact]
    public async Task After_the_first_sync_they_are_like_those_that_are_added_later()
    {
        await using var later = await StartAsync(Declaration, ("Shop", 1));
        await using var first = await StartAsync(Declaration, ("Shop", 1));
        await InstallInNewDatabaseAsync(first);
        await first.ExpectAsync(Keys);

        foreach (var rig in (DeclaredRig[])[later, first])
        {
            rig.Chain.Mine(Log(At(1), Erc20Transfer, Address.Zero, Alice, 10));
            await rig.SyncAsync();
        }
        await first.ExpectAsync(Keys, "payers_pkey");
        await first.ExpectAsync(Layout, [.. await later.ListAsync(Layout)]);
    }

    [Fact]
    public async Task A_key_can_be_changed_before_it_was_built()
    {
        await using var rig = await StartAsync(Declaration, ("Shop", 1));
        await InstallInNewDatabaseAsync(rig);
        rig.App["tables"]!["payers"]!["key"] = new JsonArray("payer", "at");
        rig.Chain.MineEmpty();

        await rig.SyncAsync();
        await rig.ExpectAsync(
            "select pg_get_constraintdef(oid) from pg_constraint where conname = 'payers_pkey'",
            "PRIMARY KEY (payer, at, chain_id, deployment)"
        );
    }

    private static async Task InstallInNewDatabaseAsync(DeclaredRig rig)
    {
        var cancel = TestContext.Current.CancellationToken;
        rig.Database = await TestPostgres.CreateDatabaseAsync();
        await using var database = new Database(rig.Database, IndexerConfiguration.Load(rig.Save()).Catalog);
        await DatabaseFormat.MigrateAsync(database, cancel);
        await AddedSchemas.InstallAsync(database, dropRemoved: false, notice: null, cancel);
    }
}
