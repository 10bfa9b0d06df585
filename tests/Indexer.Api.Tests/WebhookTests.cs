using Indexer.Feed.Webhooks;
using Indexer.Migrations;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging.Abstractions;
using static Indexer.Api.Tests.ScriptedIndex;

namespace Indexer.Api.Tests;

public sealed class WebhookTests : IAsyncLifetime
{
    private ScriptedIndex index = null!;
    private Database database = null!;
    private TestReceiver receiver = null!;

    public async ValueTask InitializeAsync()
    {
        index = await StartAsync();
        database = new(index.Database, Product.Catalog);
        receiver = await TestReceiver.StartAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await receiver.DisposeAsync();
        await database.DisposeAsync();
        await index.DisposeAsync();
    }

    [Fact]
    public async Task A_message_has_the_items_GraphQL_fields()
    {
        await MineAsync(1);
        await using var sender = await SendAsync(receiver.Webhook());
        await receiver.AttemptsAsync(1);

        var body = receiver.Attempts[0].Body;
        var data = body["data"]!.AsObject();
        Assert.True(data.Remove("cursor"));
        var item = (await index.Api.AllAsync("activity", "", string.Join(' ', data.Select(field => field.Key))))[0];
        Assert.Equal(item.ToJsonString(), data.ToJsonString());
        Assert.Equal($"activity.added {item["blockTime"]} REACTIONS_SPENT", body.Line("type timestamp data.kind"));
    }

    [Fact]
    public async Task An_item_whose_answer_was_lost_is_still_taken_back_after_a_restart_and_a_reorg()
    {
        await MineAsync(1);
        receiver.Answer = context => Task.Run(context.Abort);
        await using (await SendAsync(receiver.Webhook()))
            await receiver.AttemptsAsync(1);
        await index.ForkAsync(1, React(2, 1));

        receiver.Answer = TestReceiver.With(StatusCodes.Status204NoContent);
        await using var restarted = await SendAsync(receiver.Webhook());

        Assert.Equal(["1", "-1", "2"], await receiver.StoryAsync(3));
        Assert.Equal(receiver.Attempts[0].Id, receiver.Attempts[1].Id);
        Assert.Equal("activity.removed", receiver.Attempts[^2].Body.Text("type"));
    }

    [Fact]
    public async Task A_new_webhook_starts_now_and_is_told_only_of_what_it_had()
    {
        await MineAsync(1);
        await using var sender = await SendAsync(receiver.Webhook(fromStart: false));
        await index.ForkAsync(1, React(2, 1));
        await receiver.StoryAsync(1);
        await index.ForkAsync(2, React(3, 1));

        Assert.Equal(["2", "-2", "3"], await receiver.StoryAsync(3));
    }

    [Fact]
    public async Task Confirmations_and_filters_hold_items_back()
    {
        var webhook = new Webhook(receiver.Url, [TestReceiver.Secret])
        {
            Confirmations = 3,
            Filter = new()
            {
                ChainId = 137,
                Kinds = new HashSet<string> { "reactions_spent" },
            },
        };
        await using var sender = await SendAsync(webhook);
        index.Other.Mine(React(7, 1));
        index.Other.MineEmpty(5);
        await MineAsync(1);
        await sender.DrainAsync(TestApi.Cancel);
        await index.ForkAsync(1, Claim(8), React(2, 1));
        index.Chain.MineEmpty();
        await MineAsync(3);
        await sender.DrainAsync(TestApi.Cancel);

        Assert.Equal(["2"], await receiver.StoryAsync(1));
    }

    [Fact]
    public async Task A_receiver_that_hangs_holds_up_no_other_and_its_trouble_is_shown()
    {
        await using var other = await TestReceiver.StartAsync();
        receiver.Answer = context => Task.Delay(Timeout.Infinite, context.RequestAborted);
        var hanging = new Webhook(receiver.Url, [TestReceiver.Secret], "a")
        {
            Timeout = TimeSpan.FromMilliseconds(200),
        };
        await using var sender = await SendAsync(hanging, other.Webhook());
        await MineAsync(1, 2);

        Assert.Equal(["1", "2"], await other.StoryAsync(2));
        await ShowsAsync("name state backlog lastError", "a FAILING 2 The receiver did not answer within 0.2 s.");
        var stored = await TestSql.ScalarAsync<string>(
            index.Database,
            "select json_agg(w)::text from indexer.webhooks w"
        );
        Assert.DoesNotContain("private", stored);
    }

    [Fact]
    public async Task Retry_After_is_honoured_and_a_redirect_is_not_followed()
    {
        await MineAsync(1);
        receiver.Answer = TestReceiver.With(StatusCodes.Status429TooManyRequests, "Retry-After", "2");
        await using var sender = await SendAsync(receiver.Webhook());
        await receiver.AttemptsAsync(1);
        receiver.Answer = TestReceiver.With(StatusCodes.Status307TemporaryRedirect, "Location", "/elsewhere");

        await ShowsAsync(
            "lastError",
            "The receiver answered HTTP 307. Redirects are not followed: configure the final URL."
        );
        Assert.True(receiver.Attempts[1].At - receiver.Attempts[0].At >= TimeSpan.FromSeconds(2));
        Assert.All(receiver.Attempts, attempt => Assert.Equal("/private-path", attempt.Path));
    }

