namespace Indexer.Storage;

/// <summary>A physical table whose rows follow from the raw store: a rollback cuts it by block, and a rebuild recomputes it.</summary>
/// <param name="BlockColumn">Holds the block that wrote a row.</param>
internal sealed record DerivedTable(
    string Name,
    Table Declaration,
    IReadOnlyList<string> Columns,
    IReadOnlyList<string> Key,
    string BlockColumn
)
{
    public bool IsMutable => Declaration.Kind == TableKind.State && Name == Declaration.StoredName;

    public static IEnumerable<DerivedTable> In(Catalog catalog)
    {
        foreach (var table in catalog.Tables)
        {
            string[] columns = [.. table.Stored.Select(column => column.Quoted)],
                key = [.. table.Key.Select(column => column.Quoted)];
            if (table.Kind == TableKind.State)
                yield return new(table.StoredName, table, columns, key, "updated_block");
            else if (table.Kind == TableKind.History || table.Type.IsAssignableTo(typeof(IDerivedFromBlock)))
                yield return new(table.StoredName, table, columns, key, "block_number");
            if (table.PastName is { } past)
                yield return new(
                    past,
                    table,
                    [.. columns, Table.ReplacedBlock],
                    [.. key, Table.ReplacedBlock],
                    Table.ReplacedBlock
                );
        }
    }
}
