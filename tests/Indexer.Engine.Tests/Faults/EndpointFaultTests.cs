using System.Collections.Concurrent;
using static Indexer.Engine.Tests.Market;

namespace Indexer.Engine.Tests;

/// <summary>
/// Endpoints that answer with too little, and no error. The numbers are those of docs/reliability.md.
/// </summary>
public sealed class EndpointFaultTests
{
    [Theory]
    [InlineData(3)]
    [InlineData(14)]
    public async Task Fault01_a_lagging_node_clips_ranges_while_another_serves_the_headers(int lag)
    {
        await using var rig = await Rig.BusyAsync();
        rig.Chain.Finality = 2;
        var clipped = 0;
        rig.Gateway.Answer = call =>
        {
            if (call.To > rig.Chain.Head - lag && Interlocked.Increment(ref clipped) > 0)
                return call.ForwardAsync(logs =>
                    logs.Where(log => Call.Number(log["blockNumber"]) <= rig.Chain.Head - lag)
                );
            return call.ForwardAsync();
        };
        await rig.SyncAndAssertCanonicalAsync();
        Assert.NotEqual(0, clipped);
    }

    [Fact]
    public async Task Fault01_a_node_lags_by_more_than_the_undo_depth()
    {
        await using var rig = await Rig.BusyAsync(20);
        var old = rig.Chain.View;
        await using var lagging = await ReplayNode.StartAsync(() => old);
        rig.Chain.MineActivity(80, seed: 2);
        var turn = 0;
        rig.Gateway.Intercept = async (context, body) =>
        {
            if (Interlocked.Increment(ref turn) % 3 != 0 || body is not JsonArray batch)
                return false;
            var replies = await Task.WhenAll(
                batch.Select(async request =>
                    new Call(request!.AsObject(), forwarded => Gateway.SendAsync(lagging.Url, forwarded)) is var call
                    && call.To > old.Head
                        ? new JsonObject { ["id"] = request["id"]!.DeepClone(), ["result"] = new JsonArray() }
                        : await call.ForwardAsync()
                )
            );
            return await Gateway.ReplyAsync(context, 200, new JsonArray(replies).ToJsonString());
        };
        rig.Settings = rig.Settings with { MaxRange = 5 };
        await rig.SyncAndAssertCanonicalAsync();
    }

    [Fact]
    public async Task Fault02_the_header_is_there_before_the_log_index()
    {
        await using var rig = await Rig.BusyAsync(5);
        await rig.SyncAsync();
        var hash = rig.Chain.Mine(Mint(Alice, 7)).Hash.ToString();
        var asked = 0;
        rig.Gateway.Refuse = call =>
            (string?)call.Filter?["blockHash"] == hash && call.AddressCount > 1 && ++asked <= 2
                ? Call.Result(new JsonArray())
                : null;
        await rig.SyncAsync();
        Assert.Equal("7", await rig.BalanceAsync(Alice));
    }

