using System.Text.Json;
using HotChocolate;
using HotChocolate.Execution;

namespace Indexer.Api;

/// <summary>Runs queries against the public schema inside this process, under the same limits as any client's.</summary>
internal sealed class LocalClient(IRequestExecutorProvider executors)
{
    /// <summary>The whole response: <c>data</c>, and <c>errors</c> if there are any.</summary>
    /// <param name="variables">Anything that serialises to a JSON object; property names go to camel case.</param>
    public async Task<JsonElement> QueryAsync(string query, object? variables, CancellationToken cancel)
    {
        var request = OperationRequestBuilder.New().SetDocument(query).SetFlags(RequestFlags.AllowQuery);
        if (variables is not null)
            request.SetVariableValues(JsonSerializer.Serialize(variables, JsonSerializerOptions.Web));
        var executor = await executors.GetExecutorAsync(cancellationToken: cancel);
        await using var result = await executor.ExecuteAsync(request.Build(), cancel);
        return JsonElement.Parse(result.ToJson(withIndentations: false));
    }
}
