using System.Globalization;
using System.Text;
using System.Text.Json;

namespace Indexer.Core.Graph;

/// <summary>A kind of value, as GraphQL and PostgreSQL each know it. Values pass between the two as text.</summary>
public sealed class Scalar
{
    private const int MostDigits = 200;

    private readonly Func<string, string?> normalize;

    private Scalar(string name, string sqlType, Func<string, string?> normalize)
    {
        Name = name;
        SqlType = sqlType;
        this.normalize = normalize;
    }

    public static Scalar Address { get; } =
        new("Address", "text", text => Core.Address.TryParse(text, out var address) ? address.ToString() : null)
        {
            Form = "0x and 40 hex digits",
            Description = "An account or contract. Accepted in any letter case, and returned in lower case.",
        };

    public static Scalar Hash { get; } =
        new("Hash", "text", text => Core.Hash.TryParse(text, out var hash) ? hash.ToString() : null)
        {
            Form = "0x and 64 hex digits",
            Description = "A 32-byte hash. Accepted in any letter case, and returned in lower case.",
        };

    public static Scalar BigInt { get; } =
        new("BigInt", "numeric", WholeNumber)
        {
            Form = $"a whole number of at most {MostDigits} decimal digits, in a string",
            Description = "An exact whole number, as a decimal string. Amounts are in their token's smallest unit.",
        };

    public static Scalar DateTime { get; } =
        new("DateTime", "timestamptz", Time)
        {
            Form = "a date and time such as 2026-07-01T00:00:00Z",
            Description = "A time in ISO 8601. It is returned in UTC.",
        };

    /// <summary>It can be selected, and neither compared, ordered nor grouped by.</summary>
    public static Scalar Json { get; } =
        new("JSON", "jsonb", _ => null) { Description = "A tuple or a nested list. Its integers are decimal strings." };

    // Stored text went through the same rule, so a NUL finds what a NUL became.
    public static Scalar String { get; } =
        new("String", "text", text => new ChainText(Encoding.UTF8.GetBytes(text)).ToString());

    public static Scalar Long { get; } = new("Long", "bigint", Parsed<long>);

    public static Scalar Int { get; } = new("Int", "integer", Parsed<int>);

    public static Scalar Float { get; } = new("Float", "float8", Parsed<double>);

    public static Scalar Boolean { get; } = new("Boolean", "boolean", Parsed<bool>);

    /// <summary>Its name in GraphQL.</summary>
    public string Name { get; }

    public string SqlType { get; }

    /// <summary>Null for GraphQL's own scalars.</summary>
    public string? Description { get; private init; }

    /// <summary>How a value must be written, for error messages.</summary>
    public string? Form { get; private init; }

    /// <summary>An enum's members, as they are stored.</summary>
    public IReadOnlyList<string>? Words { get; private init; }

    /// <summary>
    /// The member that stands for stored words that are none of <see cref="Words"/>, if there can be any.
    /// </summary>
    public string? Otherwise { get; private init; }

    /// <summary>What a list holds.</summary>
    public Scalar? Element { get; private init; }

    /// <summary>Its type in GraphQL, which may be null.</summary>
    public string Type => Element is null ? Name : $"[{Element.Name}!]";

    /// <summary>True if rows can be ordered and grouped by it.</summary>
    public bool IsSimple => Element is null && this != Json;

    public static Scalar Of(Type type) =>
        Find(type) ?? throw new NotSupportedException($"GraphQL has no type for {type.Name}.");

    /// <param name="otherwise">A further member, which any other stored word is shown as.</param>
    public static Scalar Enumeration(
        string name,
        string description,
        IEnumerable<string> words,
        string? otherwise = null
    )
    {
        string[] members = [.. words.Append(otherwise).OfType<string>().DistinctBy(GraphNames.Member)];
        string? Member(string text) => Array.Find(members, word => GraphNames.Member(word) == GraphNames.Member(text));
        return new(name, "text", Member)
        {
            Description = description,
            Words = members,
            Otherwise = otherwise,
        };
    }

    public static Scalar Enumeration(Type type, string description) =>
        Enumeration(type.Name, description, Enum.GetValues(type).Cast<Enum>().Select(SnakeCase.Of));

    /// <summary>A value as PostgreSQL reads it.</summary>
    public static string Text(object value) =>
        value switch
        {
            DateTimeOffset time => time.UtcDateTime.ToString(
                "yyyy-MM-dd'T'HH:mm:ss.FFFFFF'Z'",
                CultureInfo.InvariantCulture
            ),
            Enum member => SnakeCase.Of(member),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
        };

    /// <summary>The text that PostgreSQL should get for a client's text; null if it is no such value.</summary>
    public string? Normalize(string text) => normalize(text);

    /// <summary>Casts an expression to what is sent to the client. Big numbers are never parsed on the way.</summary>
    public string Read(string sql) =>
        this == BigInt || this == Json ? $"({sql})::text"
        : Element == BigInt || Element == Json ? $"({sql})::text[]"
        : $"({sql})::{SqlType}";

    /// <summary>What the database sent for <see cref="Read"/>, as the API holds it: times become text.</summary>
    public static object? Held(object? read) =>
        read switch
        {
            DBNull => null,
            System.DateTime time => Text(new DateTimeOffset(time)),
            System.DateTime[] times => Array.ConvertAll(times, time => Held(time)),
            _ => read,
        };

    /// <summary>A value that the API holds, as the client should see it.</summary>
    public object? Show(object? value) =>
        value switch
        {
            string json when this == Json => JsonElement.Parse(json),
            string[] items when Element == Json => Array.ConvertAll(items, Json.Show),
            string word when Otherwise is not null && !Words!.Contains(word) => Otherwise,
            _ => value,
        };

    internal static Scalar? Find(Type type) =>
        Nullable.GetUnderlyingType(type) is { } inner ? Find(inner)
        : type.IsArray ? ListOf(Find(type.GetElementType()!))
        : type.IsEnum ? Enumeration(type, $"The {GraphNames.Words(type.Name)}.")
        : ByType.GetValueOrDefault(type);

    private static Dictionary<Type, Scalar> ByType { get; } =
        new()
        {
            [typeof(Address)] = Address,
            [typeof(Hash)] = Hash,
            [typeof(BigInteger)] = BigInt,
            [typeof(DateTimeOffset)] = DateTime,
            [typeof(JsonText)] = Json,
            [typeof(string)] = String,
            [typeof(long)] = Long,
            [typeof(int)] = Int,
            [typeof(double)] = Float,
            [typeof(bool)] = Boolean,
        };

    private static Scalar? ListOf(Scalar? element) =>
        element is null ? null : new(element.Name + "List", element.SqlType + "[]", _ => null) { Element = element };

    private static string? Parsed<T>(string text)
        where T : IParsable<T> => T.TryParse(text, CultureInfo.InvariantCulture, out var value) ? Text(value) : null;

    private static string? WholeNumber(string text)
    {
        var digits = text.StartsWith('-') ? text[1..] : text;
        return digits.Length <= MostDigits && digits.All(char.IsAsciiDigit) ? Parsed<BigInteger>(text) : null;
    }

    private static string? Time(string text)
    {
        string[] formats = ["yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK", "yyyy-MM-dd"];
        var culture = CultureInfo.InvariantCulture;
        return DateTimeOffset.TryParseExact(text, formats, culture, DateTimeStyles.AssumeUniversal, out var time)
            ? Text(time)
            : null;
    }
}
