using System.Text;

namespace Indexer.Declared.Naming;

/// <summary>Turns any text into a name that SQL and GraphQL can both hold.</summary>
public static class PlainNames
{
    private const int LongestProtocol = 32;

    /// <summary>Lower-case ASCII letters and digits, with single underscores between words. It may be empty.</summary>
    public static string Of(string text)
    {
        var ascii = string.Concat(text.Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '_'));
        return string.Join('_', ascii.Split('_', StringSplitOptions.RemoveEmptyEntries).Select(SnakeCase.Of));
    }

    /// <summary>A protocol's name, which is its SQL schema.</summary>
    public static string OfProtocol(Term name) => Chosen(name, "a protocol", LongestProtocol);

    /// <summary>A name that the user chose. Only its letter case and separators are changed.</summary>
    internal static string Chosen(Term name, string what, int longest)
    {
        var plain = Of(name.Text);
        var isSound =
            name.Text is [var first, ..]
            && char.IsAsciiLetter(first)
            && name.Text.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-')
            && plain.Length <= longest;
        return isSound
            ? plain
            : throw name.Problem(
                $"'{name}' cannot name {what}. Start with a letter, and use at most {longest} ASCII letters, digits "
                    + "and underscores."
            );
    }

    /// <summary>
    /// A stranger's text as PostgreSQL can store it: with U+FFFD for NUL and for what is not Unicode.
    /// </summary>
    internal static string Storable(string text) => new ChainText(Encoding.UTF8.GetBytes(text)).ToString();
}
