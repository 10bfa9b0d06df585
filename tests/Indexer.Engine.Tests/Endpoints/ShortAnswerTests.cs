using System.Collections.Concurrent;
using static Indexer.Engine.Tests.Market;

namespace Indexer.Engine.Tests;

/// <summary>
/// An empty or short answer is a claim: lists that are cut, logs that come late, and heads that are false.
/// </summary>
public sealed class ShortAnswerTests
{
    [Theory]
    [InlineData("the first", 7)]
    [InlineData("the last", 11)]
    [InlineData("by address", 9)]
    public async Task A_list_that_is_cut_in_silence_is_completed(string kept, int cap)
    {
        await using var rig = await Rig.BusyAsync(120);
        rig.Chain.Mine([.. Enumerable.Range(0, 3 * cap).Select(_ => new ReplayTransaction(Mint(Alice, 1)))]);
        rig.Gateway.Answer = call =>
            call.ForwardAsync(logs =>
                kept switch
                {
                    "the first" => logs.Take(cap),
                    "the last" => logs.TakeLast(cap),
                    _ => logs.OrderBy(log => (string?)log["address"], StringComparer.Ordinal).Take(cap),
                }
            );
        await rig.SyncAndAssertCanonicalAsync();
        Assert.Equal($"{cap}", await rig.ValueAsync("select max_results from indexer.endpoints"));
    }

    [Theory]
    [InlineData("every third query", ProofMode.Off)]
    [InlineData("every third query", ProofMode.Sample)]
    [InlineData("too many logs", ProofMode.Sample)]
    [InlineData("blocks past the fifth", ProofMode.Off)]
    [InlineData("blocks past the fifth", ProofMode.Sample)]
    public async Task An_endpoint_that_is_silent_about_old_logs_is_caught(string silentAbout, ProofMode proof)
    {
        await using var rig = await Rig.BusyAsync(120);
        rig.Settings = rig.Settings with { Proof = proof };
        var queries = 0;
        rig.Gateway.Answer = call =>
            call.ForwardAsync(logs =>
                silentAbout switch
                {
                    _ when !(call.From < call.To && call.To < 100) => logs,
                    "every third query" => Interlocked.Increment(ref queries) % 3 == 1 ? [] : logs,
                    "too many logs" => logs.Count() > 40 ? [] : logs,
                    _ => logs.Where(log => Call.Number(log["blockNumber"]) < call.From + 5),
                }
            );
        await rig.SyncAndAssertCanonicalAsync();
        Assert.Single(await rig.ListAsync("select endpoint from indexer.caught_endpoints"));
    }

    [Fact]
    public async Task Once_a_range_was_short_an_empty_answer_by_hash_is_asked_for_again()
    {
        await using var rig = await Rig.BusyAsync(10);
        await rig.SyncAsync();
        for (var block = 0; block < 12; block++)
            rig.Chain.Mine(Mint(Alice, 1));
        rig.Settings = rig.Settings with { Proof = ProofMode.Off };

        var asked = new ConcurrentDictionary<string, bool>();
        var missedOnce = rig.Chain[14].Hash.ToString();
        rig.Gateway.Refuse = call =>
        {
            var isMissed = (string?)call.Filter?["blockHash"] == missedOnce && asked.TryAdd(missedOnce, true);
            return isMissed || call.From > 10 ? Call.Result(new JsonArray()) : null;
        };
        await rig.SyncAndAssertCanonicalAsync();
        Assert.Single(asked);
    }

    [Fact]
    public async Task A_head_whose_bloom_admits_a_log_is_asked_for_by_range_again()
    {
        await using var rig = await Rig.BusyAsync(10);
        await rig.SyncAsync();
        rig.Chain.Mine(Mint(Alice, 7));
        rig.Settings = rig.Settings with { Proof = ProofMode.Off };

        var byRange = 0;
        rig.Gateway.Refuse = call =>
        {
            var isClipped = call.From > 10 && Interlocked.Increment(ref byRange) == 1;
            return isClipped || call.Filter?["blockHash"] is not null ? Call.Result(new JsonArray()) : null;
        };
        await rig.SyncAndAssertCanonicalAsync();
    }

    [Fact]
    public async Task A_node_that_finds_no_logs_by_hash_is_asked_by_number()
    {
        await using var rig = await Rig.BusyAsync();
        rig.Gateway.Refuse = call => call.Filter?["blockHash"] is null ? null : Call.Result(new JsonArray());
        await rig.SyncAndAssertCanonicalAsync();
    }

