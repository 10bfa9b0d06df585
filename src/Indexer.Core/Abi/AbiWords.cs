using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Indexer.Core;

/// <summary>
/// Reads the values that fill one word, and checks their padding. They are not inlined, which keeps decoders quick to
/// compile.
/// </summary>
internal static class AbiWords
{
    private const int Word = AbiType.Word;
    private const int RecentBits = 14;

    // Ids recur in log after log. Sharing them spares the conversion, and a copy in every cached row.
    // Threads may overwrite each other's entries.
    private static readonly Converted?[] Recent = new Converted?[1 << RecentBits];

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static BigInteger Unsigned(ReadOnlySpan<byte> data, int offset, int size)
    {
        Padded(data, offset, size);
        var word = data.Slice(offset, Word);
        var parts = MemoryMarshal.Cast<byte, ulong>(word);
        if ((parts[0] | parts[1] | parts[2]) == 0)
            return BinaryPrimitives.ReadUInt64BigEndian(word[^8..]);
        // An amount, which seldom comes twice.
        if ((parts[0] | parts[1]) == 0)
            return BinaryPrimitives.ReadUInt128BigEndian(word[^16..]);

        var key = new Hash(word);
        var mixed = (parts[0] ^ parts[1] ^ parts[2] ^ parts[3]) * 0x9E37_79B9_7F4A_7C15UL;
        ref var slot = ref Recent[mixed >> (64 - RecentBits)];
        if (slot is not { } known || known.Word != key)
            slot = known = new(key, new BigInteger(word, isUnsigned: true, isBigEndian: true));
        return known.Value;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Address Address(ReadOnlySpan<byte> data, int offset) => new(Padded(data, offset, Core.Address.Size));

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool Flag(ReadOnlySpan<byte> data, int offset) =>
        Padded(data, offset, 1)[0] is <= 1 and var value
            ? value == 1
            : throw new AbiException("a bool is neither 0 nor 1");

    public static BigInteger Signed(ReadOnlySpan<byte> data, int offset, int size)
    {
        var word = At(data, offset);
        var sign = word[^size] < 0x80 ? byte.MinValue : byte.MaxValue;
        return word[..^size].ContainsAnyExcept(sign)
            ? throw new AbiException("a value is too large for its type")
            : new BigInteger(word, isUnsigned: false, isBigEndian: true);
    }

    /// <summary>Fixed bytes, which are padded on the right.</summary>
    public static ReadOnlySpan<byte> Leading(ReadOnlySpan<byte> data, int offset, int size)
    {
        var word = At(data, offset);
        return word[size..].ContainsAnyExcept((byte)0)
            ? throw new AbiException("a value is too long for its type")
            : word[..size];
    }

    public static ReadOnlySpan<byte> Padded(ReadOnlySpan<byte> data, int offset, int size)
    {
        var word = At(data, offset);
        return size < Word && word[..^size].ContainsAnyExcept((byte)0)
            ? throw new AbiException("a value is too large for its type")
            : word[^size..];
    }

    public static ReadOnlySpan<byte> At(ReadOnlySpan<byte> data, int offset) =>
        offset <= data.Length - Word ? data.Slice(offset, Word) : throw new AbiException("the data is too short");

    private sealed record Converted(Hash Word, BigInteger Value);
}
