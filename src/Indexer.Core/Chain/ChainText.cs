using System.Text;

namespace Indexer.Core;

/// <summary>A Solidity string: any bytes at all. Hash <see cref="Bytes"/>; store <see cref="ToString"/>.</summary>
public readonly struct ChainText(ReadOnlyMemory<byte> bytes)
{
    public ReadOnlyMemory<byte> Bytes { get; } = bytes;

    public static implicit operator ChainText(string text) => new(Encoding.UTF8.GetBytes(text));

    /// <summary>UTF-8, with U+FFFD for what is invalid and for NUL, which PostgreSQL refuses.</summary>
    public override string ToString() => Encoding.UTF8.GetString(Bytes.Span).Replace('\0', '\uFFFD');
}
