using static Indexer.Engine.Tests.Market;

namespace Indexer.Engine.Tests;

/// <summary>Forks of every kind. The numbers are those of docs/reliability.md.</summary>
public sealed class ReorgTests
{
    [Theory]
    [InlineData(55)]
    [InlineData(10)]
    public async Task Fault04_a_reorg_lands_between_two_requests(int forkAfter)
    {
        await using var rig = await Rig.BusyAsync();
        rig.Settings = rig.Settings with { MaxRange = 8 };
        var forks = 0;
        rig.Gateway.Answer = async call =>
        {
            var reply = await call.ForwardAsync();
            if (call.To > forkAfter && Interlocked.Increment(ref forks) == 1)
                Fork(rig, forkAfter, blocks: 60 - forkAfter, seed: 2);
            return reply;
        };
        rig.Follow();
        await Wait.UntilAsync("the chain forks", () => forks > 1);
        await rig.AtHeadAsync();
        await rig.AssertCanonicalAsync();
    }

    [Fact]
    public async Task Fault05_a_fork_keeps_the_height_and_touches_no_watched_log()
    {
        await using var rig = await Rig.BusyAsync(10);
        rig.Chain.MineEmpty(3);
        rig.Follow();
        await rig.AtHeadAsync();
        rig.Chain.Rewind(11);
        rig.Chain.MineEmpty(2);
        await rig.AtHeadAsync();
        Assert.Equal(
            "11 2 false",
            await rig.ValueAsync("select ancestor_block || ' ' || depth || ' ' || rebuilt from indexer.reorgs")
        );
        await rig.AssertCanonicalAsync();
    }

    [Theory]
    [InlineData(3)]
    [InlineData(10)]
    [InlineData(40)]
    public async Task Fault05_a_fork_during_downtime_is_shorter_as_long_or_longer(int blocks)
    {
        await using var rig = await Rig.BusyAsync();
        await rig.SyncAsync();
        var before = await rig.ListAsync(
            "select to_json(a) from indexer.activity a where block_number > 50 order by block_number, log_index, item"
        );
        Fork(rig, 50, blocks, seed: 2);
        await rig.SyncAndAssertCanonicalAsync();
        Assert.NotEmpty(before);
        Assert.Equal(
            before,
            await rig.ListAsync("select activity from indexer.retractions order by block_number, log_index, item")
        );
    }

    [Fact]
    public async Task Fault06_a_head_that_goes_back_on_the_same_chain_is_lag()
    {
        await using var rig = await Rig.BusyAsync(50);
        var old = rig.Chain.View;
        await using var lagging = await ReplayNode.StartAsync(() => old);
        rig.Chain.MineActivity(10, seed: 2);
        await rig.SyncAsync();
        var finalized = await rig.ValueAsync("select finalized_block from indexer.chains");

        rig.Settings = rig.Settings with { Endpoints = [new(lagging.Url)] };
        await rig.SyncAsync();
        Assert.Equal(
            $"60 0 {finalized}",
            await rig.ValueAsync(
                "select concat_ws(' ', indexed_block, reorg_count, finalized_block) from indexer.chains"
            )
        );
    }

    [Fact]
    public async Task Fault07_a_second_reorg_arrives_during_the_rollback()
    {
        await using var rig = await Rig.BusyAsync();
        await rig.SyncAsync();
        Fork(rig, 55, blocks: 6, seed: 2);
        var forks = 0;
        rig.Gateway.Answer = async call =>
        {
            var reply = await call.ForwardAsync();
            if (
                call.Method == "eth_getBlockByNumber"
                && Call.Number(call.Parameters[0]) == 55
                && Interlocked.Increment(ref forks) == 1
            )
                Fork(rig, 50, blocks: 12, seed: 3);
            return reply;
        };
        await rig.SyncAndAssertCanonicalAsync();
        Assert.Equal(["55", "50"], await rig.ListAsync("select ancestor_block from indexer.reorgs order by number"));
    }

