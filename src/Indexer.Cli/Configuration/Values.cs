using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Indexer.Declared.Declarations;
using Nethereum.Util;

namespace Indexer.Cli.Configuration;

/// <summary>
/// The single values of the configuration. Any of them may be a string, so that it can come from a variable.
/// </summary>
internal static partial class Values
{
    public static readonly Shape<string> Text = new(
        place =>
            place.Text is { Length: > 0 } text
                ? text
                : throw place.Problem("this is empty. Give it a value, or remove it."),
        () => new() { ["type"] = "string" }
    );

    /// <summary>A word of a declaration, whose meaning is checked later.</summary>
    public static readonly Shape<Term> Term = Text.Select(
        (text, place) => new Term(text, problem => place.Problem(problem))
    );

    /// <summary>A path, which starts at the configuration file's folder.</summary>
    public static readonly Shape<string> FilePath = Text.Select(
        (text, place) =>
            text.Contains('\0')
                ? throw place.Problem("this is not a path.")
                : Path.GetFullPath(
                    text.StartsWith("~/", StringComparison.Ordinal)
                        ? Environment.GetFolderPath(Environment.SpecialFolder.UserProfile) + text[1..]
                        : text.Replace('\\', Path.DirectorySeparatorChar),
                    Path.GetDirectoryName(Path.GetFullPath(place.File))!
                )
    );

    public static readonly Shape<bool> Flag = new(
        place =>
            bool.TryParse(place.Text, out var flag) ? flag : throw place.Problem("true or false is expected here."),
        () => new() { ["type"] = new JsonArray("boolean", "string") }
    );

    public static readonly Shape<double> Rate = new(
        place =>
            NumberOf(place.Text) is >= 0.001m and var rate
                ? (double)rate
                : throw place.Problem("a number above 0 is expected here, such as 25 or 0.5."),
        () => new() { ["type"] = new JsonArray("number", "string"), ["minimum"] = 0.001 }
    );

    public static readonly Shape<TimeSpan> Duration = Text.Select(
        (text, place) =>
            DurationOf(text)
            ?? throw place.Problem(
                "a time from 1ms to 7d is expected here, with its unit, such as \"500ms\", \"2s\", \"5m\" or \"1h\"."
            )
    );

    public static readonly Shape<TimeSpan?> DurationOrOff = Text.Select(
        (text, place) => text.Equals("off", StringComparison.OrdinalIgnoreCase) ? (TimeSpan?)null : Duration.Read(place)
    );

    public static readonly Shape<Address> ContractAddress = Text.Select(AddressOf);

    /// <summary>The schema of a name. Editors offer these, and accept any.</summary>
    public static JsonObject Suggesting(IEnumerable<string> names) =>
        new()
        {
            ["anyOf"] = new JsonArray(
                new JsonObject { ["enum"] = new JsonArray([.. names.Distinct().Select(name => (JsonNode)name)]) },
                new JsonObject { ["type"] = "string" }
            ),
        };

    /// <summary>The name of an enum's member, in lower case.</summary>
    public static Shape<T> Word<T>()
        where T : struct, Enum
    {
        var members = Enum.GetValues<T>()
            .ToDictionary(member => SnakeCase.Of(member), StringComparer.OrdinalIgnoreCase);
        return new(
            place =>
                members.TryGetValue(place.Text, out var member)
                    ? member
                    : throw place.Problem(
                        $"one of {string.Join(", ", members.Keys.Select(word => $"\"{word}\""))} is expected here."
                    ),
            () => Suggesting(members.Keys)
        );
    }

    public static Shape<long> Whole(long least, long most) =>
        new(
            place =>
                NumberOf(place.Text) is { } number && decimal.IsInteger(number) && number >= least && number <= most
                    ? (long)number
                    : throw place.Problem(
                        $"a whole number from {least} to {most} is expected here, in decimal with no separators, "
                            + "or in hex after 0x."
                    ),
            () =>
                new()
                {
                    ["type"] = new JsonArray("integer", "string"),
                    ["minimum"] = least,
                    ["maximum"] = most,
                }
        );

    public static Shape<int> Count(int least, int most) => Whole(least, most).Select((number, _) => (int)number);

    public static Shape<Uri> Url(params string[] schemes) =>
        Text.Select(
            (text, place) =>
                Uri.TryCreate(text, UriKind.Absolute, out var url)
                && schemes.Contains(url.Scheme)
                && !text.Any(char.IsWhiteSpace)
                    ? url
                    : throw place.Problem(
                        "one URL is expected here, "
                            + $"which starts with {string.Join(" or ", schemes.Select(scheme => scheme + "://"))}."
                    )
        );

    public static decimal? NumberOf(string text) =>
        text.StartsWith("0x", StringComparison.OrdinalIgnoreCase)
            ? ulong.TryParse(text.AsSpan(2), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var hex)
                ? hex
                : null
            // 1.000 is a thousand to some and one to others.
            : !Ambiguous().IsMatch(text)
            && decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                ? number
                : null;

    private static TimeSpan? DurationOf(string text)
    {
        var parts = TimeWithUnit().Match(text.ToLowerInvariant());
        if (!parts.Success)
            return null;
        var milliseconds =
            double.Parse(parts.Groups[1].ValueSpan, CultureInfo.InvariantCulture)
            * parts.Groups[2].Value switch
            {
                "ms" => 1,
                "s" => 1e3,
                "m" or "min" => 60e3,
                "h" => 3600e3,
                _ => 86_400e3,
            };
        return milliseconds is >= 1 and <= 7 * 86_400e3 ? TimeSpan.FromMilliseconds(milliseconds) : null;
    }

    private static Address AddressOf(string text, JsonPlace place)
    {
        if (!Address.TryParse(text, out var address))
            throw place.Problem("an address is expected here: 0x and 40 hex digits.");
        if (address.IsZero)
            throw place.Problem("the zero address is no contract. Put the real address here, or remove the contract.");
        var digits = text[2..];
        var mixedCase = digits.Any(char.IsUpper) && digits.Any(char.IsLower);
        return
            !mixedCase
            || AddressUtil
                .Current.ConvertToChecksumAddress(address.ToString())
                .EndsWith(digits, StringComparison.Ordinal)
            ? address
            : throw place.Problem(
                $"the checksum in the letter case of {text} is wrong, so it may hold a typo. "
                    + "Copy it again, or write it in lower case if you are sure."
            );
    }

    [GeneratedRegex(@"^([0-9]+(?:\.[0-9]+)?) ?(ms|s|m|min|h|d)$")]
    private static partial Regex TimeWithUnit();

    [GeneratedRegex(@"^[1-9][0-9]{0,2}\.[0-9]{3}$")]
    private static partial Regex Ambiguous();
}
