namespace Indexer.Storage;

/// <summary>Indexes other than primary keys.</summary>
internal static class SecondaryIndexes
{
    private const int LongestName = 63;
    private const string UpdatedBlock = "updated_block";

    public static IEnumerable<IndexDefinition> In(Catalog catalog)
    {
        foreach (var table in catalog.Tables.Where(table => table.Kind != TableKind.View))
        {
            foreach (var (columns, isHashed) in table.Indexes)
            {
                string[] names = [.. columns.Select(column => column.Name)];
                yield return WithoutNulls(
                    Define(
                        table.StoredName,
                        isHashed ? "hash" : "btree",
                        names,
                        table.PastName is not null && IsOrder(table, columns) ? [UpdatedBlock] : []
                    ),
                    columns[0]
                );
            }
            if (table.Kind == TableKind.State)
                yield return Define(table.StoredName, "btree", [UpdatedBlock]);
            if (table.PastName is not { } past)
                continue;
            yield return Define(past, "btree", [Table.ReplacedBlock]);
            var own = table.Key.SkipLast(2).ToList();
            // A busy row has thousands of versions, and this finds the one for a block without visiting the others.
            yield return Define(past, "btree", [own[0].Name, Table.ReplacedBlock, UpdatedBlock]);
            foreach (var column in own.Skip(1).Where(column => table.Indexes.Any(index => index.Columns[0] == column)))
                yield return Define(past, "btree", [column.Name], own[0].Name, Table.ReplacedBlock);
            foreach (var (columns, _) in table.Indexes.Where(index => IsOrder(table, index.Columns)))
                yield return Define(
                    past,
                    "btree",
                    [.. columns.Select(column => column.Name)],
                    UpdatedBlock,
                    Table.ReplacedBlock
                );
        }
    }

    // A value and then the key is an order that lists are paged in. Under asOf, blocks in the index pass over other versions without reading them.
    private static bool IsOrder(Table table, Column[] columns) =>
        columns is [var value, var next, ..] && !table.Key.Contains(value) && next == table.Key[0];

    private static IndexDefinition WithoutNulls(IndexDefinition index, Column leading) =>
        leading.IsNullable ? index with { Sql = $"{index.Sql} where {leading.Quoted} is not null" } : index;

    /// <param name="further">Columns that follow, and are no part of the name.</param>
    private static IndexDefinition Define(string table, string method, string[] columns, params string[] further)
    {
        var name = $"{table.Split('.')[1]}_by_{string.Join('_', columns)}";
        name = name[..Math.Min(name.Length, LongestName)];
        return new(
            table,
            name,
            $"create index if not exists {name} on {table} using {method} ({string.Join(", ", columns.Concat(further).Select(column => $"\"{column}\""))})"
        );
    }
}
