using System.Buffers;
using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;

namespace Indexer.Api.Hosting;

/// <summary>What an HTTP request passes before HotChocolate sees it: the rate limit, the body size limit and the cache.</summary>
internal sealed class HttpFront(
    RequestDelegate next,
    RateLimit rate,
    ResponseCache cache,
    ApiSettings settings,
    IHostApplicationLifetime host
)
{
    private const string Json = "application/json",
        GraphQLJson = "application/graphql-response+json";

    public async Task InvokeAsync(HttpContext context)
    {
        var request = context.Request;
        if (!rate.Allows(context))
        {
            context.Response.Headers.RetryAfter = "1";
            await RefuseAsync(context, StatusCodes.Status429TooManyRequests, rate.Message);
            return;
        }
        // The GraphQL over HTTP specification asks this for clients that name no type.
        if (request.Headers.Accept.ToString() is "" or "*/*")
            request.Headers.Accept = Json;
        if (!HttpMethods.IsPost(request.Method))
        {
            await PassAsync(context);
            return;
        }

        if (await ReadBodyAsync(context) is not { } body)
        {
            await RefuseAsync(
                context,
                StatusCodes.Status413PayloadTooLarge,
                $"This request passes the body size limit of {Limits.BodyBytes} bytes. Send several smaller ones."
            );
            return;
        }
        request.Body = new MemoryStream(body, writable: false);
        if (!settings.ResponseCache || SingleAnswerType(request, body) is not { } type)
        {
            await PassAsync(context);
            return;
        }
        // With only this type on offer, the answer cannot be a stream, which the cache would wait on for ever.
        request.Headers.Accept = type;
        await cache.ServeAsync(
            context,
            $"{type}\n{request.ContentType}\n{request.Path}{request.QueryString}\n{Encoding.Latin1.GetString(body)}",
            next
        );
    }

    // A subscription never ends by itself, and a client takes a cut connection, unlike a completed stream, as its cue to reconnect.
    private async Task PassAsync(HttpContext context)
    {
        var mayStream =
            context.WebSockets.IsWebSocketRequest
            || context.Request.Headers.Accept.ToString() is not (Json or GraphQLJson);
        await using var cut = mayStream ? host.ApplicationStopping.Register(context.Abort) : default;
        await next(context);
    }

    private static string? SingleAnswerType(HttpRequest request, byte[] body)
    {
        var accept = request.Headers.Accept.ToString();
        return body.AsSpan().IndexOf("subscription"u8) >= 0 || accept.Contains("q=", StringComparison.Ordinal) ? null
            : accept.Contains(GraphQLJson, StringComparison.Ordinal) ? GraphQLJson
            : accept.Contains(Json, StringComparison.Ordinal) && !accept.Contains(Json + "l", StringComparison.Ordinal)
                ? Json
            : null;
    }

    /// <summary>Null if it is too large.</summary>
    private static async ValueTask<byte[]?> ReadBodyAsync(HttpContext context)
    {
        if (context.Request.ContentLength > Limits.BodyBytes)
            return null;
        var reader = context.Request.BodyReader;
        var read = await reader.ReadAtLeastAsync(
            (int)(context.Request.ContentLength ?? Limits.BodyBytes) + 1,
            context.RequestAborted
        );
        var body = read.Buffer.Length > Limits.BodyBytes ? null : read.Buffer.ToArray();
        reader.AdvanceTo(read.Buffer.End);
        return body;
    }

    private static Task RefuseAsync(HttpContext context, int status, string message)
    {
        context.Response.StatusCode = status;
        return context.Response.WriteAsJsonAsync(
            new { errors = new[] { new { message, extensions = new { code = Refusal.LimitCode } } } },
            context.RequestAborted
        );
    }
}
