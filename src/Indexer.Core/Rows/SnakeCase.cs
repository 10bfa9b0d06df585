using System.Collections.Concurrent;
using System.Text.Json;

namespace Indexer.Core;

/// <summary>How C# names are spelt in SQL.</summary>
public static class SnakeCase
{
    private static readonly ConcurrentDictionary<Enum, string> Members = new();

    public static string Of(string name) => JsonNamingPolicy.SnakeCaseLower.ConvertName(name);

    public static string Of(Enum member) => Members.GetOrAdd(member, static value => Of(value.ToString()));

    public static Enum Parse(Type type, string word) =>
        (Enum)Enum.Parse(type, word.Replace("_", "", StringComparison.Ordinal), ignoreCase: true);
}
