using System.Collections.Concurrent;

namespace Indexer.Engine.Tests;

/// <summary>
/// What other people do to the database while it is in use: publications, open transactions and views.
/// </summary>
public sealed class SharedDatabaseTests
{
    private const string Outdate = "update indexer.format set definitions_hash = '0x' || repeat('1', 64)";

    private const string Unidentified = """
        select oid::regclass from pg_class c
        where relkind = 'r' and relnamespace::regnamespace::text !~ '^(pg_|information_schema)' and relreplident <> 'f'
          and not exists (select from pg_index where indrelid = c.oid and indisprimary)
        """;

    [Fact]
    public async Task A_publication_made_before_the_keys_stops_neither_a_write_nor_a_reorg()
    {
        await using var rig = await Rig.StartAsync(database: await TestPostgres.CreateDatabaseAsync());
        await DatabaseFormat.MigrateAsync(rig.Database, Rig.Cancel);
        Assert.Empty(await rig.ListAsync(Unidentified));
        await ExecuteAsync(rig, "create publication everything for all tables");
        rig.Chain.MineActivity(40);
        await rig.SyncAsync();

        rig.Chain.Rewind(35);
        rig.Chain.MineEmpty(8);

        await rig.SyncAndAssertCanonicalAsync();
        Assert.Empty(await rig.ListAsync(Unidentified));
        Assert.Equal("d", await rig.ValueAsync("select relreplident from pg_class where relname = 'curator_accounts'"));
    }

    [Fact]
    public async Task A_table_that_has_lost_its_identity_gets_it_at_the_next_start()
    {
        await using var rig = await Rig.StartAsync();
        await ExecuteAsync(rig, "alter table rara.curves_past replica identity default");

        await DatabaseFormat.MigrateAsync(rig.Database, Rig.Cancel);

        Assert.Empty(await rig.ListAsync(Unidentified));
    }

    [Fact]
    public async Task An_upgrade_gives_way_to_an_open_transaction_and_says_whose_it_is()
    {
        await using var rig = await Rig.StartAsync();
        await ExecuteAsync(rig, Outdate);
        await using var analyst = await rig.Database.OpenSessionAsync("notebook", Rig.Cancel);
        await analyst.ExecuteAsync("begin; select from rara.positions_in_units", Rig.Cancel);
        ConcurrentQueue<string> notices = [];

        var upgrade = DatabaseFormat.MigrateAsync(rig.Database, notices.Enqueue, Rig.Cancel);

        await Wait.UntilAsync("the upgrade gives way", () => !notices.IsEmpty);
        Assert.Matches($@"process {analyst.ProcessID} \(user \w+, notebook, idle in transaction\)", notices.Single());
        await ExecuteAsync(rig, "set lock_timeout = 1; select from indexer.chains, rara.curator_positions, rta.events");
        Assert.False(upgrade.IsCompleted);

        await analyst.ExecuteAsync("commit", Rig.Cancel);
        await upgrade.WaitAsync(Wait.Patience, Rig.Cancel);
        Assert.DoesNotContain("11111111", await rig.ValueAsync("select definitions_hash from indexer.format"));
    }

    [Fact]
    public async Task An_analysts_view_outlives_the_columns_that_an_upgrade_adds()
    {
        await using var rig = await Rig.StartAsync();
        await ExecuteAsync(
            rig,
            $"""
            drop view rta.delegations;
            create view rta.delegations as select chain_id, event_id, deployment from rta.delegation_records;
            create view public.mine as select * from rta.delegations;
            {Outdate}
            """
        );

        await DatabaseFormat.MigrateAsync(rig.Database, Rig.Cancel);

        Assert.Equal(
            "0",
            await rig.ValueAsync("select count(proxy) from rta.delegations join public.mine using (event_id)")
        );
    }

    private static Task ExecuteAsync(Rig rig, string sql) => TestSql.ExecuteAsync(rig.Database.ConnectionString, sql);
}
