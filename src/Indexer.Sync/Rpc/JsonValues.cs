using System.Buffers;
using System.Buffers.Text;
using System.Text.Json;

namespace Indexer.Sync.Rpc;

/// <summary>Reads JSON-RPC's hex values straight from the reply's bytes.</summary>
internal static class JsonValues
{
    public static string Quantity(long value) => $"0x{value:x}";

    /// <summary>A hex string, or the plain number that some nodes send.</summary>
    public static long Quantity(this ref Utf8JsonReader json)
    {
        if (json.TokenType == JsonTokenType.Number)
            return json.TryGetInt64(out var plain) && plain >= 0
                ? plain
                : throw new InvalidReplyException("a number is out of range");
        var digits = json.Digits();
        return Utf8Parser.TryParse(digits, out long value, out var used, 'x') && used == digits.Length && value >= 0
            ? value
            : throw new InvalidReplyException("a quantity is not hex, or is out of range");
    }

    public static long Timestamp(this ref Utf8JsonReader json) =>
        json.Quantity() is var seconds && seconds <= DateTimeOffset.MaxValue.ToUnixTimeSeconds()
            ? seconds
            : throw new InvalidReplyException("a block's time lies past the year 9999");

    public static int Index(this ref Utf8JsonReader json) =>
        json.Quantity() is <= int.MaxValue and var index
            ? (int)index
            : throw new InvalidReplyException("an index is out of range");

    public static Hash Hash(this ref Utf8JsonReader json)
    {
        Span<byte> bytes = stackalloc byte[Core.Hash.Size];
        Decode(json.Digits(), bytes);
        return new Hash(bytes);
    }

    public static Address Address(this ref Utf8JsonReader json)
    {
        Span<byte> bytes = stackalloc byte[Core.Address.Size];
        Decode(json.Digits(), bytes);
        return new Address(bytes);
    }

    public static byte[] Bytes(this ref Utf8JsonReader json)
    {
        var digits = json.Digits();
        var bytes = new byte[digits.Length / 2];
        Decode(digits, bytes);
        return bytes;
    }

    /// <summary>The digits of a hex string, after its <c>0x</c>.</summary>
    public static ReadOnlySpan<byte> Digits(this scoped ref Utf8JsonReader json) =>
        json.TokenType == JsonTokenType.String && json.ValueSpan is [(byte)'0', (byte)'x' or (byte)'X', .. var digits]
            ? digits
            : throw new InvalidReplyException("a hex string was expected");

    public static void Decode(ReadOnlySpan<byte> digits, Span<byte> bytes)
    {
        if (
            digits.Length != 2 * bytes.Length
            || Convert.FromHexString(digits, bytes, out _, out _) != OperationStatus.Done
        )
            throw new InvalidReplyException("a hex string has a wrong length or a wrong digit");
    }

    public static void Expect(this ref Utf8JsonReader json, JsonTokenType token)
    {
        if (json.TokenType != token)
            throw new InvalidReplyException($"{json.TokenType} stands where {token} is due");
    }

    /// <summary>Moves to the value of an object's next property; false at the object's end.</summary>
    public static bool NextProperty(this scoped ref Utf8JsonReader json, out ReadOnlySpan<byte> name)
    {
        var found = json.Read() && json.TokenType == JsonTokenType.PropertyName;
        name = json.ValueSpan;
        return found && json.Read();
    }

    /// <summary>Moves to an array's next item; false at the array's end.</summary>
    public static bool NextItem(this ref Utf8JsonReader json) =>
        json.Read() && json.TokenType != JsonTokenType.EndArray;
}
