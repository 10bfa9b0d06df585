using System.Runtime.InteropServices;
using System.Text;
using Nethereum.Util;

namespace Indexer.Core;

/// <summary>A 32-byte hash or topic. Its text is lower-case with a <c>0x</c> prefix.</summary>
[StructLayout(LayoutKind.Sequential)]
public readonly record struct Hash
{
    public const int Size = 32;

    private readonly ulong first;
    private readonly ulong second;
    private readonly ulong third;
    private readonly ulong fourth;

    public Hash(ReadOnlySpan<byte> bytes)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(bytes.Length, Size);
        first = MemoryMarshal.Read<ulong>(bytes);
        second = MemoryMarshal.Read<ulong>(bytes[8..]);
        third = MemoryMarshal.Read<ulong>(bytes[16..]);
        fourth = MemoryMarshal.Read<ulong>(bytes[24..]);
    }

    public static Hash Keccak(ReadOnlySpan<byte> bytes) => new(Sha3Keccack.Current.CalculateHash(bytes.ToArray()));

    public static Hash Keccak(string text) => Keccak(Encoding.UTF8.GetBytes(text));

    public static Hash Parse(string text) =>
        TryParse(text, out var hash) ? hash : throw new FormatException("A hash is 0x and 64 hex digits.");

    public static bool TryParse(ReadOnlySpan<char> text, out Hash hash)
    {
        Span<byte> bytes = stackalloc byte[Size];
        var valid = Hex.TryDecode(text, bytes);
        hash = valid ? new Hash(bytes) : default;
        return valid;
    }

    public void CopyTo(Span<byte> destination) => MemoryMarshal.Write(destination, in this);

    public byte[] ToArray() => MemoryMarshal.AsBytes(new ReadOnlySpan<Hash>(in this)).ToArray();

    public BigInteger ToUInt256() => new(ToArray(), isUnsigned: true, isBigEndian: true);

    public override int GetHashCode() => HashCode.Combine(first, second, third, fourth);

    public override string ToString() => Hex.Encode(ToArray());
}
