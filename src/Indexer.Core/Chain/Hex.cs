using System.Buffers;

namespace Indexer.Core;

public static class Hex
{
    public static string Encode(ReadOnlySpan<byte> bytes) => "0x" + Convert.ToHexStringLower(bytes);

    /// <summary>True when the text is <c>0x</c> and exactly the digits that fill <paramref name="bytes"/>.</summary>
    public static bool TryDecode(ReadOnlySpan<char> text, Span<byte> bytes) =>
        text.Length == 2 + 2 * bytes.Length
        && text.StartsWith("0x", StringComparison.OrdinalIgnoreCase)
        && Convert.FromHexString(text[2..], bytes, out _, out _) == OperationStatus.Done;
}