    [Fact]
    public async Task Two_hundred_and_fifty_six_blocks_are_undone_with_no_finalized_tag()
    {
        await using var rig = await Rig.BusyAsync(300);
        rig.Chain.Finality = null;
        rig.Settings = rig.Settings with { UndoDepth = new ChainSettings(0, [], []).UndoDepth };
        await rig.SyncAsync();
        Fork(rig, 300 - 256, blocks: 257, seed: 2);
        await rig.SyncAndAssertCanonicalAsync();
        Assert.Equal("256 false", await rig.ValueAsync("select depth || ' ' || rebuilt from indexer.reorgs"));
    }

    [Theory]
    [InlineData(35)]
    [InlineData(0)]
    public async Task Fault08_a_fork_below_the_undo_history_is_mended_from_the_raw_store(int forkAfter)
    {
        await using var rig = await Rig.BusyAsync(100);
        rig.Settings = rig.Settings with { MaxRange = 10 };
        await rig.SyncAsync();
        Fork(rig, forkAfter, blocks: 101 - forkAfter, seed: 2);
        rig.Gateway.Calls.Clear();
        await rig.SyncAndAssertCanonicalAsync();
        Assert.Equal("true", await rig.ValueAsync("select rebuilt from indexer.reorgs"));
        Assert.Equal(forkAfter / 10 * 10 + 1, rig.Gateway.Calls.Min(call => call.From));
    }

    [Fact]
    public async Task Fault08_the_chain_says_that_it_is_mending_until_it_is_right_even_across_a_restart()
    {
        await using var rig = await Rig.BusyAsync(100);
        rig.Settings = rig.Settings with { MaxRange = 10 };
        await rig.SyncAsync();
        Fork(rig, 35, blocks: 70, seed: 2);
        await using (var blocker = await rig.Database.OpenSessionAsync("blocker", Rig.Cancel))
        {
            await blocker.ExecuteAsync("begin; lock rara.rewards in share mode", Rig.Cancel);
            await using var following = rig.Follow();
            await Wait.UntilAsync("it is mending", async () =>
                await rig.ValueAsync("select state from indexer.chains") == "mending"
            );
        }
        await rig.SyncAndAssertCanonicalAsync();
        Assert.Equal("live", await rig.ValueAsync("select state from indexer.chains"));
    }

    [Fact]
    public async Task Fault09_a_transaction_is_mined_again_and_emits_one_event_twice()
    {
        await using var rig = await Rig.StartAsync();
        var twice = new ReplayTransaction(Reward(Alice, 5), Reward(Alice, 5)) { Hash = Hash.Keccak("the transaction") };
        rig.Chain.Mine(Mint(Bob, 1));
        rig.Chain.Mine(twice);
        await rig.SyncAsync();
        rig.Chain.Rewind(1);
        rig.Chain.MineEmpty();
        rig.Chain.Mine(twice);
        await rig.SyncAsync();
        Assert.Equal(
            ["3 0", "3 1"],
            await rig.ListAsync("select block_number || ' ' || log_index from rara.rewards order by 1")
        );
        Assert.Equal("10", await rig.ValueAsync("select balance from rara.reward_balances"));
    }

    [Fact]
    public async Task Fault10_a_reorg_and_a_rebuild_on_one_chain_leave_another_alone()
    {
        await using var rig = await Rig.BusyAsync();
        await using var other = await Rig.StartAsync(NewChain(1), rig.Database.ConnectionString);
        other.Chain.MineActivity(60);
        await Task.WhenAll(rig.SyncAsync(), other.SyncAsync());
        var before = await other.DumpAsync();
        Fork(rig, 50, blocks: 11, seed: 2);
        await rig.SyncAndAssertCanonicalAsync();
        await rig.RebuildAsync();
        Assert.Equal(before, await other.DumpAsync());
        Fork(other, 48, blocks: 13, seed: 3);
        await other.SyncAndAssertCanonicalAsync();
    }

    private static void Fork(Rig rig, long after, int blocks, int seed)
    {
        rig.Chain.Rewind(after);
        rig.Chain.MineActivity(blocks, seed);
    }
}
