using System.Diagnostics;
using Microsoft.Extensions.Logging;

namespace Indexer.Feed.Webhooks;

/// <summary>Delivers one webhook's messages, one at a time and in order, while this process holds its lock.</summary>
internal sealed class Courier(Webhook webhook, Database database, FeedSource source, ChainWatcher watcher, ILogger log)
    : IDisposable
{
    // How soon it notices a lock that came free, a database that came back, or an operator's command.
    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(500);

    // After a kill, what was accepted in this much time is sent again.
    private static readonly TimeSpan NoteEvery = TimeSpan.FromMilliseconds(100);

    private readonly Receiver receiver = new(webhook);
    private long accepted;
    private long idleAt;
    private int failures;

    public Webhook Webhook => webhook;

    /// <summary>The messages that it has delivered since it started.</summary>
    public long Accepted => Interlocked.Read(ref accepted);

    /// <summary>True if it has found nothing to do at some time after this timestamp.</summary>
    public bool WasIdleAfter(long timestamp) => Interlocked.Read(ref idleAt) > timestamp;

    public async Task RunAsync(CancellationToken stop)
    {
        string? lastProblem = null;
        while (true)
        {
            try
            {
                await using var session = await database.OpenSessionAsync("indexer webhook", stop);
                var outbox = new Outbox(session, webhook);
                while (!await outbox.TryLockAsync(stop))
                    await Task.Delay(Poll, stop);
                await outbox.RegisterAsync(stop);
                while (true)
                    await StepAsync(outbox, stop);
            }
            catch (Exception problem) when (!stop.IsCancellationRequested)
            {
                // Nothing is lost: the outbox and the cursor are where the last commit left them.
                if (problem.Message != lastProblem)
                    log.WebhookPaused(webhook.Name, problem.Message);
                lastProblem = problem.Message;
                await Task.Delay(Poll, stop);
            }
        }
    }

    public void Dispose() => receiver.Dispose();

    private async Task StepAsync(Outbox outbox, CancellationToken stop)
    {
        var startedAt = Stopwatch.GetTimestamp();
        var version = watcher.Version;
        var record = await outbox.ReadAsync(stop);
        if (record.RetryAt - DateTimeOffset.UtcNow is { Ticks: > 0 } rest)
        {
            await Task.Delay(rest < Poll ? rest : Poll, stop);
            return;
        }

        var isGone = record.State == WebhookState.Gone;
        if (!isGone && await outbox.NextAsync(stop) is { Count: > 0 } messages)
            await SendAsync(outbox, messages, stop);
        else if (isGone || !await source.RefillAsync(webhook, outbox, record, stop))
        {
            Interlocked.Exchange(ref idleAt, startedAt);
            await watcher.ChangeAsync(version, Poll, stop);
        }
    }

    private async Task SendAsync(Outbox outbox, List<OutboxMessage> messages, CancellationToken stop)
    {
        var notedAt = Stopwatch.GetTimestamp();
        OutboxMessage? unnoted = null;
        DeliveryFailure? failure = null;
        try
        {
            foreach (var message in messages)
            {
                failure = await receiver.SendAsync(new(message.MessageId, message.Body), stop);
                if (failure is not null)
                    break;
                NoteSuccess();
                unnoted = message;
                if (Stopwatch.GetElapsedTime(notedAt) < NoteEvery)
                    continue;
                unnoted = null;
                await outbox.AcceptAsync(message, CancellationToken.None);
                notedAt = Stopwatch.GetTimestamp();
            }
        }
        finally
        {
            // Even when it is stopped, so that an orderly stop sends nothing twice but the attempt that it cut short.
            if (unnoted is not null)
                await outbox.AcceptAsync(unnoted, CancellationToken.None);
        }
        if (failure is not null)
            await NoteFailureAsync(outbox, failure, stop);
    }

    private void NoteSuccess()
    {
        Interlocked.Increment(ref accepted);
        if (failures > 0)
            log.WebhookRecovered(webhook.Name, failures);
        failures = 0;
    }

    private Task NoteFailureAsync(Outbox outbox, DeliveryFailure failure, CancellationToken stop)
    {
        if (failure.IsGone)
        {
            log.WebhookGone(webhook.Name);
            return outbox.FailAsync(failure, retryAt: null, stop);
        }
        if (failures == 0)
            log.WebhookFailing(webhook.Name, failure.Reason);
        return outbox.FailAsync(failure, DateTimeOffset.UtcNow + Backoff.After(failures++, failure.RetryAfter), stop);
    }
}
