using System.Buffers.Binary;
using System.Linq.Expressions;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using static System.Linq.Expressions.Expression;

namespace Indexer.Storage.Copy;

/// <summary>
/// PostgreSQL's binary form of each column type. Encoding here, and not in Npgsql, keeps it off the connection's time.
/// The writers are not inlined, since each table's code would then take several times as long to compile.
/// </summary>
internal static class FieldWriters
{
    private const int TextOid = 25;
    private const byte JsonbVersion = 1;

    // An array names the type of its items. Those that are not listed are text.
    private static readonly Dictionary<Type, int> ItemOids = new()
    {
        [typeof(bool)] = 16,
        [typeof(byte[])] = 17,
        [typeof(long)] = 20,
        [typeof(int)] = 23,
        [typeof(double)] = 701,
        [typeof(DateTimeOffset)] = 1184,
        [typeof(BigInteger)] = 1700,
        [typeof(JsonText)] = 3802,
    };

    private static readonly long PostgresEpoch = new DateTime(2000, 1, 1).Ticks;

    /// <summary>The code that appends a value of any column type, or its null.</summary>
    public static Expression Writing(Expression buffer, Expression value)
    {
        if (value.Type.IsValueType && Nullable.GetUnderlyingType(value.Type) is null)
            return WritingPresent(buffer, value);
        var held = Variable(value.Type);
        var isNullableValue = value.Type.IsValueType;
        Expression isPresent = isNullableValue ? Property(held, "HasValue") : ReferenceNotEqual(held, Constant(null));
        Expression present = isNullableValue ? Call(held, "GetValueOrDefault", []) : held;
        return Block(
            [held],
            Assign(held, value),
            IfThenElse(isPresent, WritingPresent(buffer, present), Call(buffer, nameof(CopyBuffer.Null), []))
        );
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Write(CopyBuffer buffer, Address value) =>
        HexText(buffer, MemoryMarshal.AsBytes(new ReadOnlySpan<Address>(in value)));

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Write(CopyBuffer buffer, Hash value) =>
        HexText(buffer, MemoryMarshal.AsBytes(new ReadOnlySpan<Hash>(in value)));

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Write(CopyBuffer buffer, BigInteger value) => Numerics.Write(buffer, value);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Write(CopyBuffer buffer, string value) =>
        Encoding.UTF8.GetBytes(value, buffer.Field(Encoding.UTF8.GetByteCount(value)));

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Write(CopyBuffer buffer, long value) =>
        BinaryPrimitives.WriteInt64BigEndian(buffer.Field(8), value);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Write(CopyBuffer buffer, int value) =>
        BinaryPrimitives.WriteInt32BigEndian(buffer.Field(4), value);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Write(CopyBuffer buffer, double value) =>
        BinaryPrimitives.WriteDoubleBigEndian(buffer.Field(8), value);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Write(CopyBuffer buffer, bool value) => buffer.Field(1)[0] = value ? (byte)1 : (byte)0;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Write(CopyBuffer buffer, DateTimeOffset value) =>
        Write(buffer, (value.UtcTicks - PostgresEpoch) / TimeSpan.TicksPerMicrosecond);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Write(CopyBuffer buffer, byte[] value) => value.CopyTo(buffer.Field(value.Length));

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Write(CopyBuffer buffer, Enum value) => Write(buffer, SnakeCase.Of(value));

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Write(CopyBuffer buffer, JsonText value)
    {
        var field = buffer.Field(1 + Encoding.UTF8.GetByteCount(value.Text));
        field[0] = JsonbVersion;
        Encoding.UTF8.GetBytes(value.Text, field[1..]);
    }

    private static MethodCallExpression WritingPresent(Expression buffer, Expression value)
    {
        if (value.Type.IsEnum)
            value = Convert(value, typeof(Enum));
        if (typeof(FieldWriters).GetMethod(nameof(Write), [typeof(CopyBuffer), value.Type]) is { } scalar)
            return Call(scalar, buffer, value);
        var body = Parameter(typeof(CopyBuffer));
        var item = Parameter(value.Type.GetElementType()!);
        var writeItem = Lambda(
            typeof(Action<,>).MakeGenericType(body.Type, item.Type),
            WritingPresent(body, item),
            body,
            item
        );
        return Call(
            typeof(FieldWriters),
            nameof(WriteArray),
            [item.Type],
            buffer,
            value,
            Constant(writeItem.Compile())
        );
    }

    private static void WriteArray<T>(CopyBuffer buffer, T[] values, Action<CopyBuffer, T> write)
    {
        var oid = ItemOids.GetValueOrDefault(typeof(T), TextOid);
        using var body = new CopyBuffer();
        // Dimensions, whether it holds nulls, the items' type, the length and the first index.
        foreach (var word in (ReadOnlySpan<int>)[1, 0, oid, values.Length, 1])
            body.Int32(word);
        foreach (var value in values)
            write(body, value);
        Write(buffer, body.ToArray());
    }

    private static void HexText(CopyBuffer buffer, ReadOnlySpan<byte> bytes)
    {
        var field = buffer.Field(2 + 2 * bytes.Length);
        field[0] = (byte)'0';
        field[1] = (byte)'x';
        System.Convert.TryToHexStringLower(bytes, field[2..], out _);
    }
}
