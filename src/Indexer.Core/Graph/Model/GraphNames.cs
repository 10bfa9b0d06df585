using System.Text;

namespace Indexer.Core.Graph;

/// <summary>How SQL names are spelt in GraphQL. Any text gives a valid name.</summary>
public static class GraphNames
{
    /// <summary>
    /// <c>token_id</c> is <c>tokenId</c>. An underscore goes only where a capital letter can stand for it, so that
    /// <c>arg_1</c> and <c>arg1</c> stay apart.
    /// </summary>
    public static string Camel(string sqlName)
    {
        var text = Valid(sqlName);
        var name = new StringBuilder();
        for (var i = 0; i < text.Length; i++)
        {
            var joinsWords = text[i] == '_' && i > 0 && i + 1 < text.Length && char.IsAsciiLetterLower(text[i + 1]);
            name.Append(joinsWords ? char.ToUpperInvariant(text[++i]) : text[i]);
        }
        return name.ToString();
    }

    public static string Pascal(string sqlName)
    {
        var name = Camel(sqlName);
        return char.ToUpperInvariant(name[0]) + name[1..];
    }

    /// <summary>An enum's member, from the word that is stored.</summary>
    public static string Member(string word) => Valid(word).ToUpperInvariant();

    /// <summary>A name as it reads in a sentence.</summary>
    public static string Words(string name) =>
        SnakeCase.Of(name).Replace('_', ' ').Replace("nft", "NFT", StringComparison.Ordinal);

    /// <summary>Takes a name, with as many underscores after it as make it new.</summary>
    public static string Claim(string name, ISet<string> taken)
    {
        while (!taken.Add(name))
            name += "_";
        return name;
    }

    // A name cannot start with a digit, and GraphQL keeps those that start with two underscores for itself.
    private static string Valid(string text)
    {
        var name = string.Concat(text.Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '_'));
        return name is [] or ['_', '_', ..] or [>= '0' and <= '9', ..] ? "x" + name : name;
    }
}
