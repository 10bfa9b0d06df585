using System.Text;
using System.Text.Json;

namespace Indexer.Cli.Configuration;

/// <summary>Reads JSON as people save it: in any Unicode encoding, with comments and trailing commas.</summary>
internal sealed class JsonFile
{
    private const int MostBytes = 64 << 20;

    private readonly string name;
    private readonly byte[] text;
    private int line;

    // The lines are counted up to this position.
    private int counted;

    private JsonFile(string name, byte[] text, int firstLine)
    {
        this.name = name;
        this.text = text;
        line = firstLine;
    }

    /// <param name="unreadable">Makes the complaint about a file that cannot be read, from the reason.</param>
    public static JsonPlace Read(string path, Func<string, Exception> unreadable) =>
        Parse(path, ReadUtf8(path, unreadable));

    public static JsonPlace Parse(string name, byte[] utf8) => new JsonFile(name, utf8, firstLine: 1).Parse();

    /// <inheritdoc cref="Read"/>
    public static byte[] ReadUtf8(string path, Func<string, Exception> unreadable)
    {
        try
        {
            using var file = File.OpenRead(path);
            using var bytes = new MemoryStream();
            var buffer = new byte[1 << 16];
            for (int count; (count = file.Read(buffer)) > 0 && bytes.Length <= MostBytes; )
                bytes.Write(buffer, 0, count);
            return bytes.Length > MostBytes
                ? throw unreadable($"is larger than {MostBytes >> 20} MB")
                : AsUtf8(bytes.ToArray());
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw unreadable(
                Directory.Exists(path) ? "is a folder"
                : File.Exists(path) ? $"cannot be read ({failure.Message})"
                : "does not exist"
            );
        }
    }

    public static JsonPlace Parse(string name, string json, int firstLine = 1) =>
        new JsonFile(name, Encoding.UTF8.GetBytes(json), firstLine).Parse();

    // JSON starts with an ASCII character, so its zero bytes show the encoding even with no byte-order mark.
    private static byte[] AsUtf8(byte[] bytes)
    {
        var encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] or [_, 0, 0, 0, ..] => Encoding.UTF32,
            [0, 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
            [0xFF, 0xFE, ..] or [_, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, _, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };
        var utf8 = encoding is null ? bytes : Encoding.Convert(encoding, Encoding.UTF8, bytes);
        while (utf8.AsSpan().StartsWith(Encoding.UTF8.Preamble))
            utf8 = utf8[Encoding.UTF8.Preamble.Length..];
        return utf8;
    }

    private JsonPlace Parse()
    {
        if (text.AsSpan().Trim(" \t\r\n"u8).IsEmpty)
            throw new ConfigurationException($"{name} is empty, and JSON is expected.");
        var reader = new Utf8JsonReader(
            text,
            new()
            {
                CommentHandling = JsonCommentHandling.Skip,
                AllowTrailingCommas = true,
                MaxDepth = 512,
            }
        );
        var firstLine = line;
        try
        {
            if (!reader.Read())
                throw new JsonException();
            var root = Value(ref reader, "", "");
            reader.Read();
            return root;
        }
        catch (JsonException broken)
        {
            // The parser's own message quotes the file, which may hold keys.
            throw new ConfigurationException(
                $"{name}, line {firstLine + (broken.LineNumber ?? 0)}: "
                    + $"this is not valid JSON, at column {(broken.BytePositionInLine ?? 0) + 1}. "
                    + "Look there and just before for a missing comma or bracket, "
                    + "text that is not in straight double quotes, or a \\ that is not doubled."
            );
        }
        catch (InvalidOperationException)
        {
            throw new ConfigurationException(
                $"{name}, line {LineAt(reader.TokenStartIndex)}: this text is not valid Unicode. "
                    + "Save the file as UTF-8."
            );
        }
    }

    private JsonPlace Value(ref Utf8JsonReader reader, string path, string key)
    {
        var place = new JsonPlace(name, LineAt(reader.TokenStartIndex), path, key, reader.TokenType)
        {
            Start = (int)reader.TokenStartIndex,
        };
        if (!place.IsObject && !place.IsList)
            return place with
            {
                End = (int)reader.BytesConsumed,
                Literal =
                    reader.TokenType == JsonTokenType.String
                        ? reader.GetString()!
                        : Encoding.UTF8.GetString(reader.ValueSpan),
            };
        while (reader.Read() && reader.TokenType is not (JsonTokenType.EndObject or JsonTokenType.EndArray))
        {
            if (place.IsList)
            {
                place.Children.Add(Value(ref reader, $"{path}[{place.Children.Count}]", ""));
                continue;
            }
            var member = reader.GetString()!.Trim();
            reader.Read();
            place.Children.Add(Value(ref reader, path.Length > 0 ? $"{path}.{member}" : member, member));
        }
        return place with { End = (int)reader.BytesConsumed };
    }

    private int LineAt(long position)
    {
        line += text.AsSpan(counted..(int)position).Count((byte)'\n');
        counted = (int)position;
        return line;
    }
}
