using System.Buffers.Binary;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Text;

namespace Indexer.Storage;

/// <summary>PostgreSQL's binary form of each column type. Encoding here, and not in Npgsql, keeps it off the connection's time.</summary>
internal static class FieldWriters
{
    private const int TextOid = 25, NumericOid = 1700, BigintOid = 20, IntegerOid = 23;

    private static readonly DateTimeOffset PostgresEpoch = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);

    private static readonly Dictionary<Type, Delegate> Scalars = new()
    {
        [typeof(Address)] = (CopyBuffer buffer, Address value) => HexText(buffer, MemoryMarshal.AsBytes(new ReadOnlySpan<Address>(in value))),
        [typeof(Hash)] = (CopyBuffer buffer, Hash value) => HexText(buffer, MemoryMarshal.AsBytes(new ReadOnlySpan<Hash>(in value))),
        [typeof(BigInteger)] = (Action<CopyBuffer, BigInteger>)Numeric,
        [typeof(string)] = (Action<CopyBuffer, string>)Text,
        [typeof(long)] = (Action<CopyBuffer, long>)Int64,
        [typeof(int)] = (CopyBuffer buffer, int value) => BinaryPrimitives.WriteInt32BigEndian(buffer.Field(4), value),
        [typeof(double)] = (CopyBuffer buffer, double value) => BinaryPrimitives.WriteDoubleBigEndian(buffer.Field(8), value),
        [typeof(bool)] = (CopyBuffer buffer, bool value) => { buffer.Field(1)[0] = value ? (byte)1 : (byte)0; },
        [typeof(DateTimeOffset)] = (CopyBuffer buffer, DateTimeOffset value) => Int64(buffer, (value - PostgresEpoch).Ticks / TimeSpan.TicksPerMicrosecond),
        [typeof(byte[])] = (CopyBuffer buffer, byte[] value) => value.CopyTo(buffer.Field(value.Length)),
    };

    /// <summary>The writer for values that are not null.</summary>
    public static Action<CopyBuffer, T> For<T>() => (Action<CopyBuffer, T>)(
        Scalars.GetValueOrDefault(typeof(T))
        ?? (Nullable.GetUnderlyingType(typeof(T)) is { } inner ? Build(nameof(NullableOf), inner)
            : typeof(T).IsEnum ? Build(nameof(EnumOf), typeof(T))
            : Build(nameof(ArrayOf), typeof(T).GetElementType()!)));

    public static void Int64(CopyBuffer buffer, long value) => BinaryPrimitives.WriteInt64BigEndian(buffer.Field(8), value);

    private static object Build(string method, Type argument) =>
        typeof(FieldWriters).GetMethod(method, BindingFlags.NonPublic | BindingFlags.Static)!.MakeGenericMethod(argument).Invoke(null, null)!;

    private static Action<CopyBuffer, T?> NullableOf<T>() where T : struct
    {
        var write = For<T>();
        return (buffer, value) => write(buffer, value.GetValueOrDefault());
    }

    private static Action<CopyBuffer, T> EnumOf<T>() where T : Enum => (buffer, value) => Text(buffer, SnakeCase.Of(value));

    private static Action<CopyBuffer, T[]> ArrayOf<T>()
    {
        var write = For<T>();
        var oid = typeof(T) == typeof(BigInteger) ? NumericOid : typeof(T) == typeof(long) ? BigintOid : typeof(T) == typeof(int) ? IntegerOid : TextOid;
        return (buffer, values) =>
        {
            using var body = new CopyBuffer();
            // Dimensions, whether it holds nulls, the items' type, the length and the first index.
            foreach (var word in (ReadOnlySpan<int>)[1, 0, oid, values.Length, 1])
                body.Int32(word);
            foreach (var value in values)
                write(body, value);
            body.ToArray().CopyTo(buffer.Field((int)body.Length));
        };
    }

    private static void Text(CopyBuffer buffer, string value) => Encoding.UTF8.GetBytes(value, buffer.Field(Encoding.UTF8.GetByteCount(value)));

    private static void HexText(CopyBuffer buffer, ReadOnlySpan<byte> bytes)
    {
        var field = buffer.Field(2 + 2 * bytes.Length);
        "0x"u8.CopyTo(field);
        Convert.TryToHexStringLower(bytes, field[2..], out _);
    }

    // A numeric is a header and base-10000 digits, the most significant first.
    private static void Numeric(CopyBuffer buffer, BigInteger value)
    {
        var magnitude = BigInteger.Abs(value);
        var count = (int)(magnitude.GetBitLength() + 31) / 32;
        Span<uint> limbs = count < 16 ? stackalloc uint[16] : new uint[count];
        Span<ushort> digits = count < 16 ? stackalloc ushort[48] : new ushort[3 * count];
        magnitude.TryWriteBytes(MemoryMarshal.AsBytes(limbs), out _, isUnsigned: true);

        var length = 0;
        while (count > 0)
        {
            ulong rest = 0;
            for (var i = count - 1; i >= 0; i--)
            {
                (var quotient, rest) = Math.DivRem(rest << 32 | limbs[i], 100_000_000UL);
                limbs[i] = (uint)quotient;
            }
            digits[length++] = (ushort)(rest % 10_000);
            digits[length++] = (ushort)(rest / 10_000);
            if (limbs[count - 1] == 0)
                count--;
        }

        var field = buffer.Field(8 + 2 * length);
        BinaryPrimitives.WriteInt16BigEndian(field, (short)length);
        BinaryPrimitives.WriteInt16BigEndian(field[2..], (short)Math.Max(length - 1, 0));
        BinaryPrimitives.WriteInt32BigEndian(field[4..], value.Sign < 0 ? 0x4000_0000 : 0);
        for (var i = 0; i < length; i++)
            BinaryPrimitives.WriteUInt16BigEndian(field[(8 + 2 * i)..], digits[length - 1 - i]);
    }
}
