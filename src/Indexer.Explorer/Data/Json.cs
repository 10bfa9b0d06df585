using System.Text.Json;

namespace Indexer.Explorer.Data;

/// <summary>A part of a GraphQL answer. What is null or missing reads as empty.</summary>
public readonly struct Json(JsonElement element)
{
    private readonly JsonElement element = element;

    public bool IsNull => element.ValueKind is JsonValueKind.Null or JsonValueKind.Undefined;

    public bool IsTrue => element.ValueKind is JsonValueKind.True;

    public string Text => IsNull ? "" : element.ToString();

    public BigInteger Whole => IsNull ? 0 : BigInteger.Parse(Text);

    public double Real => IsNull ? 0 : double.Parse(Text);

    public DateTimeOffset? Time => IsNull ? null : element.GetDateTimeOffset();

    public IReadOnlyList<Json> Items =>
        element.ValueKind is JsonValueKind.Array ? [.. element.EnumerateArray().Select(item => new Json(item))] : [];

    /// <summary>The connection that this is or holds, found by following each object's first field.</summary>
    public Json Connection =>
        element.ValueKind is not JsonValueKind.Object ? default
        : element.TryGetProperty("nodes", out _) ? this
        : new Json(element.EnumerateObject().FirstOrDefault().Value).Connection;

    /// <summary>The rows of that connection.</summary>
    public IReadOnlyList<Json> Nodes => Connection["nodes"].Items;

    /// <summary>The cursor of that connection's next page; null on the last.</summary>
    public string? NextCursor =>
        Connection["pageInfo"] is var page && page["hasNextPage"].IsTrue ? page["endCursor"].Text : null;

    public Json First =>
        element.ValueKind is JsonValueKind.Array ? new(element.EnumerateArray().FirstOrDefault()) : default;

    public Json this[string name] =>
        element.ValueKind is JsonValueKind.Object && element.TryGetProperty(name, out var value) ? new(value) : default;
}
