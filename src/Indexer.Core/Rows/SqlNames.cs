using System.Security.Cryptography;
using System.Text;

namespace Indexer.Core;

/// <summary>How names and text are written in SQL, whatever they hold.</summary>
public static class SqlNames
{
    /// <summary>The bytes of a name that PostgreSQL keeps.</summary>
    public const int Longest = 63;

    private const int DigestLength = 8;

    public static string Identifier(string name) => $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    /// <summary>Quotes both parts of <c>SCHEMA.NAME</c>.</summary>
    public static string Relation(string name) => $"{Identifier(SchemaOf(name))}.{Identifier(LocalOf(name))}";

    public static string SchemaOf(string name) => name[..name.IndexOf('.', StringComparison.Ordinal)];

    /// <summary><c>SCHEMA.NAME</c> without its schema.</summary>
    public static string LocalOf(string name) => name[(name.IndexOf('.', StringComparison.Ordinal) + 1)..];

    /// <summary>
    /// A string constant that means the same under any setting of <c>standard_conforming_strings</c>.
    /// </summary>
    public static string Literal(string text)
    {
        var quoted = $"'{text.Replace("'", "''", StringComparison.Ordinal)}'";
        return text.Contains('\\', StringComparison.Ordinal)
            ? "E" + quoted.Replace(@"\", @"\\", StringComparison.Ordinal)
            : quoted;
    }

    /// <summary>An ASCII name that PostgreSQL keeps whole. One that is too long ends in a digest of itself.</summary>
    public static string Fit(string name) => name.Length <= Longest ? name : WithDigest(name, name, Longest);

    /// <summary>A name of at most that length, which ends in a digest of <paramref name="identity"/>.</summary>
    public static string WithDigest(string name, string identity, int longest)
    {
        var digest = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(identity)))[..DigestLength];
        var kept = Math.Min(name.Length, longest - DigestLength - 1);
        return $"{name[..kept].TrimEnd('_')}_{digest}";
    }
}
