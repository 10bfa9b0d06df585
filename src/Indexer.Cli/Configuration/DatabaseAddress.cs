using System.Data.Common;
using System.Text.RegularExpressions;
using Npgsql;

namespace Indexer.Cli.Configuration;

/// <summary>
/// Turns a <c>postgres://</c> URL or an Npgsql string into an Npgsql string. No complaint quotes it, since it holds a
/// password.
/// </summary>
internal static partial class DatabaseAddress
{
    private const string Example =
        "Write it as postgres://user:password@host:5432/name, "
        + "or as Host=host;Username=user;Password=password;Database=name.";

    private static readonly Dictionary<string, string> LibpqNames = new(StringComparer.OrdinalIgnoreCase)
    {
        ["user"] = "Username",
        ["dbname"] = "Database",
        ["connect_timeout"] = "Timeout",
        ["sslrootcert"] = "Root Certificate",
        ["sslcert"] = "SSL Certificate",
        ["sslkey"] = "SSL Key",
        ["gssencmode"] = "GSS Encryption Mode",
        ["target_session_attrs"] = "Target Session Attributes",
    };

    public static string Read(string text, Func<string, Exception> problem)
    {
        // Probing for Kerberos slows each start, and prints a warning where its library is absent.
        var settings = new NpgsqlConnectionStringBuilder { GssEncryptionMode = GssEncryptionMode.Disable };
        foreach (var (key, value) in Url().Match(text) is { Success: true } url ? PartsOf(url) : PairsOf(text, problem))
        {
            try
            {
                var isChoice = key.ToLowerInvariant() is "sslmode" or "ssl mode";
                settings[LibpqNames.GetValueOrDefault(key, key.Replace('_', ' '))] = isChoice
                    ? value.Replace("-", "", StringComparison.Ordinal)
                    : value;
            }
            catch (Exception failure)
                when (failure is ArgumentException or FormatException or OverflowException or KeyNotFoundException)
            {
                // What looks like an option in an Npgsql string may be the tail of a password that holds a semicolon.
                throw problem(
                    $"{(Url().IsMatch(text) ? $"the option '{key}'" : "an option")} is unknown or has a bad value. "
                        + $"{Example}"
                );
            }
        }
        return string.IsNullOrEmpty(settings.Host)
            ? throw problem($"this names no host. {Example}")
            : settings.ConnectionString;
    }

    /// <summary>Where the database is, with no secret.</summary>
    public static string Describe(string connectionString)
    {
        var settings = new NpgsqlConnectionStringBuilder(connectionString);
        // In a list of hosts, each has its own port.
        var port = settings.Host!.Contains(',') ? "" : $":{settings.Port}";
        return $"{settings.Host}{port}/{settings.Database ?? settings.Username}";
    }

    private static IEnumerable<(string Key, string Value)> PartsOf(Match url)
    {
        var options = url.Groups["query"]
            .Value.Split('&', StringSplitOptions.RemoveEmptyEntries)
            .Select(option => option.Split('=', 2));
        return url
            .Groups.Values.Where(part => part.Length > 0 && char.IsUpper(part.Name[0]))
            .Select(part => (Key: part.Name, part.Value))
            .Concat(options.Select(option => (Key: option[0], Value: option[^1])))
            .Select(pair => (pair.Key, Uri.UnescapeDataString(pair.Value)));
    }

    private static List<(string Key, string Value)> PairsOf(string text, Func<string, Exception> problem)
    {
        try
        {
            var pairs = new DbConnectionStringBuilder { ConnectionString = text };
            return [.. pairs.Keys.Cast<string>().Select(key => (key, (string)pairs[key]))];
        }
        catch (ArgumentException)
        {
            throw problem($"this is not a database address. {Example}");
        }
    }

    // The password runs to the last @, so one from a variable needs no escaping of @, / or #.
    [GeneratedRegex(
        """
            ^postgres(?:ql)?://
            (?: (?<Username>[^:/?]*) (?: : (?<Password>.*) )? @ )?
            (?: \[ (?<Host>[0-9a-f:]+) \] | (?<Host> [^:/?@,]* | [^/?@]*,[^/?@]*? ) )
            (?: : (?<Port>[0-9]+) )?
            (?: / (?<Database>[^?]*) )?
            (?: \? (?<query>.*) )?$
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Url();
}
