using System.Text.Json;
using System.Text.RegularExpressions;
using Indexer.Declared.Declarations;

namespace Indexer.Cli.Configuration;

/// <summary>A JSON value that knows where it stands in its file, so that a complaint can name the line.</summary>
/// <param name="Line">Zero for an argument of the command line.</param>
/// <param name="Name">Its key, as written; empty in a list.</param>
internal sealed partial record JsonPlace(string File, int Line, string Path, string Name, JsonTokenType Kind)
{
    /// <summary>A string's, number's or boolean's text, as written. It may be a secret: never print it.</summary>
    public string Literal { get; init; } = "";

    /// <summary>Where it starts in the file's UTF-8.</summary>
    public int Start { get; init; }

    /// <summary>Where the text after it starts.</summary>
    public int End { get; init; }

    /// <summary>An object's members, or a list's items.</summary>
    public List<JsonPlace> Children { get; } = [];

    public bool IsObject => Kind == JsonTokenType.StartObject;

    public bool IsList => Kind == JsonTokenType.StartArray;

    /// <summary>An object's members, less those that are null.</summary>
    public IEnumerable<JsonPlace> Members =>
        IsObject
            ? Children.Where(member => member.Kind != JsonTokenType.Null)
            : throw Problem("an object is expected here, in { }.");

    /// <summary>The text, trimmed, with each <c>${VARIABLE}</c> or <c>${VARIABLE:-default}</c> filled in.</summary>
    public string Text =>
        IsObject || IsList
            ? throw Problem("a single value is expected here.")
            : Variable().Replace(Literal, Fill).Trim();

    /// <summary>Its key, as a word of a declaration.</summary>
    public Term NameTerm => new(Name, problem => Problem(problem));

    public JsonPlace? this[string name] =>
        IsObject ? Members.FirstOrDefault(member => Spelling.Same(member.Name, name)) : null;

    public ConfigurationException Problem(string text, Exception? cause = null) =>
        new($"{File}{(Line > 0 ? $", line {Line}" : "")}{(Path.Length > 0 ? $" ({Path})" : "")}: {text}", cause);

    /// <summary>The choice that has this name.</summary>
    public T Choose<T>(string what, string name, IEnumerable<T> choices, Func<T, string> nameOf) =>
        choices.FirstOrDefault(choice => Spelling.Same(nameOf(choice), name))
        ?? throw Problem(Spelling.Unknown(name, what, choices.Select(nameOf)));

    /// <summary>
    /// Reads now, so that mistakes show at once, but an unset variable fails only the command that uses the value.
    /// </summary>
    public static Lazy<T> Defer<T>(Func<T> read)
    {
        var value = new Lazy<T>(read);
        try
        {
            _ = value.Value;
            return value;
        }
        catch (ConfigurationException problem) when (problem.InnerException is KeyNotFoundException)
        {
            return value;
        }
    }

    private string Fill(Match match)
    {
        if (match.Value == "$${")
            return "${";
        var name = match.Groups["name"];
        var fallback = match.Groups["fallback"];
        if (!name.Success)
            throw Problem("a variable is written ${NAME} or ${NAME:-default}. For a plain ${, write $${.");
        return Environment.GetEnvironmentVariable(name.Value) is { Length: > 0 } value ? value
            : fallback.Success ? fallback.Value
            : throw Problem(
                $"the environment variable {name.Value} is not set. Set it, or write the value in the file.",
                new KeyNotFoundException(name.Value)
            );
    }

    [GeneratedRegex(@"\$\$\{|\$\{(?:(?<name>[A-Za-z_]\w*)(?::-(?<fallback>[^}]*))?\})?")]
    private static partial Regex Variable();
}
