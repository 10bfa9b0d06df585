using System.Text.Json;
using HotChocolate;
using HotChocolate.Execution;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace Indexer.Api;

/// <summary>
/// Runs queries against the public schema inside this process, under the same limits as any client's.
/// </summary>
public sealed class LocalClient(IRequestExecutorProvider executors)
{
    private readonly AsyncLocal<Client?> visitor = new();

    /// <summary>
    /// Counts a request for a page against its client's rate limit; false if it is past it. The queries that the caller
    /// then runs are that client's.
    /// </summary>
    public bool Admit(HttpContext context)
    {
        visitor.Value = context.Features.Get<Client>() ?? Client.Of(context.Connection.RemoteIpAddress);
        return context.RequestServices.GetRequiredService<RateLimit>().Allows(visitor.Value);
    }

    /// <summary>The whole response: <c>data</c>, and <c>errors</c> if there are any.</summary>
    /// <param name="variables">Anything that serialises to a JSON object; property names go to camel case.</param>
    public async Task<JsonElement> QueryAsync(string query, object? variables, CancellationToken cancel)
    {
        var request = OperationRequestBuilder
            .New()
            .SetDocument(query)
            .SetFlags(RequestFlags.AllowQuery)
            .SetGlobalState(nameof(Client), visitor.Value ?? Client.Local);
        if (variables is not null)
            request.SetVariableValues(JsonSerializer.Serialize(variables, JsonSerializerOptions.Web));
        var executor = await executors.GetExecutorAsync(cancellationToken: cancel);
        await using var result = await executor.ExecuteAsync(request.Build(), cancel);
        return JsonElement.Parse(result.ToJson(withIndentations: false));
    }
}
