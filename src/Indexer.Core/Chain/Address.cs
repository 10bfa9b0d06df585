using System.Runtime.InteropServices;

namespace Indexer.Core;

/// <summary>A 20-byte account or contract address. Its text is lower-case with a <c>0x</c> prefix.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
public readonly record struct Address
{
    public const int Size = 20;

    private readonly ulong first;
    private readonly ulong second;
    private readonly uint third;

    public Address(ReadOnlySpan<byte> bytes)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(bytes.Length, Size);
        first = MemoryMarshal.Read<ulong>(bytes);
        second = MemoryMarshal.Read<ulong>(bytes[8..]);
        third = MemoryMarshal.Read<uint>(bytes[16..]);
    }

    public static Address Zero => default;

    public bool IsZero => this == default;

    /// <summary>Null for the zero address, by which contracts mean "nobody".</summary>
    public Address? NullIfZero() => IsZero ? null : this;

    public static Address Parse(string text) =>
        TryParse(text, out var address) ? address : throw new FormatException("An address is 0x and 40 hex digits.");

    /// <summary>Accepts any letter case and does not look at the checksum.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out Address address)
    {
        Span<byte> bytes = stackalloc byte[Size];
        var valid = Hex.TryDecode(text, bytes);
        address = valid ? new Address(bytes) : default;
        return valid;
    }

    public void CopyTo(Span<byte> destination) => MemoryMarshal.Write(destination, in this);

    public override int GetHashCode() => HashCode.Combine(first, second, third);

    public override string ToString() => Hex.Encode(MemoryMarshal.AsBytes(new ReadOnlySpan<Address>(in this)));
}
