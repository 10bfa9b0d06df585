using System.Collections.Concurrent;
using System.Diagnostics;
using HotChocolate;
using Microsoft.AspNetCore.Http;

namespace Indexer.Api.Plans;

/// <summary>
/// Answers a request that has come before by its <see cref="Plan"/>, from a new snapshot of the database. That spares
/// most of HotChocolate's work. Whatever goes wrong is left to HotChocolate, so errors are reported in one way.
/// </summary>
internal sealed class PlanStore(
    Store store,
    ChainWatcher watcher,
    ApiSettings settings,
    ApiMetrics metrics,
    IServiceProvider services
)
{
    private const int MostPlans = 512;
    private const int LongestKey = 8192;

    private readonly ConcurrentDictionary<string, Plan> plans = new();
    private long answered;

    public int Count => plans.Count;

    /// <summary>The requests that plans have answered.</summary>
    public long Answered => Interlocked.Read(ref answered);

    /// <param name="key">All of the request that its answer depends on.</param>
    /// <param name="type">The answer's media type.</param>
    public async Task ServeAsync(HttpContext context, string key, string type, RequestDelegate execute)
    {
        GraphQLException? failure = null;
        if (plans.TryGetValue(key, out var plan))
        {
            (var answer, failure) = await TryAnswerAsync(context, plan);
            if (!answer.IsEmpty)
            {
                context.Response.ContentType = $"{type}; charset=utf-8";
                await BufferedAnswer.SendAsync(context, answer);
                return;
            }
            plans.TryRemove(key, out _);
        }

        if (key.Length <= LongestKey)
            context.Features.Set(new PlannedRequest(made => Keep(key, made), failure));
        await execute(context);
    }

    private void Keep(string key, Plan plan)
    {
        if (plans.Count >= MostPlans)
            plans.Clear();
        plans[key] = plan;
    }

    /// <returns>An empty answer if anything fails.</returns>
    private async Task<(ReadOnlyMemory<byte> Answer, GraphQLException? Failure)> TryAnswerAsync(
        HttpContext context,
        Plan plan
    )
    {
        var started = Stopwatch.GetTimestamp();
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted);
        deadline.CancelAfter(settings.StatementTimeout + Limits.RequestTimeBeyondStatement);
        var version = watcher.Version;
        var expected = plan.QueriesAt(version);
        await using var snapshot = new Snapshot(store, context.Features.Get<Client>()!, new AnswerSize())
        {
            Expected = expected,
            Made = expected is null ? [] : null,
        };
        try
        {
            var answer = await plan.AnswerAsync(new(services, snapshot, deadline.Token));
            if (snapshot.Made is { } queries)
                plan.Remember(queries, version);
            metrics.Answered(started, "ok");
            Interlocked.Increment(ref answered);
            return (answer, null);
        }
        catch (Exception) when (!context.RequestAborted.IsCancellationRequested)
        {
            return (default, snapshot.Failure);
        }
    }
}
