using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Indexer.Api;

/// <summary>A kind of value, as GraphQL and PostgreSQL each know it. Values pass between the two as text.</summary>
/// <param name="Normalize">The text that PostgreSQL should get for a client's text; null if it is no such value.</param>
internal sealed partial record Scalar(string Name, string SqlType, Func<string, string?> Normalize)
{
    public static readonly Scalar Address = new("Address", "text", text =>
        Core.Address.TryParse(text, out var address) ? address.ToString() : null
    )
    {
        Form = "0x and 40 hex digits",
        Description = "An account or contract. Accepted in any letter case, and returned in lower case.",
    };

    public static readonly Scalar Hash = new("Hash", "text", text =>
        Core.Hash.TryParse(text, out var hash) ? hash.ToString() : null
    )
    {
        Form = "0x and 64 hex digits",
        Description = "A 32-byte hash. Accepted in any letter case, and returned in lower case.",
    };

    public static readonly Scalar BigInt = new("BigInt", "numeric", text =>
        WholeNumber().IsMatch(text) ? Text(BigInteger.Parse(text, CultureInfo.InvariantCulture)) : null
    )
    {
        Form = "a whole number of at most 200 decimal digits, in a string",
        Description = "An exact whole number, as a decimal string. Amounts are in their token's smallest unit.",
    };

    public static readonly Scalar DateTime = new("DateTime", "timestamptz", text =>
        DateTimeOffset.TryParseExact(
            text,
            ["yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK", "yyyy-MM-dd"],
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal,
            out var time
        )
            ? Text(time)
            : null
    )
    {
        Form = "a date and time such as 2026-07-01T00:00:00Z",
        Description = "A time in ISO 8601. It is returned in UTC.",
    };

    // Stored text went through the same rule, so a NUL finds what a NUL became.
    public static readonly Scalar String = new("String", "text", text =>
        new ChainText(Encoding.UTF8.GetBytes(text)).ToString()
    );
    public static readonly Scalar Long = new("Long", "bigint", text =>
        long.TryParse(text, CultureInfo.InvariantCulture, out var number) ? Text(number) : null
    );
    public static readonly Scalar Int = new("Int", "integer", text =>
        int.TryParse(text, CultureInfo.InvariantCulture, out var number) ? Text(number) : null
    );
    public static readonly Scalar Float = new("Float", "float8", text =>
        double.TryParse(text, CultureInfo.InvariantCulture, out var number) ? Text(number) : null
    );
    public static readonly Scalar Boolean = new("Boolean", "boolean", text =>
        bool.TryParse(text, out var flag) ? Text(flag) : null
    );

    private static readonly Dictionary<Type, Scalar> ByType = new()
    {
        [typeof(Address)] = Address,
        [typeof(Hash)] = Hash,
        [typeof(BigInteger)] = BigInt,
        [typeof(DateTimeOffset)] = DateTime,
        [typeof(string)] = String,
        [typeof(long)] = Long,
        [typeof(int)] = Int,
        [typeof(double)] = Float,
        [typeof(bool)] = Boolean,
    };

    /// <summary>Null for GraphQL's own scalars.</summary>
    public string? Description { get; private init; }

    /// <summary>How a value must be written, for error messages.</summary>
    public string? Form { get; private init; }

    /// <summary>An enum's members, as they are stored.</summary>
    public IReadOnlyList<string>? Words { get; private init; }

    /// <summary>What a list holds.</summary>
    public Scalar? Element { get; private init; }

    public string Complaint => $"This is not a valid {Name}{(Form is null ? "" : $": write {Form}")}.";

    public string Type => Element is null ? Name : $"[{Element.Name}!]";

    public static Scalar Of(Type type) =>
        type.IsArray ? ListOf(Of(type.GetElementType()!))
        : type.IsEnum ? Enumeration(type.Name, $"The {Names.Words(type.Name)}.", type)
        : ByType[type];

    public static Scalar Enumeration(string name, string description, params IEnumerable<Type> enums)
    {
        string[] words = [.. enums.SelectMany(type => Enum.GetValues(type).Cast<Enum>()).Select(SnakeCase.Of)];
        return new(name, "text", text =>
            words.FirstOrDefault(word => word.Equals(text, StringComparison.OrdinalIgnoreCase))
        )
        {
            Description = description,
            Words = words,
        };
    }

    public static string Text(object value) =>
        value switch
        {
            DateTimeOffset time => time.UtcDateTime.ToString(
                "yyyy-MM-dd'T'HH:mm:ss.FFFFFF'Z'",
                CultureInfo.InvariantCulture
            ),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
        };

    /// <summary>Casts an expression to what is sent to the client. Big numbers are never parsed on the way.</summary>
    public string Read(string sql) => $"({sql})::{SqlType.Replace("numeric", "text", StringComparison.Ordinal)}";

    private static Scalar ListOf(Scalar element) =>
        new(element.Name + "List", element.SqlType + "[]", _ => null) { Element = element };

    [GeneratedRegex(@"\A-?[0-9]{1,200}\z")]
    private static partial Regex WholeNumber();
}
