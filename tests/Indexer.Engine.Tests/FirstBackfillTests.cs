using Microsoft.EntityFrameworkCore;
using static Indexer.Engine.Tests.Market;

namespace Indexer.Engine.Tests;

/// <summary>
/// A new database starts without primary keys. They must be there before a row is looked up, and at the end.
/// </summary>
public sealed class FirstBackfillTests
{
    private const string Keys =
        "select conrelid::regclass || ' ' || conname || ' ' || pg_get_constraintdef(oid) from pg_constraint where "
        + "contype = 'p' and connamespace <> 'pg_catalog'::regnamespace order by 1";
    private const string IsBuilt = "select to_regclass('rara.curator_accounts_pkey') is not null";
    private const string Unvacuumed =
        "select oid::regclass from pg_class where 'autovacuum_enabled=off' = any(reloptions)";
    private const string IsDeclared =
        "select exists (select from pg_constraint where conname = 'curator_accounts_pkey')";

    [Fact]
    public async Task Rows_are_replaced_without_keys_and_the_keys_end_as_the_migrations_declare_them()
    {
        await using var rig = await NewAsync();
        var first = HoldAt(rig, 20);
        var second = HoldAt(rig, 40);
        var syncing = rig.SyncAsync();
        foreach (var (block, held) in new[] { (19, first), (39, second) })
        {
            await CommittedAsync(rig, block);
            Assert.Equal("false", await rig.ValueAsync(IsBuilt));
            held.SetResult();
        }
        await syncing;
        await rig.AssertCanonicalAsync();

        var migrated = await TestPostgres.CreateDatabaseAsync();
        await using var context = new IndexerContext(migrated);
        await context.Database.MigrateAsync(Rig.Cancel);
        Assert.Equal(await TestSql.ListAsync<string>(migrated, Keys), await rig.ListAsync(Keys));
    }

    [Fact]
    public async Task The_keys_are_built_before_the_cache_forgets_a_row()
    {
        await using var rig = await NewAsync();
        rig.Settings = rig.Settings with { CachedRows = 4 };
        var held = HoldAt(rig, 40);
        var syncing = rig.SyncAsync();
        await CommittedAsync(rig, 39);
        Assert.Equal("true", await rig.ValueAsync(IsDeclared));
        Assert.Equal("false", await rig.ValueAsync("select to_regclass('indexer.activity_pkey') is not null"));
        held.SetResult();
        await syncing;
        await rig.AssertCanonicalAsync();
    }

    [Fact]
    public async Task A_backfill_that_was_cut_short_builds_the_keys_before_it_goes_on()
    {
        await using var rig = await NewAsync();
        var first = HoldAt(rig, 20);
        var second = HoldAt(rig, 40);
        await using (rig.Follow())
            await CommittedAsync(rig, 19);
        Assert.Equal("false", await rig.ValueAsync(IsBuilt));

        first.SetResult();
        var syncing = rig.SyncAsync();
        await CommittedAsync(rig, 39);
        Assert.Equal("true", await rig.ValueAsync(IsDeclared));
        second.SetResult();
        await syncing;
        await rig.AssertCanonicalAsync();
    }

    [Fact]
    public async Task The_indexes_come_in_time_though_the_backfill_keeps_failing()
    {
        await using var rig = await NewAsync();
        rig.Settings = rig.Settings with { Time = new FastClock(100) };
        rig.Gateway.Refuse = call => call.To >= 40 ? Call.Error(-32005, "daily request count exceeded") : null;
        rig.Follow();
        await Wait.UntilAsync("autovacuum is back", async () => (await rig.ListAsync(Unvacuumed)).Count == 0);
        Assert.Equal("true", await rig.ValueAsync(IsBuilt));
        Assert.Contains(rig.Messages, message => message.EndsWith("Trying again.", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_long_query_holds_up_neither_sync_nor_the_index_and_the_key_is_declared_at_the_next_start()
    {
        await using var rig = await NewAsync();
        await using (var reader = await rig.Database.OpenSessionAsync("reader", Rig.Cancel))
        {
            await reader.ExecuteAsync("begin; select from rara.curator_accounts", Rig.Cancel);
            await rig.SyncAsync();
        }
        Assert.Equal(("true", "false"), (await rig.ValueAsync(IsBuilt), await rig.ValueAsync(IsDeclared)));
        await rig.SyncAsync();
        Assert.Equal("true", await rig.ValueAsync(IsDeclared));
    }

    [Fact]
    public async Task Autovacuum_rests_until_the_indexes_are_built_and_is_then_the_owners_to_set()
    {
        await using var rig = await NewAsync();
        Assert.Contains("rara.curator_accounts", await rig.ListAsync(Unvacuumed));
        await rig.SyncAsync();
        Assert.Empty(await rig.ListAsync(Unvacuumed));

        await TestSql.ExecuteAsync(
            rig.Database.ConnectionString,
            "alter table rara.curator_accounts set (autovacuum_enabled = off); "
                + "drop index rara.curator_accounts_by_updated_block"
        );
        await rig.SyncAsync();
        Assert.Equal(["rara.curator_accounts"], await rig.ListAsync(Unvacuumed));
    }

    [Fact]
    public async Task A_database_that_is_published_for_replication_has_its_keys_from_the_start()
    {
        await using var rig = await NewAsync("create publication everything for all tables");
        Assert.Equal("true", await rig.ValueAsync(IsDeclared));
    }

    private static async Task<Rig> NewAsync(string preparation = "select 1")
    {
        var database = await TestPostgres.CreateDatabaseAsync();
        await TestSql.ExecuteAsync(database, preparation);
        var rig = await Rig.StartAsync(database: database);
        await DatabaseFormat.MigrateAsync(rig.Database, Rig.Cancel);
        rig.Chain.MineActivity(80);
        rig.Settings = rig.Settings with { MaxRange = 10, Deployments = [Deployment(startBlock: 0)] };
        return rig;
    }

    /// <summary>Keeps back the logs from a block on, so that sync commits what comes before.</summary>
    private static TaskCompletionSource HoldAt(Rig rig, long block)
    {
        var held = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var answer = rig.Gateway.Answer;
        rig.Gateway.Answer = async call =>
        {
            await (call.To >= block ? held.Task : Task.CompletedTask);
            return await answer(call);
        };
        return held;
    }

    private static Task CommittedAsync(Rig rig, long block) =>
        Wait.UntilAsync($"block {block} is committed", async () =>
            (await rig.ListAsync($"select 1 from indexer.chains where indexed_block = {block}")).Count > 0
        );
}
