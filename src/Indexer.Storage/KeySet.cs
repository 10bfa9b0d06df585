namespace Indexer.Storage;

/// <summary>Names many state rows in one statement, with an array for each key column.</summary>
internal static class KeySet
{
    private const int KeysPerStatement = 5000;

    /// <summary>A relation <c>k</c> of the keys.</summary>
    public static string Relation(Table table) => $"unnest({string.Join(", ", table.Key.Select((_, i) => $"${i + 1}"))}) k({Sql.List(table.Key)})";

    /// <summary>The parameters for <see cref="Relation"/>, a statement at a time.</summary>
    public static IEnumerable<object?[]> Parameters(Table table, IEnumerable<StateRow> keys) =>
        keys.Chunk(KeysPerStatement).Select(rows => table.Key.Select(column => (object?)ValuesOf(column, rows)).ToArray());

    private static Array ValuesOf(Column column, StateRow[] rows)
    {
        var values = Array.CreateInstance(column.IsHex || column.Type.IsEnum ? typeof(string) : column.Type, rows.Length);
        for (var i = 0; i < rows.Length; i++)
            values.SetValue(SqlValues.ToSql(column.Property.GetValue(rows[i])), i);
        return values;
    }
}
