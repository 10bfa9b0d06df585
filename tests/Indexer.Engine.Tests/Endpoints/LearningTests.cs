using static Indexer.Engine.Tests.Market;

namespace Indexer.Engine.Tests;

/// <summary>
/// Limits are learnt from what an endpoint does. No refusal here is in words that the classifier knows.
/// </summary>
public sealed class LearningTests
{
    private static JsonObject Shrug => Call.Error(-32000, "computer says no");

    [Fact]
    public async Task A_range_limit_is_learnt_once_and_nearly_used_up()
    {
        await using var rig = await Rig.BusyAsync(10);
        rig.Chain.MineEmpty(6000);
        var refused = 0;
        rig.Gateway.Refuse = call => call.To - call.From >= 50 && Interlocked.Increment(ref refused) > 0 ? Shrug : null;
        await rig.SyncAndAssertCanonicalAsync();
        Assert.InRange(refused, 1, 40);
        Assert.InRange(
            int.Parse(await rig.ValueAsync("select max_range from indexer.endpoints"), provider: null),
            43,
            50
        );
    }

    [Fact]
    public async Task A_limit_on_results_narrows_queries_and_is_not_taken_for_one_on_ranges()
    {
        await using var rig = await Rig.BusyAsync(150);
        rig.Gateway.Answer = async call =>
            await call.ForwardAsync() is var reply
            && call.Filter is not null
            && reply["result"] is JsonArray { Count: > 20 }
                ? Shrug
                : reply;
        await rig.SyncAndAssertCanonicalAsync();
        Assert.Equal("true", await rig.ValueAsync("select max_range is null from indexer.endpoints"));
    }

