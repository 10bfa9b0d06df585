using Microsoft.AspNetCore.Http;

namespace Indexer.Api.Clients;

/// <summary>
/// Notes the <see cref="Client"/> of each HTTP request, and turns away those that lack a key which is needed.
/// </summary>
internal sealed class ClientGate(RequestDelegate next, KeyRing keys, RateLimit rate)
{
    public Task InvokeAsync(HttpContext context)
    {
        var headers = context.Request.Headers;
        var address = Client.Of(context.Connection.RemoteIpAddress);
        var client = keys.Identify(headers.Authorization, headers[KeyRing.Header], address, out var problem);
        context.Features.Set(client);
        if (client is not null)
            return next(context);

        // Guessing a key is as slow as any other request of that address.
        if (!rate.Allows(address))
            return HttpRefusal.TooManyAsync(context, rate.Complaint(address));
        // A browser cannot put a header on a WebSocket, so its key may still come in the first message.
        if (problem == KeyRing.Missing && context.WebSockets.IsWebSocketRequest && ApiHosting.IsGraphQL(context))
            return next(context);
        context.Response.Headers.WWWAuthenticate = "Basic realm=\"Give an API key as the password\"";
        return HttpRefusal.SendAsync(context, StatusCodes.Status401Unauthorized, Refusal.UnauthenticatedCode, problem);
    }
}
