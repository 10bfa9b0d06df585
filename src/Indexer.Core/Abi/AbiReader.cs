using System.Buffers.Binary;
using System.Reflection;

namespace Indexer.Core;

/// <summary>Bytes that do not hold what their ABI says.</summary>
internal sealed class AbiException(string message) : Exception(message);

/// <summary>
/// Reads the value whose head is at <paramref name="offset"/> of a tuple. Dynamic values spend <paramref name="budget"/>,
/// so offsets that all point at one long value cannot blow a small input up.
/// </summary>
internal delegate object AbiRead(ReadOnlySpan<byte> tuple, int offset, ref long budget);

/// <summary>Builds readers from a Solidity type to a C# type. Every offset, length and padding is checked.</summary>
internal static class AbiReader
{
    private const int Word = AbiType.Word;

    public static long BudgetFor(ReadOnlySpan<byte> data) => 8L * data.Length;

    /// <exception cref="NotSupportedException">The C# type cannot hold the Solidity type.</exception>
    public static AbiRead For(AbiType abi, Type target)
    {
        var read = Content(abi, target);
        return abi.IsDynamic
            ? (tuple, offset, ref budget) => read(tuple[Length(tuple, offset)..], 0, ref budget)
            : read;
    }

    /// <summary>Like <see cref="For"/>, for a value that starts at the offset and not behind a pointer there.</summary>
    public static AbiRead Content(AbiType abi, Type target) =>
        abi.Kind switch
        {
            AbiKind.Uint when target == typeof(BigInteger) => (data, offset, ref _) =>
                AbiWords.Unsigned(data, offset, abi.Size / 8),
            AbiKind.Int when target == typeof(BigInteger) => (data, offset, ref _) =>
                new BigInteger(AbiWords.At(data, offset), isUnsigned: false, isBigEndian: true),
            AbiKind.Uint when target == typeof(byte) => (data, offset, ref _) => AbiWords.Padded(data, offset, 1)[0],
            AbiKind.Address when target == typeof(Address) => (data, offset, ref _) => AbiWords.Address(data, offset),
            AbiKind.Bool when target == typeof(bool) => (data, offset, ref _) => AbiWords.Flag(data, offset),
            AbiKind.FixedBytes when target == typeof(Hash) => (data, offset, ref _) =>
                new Hash(AbiWords.At(data, offset)),
            AbiKind.String or AbiKind.Bytes when target == typeof(ChainText) => (data, _, ref budget) =>
                new ChainText(Bytes(data, ref budget)),
            AbiKind.String or AbiKind.Bytes when target == typeof(byte[]) => (data, _, ref budget) =>
                Bytes(data, ref budget),
            AbiKind.String or AbiKind.Bytes when target == typeof(Hash) => (data, _, ref budget) =>
                Hash.Keccak(Bytes(data, ref budget)),
            AbiKind.Array when target.IsArray => ArrayOf(abi, target),
            AbiKind.Tuple when AbiType.IsRecord(target) => RecordOf(abi, target),
            _ => throw new NotSupportedException($"{abi} cannot be read as {AbiType.Of(target)}"),
        };

    private static AbiRead ArrayOf(AbiType abi, Type target)
    {
        var read = For(abi.Parts[0], target.GetElementType()!);
        var stride = abi.Parts[0].HeadSize;
        return (data, offset, ref budget) =>
        {
            var count = abi.Size > 0 ? abi.Size : Length(data, offset);
            var items = Rest(data, abi.Size > 0 ? offset : offset + Word);
            Spend((long)count * stride, items.Length, ref budget);
            var array = Array.CreateInstanceFromArrayType(target, count);
            for (var i = 0; i < count; i++)
                array.SetValue(read(items, i * stride, ref budget), i);
            return array;
        };
    }

    private static AbiRead RecordOf(AbiType abi, Type target)
    {
        var constructor = AbiType.ConstructorOf(target);
        var parameters = constructor.GetParameters();
        if (parameters.Length != abi.Parts.Count)
            throw new NotSupportedException($"{abi} cannot be read as {AbiType.Of(target)}");
        var reads = abi.Parts.Select((part, i) => For(part, parameters[i].ParameterType)).ToArray();
        var create = ConstructorInvoker.Create(constructor);
        return (data, offset, ref budget) =>
        {
            var values = new object?[reads.Length];
            for (int i = 0, head = 0; i < reads.Length; head += abi.Parts[i++].HeadSize)
                values[i] = reads[i](Rest(data, offset), head, ref budget);
            return create.Invoke(values.AsSpan());
        };
    }

    private static byte[] Bytes(ReadOnlySpan<byte> data, ref long budget)
    {
        var length = Length(data, 0);
        Spend(length, data.Length - Word, ref budget);
        return data.Slice(Word, length).ToArray();
    }

    private static void Spend(long bytes, int available, ref long budget)
    {
        if (bytes > available)
            throw new AbiException("a length runs past the end of the data");
        if ((budget -= bytes) < 0)
            throw new AbiException("offsets overlap, and would decode to far more than the data holds");
    }

    private static int Length(ReadOnlySpan<byte> data, int offset)
    {
        var length = BinaryPrimitives.ReadUInt32BigEndian(AbiWords.Padded(data, offset, 4));
        return length <= data.Length
            ? (int)length
            : throw new AbiException("an offset or a length runs past the end of the data");
    }

    private static ReadOnlySpan<byte> Rest(ReadOnlySpan<byte> data, int offset) =>
        offset <= data.Length ? data[offset..] : throw new AbiException("the data is too short");
}
