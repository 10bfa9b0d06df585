namespace Indexer.Storage;

/// <summary>Names many state rows in one statement, with an array for each key column.</summary>
internal static class KeySet
{
    private const int KeysPerStatement = 5000;

    /// <summary>
    /// Selects columns of the rows that have the keys. The limit makes it one lookup a key: a plain join can get a plan
    /// that takes a hundred times as long.
    /// </summary>
    public static string Select(Table table, string from, string columns) =>
        $"""
            select found.* from {Keys(table)},
            lateral (select {columns} from {from} t where {Sql.Equal(table.Key, "t", "k")} limit 1) found
            """;

    public static string DeleteByLookup(Table table, string from) =>
        $"delete from {from} where ctid = any(array({Select(table, from, "ctid")}))";

    /// <summary>For a table that has no key yet: one pass over it, in place of one for each key.</summary>
    public static string DeleteByScan(Table table, string from) =>
        $"delete from {from} t using {Keys(table)} where {Sql.Equal(table.Key, "t", "k")}";

    /// <summary>The parameters for these statements, one at a time.</summary>
    public static IEnumerable<object?[]> Parameters(Table table, IEnumerable<StateRow> keys) =>
        keys.Chunk(KeysPerStatement)
            .Select(rows => table.Key.Select(column => (object?)ValuesOf(column, rows)).ToArray());

    private static string Keys(Table table) =>
        $"unnest({string.Join(", ", table.Key.Select((_, i) => $"${i + 1}"))}) k({Sql.List(table.Key)})";

    private static Array ValuesOf(Column column, StateRow[] rows)
    {
        var values = Array.CreateInstance(SqlValues.IsText(column.Type) ? typeof(string) : column.Type, rows.Length);
        for (var i = 0; i < rows.Length; i++)
            values.SetValue(SqlValues.ToSql(column.GetValue(rows[i])), i);
        return values;
    }
}
