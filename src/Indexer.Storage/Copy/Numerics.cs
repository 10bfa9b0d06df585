using System.Buffers.Binary;
using System.Runtime.InteropServices;

namespace Indexer.Storage.Copy;

/// <summary>PostgreSQL's binary numeric: a header and base-10000 digits, the most significant first.</summary>
internal static class Numerics
{
    private const int Base = 10_000;

    // Amounts are smaller than this, and seldom come twice.
    private static readonly BigInteger LeastId = BigInteger.One << 128;

    // The same ids are written row after row, and each takes some forty divisions. Threads may overwrite each other's
    // entries.
    private static readonly Encoded?[] Recent = new Encoded?[1 << 14];

    public static void Write(CopyBuffer buffer, BigInteger value)
    {
        if (value.Sign >= 0 && value <= ulong.MaxValue)
            WriteSmall(buffer, (ulong)value);
        else if (value < LeastId)
            WriteLarge(buffer, value);
        else
            WriteRepeated(buffer, value);
    }

    private static void WriteSmall(CopyBuffer buffer, ulong value)
    {
        Span<ushort> digits = stackalloc ushort[5];
        var length = 0;
        for (var rest = value; rest > 0; rest /= Base)
            digits[length++] = (ushort)(rest % Base);
        Fill(buffer.Field(SizeOf(length)), digits[..length], isNegative: false);
    }

    private static void WriteRepeated(CopyBuffer buffer, BigInteger value)
    {
        ref var slot = ref Recent[value.GetHashCode() & (Recent.Length - 1)];
        if (slot is { } known && known.Value == value)
            known.Bytes.CopyTo(buffer.Field(known.Bytes.Length));
        else
            slot = new(value, WriteLarge(buffer, value).ToArray());
    }

    /// <returns>The field's value, where it was written.</returns>
    private static Span<byte> WriteLarge(CopyBuffer buffer, BigInteger value)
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
                (var quotient, rest) = Math.DivRem(rest << 32 | limbs[i], Base * Base);
                limbs[i] = (uint)quotient;
            }
            digits[length++] = (ushort)(rest % Base);
            digits[length++] = (ushort)(rest / Base);
            if (limbs[count - 1] == 0)
                count--;
        }

        var field = buffer.Field(SizeOf(length));
        Fill(field, digits[..length], value.Sign < 0);
        return field;
    }

    private static int SizeOf(int digits) => 8 + 2 * digits;

    /// <param name="digits">The least significant first.</param>
    private static void Fill(Span<byte> field, ReadOnlySpan<ushort> digits, bool isNegative)
    {
        BinaryPrimitives.WriteInt16BigEndian(field, (short)digits.Length);
        BinaryPrimitives.WriteInt16BigEndian(field[2..], (short)Math.Max(digits.Length - 1, 0));
        BinaryPrimitives.WriteInt32BigEndian(field[4..], isNegative ? 0x4000_0000 : 0);
        for (var i = 0; i < digits.Length; i++)
            BinaryPrimitives.WriteUInt16BigEndian(field[SizeOf(i)..], digits[^(i + 1)]);
    }

    private sealed record Encoded(BigInteger Value, byte[] Bytes);
}
