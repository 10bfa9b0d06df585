using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Indexer.Explorer.Data;

/// <summary>A variable whose name does not tell its type.</summary>
internal sealed record TypedValue(string Type, object Value);

/// <summary>A GraphQL query. Whatever a visitor or a chain wrote reaches it only as a variable.</summary>
internal sealed partial class Query(string fields, IReadOnlyDictionary<string, object?> known)
{
    private static readonly Dictionary<string, string> VariableTypes = new()
    {
        ["address"] = "Address!",
        ["after"] = "String",
        ["chain"] = "Long!",
        ["first"] = "Int!",
        ["from"] = "DateTime",
        ["nftChain"] = "BigInt!",
        ["text"] = "String!",
        ["to"] = "DateTime",
        ["token"] = "Address!",
        ["tokenId"] = "BigInt!",
    };

    private static readonly JsonSerializerOptions Literals = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public Dictionary<string, object?> Variables { get; } =
        Variable()
            .Matches(fields)
            .Select(use => use.Groups[1].Value)
            .Distinct()
            .ToDictionary(name => name, name => Plain(known.GetValueOrDefault(name)));

    public string Document =>
        Variables.Count == 0
            ? $"{{ {fields} }}"
            : $"query({string.Join(", ", Variables.Keys.Select(name => $"${name}: {TypeOf(name)}"))}) {{ {fields} }}";

    /// <summary>Indented, and with the variables' values in place, so that it runs as it stands.</summary>
    public string Readable =>
        field ??= Variable()
            .Replace(Indent($"{{ {fields} }}"), use =>
                JsonSerializer.Serialize(Variables[use.Groups[1].Value], Literals)
            );

    /// <summary>The fields that ask for one page of a connection.</summary>
    public static string Paged(string list, string arguments, string fields, bool counted = true)
    {
        var own = arguments == "" ? "" : $"{arguments}, ";
        var count = counted ? "totalCount " : "";
        var page = $"{count}pageInfo {{ hasNextPage endCursor }} nodes {{ {fields} }}";
        return $"{list}({own}first: $first, after: $after) {{ {page} }}";
    }

    private static object? Plain(object? value) => value is TypedValue typed ? typed.Value : value;

    private string TypeOf(string name) => (known.GetValueOrDefault(name) as TypedValue)?.Type ?? VariableTypes[name];

    private static string Indent(string query)
    {
        var text = new StringBuilder();
        var depth = 0;
        foreach (var token in Token().Matches(query).Select(match => match.Value))
        {
            depth -= token == "}" ? 1 : 0;
            if (token == "{")
                text.Append(depth++ == 0 ? "{" : " {");
            else
                text.Append('\n').Append(' ', 2 * depth).Append(token);
        }
        return text.ToString();
    }

    [GeneratedRegex(@"\$(\w+)")]
    private static partial Regex Variable();

    [GeneratedRegex(@"[{}]|(\w+: )?\w+(\([^)]*\))?")]
    private static partial Regex Token();
}
