namespace Indexer.Migrations.Added;

/// <summary>How one protocol's installed tables differ from those that it has now.</summary>
internal sealed class ShapeChange(IReadOnlyList<TableShape> installed, IReadOnlyList<TableShape> wanted)
{
    // A table that another event has taken over is another table.
    private readonly List<(TableShape Old, TableShape New)> pairs =
    [
        .. installed.Join(wanted, IdentityOf, IdentityOf, (old, next) => (old, next)),
    ];

    public bool IsEmpty => TableShape.Write(installed) == TableShape.Write(wanted);

    /// <summary>The tables and columns that would be gone.</summary>
    public IEnumerable<string> Removed =>
        installed
            .Except(pairs.Select(pair => pair.Old))
            .Select(table => $"the table {table.Name}")
            .Concat(
                from pair in pairs
                where pair.Old.PastOf is null
                from column in pair.Old.Columns
                where !pair.New.Columns.Any(next => next.Name == column.Name)
                select $"the column {column.Name} of {pair.Old.Name}"
            );

    /// <summary>The tables whose stored rows would not survive: their key has changed, or a column's type.</summary>
    public IEnumerable<string> Unsettled =>
        pairs.Where(pair => !KeepsKey(pair) || ChangesAType(pair)).Select(pair => pair.Old.Name);

    /// <summary>The installed tables with those that are new, which can be made at any time.</summary>
    public IReadOnlyList<TableShape> WithNewTables => [.. installed.UnionBy(wanted, table => table.Name)];

    /// <summary>
    /// First all that goes is dropped, and then all that comes is added. In one step the differ would take them for
    /// renamings, and old values would show under new names.
    /// </summary>
    public string Script()
    {
        var rekeyed = pairs.Where(pair => !KeepsKey(pair)).Select(pair => pair.Old.Name).ToHashSet();
        var emptied = installed
            .Where(table => rekeyed.Contains(table.Name) || rekeyed.Contains(table.PastOf ?? ""))
            .Select(table => $"delete from {SqlNames.Relation(table.Name)};\n");
        var keyed = installed
            .Where(table => rekeyed.Contains(table.Name) && table.Key.Count > 0)
            .Select(BareTables.RequireKey);
        List<TableShape> staying = pairs.ConvertAll(pair =>
            pair.Old with
            {
                Columns = [.. pair.Old.Columns.Where(column => Stays(column, pair.New))],
                Key = KeepsKey(pair) ? pair.Old.Key : [],
            }
        );
        var isAllKept = !Removed.Any() && !Unsettled.Any();
        return isAllKept
            ? ShapeDiffer.Script(installed, wanted)
            : string.Concat(emptied.Concat(keyed))
                + ShapeDiffer.Script(installed, staying)
                + ShapeDiffer.Script(staying, wanted);
    }

    private static (string, string?, string?) IdentityOf(TableShape table) =>
        (table.Name, table.Event?.Contract, table.Event?.Identity);

    private static bool KeepsKey((TableShape Old, TableShape New) pair) =>
        pair.Old.Key.SequenceEqual(pair.New.Key)
        && pair.Old.Columns.Where(column => pair.Old.Key.Contains(column.Name)).All(column => Stays(column, pair.New));

    private static bool ChangesAType((TableShape Old, TableShape New) pair) =>
        pair
            .Old.Columns.Join(pair.New.Columns, old => old.Name, next => next.Name, (old, next) => Holds(next, old))
            .Contains(false);

    private static bool Stays(ColumnShape column, TableShape table) =>
        table.Columns.Any(next => next.Name == column.Name && Holds(next, column));

    private static bool Holds(ColumnShape next, ColumnShape old) =>
        next.IsHex == old.IsHex
        && (next.SqlType == old.SqlType || (old.SqlType, next.SqlType) is ("numeric(78,0)", "numeric"));
}
