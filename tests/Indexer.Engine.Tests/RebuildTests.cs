using static Indexer.Engine.Tests.Market;

namespace Indexer.Engine.Tests;

public sealed class RebuildTests
{
    [Fact]
    public async Task A_rebuild_mends_changed_missing_and_extra_rows_with_no_node_while_a_reader_keeps_its_state()
    {
        await using var rig = await Rig.BusyAsync();
        await rig.SyncAsync();
        var right = await rig.DumpAsync();
        await TestSql.ExecuteAsync(
            rig.Database.ConnectionString,
            """
            update rara.reward_balances set balance = balance + 1;
            delete from rara.likes;
            insert into rara.dispatchers select 137, owner, owner, 1, deployment from rara.reward_accounts
            """
        );
        await using var reader = await rig.Database.OpenSessionAsync("reader", Rig.Cancel);
        await reader.ExecuteAsync("begin isolation level repeatable read", Rig.Cancel);
        const string Total = "select sum(balance)::bigint from rara.reward_balances";
        var seen = await reader.ScalarAsync<long>(Total, [], Rig.Cancel);

        rig.Settings = rig.Settings with { Endpoints = [], CachedRows = 4 };
        var report = await rig.RebuildAsync();
        Assert.Equal(right, await rig.DumpAsync());
        Assert.Equal(
            ["rara.dispatchers", "rara.likes", "rara.reward_accounts"],
            report.Tables.Select(table => table.Table).Order()
        );
        Assert.Equal(seen, await reader.ScalarAsync<long>(Total, [], Rig.Cancel));
        Assert.Equal("0", await rig.ValueAsync("select reorg_count from indexer.chains"));
    }

    [Fact]
    public async Task A_running_sync_steps_aside_for_a_rebuild_and_can_still_undo_afterwards()
    {
        await using var rig = await Rig.BusyAsync();
        rig.Follow();
        await rig.AtHeadAsync();
        await TestSql.ExecuteAsync(
            rig.Database.ConnectionString,
            "delete from rara.reward_accounts; delete from indexer.undo"
        );
        await rig.RebuildAsync();
        rig.Chain.Rewind(50);
        rig.Chain.MineActivity(12, seed: 2);
        await rig.AtHeadAsync();
        await rig.AssertCanonicalAsync();
        Assert.Equal(["false"], await rig.ListAsync("select distinct rebuilt from indexer.reorgs"));
    }

    [Fact]
    public async Task Rows_made_by_an_older_projection_are_rebuilt_at_the_start()
    {
        await using var rig = await Rig.BusyAsync();
        await rig.SyncAsync();
        await TestSql.ExecuteAsync(
            rig.Database.ConnectionString,
            $"update indexer.chains set projections = '{{rara:0}}', rules_hash = '{default(Hash)}'; "
                + "update rara.reward_accounts set earned = 1"
        );
        rig.Gateway.Calls.Clear();
        await rig.SyncAndAssertCanonicalAsync();
        Assert.DoesNotContain(rig.Gateway.Calls, call => call.Filter is not null);
    }

    [Fact]
    public async Task A_second_opinion_that_omits_a_transaction_is_reported_and_loses_nothing()
    {
        await using var rig = await Rig.BusyAsync(30);
        rig.Chain.Mine(Mint(Alice, 4));
        await rig.SyncAsync();
        rig.Gateway.Answer = call =>
            call.ForwardAsync(logs => logs.Where(log => Call.Number(log["blockNumber"]) != 31));
        var report = await rig.RebuildAsync(refetch: (1, 31));
        Assert.Equal(
            (LogChange.Unconfirmed, 31L),
            report.LogDifferences.Select(log => (log.Change, log.Block)).Single()
        );
        await rig.AssertCanonicalAsync();
    }

    [Fact]
    public async Task An_interrupted_refetch_is_finished_by_the_next_start()
    {
        await using var rig = await Rig.BusyAsync();
        rig.Settings = rig.Settings with { Proof = ProofMode.Off };
        rig.Settings = rig.Settings with { MaxRange = 10 };
        rig.Gateway.Answer = call =>
            call.ForwardAsync(logs => logs.Where(log => Call.Number(log["blockNumber"]) % 10 != 5));
        await rig.SyncAsync();

        rig.Gateway.Answer = call => call.ForwardAsync();
        rig.Gateway.Refuse = call => call.To > 30 ? Call.Error(-32005, "daily request count exceeded") : null;
        await Assert.ThrowsAnyAsync<IndexerException>(() => rig.RebuildAsync(refetch: (1, 60)));
        rig.Gateway.Refuse = _ => null;
        await rig.SyncAndAssertCanonicalAsync();
        Assert.Equal("true", await rig.ValueAsync("select refetch_from is null from indexer.chains"));
    }

    [Fact]
    public async Task A_plain_rebuild_that_needs_a_node_says_so()
    {
        await using var rig = await Rig.BusyAsync();
        rig.Settings = rig.Settings with { Deployments = [Deployment(without: RaraContracts.LikeTokenFactory)] };
        await rig.SyncAsync();
        rig.Settings = rig.Settings with { Deployments = [Deployment()], Endpoints = [] };
        var refused = await Assert.ThrowsAnyAsync<IndexerException>(() => rig.RebuildAsync());
        Assert.Contains("this command asks no node. Run `indexer sync`", refused.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Compaction_merges_the_small_segments_of_live_blocks_and_prunes_nothing_that_a_rebuild_needs()
    {
        await using var rig = await Rig.BusyAsync();
        rig.Settings = rig.Settings with { MaxRange = 1 };
        var following = rig.Follow();
        await rig.AtHeadAsync();
        await Wait.UntilAsync("the segments are merged", async () =>
        {
            await following.Indexer.CompactAsync(Rig.Cancel);
            return await rig.ValueAsync("select min(to_block) from indexer.raw_segments") == "44";
        });
        await following.DisposeAsync();
        Assert.Equal(
            "44 44",
            await rig.ValueAsync(
                "select undo_floor || ' ' || (select min(block_number) from indexer.recent_blocks) from indexer.chains"
            )
        );
        rig.Settings = rig.Settings with { Endpoints = [] };
        Assert.Empty((await rig.RebuildAsync()).Tables);
    }

    [Fact]
    public async Task The_audit_rolls_through_a_table_and_a_row_whose_getter_reverts_is_a_difference()
    {
        await using var rig = await Rig.StartAsync();
        var getter = new Getter<BigInteger>("ownerToRewardsMapping(address,address)");
        rig.Chain.Mine([.. Enumerable.Range(0x100, 30).Select(owner => new ReplayTransaction(Reward(At(owner), 5)))]);
        var indexer = rig.Follow().Indexer;
        await rig.AtHeadAsync();
        Assert.Equal(
            (false, 0, 30),
            await indexer.VerifyAsync(null, Rig.Cancel) is var blind
                ? (blind.Passed, blind.EqualRows, blind.DifferenceCount)
                : default
        );

        foreach (var owner in Enumerable.Range(0x100, 30))
            rig.Chain.Answer(Vault, getter, owner == 0x100 + 25 ? 6 : 5, [Coin, At(owner)]);
        await indexer.AuditSampleAsync(Rig.Cancel);
        await indexer.AuditSampleAsync(Rig.Cancel);
        Assert.Equal(
            ["20 0", "9 1"],
            await rig.ListAsync(
                "select equal_rows || ' ' || differences from indexer.audits where not is_full order by finished_at"
            )
        );
    }
}
