using System.Reflection;

namespace Indexer.Core;

internal enum AbiKind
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
}

/// <summary>A Solidity type. <see cref="Size"/> is the bits of an integer, or the length of fixed bytes or a fixed array.</summary>
internal sealed record AbiType(AbiKind Kind, int Size, IReadOnlyList<AbiType> Parts)
{
    public const int Word = 32;

    public bool IsDynamic { get; } =
        Kind is AbiKind.Bytes or AbiKind.String
        || (Kind == AbiKind.Array && Size == 0)
        || Parts.Any(part => part.IsDynamic);

    /// <summary>In a topic, such a value is replaced by its hash.</summary>
    public bool IsHashedInTopic => Kind is AbiKind.Bytes or AbiKind.String or AbiKind.Array or AbiKind.Tuple;

    /// <summary>The bytes that it takes in the head of the tuple that holds it.</summary>
    public int HeadSize =>
        IsDynamic
            ? Word
            : Kind switch
            {
                AbiKind.Array => checked(Size * Parts[0].HeadSize),
                AbiKind.Tuple => Parts.Sum(part => part.HeadSize),
                _ => Word,
            };

    public static AbiType Tuple(IEnumerable<AbiType> parts) => new(AbiKind.Tuple, 0, [.. parts]);

    /// <summary>Parses a type name; <paramref name="components"/> are the parts of a <c>tuple</c>.</summary>
    public static AbiType Parse(string name, IEnumerable<AbiType>? components = null)
    {
        if (name.EndsWith(']') && name.LastIndexOf('[') is > 0 and var open)
            return new(AbiKind.Array, SizeAfter(name[..^1], open + 1, 0, 1 << 16), [Parse(name[..open], components)]);
        return name switch
        {
            "address" => new(AbiKind.Address, 0, []),
            "bool" => new(AbiKind.Bool, 0, []),
            "string" => new(AbiKind.String, 0, []),
            "bytes" => new(AbiKind.Bytes, 0, []),
            "tuple" when components is not null => Tuple(components),
            ['u', 'i', 'n', 't', ..] => new(AbiKind.Uint, SizeAfter(name, 4, 256, 256), []),
            ['i', 'n', 't', ..] => new(AbiKind.Int, SizeAfter(name, 3, 256, 256), []),
            ['b', 'y', 't', 'e', 's', ..] => new(AbiKind.FixedBytes, SizeAfter(name, 5, 0, Word), []),
            _ => throw new FormatException($"'{name}' is not a Solidity type."),
        };
    }

    /// <summary>The Solidity type that a C# type stands for. A record stands for the tuple of its constructor's parameters.</summary>
    public static AbiType Of(Type type) =>
        type == typeof(BigInteger) ? Parse("uint256")
        : type == typeof(byte) ? Parse("uint8")
        : type == typeof(Address) ? Parse("address")
        : type == typeof(bool) ? Parse("bool")
        : type == typeof(Hash) ? Parse("bytes32")
        : type == typeof(ChainText) ? Parse("string")
        : type == typeof(byte[]) ? Parse("bytes")
        : type.IsArray ? new(AbiKind.Array, 0, [Of(type.GetElementType()!)])
        : IsRecord(type) ? Tuple(ConstructorOf(type).GetParameters().Select(parameter => Of(parameter.ParameterType)))
        : throw new NotSupportedException($"{type.Name} stands for no Solidity type.");

    public static bool IsRecord(Type type) => type.IsClass && !type.IsArray && type != typeof(string);

    public static ConstructorInfo ConstructorOf(Type record) => record.GetConstructors().Single();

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

    private static int SizeAfter(string name, int start, int whenAbsent, int most) =>
        name.Length == start ? whenAbsent
        : int.TryParse(name.AsSpan(start), out var size) && size > 0 && size <= most ? size
        : throw new FormatException($"'{name}' is not a Solidity type.");
}
