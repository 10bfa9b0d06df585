using System.Buffers;
using System.Text;
using Indexer.Api.Plans;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;

namespace Indexer.Api.Hosting;

/// <summary>
/// What an HTTP request passes before HotChocolate sees it: the limits on rate and size, batches, the cache and plans.
/// </summary>
internal sealed class HttpFront(
    RequestDelegate next,
    RateLimit rate,
    ResponseCache cache,
    PlanStore plans,
    ApiSettings settings,
    IHostApplicationLifetime host
)
{
    public const string Json = "application/json";

    private const string GraphQLJson = "application/graphql-response+json";

    public Task InvokeAsync(HttpContext context)
    {
        var request = context.Request;
        if (context.Features.Get<Client>() is { } client && !rate.Allows(client))
            return HttpRefusal.TooManyAsync(context, rate.Complaint(client));
        if (Transports.Unsupported(context) is var (status, message))
            return HttpRefusal.SendAsync(context, status, Transports.Code, message);

        // The GraphQL over HTTP specification asks this for clients that name no type.
        if (request.Headers.Accept.ToString() is "" or "*/*")
            request.Headers.Accept = Json;
        return HttpMethods.IsPost(request.Method) ? PostAsync(context) : PassAsync(context);
    }

    private static string? SingleAnswerType(HttpRequest request, byte[] body)
    {
        var accept = request.Headers.Accept.ToString();
        bool Accepts(string type) => accept.Contains(type, StringComparison.Ordinal);
        // A persisted subscription does not say that it is one.
        var maySubscribe =
            body.AsSpan().IndexOf("subscription"u8) >= 0
            || (Accepts("text/event-stream") && body.AsSpan().IndexOf("persistedQuery"u8) >= 0);
        if (maySubscribe || Accepts("q="))
            return null;
        if (Accepts(GraphQLJson))
            return GraphQLJson;
        return Accepts(Json) && !Accepts("application/jsonl") ? Json : null;
    }

    // HotChocolate must see it each time, since it may have forgotten the query.
    private static bool PersistsQuery(ReadOnlySpan<byte> body) =>
        body.IndexOf("persistedQuery"u8) >= 0 && body.IndexOf("\"query\""u8) >= 0;

    /// <summary>Null if it is too large.</summary>
    private static async ValueTask<byte[]?> ReadBodyAsync(HttpContext context)
    {
        if (context.Request.ContentLength > Limits.BodyBytes)
            return null;
        var reader = context.Request.BodyReader;
        var beyondEnd = (int)(context.Request.ContentLength ?? Limits.BodyBytes) + 1;
        var read = await reader.ReadAtLeastAsync(beyondEnd, context.RequestAborted);
        var body = read.Buffer.Length > Limits.BodyBytes ? null : read.Buffer.ToArray();
        reader.AdvanceTo(read.Buffer.End);
        return body;
    }

    private async Task PostAsync(HttpContext context)
    {
        var request = context.Request;
        if (await ReadBodyAsync(context) is not { } body)
        {
            var message =
                $"This request passes the body size limit of {Limits.BodyBytes} bytes. Send several smaller ones.";
            await HttpRefusal.SendAsync(context, StatusCodes.Status413PayloadTooLarge, Refusal.LimitCode, message);
            return;
        }

        request.Body = new MemoryStream(body, writable: false);
        if (RequestBatch.Parse(body) is { } batch)
            await batch.ServeAsync(context, rate, next);
        else if (SingleAnswerType(request, body) is { } type)
            await AnswerOnceAsync(context, body, type);
        else
            await PassAsync(context);
    }

    private Task AnswerOnceAsync(HttpContext context, byte[] body, string type)
    {
        // With only this type on offer, the answer cannot be a stream, which the cache would wait on for ever.
        var request = context.Request;
        request.Headers.Accept = type;
        var address = $"{request.Path}{request.QueryString}";
        var key = string.Join('\n', type, request.ContentType, address, Encoding.Latin1.GetString(body));
        var compute = PersistsQuery(body) ? next : asked => plans.ServeAsync(asked, key, type, next);
        return settings.ResponseCache ? cache.ServeAsync(context, key, compute) : compute(context);
    }

    // A subscription never ends by itself, and a client takes a cut connection, unlike a completed stream, as its cue
    // to reconnect.
    private async Task PassAsync(HttpContext context)
    {
        var mayStream =
            context.WebSockets.IsWebSocketRequest
            || context.Request.Headers.Accept.ToString() is not (Json or GraphQLJson);
        await using var cut = mayStream ? host.ApplicationStopping.Register(context.Abort) : default;
        await next(context);
    }
}
