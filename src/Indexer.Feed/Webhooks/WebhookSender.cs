using System.Diagnostics;
using Microsoft.Extensions.Logging;

namespace Indexer.Feed.Webhooks;

/// <summary>
/// Runs the configured webhooks, each on a connection of its own, so that none waits for another or for sync.
/// </summary>
public sealed class WebhookSender : IAsyncDisposable
{
    private const int LeastProgress = 30;

    // Counting a long backlog takes at most this share of the time.
    private const double ShareOfCounting = 0.05;

    private static readonly TimeSpan ProgressWindow = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan CountEvery = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan DrainPoll = TimeSpan.FromMilliseconds(25);

    private readonly CancellationTokenSource stop = new();
    private readonly List<Task> work = [];
    private readonly FeedPool pool;
    private readonly ChainWatcher watcher;
    private readonly List<Courier> couriers;
    private readonly ILogger log;

    private WebhookSender(Database database, IReadOnlyList<Webhook> webhooks, ILogger log)
    {
        this.log = log;
        pool = new(database);
        watcher = new(database, pool);
        var source = new FeedSource(pool, GraphModel.Of(database.Catalog));
        couriers = [.. webhooks.Select(webhook => new Courier(webhook, database, source, watcher, log))];
    }

    /// <summary>Starts them. Call it before sync starts, since a new webhook takes its place in the feed now.</summary>
    /// <returns>Null if there are none.</returns>
    public static async Task<WebhookSender?> StartAsync(
        Database database,
        IReadOnlyList<Webhook> webhooks,
        ILogger log,
        CancellationToken cancel
    )
    {
        await using (var connection = await database.Pool.OpenConnectionAsync(cancel))
        {
            var names = webhooks.Select(webhook => webhook.Name).ToArray();
            const string Retire =
                "update indexer.webhooks set state = 'removed' where name <> all($1) and state <> 'removed'";
            await connection.ExecuteAsync(Retire, [names], cancel);
            foreach (var webhook in webhooks)
                await new Outbox(connection, webhook).RegisterAsync(cancel);
        }
        if (webhooks.Count == 0)
            return null;

        var sender = new WebhookSender(database, webhooks, log);
        await sender.BeginAsync(cancel);
        return sender;
    }

    /// <summary>
    /// Waits until each has delivered all that is indexed, for as long as its receiver keeps up a fair pace.
    /// </summary>
    public async Task DrainAsync(CancellationToken cancel)
    {
        await Task.WhenAll(couriers.Select(courier => DrainAsync(courier, cancel)));
        foreach (var webhook in couriers.Select(courier => courier.Webhook))
        {
            if (await CountBacklogAsync(webhook, cancel) is > 0 and var backlog)
                log.WebhookBehind(webhook.Name, backlog);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await stop.CancelAsync();
        await Task.WhenAll(work).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await watcher.StopAsync(CancellationToken.None);
        couriers.ForEach(courier => courier.Dispose());
        watcher.Dispose();
        await pool.DisposeAsync();
        stop.Dispose();
    }

    private static async Task DrainAsync(Courier courier, CancellationToken cancel)
    {
        var startedAt = Stopwatch.GetTimestamp();
        var progress = (At: startedAt, courier.Accepted);
        while (!courier.WasIdleAfter(startedAt) && Stopwatch.GetElapsedTime(progress.At) < ProgressWindow)
        {
            await Task.Delay(DrainPoll, cancel);
            if (courier.Accepted >= progress.Accepted + LeastProgress)
                progress = (Stopwatch.GetTimestamp(), courier.Accepted);
        }
    }

    private async Task BeginAsync(CancellationToken cancel)
    {
        await watcher.StartAsync(cancel);
        foreach (var courier in couriers)
        {
            work.Add(Task.Run(() => courier.RunAsync(stop.Token), CancellationToken.None));
            work.Add(Task.Run(() => KeepCountingAsync(courier.Webhook), CancellationToken.None));
        }
    }

    private async Task KeepCountingAsync(Webhook webhook)
    {
        while (true)
        {
            var startedAt = Stopwatch.GetTimestamp();
            try
            {
                await CountBacklogAsync(webhook, stop.Token);
            }
            catch (NpgsqlException)
            {
                // The courier reports a database that is away.
                startedAt = Stopwatch.GetTimestamp();
            }
            await Task.Delay(CountEvery + Stopwatch.GetElapsedTime(startedAt) / ShareOfCounting, stop.Token);
        }
    }

    private async Task<long> CountBacklogAsync(Webhook webhook, CancellationToken cancel)
    {
        await using var connection = await pool.Source.OpenConnectionAsync(cancel);
        return await new Outbox(connection, webhook).CountBacklogAsync(cancel);
    }
}
