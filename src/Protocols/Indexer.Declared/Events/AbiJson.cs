using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Indexer.Declared.Events;

/// <summary>
/// Writes a tuple or a nested list as JSON, with integers as strings. The text is just what PostgreSQL prints for that
/// <c>jsonb</c>, so a row that is read back equals the one that was written, and no restart counts as a change.
/// </summary>
internal static class AbiJson
{
    private static readonly ConditionalWeakTable<AbiType, Member[]> Members = [];

    public static JsonText Of(AbiType type, object decoded)
    {
        var json = new StringBuilder();
        Write(json, type, decoded);
        return new(json.ToString());
    }

    private static void Write(StringBuilder json, AbiType type, object decoded)
    {
        if (decoded is bool flag)
            json.Append(flag ? "true" : "false");
        else if (decoded is not object[] parts)
            WriteText(json, Convert.ToString(ColumnValues.Of(type, decoded), CultureInfo.InvariantCulture)!);
        else if (type.Names.Any(name => name.Length > 0))
            WriteObject(json, type, parts);
        else
            WriteList(json, type, parts);
    }

    private static void WriteList(StringBuilder json, AbiType type, object[] items)
    {
        json.Append('[');
        for (var i = 0; i < items.Length; i++)
        {
            json.Append(i > 0 ? ", " : "");
            Write(json, type.Parts[type.Kind == AbiKind.Tuple ? i : 0], items[i]);
        }
        json.Append(']');
    }

    private static void WriteObject(StringBuilder json, AbiType type, object[] parts)
    {
        json.Append('{');
        foreach (var (i, member) in Members.GetValue(type, MembersOf).Index())
        {
            json.Append(i > 0 ? ", " : "");
            WriteText(json, member.Key);
            json.Append(": ");
            Write(json, type.Parts[member.Position], parts[member.Position]);
        }
        json.Append('}');
    }

    private static void WriteText(StringBuilder json, string text)
    {
        const string Escaped = "\"\\\b\f\n\r\t";
        json.Append('"');
        foreach (var letter in text)
        {
            if (Escaped.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var escape)
                json.Append('\\').Append("\"\\bfnrt"[escape]);
            else if (letter < ' ')
                json.Append(CultureInfo.InvariantCulture, $"\\u{(int)letter:x4}");
            else
                json.Append(letter);
        }
        json.Append('"');
    }

    // A component with no name of its own goes by its position. jsonb orders keys by length, and then by their bytes.
    private static Member[] MembersOf(AbiType tuple)
    {
        HashSet<string> taken = [];
        List<Member> members = [];
        foreach (var (position, name) in tuple.Names.Index())
        {
            var key = name.Length > 0 ? PlainNames.Storable(name) : $"{position}";
            while (!taken.Add(key))
                key += $"_{position}";
            members.Add(new(key, position));
        }
        return
        [
            .. members
                .OrderBy(member => Encoding.UTF8.GetByteCount(member.Key))
                .ThenBy(member => Hex.Encode(Encoding.UTF8.GetBytes(member.Key)), StringComparer.Ordinal),
        ];
    }

    private sealed record Member(string Key, int Position);
}
