using static Indexer.Engine.Tests.Market;

namespace Indexer.Engine.Tests;

/// <summary>A new database's first ranges are fetched before it has tables.</summary>
public sealed class HeadStartTests
{
    private const int Blocks = 80;
    private const int LastEarlyBlock = Blocks - 16;

    [Fact]
    public async Task The_first_pass_takes_the_early_ranges_and_does_not_fetch_them_again()
    {
        await using var rig = await WithoutTablesAsync();
        using var indexer = await StartedAsync(rig);
        var early = rig.Gateway.Calls.Count;

        await MigrateAndSyncAsync(rig, indexer);

        await rig.AssertCanonicalAsync();
        var ofVault = rig.Gateway.Calls.Skip(early).Where(call => AsksForVault(call) && call.From is not null);
        Assert.Equal(LastEarlyBlock + 1, ofVault.Min(call => call.From));
    }

    [Fact]
    public async Task Early_ranges_that_a_fork_has_replaced_leave_no_row()
    {
        await using var rig = await WithoutTablesAsync();
        using var indexer = await StartedAsync(rig);
        rig.Chain.Rewind(30);
        rig.Chain.MineActivity(60, seed: 2);

        await MigrateAndSyncAsync(rig, indexer);

        await rig.AssertCanonicalAsync();
    }

    [Fact]
    public async Task Early_ranges_are_dropped_if_another_process_has_indexed_them_meanwhile()
    {
        await using var rig = await WithoutTablesAsync();
        using var indexer = await StartedAsync(rig);
        await DatabaseFormat.MigrateAsync(rig.Database, Rig.Cancel);
        await rig.SyncAsync();
        rig.Chain.MineActivity(30, seed: 2);

        await MigrateAndSyncAsync(rig, indexer);

        await rig.AssertCanonicalAsync();
    }

    private static async Task<Rig> WithoutTablesAsync()
    {
        var rig = await Rig.StartAsync(database: await TestPostgres.CreateDatabaseAsync());
        rig.Chain.MineActivity(Blocks);
        // By a quicker clock, the head start would be too old once the tables are made.
        rig.Settings = rig.Settings with { MaxRange = 10, Proof = ProofMode.Off, Time = TimeProvider.System };
        return rig;
    }

    private static async Task<ChainIndexer> StartedAsync(Rig rig)
    {
        var indexer = new ChainIndexer(rig.Database, rig.Settings, rig);
        indexer.StartEarly(Rig.Cancel);
        indexer.StartFetching(Rig.Cancel);
        await Wait.UntilAsync("the last early range is asked for", () =>
            Task.FromResult(rig.Gateway.Calls.Any(call => call.To == LastEarlyBlock))
        );
        return indexer;
    }

    private static async Task MigrateAndSyncAsync(Rig rig, ChainIndexer indexer)
    {
        await DatabaseFormat.MigrateAsync(rig.Database, Rig.Cancel);
        await indexer.SyncAsync(once: true, Rig.Cancel).WaitAsync(Wait.Patience, Rig.Cancel);
    }

    private static bool AsksForVault(Call call) =>
        call.Filter?["address"]?.AsArray().Any(address => (string?)address == Vault.ToString()) == true;
}
