using System.Buffers;
using System.Collections;
using System.Text.Json;

namespace Indexer.Api.Reading;

/// <summary>
/// Counts what a request reads and returns while it is resolved, and stops it at the limits before any of it is written
/// as JSON. The price that <see cref="QueryCost"/> sets beforehand cannot know how many groups, buckets or bytes there
/// will be.
/// </summary>
internal sealed class AnswerSize
{
    private const int Punctuation = 4;
    private const int NumberBytes = 12;
    private const int EscapeBytes = 6;

    private static readonly SearchValues<char> Unescaped = SearchValues.Create([
        .. Enumerable.Range(' ', '~' - ' ' + 1).Select(code => (char)code).Except("\"\\"),
    ]);

    private long values;
    private long bytes;
    private long bytesRead;

    /// <summary>Counts a field's value, as often as the answer holds it.</summary>
    /// <param name="value">Null for an object, whose own fields are counted apart.</param>
    public void Add(string name, object? value, long copies)
    {
        var count = value is Array list ? Math.Max(list.Length, 1) : 1;
        if (Interlocked.Add(ref values, count * copies) > Limits.Cost)
            throw Refusal.Limit(
                $"The answer passes the cost limit of {Limits.Cost} values. Ask for shorter series, "
                    + "fewer groups or fewer fields."
            );
        RequireRoom(Interlocked.Add(ref bytes, (name.Length + Punctuation + BytesOf(value)) * copies));
    }

    /// <summary>Counts a value that came from the database.</summary>
    public void AddRead(object? value) => RequireRoom(bytesRead += value is string text ? text.Length : BytesOf(value));

    private static void RequireRoom(long size)
    {
        if (size > Limits.AnswerBytes)
            throw Refusal.Limit(
                $"The answer passes the answer size limit of {Limits.AnswerBytes >> 20} MiB. "
                    + "Ask for smaller pages or fewer fields."
            );
    }

    private static long BytesOf(object? value) =>
        value switch
        {
            string text => BytesOf(text),
            JsonElement json => BytesOf(json.GetRawText()),
            IEnumerable items => items.Cast<object?>().Sum(item => BytesOf(item) + 1),
            _ => NumberBytes,
        };

    private static long BytesOf(string text)
    {
        var escaped = text.AsSpan().ContainsAnyExcept(Unescaped)
            ? text.Count(letter => !Unescaped.Contains(letter))
            : 0;
        return text.Length + (EscapeBytes - 1L) * escaped + "\"\"".Length;
    }
}
