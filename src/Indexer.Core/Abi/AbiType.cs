using System.Globalization;
using System.Reflection;

namespace Indexer.Core;

public enum AbiKind
{
    Uint,
    Int,
    Address,
    Bool,
    FixedBytes,
    Bytes,
    String,
    Array,
    Tuple,

    /// <summary>An address and a selector: 24 bytes.</summary>
    Function,
}

/// <summary>A Solidity type.</summary>
/// <param name="Size">The bits of an integer, or the length of fixed bytes or of a fixed array.</param>
/// <param name="Parts">The components of a tuple, or the one element type of an array.</param>
public sealed record AbiType(AbiKind Kind, int Size, IReadOnlyList<AbiType> Parts)
{
    public const int Word = 32;

    private const int LongestFixedArray = 1 << 16;
    private const int FunctionSize = 24;

    private static readonly Dictionary<Type, AbiType> ByClrType = new()
    {
        [typeof(BigInteger)] = Parse("uint256"),
        [typeof(byte)] = Parse("uint8"),
        [typeof(Address)] = Parse("address"),
        [typeof(bool)] = Parse("bool"),
        [typeof(Hash)] = Parse("bytes32"),
        [typeof(ChainText)] = Parse("string"),
        [typeof(byte[])] = Parse("bytes"),
    };

    /// <summary>
    /// The names of a tuple's components, where an ABI gives them. A component may have an empty one.
    /// </summary>
    public IReadOnlyList<string> Names { get; init; } = [];

    public bool IsDynamic { get; } =
        Kind is AbiKind.Bytes or AbiKind.String
        || (Kind == AbiKind.Array && Size == 0)
        || Parts.Any(part => part.IsDynamic);

    /// <summary>In a topic, such a value is replaced by its hash.</summary>
    public bool IsHashedInTopic => Kind is AbiKind.Bytes or AbiKind.String or AbiKind.Array or AbiKind.Tuple;

    /// <summary>The bytes that it takes in the head of the tuple that holds it.</summary>
    /// <exception cref="OverflowException">No log could hold it.</exception>
    public int HeadSize =>
        Kind switch
        {
            _ when IsDynamic => Word,
            AbiKind.Array => checked(Size * Parts[0].HeadSize),
            AbiKind.Tuple => Parts.Sum(part => part.HeadSize),
            _ => Word,
        };

    /// <summary>The C# type of its values where no record names one. Arrays and tuples are <c>object[]</c>.</summary>
    public Type ValueType =>
        Kind switch
        {
            AbiKind.Uint or AbiKind.Int => typeof(BigInteger),
            AbiKind.Address => typeof(Address),
            AbiKind.Bool => typeof(bool),
            AbiKind.FixedBytes when Size == Word => typeof(Hash),
            AbiKind.FixedBytes or AbiKind.Function or AbiKind.Bytes => typeof(byte[]),
            AbiKind.String => typeof(ChainText),
            _ => typeof(object[]),
        };

    public static AbiType Tuple(IEnumerable<AbiType> parts) => new(AbiKind.Tuple, 0, [.. parts]);

    /// <summary>Parses a type's name, such as <c>int24</c> or <c>bytes4[]</c>.</summary>
    /// <param name="tuple">What the word <c>tuple</c> stands for.</param>
    /// <exception cref="FormatException">Solidity has no such type.</exception>
    public static AbiType Parse(string name, AbiType? tuple = null)
    {
        if (name.EndsWith(']') && name.LastIndexOf('[') is > 0 and var open)
        {
            var length = name[(open + 1)..^1];
            var size = length.Length == 0 ? 0 : SizeIn(name, length, step: 1, LongestFixedArray);
            return new(AbiKind.Array, size, [Parse(name[..open], tuple)]);
        }

        return name switch
        {
            "address" => new(AbiKind.Address, 0, []),
            "bool" => new(AbiKind.Bool, 0, []),
            "string" => new(AbiKind.String, 0, []),
            "bytes" => new(AbiKind.Bytes, 0, []),
            "function" => new(AbiKind.Function, FunctionSize, []),
            "tuple" when tuple is not null => tuple,
            "uint" or "int" => Parse(name + "256"),
            ['u', 'i', 'n', 't', .. var bits] => new(AbiKind.Uint, SizeIn(name, bits, step: 8, 256), []),
            ['i', 'n', 't', .. var bits] => new(AbiKind.Int, SizeIn(name, bits, step: 8, 256), []),
            ['b', 'y', 't', 'e', 's', .. var size] => new(AbiKind.FixedBytes, SizeIn(name, size, step: 1, Word), []),
            _ => throw NoType(name),
        };
    }

    /// <summary>The type that a C# type stands for. A record is the tuple of its constructor's parameters.</summary>
    public static AbiType Of(Type type)
    {
        if (ByClrType.TryGetValue(type, out var simple))
            return simple;
        if (type.IsArray)
            return new(AbiKind.Array, 0, [Of(type.GetElementType()!)]);
        return IsRecord(type)
            ? Tuple(ConstructorOf(type).GetParameters().Select(Of))
            : throw new NotSupportedException($"{type.Name} stands for no Solidity type. Name one with [Solidity].");
    }

    internal static AbiType Of(ParameterInfo parameter)
    {
        if (parameter.GetCustomAttribute<SolidityAttribute>() is not { } declared)
            return Of(parameter.ParameterType);
        var innermost = parameter.ParameterType;
        while (innermost.IsArray)
            innermost = innermost.GetElementType()!;
        return Parse(declared.Type, IsRecord(innermost) ? Of(innermost) : null);
    }

    internal static bool IsRecord(Type type) => type.IsClass && !type.IsArray && type != typeof(string);

    internal static ConstructorInfo ConstructorOf(Type record) => record.GetConstructors().Single();

    /// <summary>The canonical name, as it is hashed in a signature.</summary>
    public override string ToString() =>
        Kind switch
        {
            AbiKind.Uint => $"uint{Size}",
            AbiKind.Int => $"int{Size}",
            AbiKind.FixedBytes => $"bytes{Size}",
            AbiKind.Array => Size == 0 ? $"{Parts[0]}[]" : $"{Parts[0]}[{Size}]",
            AbiKind.Tuple => $"({string.Join(',', Parts)})",
            _ => Kind.ToString().ToLowerInvariant(),
        };

    /// <summary>The bytes that a value of <see cref="ValueType"/> takes when it is encoded with no gap.</summary>
    internal long EncodedSize(object value) =>
        value switch
        {
            _ when !IsDynamic => HeadSize,
            ChainText text => 2 * Word + Padded(text.Bytes.Length),
            byte[] bytes => 2 * Word + Padded(bytes.Length),
            object[] parts when Kind == AbiKind.Tuple => Word
                + Parts.Zip(parts).Sum(p => p.First.EncodedSize(p.Second)),
            _ => (Size == 0 ? 2 * Word : Word) + ((object[])value).Sum(Parts[0].EncodedSize),
        };

    private static long Padded(int length) => (length + Word - 1L) / Word * Word;

    private static int SizeIn(string name, string digits, int step, int most)
    {
        var isNumber = int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var size);
        return isNumber && size > 0 && size <= most && size % step == 0 ? size : throw NoType(name);
    }

    private static FormatException NoType(string name) => new($"'{name}' is not a Solidity type.");
}
