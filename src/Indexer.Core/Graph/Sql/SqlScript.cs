namespace Indexer.Core.Graph;

/// <summary>
/// SQL with names in braces, as <c>.sql</c> files, views and computed columns are written. <c>{schema.table}</c> is a
/// table, and <c>{name}</c> a hole that <see cref="Fill"/> is given SQL for. Any other brace is plain text.
/// </summary>
public sealed class SqlScript(string text)
{
    /// <exception cref="ArgumentException">The script has no hole of a given name.</exception>
    public SqlText Fill(params IReadOnlyList<(string Name, SqlText Sql)> holes)
    {
        var fillings = holes.ToDictionary(hole => hole.Name, hole => hole.Sql);
        var unused = fillings.Keys.ToHashSet();
        var pieces = text.Split('{');
        List<SqlPart> parts = [new SqlWords(pieces[0])];
        foreach (var piece in pieces.Skip(1))
        {
            var end = piece.IndexOf('}', StringComparison.Ordinal);
            var name = piece[..Math.Max(end, 0)];
            var meaning = IsTableName(name) ? SqlText.Of(new SqlTable(name)) : fillings.GetValueOrDefault(name);
            parts.AddRange(meaning?.Parts ?? []);
            parts.Add(new SqlWords(meaning is null ? "{" + piece : piece[(end + 1)..]));
            unused.Remove(name);
        }
        return unused.Count == 0
            ? SqlText.Of(parts)
            : throw new ArgumentException($"The script has no hole {{{unused.First()}}}.", nameof(holes));
    }

    private static bool IsTableName(string name) =>
        name.Split('.') is [var schema, var table] && IsPlainName(schema) && IsPlainName(table);

    private static bool IsPlainName(string name) =>
        name is [not (>= '0' and <= '9'), ..] && name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_');
}
