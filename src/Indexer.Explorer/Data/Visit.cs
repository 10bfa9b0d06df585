using System.Collections.Concurrent;
using System.Text.Json;
using Microsoft.AspNetCore.Http;

namespace Indexer.Explorer.Data;

/// <summary>
/// Runs a query against the public GraphQL schema, and gives the whole response. It is the explorer's only way to data.
/// </summary>
public delegate Task<JsonElement> RunQuery(string document, object? variables, CancellationToken cancel);

/// <summary>The API answered with an error.</summary>
internal sealed class QueryException(string message, bool isBadInput) : Exception(message)
{
    public int Status => isBadInput ? StatusCodes.Status400BadRequest : StatusCodes.Status503ServiceUnavailable;
}

/// <summary>One request for a page: what its address asks for, and the queries that it runs.</summary>
internal sealed class Visit(HttpContext http, RunQuery run)
{
    /// <summary>Asks for one panel alone.</summary>
    public const string PanelParameter = "panel";

    private const string CursorSuffix = ".after";

    private readonly ConcurrentDictionary<string, Task<Json>> answers = new();

    /// <summary>The values that the page's queries share.</summary>
    public Dictionary<string, object?> Variables { get; } = [];

    public string? Parameter(string name) => http.Request.Query[name] is [{ Length: > 0 } value, ..] ? value : null;

    /// <summary>Each value of a parameter that a form repeats.</summary>
    public IReadOnlyList<string> Parameters(string name) => [.. http.Request.Query[name].Select(value => value ?? "")];

    public string Segment(string name) => http.Request.RouteValues[name] as string ?? "";

    public string? CursorOf(Panel panel) => Parameter(panel.Id + CursorSuffix);

    public Query QueryOf(Panel panel, int size, string? after) =>
        new(panel.Fields, new Dictionary<string, object?>(Variables) { ["first"] = size, ["after"] = after });

    public Task<Json> AskAsync(string fields) => AskOnceAsync(new(fields, Variables));

    /// <summary>Panels with the same query share one answer.</summary>
    public Task<Json> AskOnceAsync(Query query) => answers.GetOrAdd(query.Readable, _ => RunAsync(query));

    public async Task<Json> RunAsync(Query query)
    {
        var response = new Json(await run(query.Document, query.Variables, http.RequestAborted));
        return response["errors"].Items is [var error, ..]
            ? throw new QueryException(error["message"].Text, error["extensions"]["code"].Text == "BAD_INPUT")
            : response["data"];
    }

    public async Task<Health> HealthAsync()
    {
        try
        {
            return Health.Of(await ChainsAsync());
        }
        catch (QueryException)
        {
            return Health.Unknown;
        }
    }

    /// <summary>From a row's <c>blockTime</c> to the indexed block of its chain.</summary>
    public async Task<Period> PeriodSinceAsync(Json row) =>
        new(
            row["blockTime"].Time,
            (await ChainsAsync())
                .FirstOrDefault(chain => chain["chainId"].Text == row["chainId"].Text)["indexedAt"]
                .Time
        );

    /// <summary>This page with one parameter changed, and every list back at its start.</summary>
    public string With(string name, string? value)
    {
        var kept = http.Request.Query.Where(pair => pair.Key != name && !IsOfOnePanel(pair.Key));
        return http.Request.Path + QueryString.Create(value is null ? kept : kept.Append(new(name, value)));
    }

    public string PageLink(Panel panel, string? after) => $"{With(panel.Id + CursorSuffix, after)}#{panel.Id}";

    /// <summary>
    /// A row of links that sets a parameter. An unknown value picks the default, which is the first unless it is named.
    /// </summary>
    public Choice Choose(
        string name,
        string label,
        IEnumerable<(string Value, string Label)> options,
        string? usual = null
    )
    {
        var all = options.ToList();
        var picked = all.Select(option => option.Value)
            .FirstOrDefault(value => value.Equals(Parameter(name), StringComparison.OrdinalIgnoreCase))
            ?? usual
            ?? all[0].Value;
        return new(
            label,
            picked,
            [
                .. all.Select(option => new Tab(
                    option.Label,
                    With(name, option.Value.ToLowerInvariant()),
                    option.Value == picked
                )),
            ]
        );
    }

    private async Task<IReadOnlyList<Json>> ChainsAsync() => (await AskAsync(Health.Fields))["status"].Items;

    private static bool IsOfOnePanel(string parameter) =>
        parameter == PanelParameter || parameter.EndsWith(CursorSuffix, StringComparison.Ordinal);
}
