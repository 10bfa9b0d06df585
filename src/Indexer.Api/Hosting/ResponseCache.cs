using System.Collections.Concurrent;
using System.Diagnostics;
using Microsoft.AspNetCore.Http;

namespace Indexer.Api.Hosting;

/// <summary>Lets equal requests share one answer, even while it is being computed, until the next commit and for a second at most.</summary>
internal sealed class ResponseCache(ChainWatcher watcher, ApiMetrics metrics)
{
    private const long MaxBytes = 32 << 20;

    // Endpoint health, audits and metadata change with no commit of sync.
    private static readonly TimeSpan Life = TimeSpan.FromSeconds(1);

    private volatile Generation current = new(-1);

    public async Task ServeAsync(HttpContext context, string key, RequestDelegate compute)
    {
        var started = Stopwatch.GetTimestamp();
        var generation = Current();
        var mine = new TaskCompletionSource<Answer?>(TaskCreationOptions.RunContinuationsAsynchronously);
        var shared = generation.Answers.GetOrAdd(key, mine.Task);
        if (shared == mine.Task)
            await ComputeAsync(context, compute, mine, generation, key);
        else if (await shared is { } answer)
        {
            context.Response.ContentType = answer.ContentType;
            await SendAsync(context, answer.Body);
            metrics.Answered(started, "cached");
        }
        else
            await compute(context);
    }

    private static async Task ComputeAsync(
        HttpContext context,
        RequestDelegate compute,
        TaskCompletionSource<Answer?> shared,
        Generation generation,
        string key
    )
    {
        var client = context.Response.Body;
        using var buffer = new MemoryStream();
        context.Response.Body = buffer;
        try
        {
            await compute(context);
            await context.Response.BodyWriter.FlushAsync();
            var body = buffer.GetBuffer().AsMemory(0, (int)buffer.Length);
            // HotChocolate writes errors first.
            if (
                context.Response.StatusCode == StatusCodes.Status200OK
                && !context.RequestAborted.IsCancellationRequested
                && body.Span.StartsWith("{\"data\":"u8)
            )
                shared.SetResult(new(context.Response.ContentType, body));
        }
        finally
        {
            context.Response.Body = client;
            if (
                shared.TrySetResult(null)
                || Interlocked.Add(ref generation.Bytes, 2L * key.Length + buffer.Capacity) > MaxBytes
            )
                generation.Answers.TryRemove(key, out _);
        }
        await SendAsync(context, buffer.GetBuffer().AsMemory(0, (int)buffer.Length));
    }

    private static async Task SendAsync(HttpContext context, ReadOnlyMemory<byte> body)
    {
        context.Response.ContentLength = body.Length;
        await context.Response.Body.WriteAsync(body);
    }

    private Generation Current()
    {
        var (generation, version) = (current, watcher.Version);
        return generation.Version == version && Stopwatch.GetElapsedTime(generation.StartedAt) < Life
            ? generation
            : current = new(version);
    }

    private sealed record Answer(string? ContentType, ReadOnlyMemory<byte> Body);

    private sealed class Generation(long version)
    {
        public long Bytes;

        public long Version { get; } = version;

        public long StartedAt { get; } = Stopwatch.GetTimestamp();

        public ConcurrentDictionary<string, Task<Answer?>> Answers { get; } = new();
    }
}