    [Fact]
    public async Task Fault03_a_pruned_node_answers_old_ranges_with_nothing()
    {
        await using var rig = await Rig.BusyAsync();
        rig.Gateway.Answer = call => call.ForwardAsync(logs => logs.Where(log => Call.Number(log["blockNumber"]) > 40));
        var refused = await Assert.ThrowsAnyAsync<IndexerException>(rig.SyncAsync);
        Assert.Contains("has pruned the logs of block", refused.Message, StringComparison.Ordinal);
        Assert.Equal("0", await rig.ValueAsync("select count(*) from indexer.raw_segments"));

        var whole = await rig.AddEndpointAsync();
        await rig.SyncAndAssertCanonicalAsync();
        Assert.Contains(
            whole.Url.Authority,
            await rig.ValueAsync("select endpoints from indexer.raw_segments where from_block = 1"),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task Fault11_logs_arrive_unsorted_repeated_and_marked_as_removed()
    {
        await using var rig = await Rig.BusyAsync();
        rig.Gateway.Answer = call =>
            call.ForwardAsync(logs =>
                logs.Reverse()
                    .Concat(logs.Take(3))
                    .Concat(
                        logs.Take(1)
                            .Select(log =>
                            {
                                var removed = log.DeepClone();
                                (removed["removed"], removed["logIndex"]) = (true, "0x99");
                                return removed;
                            })
                    )
            );
        await rig.SyncAndAssertCanonicalAsync();
    }

    [Fact]
    public async Task Fault11_a_reply_that_breaks_the_filter_is_refused_whole()
    {
        await using var rig = await Rig.BusyAsync();
        var broken = 0;
        rig.Gateway.Answer = call =>
        {
            if (call.To - call.From > 4 && Interlocked.Increment(ref broken) <= 2)
                call.Filter!["fromBlock"] = $"0x{Math.Max(0, call.From!.Value - 4):x}";
            return broken <= 2 && call.From is not null
                ? call.ForwardAsync(logs => logs.Skip(1).Select(Stranger))
                : call.ForwardAsync();
        };
        await rig.SyncAndAssertCanonicalAsync();

        static JsonNode Stranger(JsonNode log)
        {
            log["address"] = At(0xBAD).ToString();
            return log;
        }
    }

    [Fact]
    public async Task Fault12_two_different_logs_share_an_index()
    {
        await using var rig = await Rig.StartAsync();
        rig.Chain.Mine(new ReplayTransaction(Reward(Alice, 5)), new ReplayTransaction(Reward(Alice, 6)));
        rig.Gateway.Answer = call =>
            call.ForwardAsync(logs =>
                logs.Reverse()
                    .Select(log =>
                    {
                        log["logIndex"] = "0x0";
                        return log;
                    })
            );
        await rig.SyncAsync();
        Assert.Equal(
            ["0 0 5", "0 1 6"],
            await rig.ListAsync("select concat_ws(' ', log_index, item, amount) from rara.rewards order by 1")
        );
        Assert.Contains(rig.Messages, message =>
            message.Contains("two different logs with index 0", StringComparison.Ordinal)
        );
    }

    [Fact]
    public async Task Fault13_a_system_log_has_a_zero_hash_and_no_bloom_bits()
    {
        await using var rig = await Rig.StartAsync();
        rig.Chain.Mine(Mint(Alice, 7));
        rig.Gateway.Answer = async call =>
        {
            var reply = await call.ForwardAsync(logs =>
                logs.Select(log =>
                {
                    (log["transactionHash"], log["blockTimestamp"]) = (default(Hash).ToString(), 0);
                    return log;
                })
            );
            (reply["result"] as JsonObject)?["logsBloom"] = "0x" + new string('0', 512);
            return reply;
        };
        await rig.SyncAsync();
        Assert.Equal("7", await rig.BalanceAsync(Alice));
        Assert.Equal(
            $"{rig.Chain[1].Timestamp}",
            await rig.ValueAsync("select extract(epoch from block_time)::bigint from indexer.blocks")
        );
    }

    [Fact]
    public async Task Fault25_timestamps_and_reads_fail_at_first()
    {
        await using var rig = await Rig.BusyAsync();
        rig.Node.LogTimestamps = false;
        var seen = new ConcurrentDictionary<string, int>();
        rig.Gateway.Refuse = call =>
            seen.AddOrUpdate(call.Method + call.Parameters.ToJsonString(), 1, (_, count) => count + 1) > 1 ? null
            : call.Method == "eth_getBlockByHash" ? Call.Result(null)
            : call.Method != "eth_call" ? null
            : (string?)call.Parameters[0]!["to"] == Curves.ToString() ? Call.Error(3, "execution reverted")
            : Call.Result(null);
        await rig.SyncAndAssertCanonicalAsync();
        Assert.Equal("COIN 5000", await rig.ValueAsync("select symbol || ' ' || a from indexer.tokens, rara.vaults"));
        Assert.DoesNotContain(rig.Gateway.Calls, call =>
            call.Method == "eth_call" && call.Parameters[1]!.ToJsonString().Contains("latest", StringComparison.Ordinal)
        );
    }

    [Fact]
    public async Task Fault25_a_getter_that_must_exist_is_reported_and_nothing_is_stored_for_it()
    {
        await using var rig = await Rig.StartAsync();
        rig.Chain.Mine(Buy(Alice, 5));
        rig.Gateway.Refuse = call => call.Method == "eth_call" ? Call.Error(3, "execution reverted") : null;
        var failure = await Assert.ThrowsAnyAsync<IndexerException>(rig.SyncAsync);
        Assert.Contains($"a() of {Curves} reverts at block 1", failure.Message, StringComparison.Ordinal);
        Assert.Equal(
            "failed 0",
            await rig.ValueAsync("select state || ' ' || (select count(*) from rara.curves) from indexer.chains")
        );

        rig.Gateway.Refuse = _ => null;
        await rig.SyncAndAssertCanonicalAsync();
        Assert.Equal("live", await rig.ValueAsync("select state from indexer.chains where problem is null"));
    }

    [Fact]
    public async Task Fault26_endpoints_are_on_the_wrong_chain_or_out_of_quota()
    {
        await using var rig = await Rig.BusyAsync();
        rig.Settings = rig.Settings with { Time = TimeProvider.System };
        rig.Gateway.Refuse = call => call.Method == "eth_chainId" ? Call.Result("0x1") : null;
        var wrong = await Assert.ThrowsAsync<ConfigurationException>(rig.SyncAsync);
        Assert.Contains("serves chain 1", wrong.Message, StringComparison.Ordinal);
        Assert.Empty(await rig.ListAsync("select chain_id from indexer.chains"));

        (await rig.AddEndpointAsync()).Intercept = async (context, _) =>
        {
            context.Response.Headers.RetryAfter = "600";
            return await Gateway.ReplyAsync(context, 402, "Payment Required");
        };
        await rig.AddEndpointAsync();
        await rig.SyncAndAssertCanonicalAsync();
        Assert.Equal(
            [
                "wrong_chain it serves chain 1",
                "resting out of quota, or not let in: HTTP 402 Payment Required",
                "ready",
            ],
            await rig.ListAsync("select concat_ws(' ', state, reason) from indexer.endpoints order by position")
        );
    }

    [Fact]
    public async Task Fault26_a_frozen_endpoint_is_overtaken_and_the_last_one_is_never_disabled()
    {
        await using var rig = await Rig.BusyAsync(20);
        var frozen = rig.Chain.View;
        await using var node = await ReplayNode.StartAsync(() => frozen);
        rig.Gateway.Answer = call => Gateway.SendAsync(node.Url, call.Request);
        var second = await rig.AddEndpointAsync();
        rig.Follow();
        await rig.AtHeadAsync();
        rig.Chain.MineActivity(20, seed: 2);
        await rig.AtHeadAsync();
        await Wait.UntilAsync("the first is called frozen", async () =>
            (
                await rig.ListAsync(
                    "select 1 from indexer.endpoints where position = 1 and reason like '%has not moved%'"
                )
            ).Count > 0
        );

        second.Intercept = (context, _) => Gateway.ReplyAsync(context, 503, "down");
        rig.Chain.MineActivity(5, seed: 3);
        frozen = rig.Chain.View;
        await rig.AtHeadAsync();
        await rig.AssertCanonicalAsync();
    }

    [Fact]
    public async Task Fault27_a_log_is_lost_for_all_that_and_verify_and_refetch_mend_it()
    {
        await using var rig = await Rig.StartAsync();
        rig.Settings = rig.Settings with { Proof = ProofMode.Off };
        rig.Chain.Mine(Mint(Alice, 5));
        rig.Chain.Mine(Mint(Alice, 2), Deploy(At(0x1000)), Like(At(0x1000), 1, Bob));
        rig.Chain.Mine(Mint(Alice, 1));
        rig.Chain.MineEmpty(40);
        rig.Chain.Mine(Unlike(At(0x1000), 1));
        rig.Chain.Answer(Tokens, new Getter<BigInteger>("balanceOf(address,uint256)"), 8, [Alice, BigInteger.One]);
        rig.Gateway.Answer = call => call.ForwardAsync(logs => logs.Where(log => Call.Number(log["blockNumber"]) != 2));
        await rig.SyncAsync();

        using var indexer = new ChainIndexer(rig.Database, rig.Settings, rig);
        var report = await indexer.VerifyAsync(progress: null, Rig.Cancel);
        Assert.Contains(report.Differences, difference =>
            difference is { Table: "rara.curator_positions", Ours: "6", Theirs: "8" }
            && difference.Key.Contains($"{Alice}", StringComparison.Ordinal)
        );

        await rig.AddEndpointAsync();
        var rebuilt = await rig.RebuildAsync(refetch: (2, 2));
        Assert.Equal(
            [(LogChange.Added, 2L, 0), (LogChange.Added, 2L, 1), (LogChange.Added, 2L, 2)],
            rebuilt.LogDifferences.Select(log => (log.Change, log.Block, log.LogIndex))
        );
        await rig.AssertCanonicalAsync();
    }
}
