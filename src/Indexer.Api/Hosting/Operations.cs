using System.Diagnostics;
using HotChocolate;
using HotChocolate.Execution;
using HotChocolate.Resolvers;
using Microsoft.Extensions.Logging;

namespace Indexer.Api.Hosting;

/// <summary>What surrounds each valid operation, over any transport: its cost check, its snapshot and its timing.</summary>
internal sealed partial class Operations(Store store, ApiMetrics metrics, ILogger<Operations> log)
{
    public static Snapshot SnapshotOf(IResolverContext context) => (Snapshot)context.ContextData[nameof(Snapshot)]!;

    public async ValueTask RunAsync(RequestContext context, RequestDelegate next)
    {
        var started = Stopwatch.GetTimestamp();
        if (context.ContextData.TryGetValue(nameof(Refusal), out var refusal))
            throw (GraphQLException)refusal!;
        new QueryCost(context.GetOperation(), context.VariableValues[0]).Check();

        // It ends before the answer is sent, so a client that reads slowly holds no connection.
        await using (var snapshot = new Snapshot(store, new AnswerSize()))
        {
            context.ContextData[nameof(Snapshot)] = snapshot;
            await next(context);
        }

        if (context.Result is not OperationResult result)
            return;
        if (result.Errors.Count > 0)
        {
            // A batch fails once for each of its parents.
            result.Errors = [.. result.Errors.DistinctBy(error => error.Message)];
            foreach (var error in result.Errors.Where(error => error.Exception is not (null or GraphQLException)))
                Failed(error.Exception!, error.Path);
        }
        metrics.Answered(started, result.Errors.Count > 0 ? "error" : "ok");
    }

    [LoggerMessage(LogLevel.Error, "The GraphQL field {Path} failed.")]
    private partial void Failed(Exception error, HotChocolate.Path? path);
}
