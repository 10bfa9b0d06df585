using System.Globalization;
using System.Text.RegularExpressions;

namespace Indexer.Declared.Tables;

/// <summary>
/// Reads the constants of rules. Text stands in single quotes, so that a misspelt field is never taken for it.
/// </summary>
internal static partial class Constants
{
    public const string Null = "null";

    private static readonly BigInteger TooLarge = BigInteger.Pow(10, 78);

    /// <summary>No name in Solidity looks like one.</summary>
    public static bool IsConstant(Term term) =>
        term.Text is "true" or "false" or Null or ['-' or '\'' or (>= '0' and <= '9'), ..];

    /// <summary>The type of a column that gets nothing but such constants.</summary>
    public static Type TypeOf(Term constant) =>
        constant.Text switch
        {
            "true" or "false" => typeof(bool),
            var text when Address.TryParse(text, out _) => typeof(Address),
            var text when Hash.TryParse(text, out _) => typeof(Hash),
            ['\'', ..] or ['0', 'x' or 'X', ..] => typeof(string),
            _ => typeof(BigInteger),
        };

    /// <param name="subject">What must hold it, for a complaint.</param>
    public static object Parse(Term constant, Type type, string subject)
    {
        var text = Unquoted(constant);
        object? value =
            type == typeof(string)
                ? PlainNames.Storable(constant.Text is ['0', 'x' or 'X', ..] ? text.ToLowerInvariant() : text)
            : type == typeof(BigInteger) ? IntegerOf(text)
            : type == typeof(DateTimeOffset) ? TimeOf(text)
            : type == typeof(bool) && bool.TryParse(text, out var flag) ? flag
            : type == typeof(Address) && Address.TryParse(text, out var address) ? address
            : type == typeof(Hash) && Hash.TryParse(text, out var hash) ? hash
            : null;
        return value
            ?? throw constant.Problem($"{constant} does not fit {subject}, which is {ColumnValues.Describe(type)}.");
    }

    public static string Unquoted(Term constant) => constant.Text is ['\'', .. var inner, '\''] ? inner : constant.Text;

    private static BigInteger? IntegerOf(string text)
    {
        if (HexNumber().IsMatch(text))
            return BigInteger.Parse("0" + text[2..], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
        var isWhole = BigInteger.TryParse(
            DecimalNumber().Match(text).Value,
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var number
        );
        return isWhole && BigInteger.Abs(number) < TooLarge ? number : null;
    }

    private static DateTimeOffset? TimeOf(string text)
    {
        if (uint.TryParse(text, CultureInfo.InvariantCulture, out var seconds))
            return DateTimeOffset.FromUnixTimeSeconds(seconds);
        const DateTimeStyles Utc = DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal;
        return DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, Utc, out var time)
            ? DateTimeOffset.FromUnixTimeSeconds(time.ToUnixTimeSeconds())
            : null;
    }

    [GeneratedRegex("^0[xX][0-9a-fA-F]{1,64}$")]
    private static partial Regex HexNumber();

    [GeneratedRegex(@"^-?[0-9]{1,78}(\.[0-9]{1,78})?([eE]\+?[0-9]{1,2})?$")]
    private static partial Regex DecimalNumber();
}
