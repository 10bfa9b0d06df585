using static Indexer.Engine.Tests.Market;

namespace Indexer.Engine.Tests;

/// <summary>Calls are money. These count calls, and never time.</summary>
public sealed class CostTests
{
    [Theory]
    [InlineData(null, 1)]
    [InlineData(1, 5)]
    [InlineData(1, 12)]
    public async Task At_the_head_a_pass_costs_a_poll_a_query_and_at_most_one_header(
        int? pollSeconds,
        int blocksPerPoll
    )
    {
        const int Polls = 24;
        await using var rig = await Rig.BusyAsync(20);
        rig.Settings = rig.Settings with { PollInterval = pollSeconds * TimeSpan.FromSeconds(1) };
        rig.Follow();
        await Wait.UntilAsync("the first blocks are confirmed", async () =>
            (await rig.ListAsync("select 1 from indexer.chains where confirmed_block = 20")).Count > 0
        );

        // Each poll finds new blocks, and so the count does not depend on the machine's pace.
        var polls = 0;
        var calls = 0;
        rig.Gateway.Refuse = call =>
        {
            if (call.Parameters is [JsonValue tag, ..] && (string?)tag == "latest" && ++polls <= Polls)
                rig.Chain.MineEmpty(blocksPerPoll);
            calls += polls is > 0 and <= Polls ? 1 : 0;
            return null;
        };
        await Wait.UntilAsync("the polls are made", () => polls > Polls);
        Assert.InRange((double)calls / Polls, 2, blocksPerPoll == 1 ? 2.25 : 3.25);
        await rig.AssertCanonicalAsync();
    }

    [Theory]
    [InlineData(400)]
    [InlineData(2000)]
    [InlineData(12_000)]
    public void Polls_fall_into_step_with_the_chain(int paceMilliseconds)
    {
        const int Blocks = 200;
        var clock = new FastClock(0);
        var rhythm = new PollRhythm(clock);
        var pace = TimeSpan.FromMilliseconds(paceMilliseconds);
        var delays = new List<double>();
        var polls = 0;
        for (long seen = 0; seen < Blocks; polls++)
        {
            clock.Skip(rhythm.NextWait() + TimeSpan.FromMilliseconds(10));
            var age = clock.GetElapsedTime(0) / pace;
            if ((long)age == seen)
                continue;
            delays.Add(age - seen - 1);
            rhythm.Advanced((long)age - seen);
            seen = (long)age;
        }
        Assert.InRange((double)polls / Blocks, 0.9, 2);
        Assert.InRange(delays.Skip(Blocks / 2).Average(), 0, 0.2);
    }

    [Fact]
    public async Task A_log_that_makes_no_row_costs_no_header()
    {
        await using var rig = await Rig.StartAsync();
        rig.Node.LogTimestamps = false;
        var approval = new ReplayLog(
            Tokens,
            [Hash.Keccak("ApprovalForAll(address,address,bool)"), default, default],
            new byte[32]
        );
        for (var block = 1; block <= 300; block++)
            rig.Chain.Mine(block % 50 == 0 ? Mint(Alice, 1) : approval);
        rig.Chain.MineEmpty(rig.Settings.UndoDepth);
        await rig.SyncAndAssertCanonicalAsync();

        var headers = rig.Gateway.Calls.Where(call => call.Method == "eth_getBlockByNumber");
        Assert.InRange(headers.Count(call => Call.Number(call.Parameters[0]) <= 300), 6, 25);
        Assert.Equal("300", await rig.ValueAsync("select log_count from indexer.chains"));

        rig.Settings = rig.Settings with { Endpoints = [] };
        Assert.Empty((await rig.RebuildAsync()).Tables);
    }

    [Fact]
    public async Task Calls_are_counted_by_method()
    {
        await using var rig = await Rig.BusyAsync();
        await rig.SyncAsync();
        Assert.Equal(
            rig.Gateway.Calls.CountBy(call => call.Method)
                .Select(sent => $"{sent.Key} {sent.Value}")
                .Order(StringComparer.Ordinal),
            await rig.ListAsync(
                "select method || ' ' || calls from indexer.endpoint_calls where per_day > 0 order by method "
                    + "collate \"C\""
            )
        );
    }

    [Fact]
    public async Task A_backfill_that_will_take_days_says_so_with_the_limit_that_causes_it()
    {
        await using var rig = await Rig.BusyAsync(10);
        rig.Gateway.Refuse = call =>
            call.To - call.From >= 10 ? Call.Error(-32000, "exceed maximum block range 10") : null;
        rig.Chain.MineEmpty(2000);
        rig.Gateway.Answer = async call =>
        {
            var reply = await call.ForwardAsync();
            if (call.Parameters is [JsonValue tag, ..] && (string?)tag == "latest")
                reply["result"]!["number"] = "0x3000000";
            return reply;
        };
        rig.Settings = rig.Settings with { Endpoints = [new(rig.Gateway.Url) { RequestsPerSecond = 2 }] };
        rig.Follow();
        await Wait.UntilAsync("it says so", async () =>
            await rig.ListAsync("select text from indexer.notices where topic = 'slow backfill'") is [var text]
            && text.Contains("limits a query's range to 10 blocks", StringComparison.Ordinal)
        );
        Assert.Single(rig.Messages, message => message.Contains(" days and ", StringComparison.Ordinal));
    }
}
