namespace Indexer.Storage;

/// <summary>Indexes other than primary keys.</summary>
internal static class SecondaryIndexes
{
    private const int LongestName = 63;

    public static IEnumerable<IndexDefinition> In(Catalog catalog)
    {
        foreach (var table in catalog.Tables.Where(table => table.Kind != TableKind.View))
        {
            foreach (var (columns, isHashed) in table.Indexes)
                yield return WithoutNulls(Define(table.StoredName, isHashed ? "hash" : "btree", [.. columns.Select(column => column.Name)]), columns[0]);
            if (table.Kind == TableKind.State)
                yield return Define(table.StoredName, "btree", "updated_block");
            if (table.PastName is not { } past)
                continue;
            yield return Define(past, "btree", Table.ReplacedBlock);
            var own = table.Key.SkipLast(2).ToList();
            // A busy row has thousands of versions, and this finds the one for a block without visiting the others.
            yield return Define(past, "btree", own[0].Name, Table.ReplacedBlock, "updated_block");
            foreach (var column in own.Skip(1).Where(column => table.Indexes.Any(index => index.Columns[0] == column)))
                yield return Define(past, "btree", column.Name);
            // A value and then the key is an order that lists are paged in, under asOf too.
            foreach (var (columns, _) in table.Indexes.Where(index => index.Columns is [var value, var next, ..] && !own.Contains(value) && next == own[0]))
                yield return Define(past, "btree", [.. columns.Select(column => column.Name)]);
        }
    }

    private static IndexDefinition WithoutNulls(IndexDefinition index, Column leading) =>
        leading.IsNullable ? index with { Sql = $"{index.Sql} where {leading.Quoted} is not null" } : index;

    private static IndexDefinition Define(string table, string method, params string[] columns)
    {
        var name = $"{table.Split('.')[1]}_by_{string.Join('_', columns)}";
        name = name[..Math.Min(name.Length, LongestName)];
        return new(table, name, $"create index if not exists {name} on {table} using {method} ({string.Join(", ", columns.Select(column => $"\"{column}\""))})");
    }
}
