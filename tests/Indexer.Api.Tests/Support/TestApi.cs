using System.Net.Http.Json;
using Indexer.Migrations;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Logging;

namespace Indexer.Api.Tests;

/// <summary>The API on a loopback port, as <c>serve</c> hosts it.</summary>
internal sealed class TestApi(WebApplication app, Database database) : IAsyncDisposable
{
    public static CancellationToken Cancel => TestContext.Current.CancellationToken;

    public Uri Url { get; } = new($"{app.Urls.Single()}/graphql");

    public HttpClient Http { get; } = new() { Timeout = Wait.Patience };

    public IServiceProvider Services => app.Services;

    /// <summary>With no cache, and patient enough for a busy machine.</summary>
    public static ApiSettings Defaults { get; } = new() { ResponseCache = false, StatementTimeout = Wait.Patience };

    public static async Task<TestApi> StartAsync(string connectionString, ApiSettings? settings = null)
    {
        var database = new Database(connectionString, Product.Catalog);
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.SetMinimumLevel(LogLevel.Error);
        builder.Services.AddIndexerApi(database, settings ?? Defaults);
        var app = builder.Build().MapIndexerApi();
        app.Urls.Add("http://127.0.0.1:0");
        await app.StartAsync();
        return new(app, database);
    }

    public Task<HttpResponseMessage> PostAsync(string query, object? variables = null) =>
        Http.PostAsJsonAsync(Url, new { query, variables }, Cancel);

    public async Task<JsonNode> AnswerAsync(string query, object? variables = null)
    {
        using var response = await PostAsync(query, variables);
        return JsonNode.Parse(await response.Content.ReadAsStringAsync(Cancel))!;
    }

    /// <summary>The value of a query's only root field. It must have no errors.</summary>
    public async Task<JsonNode> GetAsync(string query, object? variables = null) =>
        (await DataAsync(query, variables)).AsObject().Single().Value!;

    public async Task<JsonNode> DataAsync(string query, object? variables = null)
    {
        var answer = await AnswerAsync(query, variables);
        Assert.True(answer["errors"] is null, $"{answer["errors"]?.ToJsonString()} for {query}");
        return answer["data"]!;
    }

    /// <summary>The message of a query's only error.</summary>
    public async Task<string> ErrorAsync(string query, object? variables = null) =>
        Assert.Single(Assert.IsType<JsonArray>((await AnswerAsync(query, variables))["errors"])).Text("message");

    /// <summary>
    /// The nodes of all pages of a query that takes <c>$after</c>. Each page must give their number as its totalCount.
    /// </summary>
    public async Task<List<JsonNode>> AllAsync(string query, JsonObject? variables = null)
    {
        var nodes = new List<JsonNode>();
        var counts = new HashSet<long>();
        var given = variables?.DeepClone() ?? new JsonObject();
        for (var more = true; more; )
        {
            var page = await GetAsync(query, given);
            nodes.AddRange(page.List("nodes"));
            counts.Add(page.Number("totalCount"));
            Assert.True(nodes.Count <= counts.Max(), $"The pages hold more than totalCount for {query}");
            more = (bool)page["pageInfo"]!["hasNextPage"]!;
            given["after"] = page["pageInfo"]!["endCursor"]?.DeepClone();
        }
        Assert.Equal([nodes.Count], counts);
        return nodes;
    }

    /// <summary>All rows of a root connection.</summary>
    public Task<List<JsonNode>> AllAsync(string list, string arguments, string fields, int pageSize = 1000) =>
        AllAsync(
            "query($after: "
                + "String) "
                + $"{{ {list}(first: {pageSize}, after: $after, {arguments}) {{ totalCount pageInfo {{ hasNextPage endCursor }} nodes {{ {fields} }} }} }}"
        );

    public async ValueTask DisposeAsync()
    {
        Http.Dispose();
        await app.StopAsync();
        await app.DisposeAsync();
        await database.DisposeAsync();
    }
}
