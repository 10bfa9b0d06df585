using static Indexer.Engine.Tests.Market;

namespace Indexer.Engine.Tests;

/// <summary>The audit keeps what it finds, and mends it with no operator.</summary>
public sealed class AuditTests
{
    private const string Findings = "select concat_ws(' ', table_name, subject, ours, theirs) from indexer.findings";

    private static readonly Getter<BigInteger> Rewards = new("ownerToRewardsMapping(address,address)");

    [Fact]
    public async Task A_damaged_row_is_recomputed_from_the_raw_store_and_no_block_is_fetched_again()
    {
        await using var rig = await EarningAsync();
        var indexer = await FollowAsync(rig);
        await TestSql.ExecuteAsync(rig.Database.ConnectionString, "update rara.reward_accounts set balance = 1");
        await indexer.AuditSampleAsync(Rig.Cancel);

        await rig.AssertCanonicalAsync();
        Assert.Empty(await rig.ListAsync(Findings));
        Assert.Equal(
            "{} true",
            await rig.ValueAsync("select endpoints::text || ' ' || (from_block is null) from indexer.repairs")
        );
        Assert.Equal("live", await rig.ValueAsync("select state from indexer.chains"));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_lost_log_is_found_fetched_again_and_blamed_on_its_endpoint(bool hasArchive)
    {
        await using var rig = await EarningAsync();
        rig.Gateway.Answer = call =>
            call.ForwardAsync(logs => logs.Where(log => Call.Number(log["blockNumber"]) != 23));
        await rig.SyncAsync();
        var second = await rig.AddEndpointAsync();
        foreach (var gateway in hasArchive ? [] : (Gateway[])[rig.Gateway, second])
            gateway.Refuse = call =>
                call.Method == "eth_call" && call.Parameters[1] is JsonValue
                    ? Call.Error(-32000, "missing trie node")
                    : null;
        var indexer = await FollowAsync(rig);
        await indexer.AuditSampleAsync(Rig.Cancel);

        await rig.AssertCanonicalAsync();
        Assert.Empty(await rig.ListAsync(Findings));
        Assert.Equal(
            "21 30 1 #1",
            await rig.ValueAsync(
                "select concat_ws(' ', from_block, to_block, changed_logs, left(endpoints[1], 2)) from indexer.repairs"
            )
        );
        // Bisection spares the other blocks their second query.
        Assert.Equal(hasArchive, second.Calls.All(call => call.From is null or >= 21 && call.To is null or <= 30));
    }

    [Fact]
    public async Task What_cannot_be_mended_stays_a_finding_is_said_once_and_is_not_tried_again()
    {
        await using var rig = await EarningAsync();
        rig.Chain.Answer(Vault, Rewards.Encode(Coin, Alice), Abi.Encode(new BigInteger(99)), fromBlock: 58);
        var indexer = await FollowAsync(rig);
        await indexer.AuditSampleAsync(Rig.Cancel);
        var revision = await rig.ValueAsync("select revision from indexer.chains");
        await indexer.AuditSampleAsync(Rig.Cancel);

        Assert.Equal(
            ["rara.reward_balances balance 60 99"],
            await rig.ListAsync(Findings + " where given_up_with is not null")
        );
        Assert.Single(rig.Messages, message => message.Contains("cannot be mended", StringComparison.Ordinal));
        Assert.Equal(revision, await rig.ValueAsync("select revision from indexer.chains"));
        Assert.Empty(await rig.ListAsync("select cause from indexer.repairs"));

        rig.Chain.Answer(Vault, Rewards.Encode(Coin, Alice), Abi.Encode(new BigInteger(60)), fromBlock: 60);
        await indexer.AuditSampleAsync(Rig.Cancel);
        Assert.Empty(await rig.ListAsync(Findings));
    }

    [Fact]
    public async Task What_only_verify_can_see_is_mended_by_the_next_audit()
    {
        await using var rig = await EarningAsync();
        var indexer = await FollowAsync(rig);
        await TestSql.ExecuteAsync(
            rig.Database.ConnectionString,
            "delete from rara.reward_balances_past where replaced_block = 9"
        );
        var damaged = await rig.DumpAsync();
        var report = await indexer.VerifyAsync(progress: null, Rig.Cancel);
        Assert.Equal(
            (FindingKind.RawStore, "rara.reward_balances_past"),
            report.Differences.Select(found => (found.Kind, found.Table)).Single()
        );
        Assert.Equal(damaged, await rig.DumpAsync());

        await indexer.AuditSampleAsync(Rig.Cancel);
        await rig.AssertCanonicalAsync();
        Assert.Empty(await rig.ListAsync(Findings));
    }

    [Fact]
    public async Task Verify_fails_if_an_outage_keeps_it_from_checking_and_forgets_no_finding()
    {
        await using var rig = await EarningAsync();
        await rig.SyncAsync();
        using var indexer = new ChainIndexer(rig.Database, rig.Settings, rig);
        Assert.True((await indexer.VerifyAsync(progress: null, Rig.Cancel)).Passed);
        rig.Chain.Answer(Vault, Rewards.Encode(Coin, Alice), Abi.Encode(BigInteger.Zero), fromBlock: 60);
        Assert.Equal(1, (await indexer.VerifyAsync(progress: null, Rig.Cancel)).DifferenceCount);

        rig.Gateway.Refuse = call =>
            call.Method == "eth_call" ? Call.Error(-32005, "daily request count exceeded") : null;
        var report = await indexer.VerifyAsync(progress: null, Rig.Cancel);
        Assert.Equal((false, 0), (report.Passed, report.DifferenceCount));
        Assert.Contains("daily request count exceeded", report.Outage, StringComparison.Ordinal);
        Assert.Single(await rig.ListAsync(Findings));
    }

    /// <summary>Each of 60 blocks earns Alice a coin, and the contract knows her balance at each.</summary>
    private static async Task<Rig> EarningAsync()
    {
        var rig = await Rig.StartAsync();
        rig.Settings = rig.Settings with { MaxRange = 10, Proof = ProofMode.Off };
        for (var balance = 1; balance <= 60; balance++)
        {
            var block = rig.Chain.Mine(Reward(Alice, 1));
            rig.Chain.Answer(Vault, Rewards.Encode(Coin, Alice), Abi.Encode(new BigInteger(balance)), block.Number);
        }
        return rig;
    }

    private static async Task<ChainIndexer> FollowAsync(Rig rig)
    {
        var indexer = rig.Follow().Indexer;
        await rig.AtHeadAsync();
        await Wait.UntilAsync("it is the writer", () => indexer.Progress is { IsWriter: true, HeadBlock: not null });
        return indexer;
    }
}
