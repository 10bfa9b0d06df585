using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Indexer.Cli.Adding;

/// <summary>Changes JSON where it stands, and leaves every other byte as it is: comments, order and layout.</summary>
internal sealed partial class JsonEditor(string file, byte[] utf8)
{
    private const string Step = "  ";

    private static readonly JsonSerializerOptions Layout = new(JsonSerializerOptions.Default)
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public byte[] Utf8 { get; private set; } = utf8;

    /// <summary>The text as it is now. Each change outdates the places that were found before it.</summary>
    public JsonPlace Root => JsonFile.Parse(file, Utf8);

    private string NewLine => Utf8.AsSpan().IndexOf("\r\n"u8) >= 0 ? "\r\n" : "\n";

    public void AddMember(JsonPlace parent, string name, JsonNode value) =>
        Append(parent, $"{Text(name)}: {Text(value)}");

    /// <summary>Adds to a list, or to the one value that stands for it.</summary>
    public void AddItem(JsonPlace list, JsonNode value)
    {
        if (list.IsList)
        {
            Append(list, Text(value));
            return;
        }
        Splice(list.End, list.End, $", {Indent(Text(value), IndentAt(list.Start))}]");
        Splice(list.Start, list.Start, "[");
    }

    public void Replace(JsonPlace place, JsonNode value) => Splice(place.Start, place.End, Text(value));

    private static string Text(JsonNode value) => value.ToJsonString(Layout);

    [GeneratedRegex(@"//[^\n]*|/\*.*?\*/", RegexOptions.Singleline)]
    private static partial Regex Comment();

    private void Append(JsonPlace parent, string entry)
    {
        var last = parent.Children.LastOrDefault();
        var tailStart = last?.End ?? parent.Start + 1;
        var tail = Utf8.AsSpan(tailStart..(parent.End - 1));
        var outer = IndentAt(parent.Start);
        var inner = last is not null && last.Line > parent.Line ? IndentAt(last.Start) : outer + Step;

        // It goes after any comments at the end, which belong to what is there already.
        var tailEnd = tailStart + tail.TrimEnd(" \t\r\n"u8).Length;
        var hasComma = Comment().Replace(Encoding.Latin1.GetString(tail), "").Contains(',');
        Splice(tailEnd, parent.End - 1, $"{NewLine}{inner}{Indent(entry, inner)}{NewLine}{outer}");
        if (last is not null && !hasComma)
            Splice(last.End, last.End, ",");
    }

    private string Indent(string text, string indent) => text.Replace("\n", NewLine + indent, StringComparison.Ordinal);

    private string IndentAt(int position)
    {
        var line = Utf8.AsSpan((Utf8.AsSpan(..position).LastIndexOf((byte)'\n') + 1)..);
        return Encoding.ASCII.GetString(line[..line.IndexOfAnyExcept(" \t"u8)]);
    }

    private void Splice(int from, int to, string text) =>
        Utf8 = [.. Utf8[..from], .. Encoding.UTF8.GetBytes(text), .. Utf8[to..]];
}