    [Fact]
    public async Task Pruned_logs_are_told_from_a_limit()
    {
        await using var rig = await Rig.BusyAsync();
        rig.Gateway.Refuse = call => call.From < 30 ? Shrug : null;
        var refused = await Assert.ThrowsAnyAsync<IndexerException>(rig.SyncAsync);
        Assert.Contains("has pruned the logs of block 1.", refused.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    public async Task A_batch_limit_is_found_behind_plain_text(int most)
    {
        await using var rig = await Rig.BusyAsync();
        rig.Gateway.Intercept = async (context, body) =>
            (body as JsonArray)?.Count > most && await Gateway.ReplyAsync(context, 400, "not like that");
        await rig.SyncAndAssertCanonicalAsync();
        Assert.Equal("true", await rig.ValueAsync($"select max_batch <= {most} from indexer.endpoints"));
    }

    [Fact]
    public async Task A_rate_limit_that_counts_calls_shrinks_batches()
    {
        await using var rig = await Rig.BusyAsync();
        rig.Gateway.Intercept = async (context, body) =>
            body is JsonArray { Count: > 4 } && await Gateway.ReplyAsync(context, 429, "");
        await rig.SyncAndAssertCanonicalAsync();
    }

    [Fact]
    public async Task A_busy_node_gets_fewer_requests_at_once_and_is_not_hammered()
    {
        await using var rig = await Rig.BusyAsync(400);
        rig.Settings = rig.Settings with { MaxRange = 4 };
        var running = 0;
        var refused = 0;
        rig.Gateway.Answer = async call =>
        {
            if (call.From is null)
                return await call.ForwardAsync();
            try
            {
                if (Interlocked.Increment(ref running) > 2 && Interlocked.Increment(ref refused) > 0)
                    return Shrug;
                await Task.Delay(20);
                return await call.ForwardAsync();
            }
            finally
            {
                Interlocked.Decrement(ref running);
            }
        };
        await rig.SyncAndAssertCanonicalAsync();
        Assert.InRange(refused, 0, 100);
    }

    [Fact]
    public async Task A_refusal_names_the_call_and_the_block_that_failed()
    {
        await using var rig = await Rig.BusyAsync();
        rig.Gateway.Refuse = call =>
            call.Method == "eth_getBlockByNumber" && Call.Number(call.Parameters[0]) == 32 ? Shrug : null;
        var refused = await Assert.ThrowsAnyAsync<IndexerException>(rig.SyncAsync);
        Assert.Contains(
            "no endpoint answers eth_getBlockByNumber for block 32.",
            refused.Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task Requests_carry_a_user_agent_and_keep_to_the_configured_batch()
    {
        await using var rig = await Rig.BusyAsync();
        rig.Settings = rig.Settings with { Endpoints = [new(rig.Gateway.Url) { MaxBatch = 3 }] };
        rig.Gateway.Intercept = async (context, body) =>
            (context.Request.Headers.UserAgent.Count == 0 || body is JsonArray { Count: > 3 })
            && await Gateway.ReplyAsync(context, 403, "Forbidden");
        await rig.SyncAndAssertCanonicalAsync();
        Assert.Equal("0", await rig.ValueAsync("select errors from indexer.endpoints"));
    }

    [Fact]
    public void A_budget_of_calls_holds_in_every_second()
    {
        var budget = Budget.Calls(50);
        var random = new Random(1);
        var sent = new List<(DateTimeOffset At, int Calls)>();
        for (var now = DateTimeOffset.UnixEpoch; sent.Count < 300; now += TimeSpan.FromMilliseconds(random.Next(200)))
        {
            var calls = 1 + random.Next(50);
            var turn = new[] { now, budget.TurnFor(calls) }.Max();
            budget.Book(turn, calls);
            sent.Add((turn, calls));
        }
        var busiest = sent.Max(first =>
            sent.Where(other => other.At >= first.At && other.At <= first.At.AddSeconds(1)).Sum(other => other.Calls)
        );
        Assert.Equal(50, busiest);
    }

    [Fact]
    public void A_limit_grows_back_once_it_is_gone()
    {
        var clock = new FastClock(1);
        var limit = new Limit(widest: 100, clock);
        limit.Refused(100, stated: 10);
        Use();
        Assert.Equal(10, limit.Known);

        clock.Skip(TimeSpan.FromMinutes(11));
        Use();
        Assert.Null(limit.Known);

        void Use()
        {
            for (var request = 0; request < 50; request++)
            {
                var size = limit.Planned;
                Assert.True(limit.Admits(size));
                limit.Worked(size);
            }
        }
    }

    [Theory]
    [InlineData("https://the-key-8a7b.matic.quiknode.pro/", "*.quiknode.pro")]
    [InlineData("https://nd-123-456-789.p2pify.com:8443/", "*.p2pify.com:8443")]
    [InlineData("http://the-key-8a7b.localhost:8545", "*.localhost:8545")]
    [InlineData("https://polygon-rpc.com", "polygon-rpc.com")]
    [InlineData("http://geth:8545", "geth:8545")]
    [InlineData("http://10.0.0.7:8545", "10.0.0.7:8545")]
    [InlineData("http://[::1]:8545", "[::1]:8545")]
    public void A_host_is_named_without_the_labels_that_may_be_a_key(string url, string shown)
    {
        var address = new Uri(url);
        Assert.Equal(shown, Secrets.MaskHost(address.Authority));
        Assert.Equal(shown, Secrets.MaskHost(shown));
        Assert.DoesNotMatch("KEY|123", new Secrets(address, []).RemoveFrom($"no route to {url.ToUpperInvariant()}"));
    }

    [Fact]
    public async Task Host_names_that_an_earlier_release_stored_are_masked()
    {
        await using var rig = await Rig.BusyAsync(5);
        await rig.SyncAsync();
        await TestSql.ExecuteAsync(
            rig.Database.ConnectionString,
            "update indexer.raw_segments set endpoints = '{\"#1 secret.example.com\"}'"
        );
        await rig.SyncAsync();
        Assert.Equal(
            "#1 *.example.com",
            await rig.ValueAsync("select distinct endpoints[1] from indexer.raw_segments")
        );
    }
}
