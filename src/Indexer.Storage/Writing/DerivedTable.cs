namespace Indexer.Storage.Writing;

/// <summary>
/// A physical table whose rows follow from the raw store: a rollback cuts it by block, and a rebuild recomputes it.
/// </summary>
/// <param name="Columns">Their names, quoted, as are those of <paramref name="Key"/>.</param>
/// <param name="BlockColumn">Holds the block that wrote a row.</param>
public sealed record DerivedTable(
    string Name,
    Table Declaration,
    IReadOnlyList<string> Columns,
    IReadOnlyList<string> Key,
    string BlockColumn
)
{
    public string Quoted => SqlNames.Relation(Name);

    public TableShape Shape => TableShape.Of(Declaration).Single(shape => shape.Name == Name);

    public bool IsMutable => Declaration.Kind == TableKind.State && Name == Declaration.StoredName;

    public static IEnumerable<DerivedTable> In(Catalog catalog) => catalog.Tables.SelectMany(Of);

    private static IEnumerable<DerivedTable> Of(Table table)
    {
        string[] columns = [.. table.Stored.Select(column => column.Quoted)];
        string[] key = [.. table.Key.Select(column => column.Quoted)];
        if (table.Kind == TableKind.State)
            yield return new(table.StoredName, table, columns, key, "updated_block");
        else if (table.Kind == TableKind.History || table.Type.IsAssignableTo(typeof(IDerivedFromBlock)))
            yield return new(table.StoredName, table, columns, key, "block_number");

        const string Replaced = Table.ReplacedBlock;
        if (table.PastName is { } past)
            yield return new(past, table, [.. columns, Replaced], [.. key, Replaced], Replaced);
    }
}
