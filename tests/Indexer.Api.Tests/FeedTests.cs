using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using static Indexer.Api.Tests.ScriptedIndex;

namespace Indexer.Api.Tests;

public sealed class FeedTests
{
    [Fact]
    public async Task A_new_subscriber_loses_only_what_it_was_sent()
    {
        await using var index = await StartAsync();
        index.Chain.Mine(React(1, 1));
        await index.SyncAsync();
        var shown = await index.Api.DataAsync("{ activityCursor activity { nodes { id removed } } }");
        await using var fresh = await Subscriber.ToActivityAsync(index.Api, "chainId: 137");
        await using var page = await Subscriber.ToActivityAsync(index.Api, $"after: \"{shown["activityCursor"]}\"");

        await index.ForkAsync(1, React(2, 1));
        var ofFresh = await fresh.TakeAsync(1);
        var ofPage = await page.TakeAsync(2);
        await index.ForkAsync(2, React(3, 1));

        Assert.Equal(["2", "-2", "3"], Story([.. ofFresh, .. await fresh.TakeAsync(2)]));
        Assert.Equal(["-1", "2"], Story(ofPage));
        Assert.Equal(shown.List("activity.nodes").Lines("id"), ofPage[..1].Lines("id"));
    }

    [Fact]
    public async Task Every_cursor_resumes_to_the_canonical_feed()
    {
        await using var index = await StartAsync();
        var random = new Random(5);
        var items = new List<JsonNode>();
        var account = 0;
        ReplayTransaction[] Some() => [.. Enumerable.Range(0, random.Next(1, 3)).Select(_ => React(++account, 1))];
        await using var live = await Subscriber.ToActivityAsync(index.Api, "fromStart: true");
        for (var round = 0; round < 6; round++)
        {
            index.Chain.Mine(Some());
            index.Other.Mine(Some());
            index.Chain.Mine(Some());
            await index.SyncAsync();
            await FollowAsync(live, items, await CanonicalAsync(index));
            await index.ForkAsync(random.Next(1, 6), Some());
            await FollowAsync(live, items, await CanonicalAsync(index));
        }

        var canonical = await CanonicalAsync(index);
        Assert.True(items.Count(item => (bool)item["removed"]!) > 10);
        foreach (var count in Enumerable.Range(1, items.Count))
        {
            await using var resumed = await Subscriber.ToActivityAsync(
                index.Api,
                $"after: \"{items[count - 1]["cursor"]}\""
            );
            await FollowAsync(resumed, items[..count], canonical);
        }
    }

    [Fact]
    public async Task A_repair_tells_each_cursor_just_what_it_changed_behind_it()
    {
        await using var index = await StartAsync();
        foreach (var account in Enumerable.Range(1, 5))
            index.Chain.Mine(React(account, 1));
        await index.SyncAsync();
        await TestSql.ExecuteAsync(
            index.Database,
            $"""
            delete from indexer.activity where account in ('{Account(1)}', '{Account(4)}');
            update indexer.activity set account = '{Account(9)}' where account = '{Account(2)}'
            """
        );
        await using var live = await Subscriber.ToActivityAsync(index.Api, "fromStart: true");
        var items = await live.TakeAsync(3);

        await index.RebuildAsync();
        await index.ForkAsync(2, React(6, 1));
        items.AddRange(await live.TakeAsync(4));
        await FollowAsync(live, items, await CanonicalAsync(index));

        Assert.Equal(["9", "3", "5", "-9", "1", "2", "4", "-5", "-4", "6"], Story(items));
        foreach (var count in Enumerable.Range(1, items.Count))
        {
            await using var resumed = await Subscriber.ToActivityAsync(
                index.Api,
                $"after: \"{items[count - 1]["cursor"]}\""
            );
            await FollowAsync(resumed, items[..count], await CanonicalAsync(index));
        }
    }

    [Fact]
    public async Task A_subscriber_that_stops_reading_holds_up_nobody_and_misses_nothing()
    {
        await using var index = await StartAsync();
        // Each item is made large, so that the stalled connection's buffers fill.
        var padding = string.Join(' ', Enumerable.Range(0, 100).Select(i => $"{new string('a', 200)}{i}: id"));
        await using var stalled = await Subscriber.StartAsync(
            index.Api,
            $"subscription {{ activity(fromStart: true) {{ id removed account {padding} }} }}"
        );
        await using var quick = await Subscriber.ToActivityAsync(index.Api, "fromStart: true");
        var ofQuick = new List<JsonNode>();
        var ofStalled = new List<JsonNode>();

        index.Chain.Mine(Enumerable.Range(1, 1200).Select(Claim));
        await index.SyncAsync();
        await FollowAsync(quick, ofQuick, await CanonicalAsync(index));
        await index.ForkAsync(1, Claim(9999));
        await FollowAsync(quick, ofQuick, await CanonicalAsync(index));
        await FollowAsync(stalled, ofStalled, await CanonicalAsync(index));

        Assert.Equal(2401, ofQuick.Count);
        Assert.Equal("9999", Story(ofStalled)[^1]);
    }

