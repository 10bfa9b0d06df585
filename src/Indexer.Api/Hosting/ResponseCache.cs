using System.Collections.Concurrent;
using System.Diagnostics;
using Microsoft.AspNetCore.Http;

namespace Indexer.Api.Hosting;

/// <summary>
/// Lets equal requests share one answer, even while it is being computed, until the next commit and for a second at
/// most.
/// </summary>
internal sealed class ResponseCache(ChainWatcher watcher, ApiMetrics metrics)
{
    private const long MaxBytes = 32 << 20;

    // Endpoint health, audits and metadata change with no commit of sync.
    private static readonly TimeSpan Life = TimeSpan.FromSeconds(1);

    // Another client's request may be waiting behind that client's own heavy ones.
    private static readonly TimeSpan PatienceWithOthers = TimeSpan.FromMilliseconds(250);

    private volatile Generation current = new(-1);

    public async Task ServeAsync(HttpContext context, string key, RequestDelegate compute)
    {
        var started = Stopwatch.GetTimestamp();
        var generation = Current();
        var mine = new Entry(context.Features.Get<Client>());
        var shared = generation.Entries.GetOrAdd(key, mine);
        if (shared == mine)
            await BufferedAnswer.SendAsync(context, await ComputeAsync(context, compute, mine, generation, key));
        else if (await shared.AnswerForAsync(mine.Client) is { } answer)
        {
            context.Response.ContentType = answer.ContentType;
            await BufferedAnswer.SendAsync(context, answer.Body);
            metrics.Answered(started, "cached");
        }
        else
            await compute(context);
    }

    private static async Task<ReadOnlyMemory<byte>> ComputeAsync(
        HttpContext context,
        RequestDelegate compute,
        Entry entry,
        Generation generation,
        string key
    )
    {
        var isKept = false;
        try
        {
            var body = await BufferedAnswer.OfAsync(context, compute);
            // HotChocolate writes errors first.
            var isWhole =
                context.Response.StatusCode == StatusCodes.Status200OK
                && !context.RequestAborted.IsCancellationRequested
                && body.Span.StartsWith("{\"data\":"u8);
            if (isWhole)
                entry.Answer.SetResult(new(context.Response.ContentType, body));
            // Text takes two bytes a letter, and a buffer up to twice its length.
            isKept = isWhole && generation.TryCharge(2L * (key.Length + body.Length));
            return body;
        }
        finally
        {
            entry.Answer.TrySetResult(null);
            if (!isKept)
                generation.Entries.TryRemove(key, out _);
        }
    }

    private Generation Current()
    {
        var generation = current;
        var version = watcher.Version;
        var isFresh = generation.Version == version && Stopwatch.GetElapsedTime(generation.StartedAt) < Life;
        return isFresh ? generation : current = new(version);
    }

    private sealed record Answer(string? ContentType, ReadOnlyMemory<byte> Body);

    private sealed class Entry(Client? client)
    {
        public Client? Client => client;

        /// <summary>Null if it cannot be shared.</summary>
        public TaskCompletionSource<Answer?> Answer { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public async ValueTask<Answer?> AnswerForAsync(Client? asker)
        {
            if (Answer.Task.IsCompleted || asker == client)
                return await Answer.Task;
            await Task.WhenAny(Answer.Task, Task.Delay(PatienceWithOthers));
            return Answer.Task.IsCompleted ? await Answer.Task : null;
        }
    }

    private sealed class Generation(long version)
    {
        private long bytes;

        public long Version => version;

        public long StartedAt { get; } = Stopwatch.GetTimestamp();

        public ConcurrentDictionary<string, Entry> Entries { get; } = new();

        public bool TryCharge(long size) => Interlocked.Add(ref bytes, size) <= MaxBytes;
    }
}
