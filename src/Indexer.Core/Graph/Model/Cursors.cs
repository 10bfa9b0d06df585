using System.Buffers.Text;
using System.Text.Json;

namespace Indexer.Core.Graph;

/// <summary>A cursor is JSON in base64url.</summary>
public static class Cursors
{
    public static string Encode<T>(T value) => Base64Url.EncodeToString(JsonSerializer.SerializeToUtf8Bytes(value));

    /// <summary>Null if the text is no such cursor.</summary>
    public static T? Decode<T>(string cursor)
        where T : class
    {
        try
        {
            return JsonSerializer.Deserialize<T>(Base64Url.DecodeFromChars(cursor));
        }
        catch (Exception error) when (error is FormatException or JsonException)
        {
            return null;
        }
    }
}
