using System.Reflection;

namespace Indexer.Benchmarks;

/// <summary>Encodes event records as logs. Nethereum's encoder would take minutes over millions of them.</summary>
internal static class LogWriter
{
    private static readonly Dictionary<Type, (Hash Topic, (PropertyInfo Property, bool Indexed)[] Fields)> Layouts = [];

    public static ReplayLog Of(Address emitter, object record)
    {
        var type = record.GetType();
        if (!Layouts.TryGetValue(type, out var layout))
        {
            var declared = EventLayout.Of(type);
            var properties = AbiType
                .ConstructorOf(type)
                .GetParameters()
                .Select(parameter => type.GetProperty(parameter.Name!)!);
            Layouts[type] = layout = (
                declared.Topic,
                [.. properties.Zip(declared.Fields, (property, field) => (property, field.Indexed))]
            );
        }

        var values = layout.Fields.ToLookup(field => field.Indexed, field => field.Property.GetValue(record)!);
        var head = new List<byte>();
        var tail = new List<byte>();
        foreach (var value in values[false])
        {
            head.AddRange(
                Word(
                    value is ChainText or Array
                        ? new BigInteger(AbiType.Word * values[false].Count() + tail.Count)
                        : value
                )
            );
            if (value is ChainText text)
                tail.AddRange([
                    .. Word(new BigInteger(text.Bytes.Length)),
                    .. text.Bytes.Span,
                    .. new byte[-text.Bytes.Length & 31],
                ]);
            else if (value is Array items)
                tail.AddRange([.. Word(new BigInteger(items.Length)), .. items.Cast<object>().SelectMany(Word)]);
        }
        return new(emitter, [layout.Topic, .. values[true].Select(value => new Hash(Word(value)))], [.. head, .. tail]);
    }

    private static byte[] Word(object value)
    {
        var word = new byte[AbiType.Word];
        if (value is Address address)
            address.CopyTo(word.AsSpan(AbiType.Word - Address.Size));
        else if (value is BigInteger number)
            number.TryWriteBytes(
                word.AsSpan(AbiType.Word - number.GetByteCount(isUnsigned: true)),
                out _,
                isUnsigned: true,
                isBigEndian: true
            );
        else
            word[^1] = (bool)value ? (byte)1 : (byte)0;
        return word;
    }
}
