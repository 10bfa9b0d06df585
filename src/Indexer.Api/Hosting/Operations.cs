using System.Diagnostics;
using HotChocolate;
using HotChocolate.Execution;
using HotChocolate.Language;
using HotChocolate.Resolvers;
using Indexer.Api.Plans;
using Indexer.Api.Subscriptions;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using RequestDelegate = HotChocolate.Execution.RequestDelegate;

namespace Indexer.Api.Hosting;

/// <summary>What surrounds each valid operation, over any transport: its price, its snapshot and its timing.</summary>
internal sealed partial class Operations(Store store, ApiMetrics metrics, ILogger<Operations> log)
{
    public static Snapshot SnapshotOf(IResolverContext context) => (Snapshot)context.ContextData[nameof(Snapshot)]!;

    public async ValueTask RunAsync(RequestContext context, RequestDelegate next)
    {
        var started = Stopwatch.GetTimestamp();
        var http = Find<HttpContext>(context, nameof(HttpContext));
        var client = Find<Client>(context, nameof(Client)) ?? http?.Features.Get<Client>();
        var batch = http?.Features.Get<RequestBatch>();
        var planned = http?.Features.Get<PlannedRequest>();
        var cost = Admit(context, client);
        if (batch is { IsPricing: true })
        {
            batch.Cost += cost;
            throw Refusal.Unavailable("The operation was priced, and not run.");
        }

        // It ends before the answer is sent, so a client that reads slowly holds no connection.
        await using (var snapshot = new Snapshot(store, client!, batch?.Size ?? new AnswerSize()))
        {
            snapshot.Failure = planned?.Failure;
            context.ContextData[nameof(Snapshot)] = snapshot;
            await next(context);
        }

        if (context.Result is IResponseStream)
            RequestMemory.Release(context);
        else if (context.Result is OperationResult result)
            Finish(result, started);

        var mayPlan = planned is not null && context.Result is OperationResult { Errors.Count: 0 };
        if (mayPlan && Plan.Of(context.GetOperation(), context.VariableValues[0]) is { } plan)
            planned!.Keep(plan);
    }

    private static T? Find<T>(RequestContext context, string name)
        where T : class => context.ContextData.TryGetValue(name, out var value) ? value as T : null;

    /// <summary>The operation's price, unless it is refused.</summary>
    private static double Admit(RequestContext context, Client? client)
    {
        if (client is null)
            throw Refusal.Of(Refusal.UnauthenticatedCode, KeyRing.Missing);
        if (Find<GraphQLException>(context, nameof(Refusal)) is { } refusal)
            throw refusal;
        var operation = context.GetOperation();
        if (
            operation.Kind == OperationType.Subscription
            && !context.Request.Flags.HasFlag(RequestFlags.AllowSubscription)
        )
            throw Refusal.Of(Transports.Code, $"A subscription needs a stream. {Transports.ForSubscriptions}");
        return QueryCost.Of(operation, context.VariableValues[0]);
    }

    private void Finish(OperationResult result, long started)
    {
        if (result.Errors.Count > 0)
        {
            // A field fails once for each of its parents.
            result.Errors = [.. result.Errors.DistinctBy(error => error.Message)];
            foreach (var error in result.Errors.Where(error => error.Exception is not (null or GraphQLException)))
                Failed(error.Exception!, error.Path);
        }
        metrics.Answered(started, result.Errors.Count > 0 ? "error" : "ok");
    }

    [LoggerMessage(LogLevel.Error, "The GraphQL field {Path} failed.")]
    private partial void Failed(Exception error, HotChocolate.Path? path);
}
