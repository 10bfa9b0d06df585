using Nethereum.ABI;
using Nethereum.ABI.FunctionEncoding;
using Nethereum.ABI.Model;

namespace Indexer.Testing;

/// <summary>Makes scripted logs and call results, with Nethereum's encoder.</summary>
internal static class Logs
{
    /// <summary>The log that a contract emits for a declared event record.</summary>
    public static ReplayLog Of(Address address, object @event) =>
        Of(address, EventLayout.Of(@event.GetType()), ValuesOf(@event));

    /// <summary>
    /// A log of any layout, with a value for each field. An indexed string or array is given as its hash.
    /// </summary>
    public static ReplayLog Of(Address address, EventLayout layout, params IReadOnlyList<object> values)
    {
        var fields = layout.Fields.Zip(values, (field, value) => (field.Type, field.Indexed, Value: value)).ToList();
        var topics = fields
            .Where(field => field.Indexed)
            .Select(field => field.Value is Hash hash ? hash : new Hash(Encode([(field.Type, field.Value)])));
        return new(
            address,
            layout.IsAnonymous ? [.. topics] : [layout.Topic, .. topics],
            Encode([.. fields.Where(field => !field.Indexed).Select(field => (field.Type, field.Value))])
        );
    }

    /// <summary>A transaction's input. The record has a parameter for each argument.</summary>
    public static byte[] Call(Function function, object arguments) =>
        [.. function.Encode(), .. Encode([.. AbiType.Of(arguments.GetType()).Parts.Zip(ValuesOf(arguments))])];

    /// <summary>Scripts a getter's result from a block on.</summary>
    public static void Answer<T>(
        this ReplayChain chain,
        Address to,
        Getter<T> getter,
        T result,
        object[]? arguments = null,
        long fromBlock = 0
    )
        where T : notnull
    {
        var type = AbiType.Of(typeof(T));
        var encoded =
            type.Kind == AbiKind.Tuple ? Encode([.. type.Parts.Zip(ValuesOf(result))]) : Encode([(type, result)]);
        chain.Answer(to, getter.Encode(arguments ?? []), encoded, fromBlock);
    }

    private static byte[] Encode(IReadOnlyList<(AbiType Type, object Value)> fields) =>
        new ParametersEncoder().EncodeParameters(
            [.. fields.Select(field => field.Type).Select(ParameterOf)],
            [.. fields.Select(field => Plain(field.Type, field.Value))]
        );

    private static Parameter ParameterOf(AbiType type, int position)
    {
        var parameter = new Parameter(NameOf(type), $"field{position}", position + 1);
        var ours = type;
        var theirs = parameter.ABIType;
        while (theirs is ArrayType array)
        {
            ours = ours.Parts[0];
            theirs = array.ElementType;
        }
        (theirs as TupleType)?.SetComponents([.. ours.Parts.Select(ParameterOf)]);
        return parameter;
    }

    // A string is encoded as bytes are, and ours need not be valid UTF-8.
    private static string NameOf(AbiType type) =>
        type.Kind switch
        {
            AbiKind.String => "bytes",
            AbiKind.Tuple => "tuple",
            AbiKind.Function => "bytes24",
            AbiKind.Array => $"{NameOf(type.Parts[0])}[{(type.Size > 0 ? type.Size : "")}]",
            _ => type.ToString(),
        };

    private static object Plain(AbiType type, object value) =>
        value switch
        {
            Address address => address.ToString(),
            Hash hash => hash.ToArray(),
            ChainText text => text.Bytes.ToArray(),
            string text => Plain(type, (ChainText)text),
            byte[] or ValueType => value,
            Array array when type.Kind == AbiKind.Array => array
                .Cast<object>()
                .Select(item => Plain(type.Parts[0], item))
                .ToList(),
            _ => type.Parts.Zip(value as object[] ?? ValuesOf(value), Plain).ToArray(),
        };

    private static object[] ValuesOf(object record) =>
        [
            .. AbiType
                .ConstructorOf(record.GetType())
                .GetParameters()
                .Select(parameter => record.GetType().GetProperty(parameter.Name!)!.GetValue(record)!),
        ];
}