    [Fact]
    public async Task After_a_410_it_waits_until_it_is_resumed()
    {
        await MineAsync(1, 2);
        receiver.Answer = TestReceiver.With(StatusCodes.Status410Gone);
        await using (await SendAsync(receiver.Webhook()))
            await ShowsAsync("state", "GONE");
        receiver.Answer = TestReceiver.With(StatusCodes.Status200OK);
        await using var restarted = await SendAsync(receiver.Webhook());
        await restarted.DrainAsync(TestApi.Cancel);
        Assert.Single(receiver.Attempts);

        await WebhookControl.ResumeAsync(database, receiver.Webhook(), TestApi.Cancel);

        await ShowsAsync("state delivered backlog", "ACTIVE 2 0");
    }

    [Fact]
    public async Task A_standby_sends_nothing_until_the_sender_has_gone()
    {
        await using var standby = await SendAsync(receiver.Webhook());
        await using (await SendAsync(receiver.Webhook()))
        {
            await MineAsync(1, 2);
            await ShowsAsync("delivered", "2");
        }
        await TestSql.ExecuteAsync(
            index.Database,
            "select pg_terminate_backend(pid) from pg_stat_activity where datname = current_database() and "
                + "application_name = 'indexer webhook'"
        );
        await MineAsync(3);
        await ShowsAsync("delivered", "3");

        Assert.Equal(["1", "2", "3"], FeedTests.Story(receiver.Attempts.Select(attempt => attempt.Item)));
    }

    [Fact]
    public async Task A_replay_sends_items_again_and_a_reorg_then_takes_them_back()
    {
        await MineAsync(1);
        await MineAsync(2);
        var webhook = receiver.Webhook(fromStart: false);
        await using var sender = await SendAsync(webhook);

        Assert.Equal(1, await WebhookControl.ReplayAsync(database, webhook, 137, index.Chain.Head, TestApi.Cancel));
        await index.ForkAsync(2, React(3, 1));

        Assert.Equal(["2", "-2", "3"], await receiver.StoryAsync(3));
    }

    [Fact]
    public async Task Old_retractions_are_pruned_once_no_webhook_needs_them_and_older_cursors_expire()
    {
        await MineAsync(1);
        var older = (await index.Api.GetAsync("{ activityCursor }")).ToString();
        await using (await SendAsync(receiver.Webhook()))
            await ShowsAsync("delivered", "1");
        await index.ForkAsync(1, React(2, 1));
        Assert.Equal(1, await PruneAsync(ageInDays: 31));

        await using (await SendAsync(receiver.Webhook()))
            await ShowsAsync("delivered", "3");
        Assert.Equal(1, await PruneAsync(ageInDays: 29));
        Assert.Equal(0, await PruneAsync(ageInDays: 31));

        await using var late = await Subscriber.ToActivityAsync(index.Api, $"after: \"{older}\"");
        Assert.Equal("CURSOR_EXPIRED", (await late.NextAnswerAsync()).List("errors")[0].Text("extensions.code"));
        await using var fresh = await Subscriber.ToActivityAsync(index.Api, "fromStart: true");
        Assert.Equal(["2"], FeedTests.Story(await fresh.TakeAsync(1)));
    }

    [Fact]
    public async Task The_manuals_receiver_accepts_either_of_two_secrets_and_no_other()
    {
        await using var manual = new Script("receive.mjs", $"whsec_{Convert.ToBase64String(TestReceiver.Secret)}");
        var url = new Uri($"http://127.0.0.1:{(await manual.TakeAsync(1))[0]}/");
        byte[] other = [.. "another secret, which it has not"u8];
        await MineAsync(1);

        Assert.Contains("HTTP 401", (await WebhookControl.TestAsync(new(url, [other]), TestApi.Cancel))?.Reason);
        Assert.Null(await WebhookControl.TestAsync(new(url, [TestReceiver.Secret, other]), TestApi.Cancel));
        await using var sender = await SendAsync(new Webhook(url, [other, TestReceiver.Secret]) { FromStart = true });

        Assert.Equal(
            ["webhook.test null", "activity.added REACTIONS_SPENT"],
            (await manual.TakeAsync(2)).Lines("type kind")
        );
    }

    private async Task<WebhookSender> SendAsync(params Webhook[] webhooks) =>
        (await WebhookSender.StartAsync(database, webhooks, NullLogger.Instance, TestApi.Cancel))!;

    /// <summary>Indexes one more block of chain 137, with a reaction by each of these accounts.</summary>
    private Task MineAsync(params int[] curators)
    {
        index.Chain.Mine(curators.Select(curator => React(curator, 1)));
        return index.SyncAsync();
    }

    private Task ShowsAsync(string fields, string expected) =>
        Wait.UntilAsync($"a webhook shows {expected}", async () =>
            (await index.Api.GetAsync($"{{ webhooks {{ {fields} }} }}")).List().Lines(fields).Contains(expected)
        );

    /// <returns>The retractions that are left.</returns>
    private async Task<long> PruneAsync(int ageInDays)
    {
        await TestSql.ExecuteAsync(
            index.Database,
            $"update indexer.reorgs set handled_at = now() - interval '{ageInDays} days'"
        );
        await Retention.PruneAsync(database, NullLogger.Instance, TestApi.Cancel);
        return await TestSql.ScalarAsync<long>(index.Database, "select count(*) from indexer.retractions");
    }
}
