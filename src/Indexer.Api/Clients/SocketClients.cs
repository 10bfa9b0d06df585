using System.Text.Json;
using HotChocolate.AspNetCore;
using HotChocolate.AspNetCore.Subscriptions;
using HotChocolate.AspNetCore.Subscriptions.Protocols;
using HotChocolate.Execution;
using Microsoft.Extensions.DependencyInjection;

namespace Indexer.Api.Clients;

/// <summary>Takes a WebSocket's key from its first message, and counts each of its operations as a request.</summary>
internal sealed class SocketClients : DefaultSocketSessionInterceptor
{
    public override ValueTask<ConnectionStatus> OnConnectAsync(
        ISocketSession session,
        IOperationMessagePayload connectionInitMessage,
        CancellationToken cancellationToken = default
    )
    {
        var http = session.Connection.HttpContext;
        var parameters = connectionInitMessage.Payload;
        var client = http
            .RequestServices.GetRequiredService<KeyRing>()
            .Identify(
                Parameter(parameters, "authorization"),
                Parameter(parameters, KeyRing.Header) ?? Parameter(parameters, "apiKey"),
                keyless: http.Features.Get<Client>() ?? Client.Of(http.Connection.RemoteIpAddress),
                out var problem
            );
        http.Features.Set(client);
        return new(client is null ? ConnectionStatus.Reject(problem) : ConnectionStatus.Accept());
    }

    public override ValueTask OnRequestAsync(
        ISocketSession session,
        string operationSessionId,
        OperationRequestBuilder requestBuilder,
        CancellationToken cancellationToken = default
    )
    {
        var http = session.Connection.HttpContext;
        var rate = http.RequestServices.GetRequiredService<RateLimit>();
        // HotChocolate hides what an interceptor throws, so the operation itself is left to refuse.
        if (http.Features.Get<Client>() is { } client && !rate.Allows(client))
            requestBuilder.SetGlobalState(nameof(Refusal), Refusal.Limit(rate.Complaint(client)));
        return base.OnRequestAsync(session, operationSessionId, requestBuilder, cancellationToken);
    }

    /// <summary>Finds a name in any letter case, also under <c>headers</c>, where some clients put it.</summary>
    private static string? Parameter(JsonElement? parameters, string name)
    {
        if (Member(parameters, name) is { ValueKind: JsonValueKind.String } text)
            return text.GetString();
        return Member(parameters, "headers") is { } headers ? Parameter(headers, name) : null;
    }

    private static JsonElement? Member(JsonElement? parent, string name) =>
        parent is { ValueKind: JsonValueKind.Object } members
            ? members
                .EnumerateObject()
                .Where(member => member.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                .Select(member => (JsonElement?)member.Value)
                .FirstOrDefault()
            : null;
}