    [Theory]
    [InlineData(null)]
    [InlineData(4)]
    public async Task Logs_that_come_late_are_added_and_reach_the_feed_like_a_reorg(int? pollSeconds)
    {
        await using var rig = await Rig.BusyAsync(10);
        rig.Settings = rig.Settings with { Proof = ProofMode.Off };
        rig.Settings = rig.Settings with { PollInterval = pollSeconds * TimeSpan.FromSeconds(1) };
        rig.Follow();
        await rig.AtHeadAsync();

        // The node shows the block, and withholds its logs until sync has committed it.
        rig.Gateway.Answer = async call =>
        {
            var isCommitted = await rig.ValueAsync("select indexed_block > 10 or reorg_count > 0 from indexer.chains");
            return await call.ForwardAsync(logs =>
                logs.Where(log => isCommitted == "true" || Call.Number(log["blockNumber"]) != 11)
            );
        };
        rig.Chain.Mine(Mint(Alice, 7));
        await Wait.UntilAsync("the late log counts", async () => await rig.BalanceAsync(Alice) == "7");
        Assert.Equal("10", await rig.ValueAsync("select ancestor_block from indexer.reorgs"));
        await rig.AssertCanonicalAsync();
    }

    [Fact]
    public async Task With_polls_far_apart_a_log_outlasts_several_short_answers()
    {
        await using var rig = await Rig.BusyAsync(10);
        rig.Settings = rig.Settings with
        {
            Proof = ProofMode.Off,
            PollInterval = TimeSpan.FromMinutes(1),
            Time = new FastClock(100),
        };
        rig.Follow();
        await Wait.UntilAsync("the start is confirmed", async () =>
            (await rig.ListAsync("select 1 from indexer.chains where confirmed_block = 10")).Count > 0
        );

        var answers = 0;
        rig.Gateway.Answer = call =>
        {
            var isShort = call.From <= 11 && call.To >= 11 && Interlocked.Increment(ref answers) <= 3;
            if (isShort)
                rig.Chain.MineActivity(1, seed: answers);
            return call.ForwardAsync(logs => logs.Where(log => !isShort || Call.Number(log["blockNumber"]) != 11));
        };
        rig.Chain.Mine(Mint(At(0x7777), 7));
        await Wait.UntilAsync("the log counts", async () => await rig.BalanceAsync(At(0x7777)) == "7");
        await rig.AtHeadAsync();
        await rig.AssertCanonicalAsync();
    }

    [Fact]
    public async Task Blocks_that_were_unconfirmed_at_a_stop_are_looked_at_again_by_the_next_start()
    {
        await using var rig = await Rig.BusyAsync(10);
        rig.Settings = rig.Settings with { Proof = ProofMode.Off };
        rig.Chain.Mine(Mint(Alice, 7));
        rig.Gateway.Answer = call =>
            call.ForwardAsync(logs => logs.Where(log => Call.Number(log["blockNumber"]) != 11));
        var quick = rig.Settings;
        rig.Settings = quick with { Time = TimeProvider.System, PollInterval = TimeSpan.FromHours(1) };
        await using (rig.Follow())
            await rig.AtHeadAsync();
        Assert.Equal("0", await rig.BalanceAsync(Alice));

        rig.Settings = quick;
        rig.Gateway.Answer = call => call.ForwardAsync();
        await rig.SyncAndAssertCanonicalAsync();
    }

    [Fact]
    public async Task A_node_that_answers_a_hash_it_lacks_with_nothing_loses_no_log()
    {
        await using var rig = await Rig.BusyAsync(10);
        await rig.SyncAsync();
        rig.Chain.Mine(Mint(Alice, 7));

        // As on Sei: the newest block is named, but is null by number and has no logs until it is stored.
        var unready = 4;
        rig.Gateway.Refuse = call =>
            unready <= 0 ? null
            : call.Method == "eth_getBlockByNumber" && Call.Number(call.Parameters[0]) == 11 && unready-- > 0
                ? Call.Result(null)
            : call.Filter?["blockHash"] is not null ? Call.Result(new JsonArray())
            : null;
        await rig.SyncAndAssertCanonicalAsync();
        Assert.Equal(0, unready);
    }

    [Theory]
    [InlineData(5)]
    [InlineData(50_000_000)]
    public async Task One_false_head_leaves_no_trace(long ahead)
    {
        await using var rig = await Rig.BusyAsync(20);
        rig.Chain.Finality = 2;
        rig.Follow();
        await rig.AtHeadAsync();
        var lies = new ConcurrentDictionary<string, bool>();
        rig.Gateway.Answer = async call =>
        {
            var reply = await call.ForwardAsync();
            var tag = call.Method == "eth_getBlockByNumber" ? (string)call.Parameters[0]! : "";
            if (tag is "latest" or "finalized" && lies.TryAdd(tag, true))
            {
                reply["result"]!["number"] = $"0x{(tag == "latest" ? 20 + ahead : 50_000_000):x}";
                reply["result"]!["hash"] = Hash.Keccak("another chain").ToString();
            }
            return reply;
        };
        await Wait.UntilAsync("the head was false", () => lies.ContainsKey("latest"));
        rig.Chain.MineActivity(1, seed: 2);
        await Wait.UntilAsync("the finalized block was false", () => lies.ContainsKey("finalized"));
        rig.Chain.MineActivity(1, seed: 3);
        await Wait.UntilAsync("the status is true", async () =>
            await rig.ValueAsync(
                "select concat_ws(' ', state, indexed_block, head_block, finalized_block) from indexer.chains"
            ) == "live 22 22 20"
        );
        await rig.AssertCanonicalAsync();
    }
}
