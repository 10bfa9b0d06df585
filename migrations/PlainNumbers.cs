using System.Numerics;

namespace Indexer.Migrations;

/// <summary>
/// PostgreSQL packs a short number into three bytes less, and copies it out again for every comparison. In a new table,
/// the numbers that an index sorts are stored as they are, which takes a fifth off that index's build.
/// </summary>
internal static class PlainNumbers
{
    /// <summary>For the table and its past.</summary>
    public static IEnumerable<string> StatementsFor(Table table)
    {
        var changes = table
            .Key.Concat(table.Indexes.SelectMany(index => index.Columns))
            .Distinct()
            .Where(column => column.Type == typeof(BigInteger) && table.Stored.Contains(column))
            .Select(column => $"alter {column.Quoted} set storage plain")
            .ToList();
        if (table.Kind == TableKind.View || changes.Count == 0)
            return [];
        return from name in ((string?[])[table.QuotedStoredName, table.QuotedPastName]).OfType<string>()
            select $"alter table {name} {string.Join(", ", changes)};\n";
    }
}
