using static Indexer.Engine.Tests.Market;

namespace Indexer.Engine.Tests;

/// <summary>Writers and databases that go away. The numbers are those of docs/reliability.md.</summary>
public sealed class CrashTests
{
    private const string Writers =
        "from pg_stat_activity where datname = current_database() and application_name like 'indexer writer%'";

    [Theory]
    [InlineData("rara.rewards")]
    [InlineData("rara.reward_accounts")]
    [InlineData("indexer.chains")]
    public async Task Fault14_the_connection_is_lost_in_the_middle_of_a_commit(string blockedTable)
    {
        await using var rig = await Rig.BusyAsync(30);
        rig.Follow();
        await rig.AtHeadAsync();
        var before = await rig.DumpAsync();
        await using (var blocker = await rig.Database.OpenSessionAsync("blocker", Rig.Cancel))
        {
            await blocker.ExecuteAsync($"begin; lock {blockedTable} in share mode", Rig.Cancel);
            rig.Chain.Mine(Reward(Alice, 5), Mint(Bob, 2));
            await Wait.UntilAsync("the writer is cut off", async () =>
                (await rig.ListAsync($"select pg_terminate_backend(pid) {Writers} and wait_event_type = 'Lock'")).Count
                > 0
            );
            Assert.Equal(before, await rig.DumpAsync());
        }
        await rig.AtHeadAsync();
        await rig.AssertCanonicalAsync();
    }

    [Fact]
    public async Task Fault14_postgres_crashes_again_and_again()
    {
        await using var server = await ScratchServer.StartAsync();
        await using var rig = await Rig.StartAsync(database: server.ConnectionString);
        await DatabaseFormat.MigrateAsync(rig.Database, Rig.Cancel);
        rig.Settings = rig.Settings with { MaxRange = 2 };
        var following = rig.Follow();
        for (var round = 1; round <= 3; round++)
        {
            var reached = following.Indexer.Progress.IndexedBlock ?? 0;
            rig.Chain.MineActivity(60, seed: round);
            await Wait.UntilAsync("a commit lands", () => following.Indexer.Progress.IndexedBlock > reached);
            rig.Chain.MineActivity(20, seed: -round);
            await server.CrashAsync();
            await server.RecoverAsync();
        }
        await rig.AtHeadAsync();
        await rig.AssertCanonicalAsync();
    }

    [Fact]
    public async Task Fault14_a_second_writer_waits_for_the_first()
    {
        await using var rig = await Rig.BusyAsync(30);
        var first = rig.Follow();
        await rig.AtHeadAsync();
        var second = rig.Follow();
        await Wait.UntilAsync("the second waits", () =>
            rig.Messages.Any(message => message.Contains("waiting to take over", StringComparison.Ordinal))
        );
        rig.Chain.MineActivity(10, seed: 2);
        await rig.AtHeadAsync();
        Assert.Equal(0, second.Indexer.Progress.Logs);

        await first.DisposeAsync();
        rig.Chain.Mine(Mint(Alice, 1));
        await rig.AtHeadAsync();
        await Wait.UntilAsync("the second has written", () => second.Indexer.Progress.Logs == 1);
        await rig.AssertCanonicalAsync();
    }

    [Fact]
    public async Task Fault14_a_checkpoint_that_moved_under_a_writer_refuses_its_commit()
    {
        await using var rig = await Rig.BusyAsync(5);
        await rig.SyncAsync();
        await using var session = await ChainSession.OpenAsync(
            rig.Database,
            rig.Settings,
            urgent: false,
            rig,
            Rig.Cancel
        );
        await TestSql.ExecuteAsync(rig.Database.ConnectionString, "update indexer.chains set revision = revision + 1");
        await Assert.ThrowsAsync<LeaseLostException>(() =>
            session.Writer.CommitAsync(session.Chain with { IndexedBlock = 99 }, Rig.Cancel)
        );
    }

    [Fact]
    public async Task Fault15_blocks_around_the_end_of_the_backfill_count_once()
    {
        await using var rig = await Rig.StartAsync();
        for (var i = 0; i < 40; i++)
            rig.Chain.Mine(Mint(Alice, 1));
        rig.Gateway.Refuse = call =>
        {
            if (call.Filter is not null && rig.Chain.Head < 60)
                rig.Chain.Mine(Mint(Alice, 1));
            return null;
        };
        rig.Follow();
        await Wait.UntilAsync("all is mined", () => rig.Chain.Head >= 60);
        await rig.AtHeadAsync();
        Assert.Equal($"{rig.Chain.Head}", await rig.BalanceAsync(Alice));
    }
}
