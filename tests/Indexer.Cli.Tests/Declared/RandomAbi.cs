using System.Text;
using System.Text.Json.Nodes;

namespace Indexer.Cli.Tests;

/// <summary>Seeded events with awkward names and every kind of type, and values for them.</summary>
internal sealed class RandomAbi(int seed)
{
    private const int Deepest = 3;

    private static readonly string[] Names =
    [
        "",
        "",
        "value",
        "Value",
        "_value",
        "VALUE",
        "from",
        "select",
        "id",
        "and",
        "__typename",
        "block_number",
        "blockNumber",
        "emitter",
        "xmin",
        "arg1",
        "value_1",
        "9lives",
        "Past",
        "Pkey",
        "ByEmitter",
        "Filter",
        "Connection",
        "größe",
        "名前",
        "a\"; drop table x; --",
        "it's $$ \\",
        "{indexer.chains}",
        "nul\0",
        new string('x', 70) + "One",
        new string('x', 70) + "Two",
    ];

    private readonly Random random = new(seed);

    public static JsonObject EntryOf(EventLayout layout) =>
        new()
        {
            ["type"] = "event",
            ["name"] = layout.Name,
            ["inputs"] = new JsonArray([
                .. layout.Fields.Select(field => ParameterOf(field.Name, field.Type, field.Indexed)),
            ]),
        };

    public EventLayout Event()
    {
        var indexed = random.Next(4);
        var fields = Enumerable
            .Range(0, random.Next(7))
            .Select(i => new EventField(Pick(Names), Type(Deepest), i < indexed))
            .ToArray();
        random.Shuffle(fields);
        return new(Pick(Names[2..]), fields);
    }

    /// <returns>The value as the encoder takes it, and as a reader should find it.</returns>
    public (object Sent, JsonNode Expected) Value(AbiType type)
    {
        switch (type.Kind)
        {
            case AbiKind.Uint or AbiKind.Int:
                var number = new BigInteger(Bytes(type.Size / 8), isUnsigned: type.Kind == AbiKind.Uint);
                return (number, $"{number}");
            case AbiKind.Bool:
                var flag = random.Next(2) == 0;
                return (flag, flag);
            case AbiKind.Address:
                var address = new Address(Bytes(Address.Size));
                return (address, address.ToString());
            case AbiKind.String:
                var text =
                    random.Next(2) == 0 ? Encoding.UTF8.GetBytes(Pick(Names) + "\n\t😀") : Bytes(random.Next(70));
                return (text, Encoding.UTF8.GetString(text).Replace('\0', '\uFFFD'));
            case AbiKind.Array or AbiKind.Tuple:
                var types =
                    type.Kind == AbiKind.Tuple
                        ? type.Parts
                        : Enumerable.Repeat(type.Parts[0], type.Size > 0 ? type.Size : random.Next(4));
                var parts = types.Select(Value).ToList();
                JsonNode expected = type.Names.Any(name => name.Length > 0)
                    ? new JsonObject(
                        type.Names.Zip(parts, (name, part) =>
                            KeyValuePair.Create<string, JsonNode?>(name, part.Expected)
                        )
                    )
                    : new JsonArray([.. parts.Select(part => part.Expected)]);
                return (parts.Select(part => part.Sent).ToArray(), expected);
            default:
                var bytes = Bytes(type.Kind == AbiKind.Bytes ? random.Next(70) : type.Size);
                return (bytes, "0x" + Convert.ToHexStringLower(bytes));
        }
    }

    private static JsonObject ParameterOf(string name, AbiType type, bool indexed = false)
    {
        var element = type;
        while (element.Kind == AbiKind.Array)
            element = element.Parts[0];
        JsonObject parameter = new()
        {
            ["name"] = name,
            ["type"] = $"{type}",
            ["indexed"] = indexed,
        };
        if (element.Kind == AbiKind.Tuple)
        {
            parameter["type"] = "tuple" + $"{type}"[$"{element}".Length..];
            parameter["components"] = new JsonArray([
                .. element.Names.Zip(element.Parts, (own, part) => ParameterOf(own, part)),
            ]);
        }
        return parameter;
    }

    private AbiType Type(int depth) =>
        random.Next(depth > 0 ? 11 : 7) switch
        {
            0 => AbiType.Parse($"uint{8 * random.Next(1, 33)}"),
            1 => AbiType.Parse($"int{8 * random.Next(1, 33)}"),
            2 => AbiType.Parse($"bytes{random.Next(1, 33)}"),
            < 7 => AbiType.Parse(
                Pick(["address", "bool", "string", "bytes", "bytes32", "function", "uint256", "int256"])
            ),
            < 9 => new(AbiKind.Array, 0, [Type(depth - 1)]),
            9 => new(AbiKind.Array, random.Next(1, 4), [Type(depth - 1)]),
            _ => Tuple(depth),
        };

    private AbiType Tuple(int depth)
    {
        string[] names = ["who", "a \"b\"", "größe", "Z"];
        random.Shuffle(names);
        names = names[..random.Next(1, 4)];
        return AbiType.Tuple(names.Select(_ => Type(depth - 1))) with
        {
            Names = random.Next(3) > 0 ? names : [.. names.Select(_ => "")],
        };
    }

    // Often all zeros or all ones, which are the edges of every integer.
    private byte[] Bytes(int length) =>
        random.Next(4) switch
        {
            0 => new byte[length],
            1 => [.. Enumerable.Repeat(byte.MaxValue, length)],
            _ => [.. Enumerable.Range(0, length).Select(_ => (byte)random.Next(256))],
        };

    private string Pick(string[] choices) => choices[random.Next(choices.Length)];
}
