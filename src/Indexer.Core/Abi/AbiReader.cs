using System.Buffers.Binary;
using System.Reflection;

namespace Indexer.Core;

/// <summary>Bytes that do not hold what their ABI says.</summary>
public sealed class AbiException(string message) : Exception(message);

/// <summary>
/// Reads the value whose head is at <paramref name="offset"/> of a tuple. Dynamic values spend
/// <paramref name="budget"/>, so offsets that all point at one long value cannot blow a small input up.
/// </summary>
internal delegate object AbiRead(ReadOnlySpan<byte> tuple, int offset, ref long budget);

/// <summary>Builds readers from a Solidity type to a C# type. Every offset, length and padding is checked.</summary>
internal static class AbiReader
{
    private const int Word = AbiType.Word;

    // Each level of nested fixed arrays spends the same bytes again.
    public static long BudgetFor(ReadOnlySpan<byte> data) => 16L * data.Length;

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
                AbiWords.Signed(data, offset, abi.Size / 8),
            AbiKind.Uint when target == typeof(byte) => (data, offset, ref _) => AbiWords.Padded(data, offset, 1)[0],
            AbiKind.Uint or AbiKind.Int when target == typeof(int) && Fits(abi, 32) => Narrowed(abi, n => (int)n),
            AbiKind.Uint or AbiKind.Int when target == typeof(long) && Fits(abi, 64) => Narrowed(abi, n => (long)n),
            AbiKind.Address when target == typeof(Address) => (data, offset, ref _) => AbiWords.Address(data, offset),
            AbiKind.Bool when target == typeof(bool) => (data, offset, ref _) => AbiWords.Flag(data, offset),
            AbiKind.FixedBytes when target == typeof(Hash) => (data, offset, ref _) =>
                new Hash(AbiWords.At(data, offset)),
            AbiKind.FixedBytes or AbiKind.Function when target == typeof(byte[]) => (data, offset, ref _) =>
                AbiWords.Leading(data, offset, abi.Size).ToArray(),
            AbiKind.String or AbiKind.Bytes when target == typeof(ChainText) => (data, _, ref budget) =>
                new ChainText(Bytes(data, ref budget)),
            AbiKind.String or AbiKind.Bytes when target == typeof(byte[]) => (data, _, ref budget) =>
                Bytes(data, ref budget),
            AbiKind.String or AbiKind.Bytes when target == typeof(Hash) => (data, _, ref budget) =>
                Hash.Keccak(Bytes(data, ref budget)),
            AbiKind.Array when target.IsArray => ArrayOf(abi, target),
            AbiKind.Tuple when target == typeof(object[]) => TupleOf(abi, abi.Parts.Select(part => part.ValueType)),
            AbiKind.Tuple when AbiType.IsRecord(target) => RecordOf(abi, target),
            _ => throw Mismatch(abi, target),
        };

    private static bool Fits(AbiType integer, int signedBits) =>
        integer.Kind == AbiKind.Int ? integer.Size <= signedBits : integer.Size < signedBits;

    private static AbiRead Narrowed(AbiType integer, Func<BigInteger, object> narrow)
    {
        var read = Content(integer, typeof(BigInteger));
        return (data, offset, ref budget) => narrow((BigInteger)read(data, offset, ref budget));
    }

    private static NotSupportedException Mismatch(AbiType abi, Type target)
    {
        var standsForNone = target == typeof(int) || target == typeof(long);
        return new($"{abi} cannot be read as {(standsForNone ? target.Name : AbiType.Of(target))}");
    }

    private static AbiRead ArrayOf(AbiType abi, Type target)
    {
        var read = For(abi.Parts[0], target == typeof(object[]) ? abi.Parts[0].ValueType : target.GetElementType()!);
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
            throw Mismatch(abi, target);
        var read = TupleOf(abi, parameters.Select(parameter => parameter.ParameterType));
        var create = ConstructorInvoker.Create(constructor);
        return (data, offset, ref budget) => create.Invoke(((object?[])read(data, offset, ref budget)).AsSpan());
    }

    private static AbiRead TupleOf(AbiType abi, IEnumerable<Type> targets)
    {
        var reads = abi.Parts.Zip(targets, For).ToArray();
        var headSizes = abi.Parts.Select(part => part.HeadSize).ToArray();
        return (data, offset, ref budget) =>
        {
            var values = new object[reads.Length];
            var head = 0;
            for (var i = 0; i < reads.Length; i++)
            {
                values[i] = reads[i](Rest(data, offset), head, ref budget);
                head += headSizes[i];
            }
            return values;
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
