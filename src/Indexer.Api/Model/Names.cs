using System.Text.Json;

namespace Indexer.Api;

/// <summary>How C# and SQL names are spelt in GraphQL.</summary>
internal static class Names
{
    public static string Camel(string name)
    {
        var words = SnakeCase.Of(name).Split('_');
        return JsonNamingPolicy.CamelCase.ConvertName(
            string.Concat(words.Select(word => char.ToUpperInvariant(word[0]) + word[1..]))
        );
    }

    public static string Words(string name) =>
        SnakeCase.Of(name).Replace('_', ' ').Replace("nft", "NFT", StringComparison.Ordinal);

    /// <summary>The names in a list that spaces separate.</summary>
    public static string[] Split(string names) => names.Split(' ', StringSplitOptions.RemoveEmptyEntries);
}