    [Theory]
    [InlineData("chainId: 10", "4")]
    [InlineData("kinds: [REWARDS_CLAIMED]", "3")]
    [InlineData("account: \"0x000000000000000000000000000000000000000A\"", "10")]
    [InlineData("subject: \"1:0x00000000000000000000000000000000000000C0:2\"", "10")]
    public async Task A_filter_skips_the_other_items(string filter, string first)
    {
        await using var index = await StartAsync();
        index.Chain.Mine(React(1, 1), React(10, 2), Claim(3));
        index.Other.MineEmpty();
        index.Other.Mine(React(4, 1));
        await index.SyncAsync();
        await using var subscriber = await Subscriber.ToActivityAsync(index.Api, $"fromStart: true, {filter}");

        Assert.Equal([first], Story(await subscriber.TakeAsync(1)));
    }

    [Fact]
    public async Task A_subscriber_outlasts_the_loss_of_the_database_connections()
    {
        await using var index = await StartAsync();
        await using var subscriber = await Subscriber.ToActivityAsync(index.Api, "fromStart: true");
        await TestSql.ExecuteAsync(
            index.Database,
            "select pg_terminate_backend(pid) from pg_stat_activity where datname = current_database() and pid <> "
                + "pg_backend_pid()"
        );
        index.Chain.Mine(React(1, 1));
        await index.SyncAsync();

        Assert.Equal(["1"], Story(await subscriber.TakeAsync(1)));
    }

    [Fact]
    public async Task A_server_that_stops_cuts_its_subscribers_off_so_that_they_reconnect()
    {
        await using var index = await StartAsync();
        await using var subscriber = await Subscriber.ToActivityAsync(index.Api, "fromStart: true");

        index.Api.Services.GetRequiredService<IHostApplicationLifetime>().StopApplication();

        await Assert.ThrowsAnyAsync<IOException>(subscriber.NextAnswerAsync);
    }

    [Fact]
    public async Task Bad_cursors_and_too_many_subscriptions_are_refused()
    {
        await using var index = await StartAsync(TestApi.Defaults with { MaxSubscriptions = 1 });
        async Task<string> AnswerAsync(string arguments)
        {
            await using var subscriber = await Subscriber.ToActivityAsync(index.Api, arguments);
            return (await subscriber.NextAnswerAsync()).ToJsonString();
        }
        index.Chain.Mine(React(1, 1));
        await index.SyncAsync();

        Assert.Contains("cursor is not valid", await AnswerAsync("after: \"WzFd\""));
        Assert.Contains(
            "ahead of the database",
            await AnswerAsync($"after: \"{FeedCursor.End([new(137, 5, null, false, 3)], isKnown: true)}\"")
        );
        await using (var first = await Subscriber.ToActivityAsync(index.Api, "fromStart: true"))
        {
            await first.TakeAsync(1);
            Assert.Contains("subscription limit of 1", await AnswerAsync("fromStart: true"));
        }
        await Wait.UntilAsync("the closed subscription has made room", async () =>
            !(await AnswerAsync("fromStart: true")).Contains("errors", StringComparison.Ordinal)
        );
    }

    /// <summary>Each item as its account's number, with a minus if it is taken back.</summary>
    internal static List<string> Story(IEnumerable<JsonNode> items) =>
        [
            .. items.Select(item =>
                $"{((bool)item["removed"]! ? "-" : "")}{Convert.ToInt32(item.Text("account")[^8..], 16)}"
            ),
        ];

    private static async Task<List<string>> CanonicalAsync(ScriptedIndex index) =>
        (await index.Api.AllAsync("activity", "", "id")).Lines("id").Sorted();

    private static async Task FollowAsync(Subscriber subscriber, List<JsonNode> items, List<string> canonical)
    {
        for (var held = Subscriber.Held(items); !held.SequenceEqual(canonical); held = Subscriber.Held(items))
            items.AddRange(await subscriber.TakeAsync(canonical.Except(held).Count() + held.Except(canonical).Count()));
    }
}
