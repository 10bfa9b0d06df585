using Microsoft.AspNetCore.Http;

namespace Indexer.Api.Hosting;

/// <summary>Knows the transports that clients try and this API does not offer.</summary>
internal static class Transports
{
    public const string Code = "TRANSPORT_UNSUPPORTED";

    public const string ForSubscriptions =
        "Subscribe with graphql-ws over a WebSocket, or POST with `Accept: text/event-stream`, as graphql-sse does.";

    private const string ForQueries = "POST the request as application/json.";

    private static readonly string[] SocketProtocols = ["graphql-transport-ws", "graphql-ws"];

    /// <summary>Null if the request's transport is offered.</summary>
    public static (int Status, string Message)? Unsupported(HttpContext context)
    {
        var request = context.Request;
        if (context.WebSockets.IsWebSocketRequest)
            return context.WebSockets.WebSocketRequestedProtocols.Intersect(SocketProtocols).Any()
                ? null
                : (
                    StatusCodes.Status400BadRequest,
                    $"A WebSocket needs the subprotocol {SocketProtocols[0]}. {ForSubscriptions}"
                );
        if (HttpMethods.IsPut(request.Method))
        {
            context.Response.Headers.Allow = "GET, POST";
            return (
                StatusCodes.Status405MethodNotAllowed,
                $"A single event stream for all operations is not offered. {ForSubscriptions}"
            );
        }
        if (request.Headers.Accept.ToString().Contains("subscriptionSpec", StringComparison.OrdinalIgnoreCase))
            return (StatusCodes.Status406NotAcceptable, $"Multipart subscriptions are not offered. {ForSubscriptions}");

        var isForeignBody =
            HttpMethods.IsPost(request.Method)
            && request.ContentType?.StartsWith("application/json", StringComparison.OrdinalIgnoreCase) == false;
        return isForeignBody
            ? (StatusCodes.Status415UnsupportedMediaType, $"This type of body is not offered. {ForQueries}")
            : null;
    }
}
