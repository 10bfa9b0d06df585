namespace Indexer.Storage.Schema;

/// <summary>The indexes of one table other than its primary key.</summary>
public sealed class SecondaryIndexes
{
    private const string UpdatedBlock = "updated_block";

    private readonly Table table;
    private readonly bool isBuiltIn;

    private SecondaryIndexes(Table table, bool isBuiltIn)
    {
        this.table = table;
        this.isBuiltIn = isBuiltIn;
    }

    public static IEnumerable<IndexDefinition> In(Catalog catalog) =>
        catalog.Tables.Where(table => table.Kind != TableKind.View).SelectMany(table => Of(table, catalog));

    public static IEnumerable<IndexDefinition> Of(Table table, Catalog catalog)
    {
        var indexes = new SecondaryIndexes(table, catalog.IsBuiltIn(table));
        return table.PastName is { } past ? [.. indexes.OfPresent(), .. indexes.OfPast(past)] : indexes.OfPresent();
    }

    private static string[] NamesOf(TableIndex index) => [.. index.Columns.Select(column => column.Name)];

    private IEnumerable<IndexDefinition> OfPresent()
    {
        foreach (var index in table.Indexes)
        {
            string[] blocks = table.PastName is not null && IsOrder(index) ? [UpdatedBlock] : [];
            var defined = Define(table.StoredName, NamesOf(index), blocks, index.IsHashed ? "hash" : "btree");
            var leading = index.Columns[0];
            yield return leading.IsNullable
                ? defined with
                {
                    Sql = $"{defined.Sql} where {leading.Quoted} is not null",
                }
                : defined;
        }
        if (table.Kind == TableKind.State)
            yield return Define(table.StoredName, [UpdatedBlock], []);
    }

    private IEnumerable<IndexDefinition> OfPast(string past)
    {
        yield return Define(past, [Table.ReplacedBlock], []);

        // A busy row has thousands of versions, and this finds the one for a block without visiting the others.
        var first = table.Key[0].Name;
        yield return Define(past, [first, Table.ReplacedBlock, UpdatedBlock], []);

        var indexed = table.Indexes.Where(index => !index.IsCoarse).Select(index => index.Columns[0]);
        foreach (var column in table.Key.Intersect(table.OwnColumns).Skip(1).Intersect(indexed))
            yield return Define(past, [column.Name], [first, Table.ReplacedBlock]);
        foreach (var order in table.Indexes.Where(IsOrder))
            yield return Define(past, NamesOf(order), [UpdatedBlock, Table.ReplacedBlock]);
    }

    // A value and then the key is an order that lists are paged in. Under asOf, blocks in the index pass over other
    // versions without reading them.
    private bool IsOrder(TableIndex index) =>
        index.Columns is [var value, var next, ..] && !table.Key.Contains(value) && next == table.Key[0];

    /// <param name="further">Columns that follow, and are no part of the name.</param>
    private IndexDefinition Define(string relation, string[] columns, string[] further, string method = "btree")
    {
        var name = $"{SqlNames.LocalOf(relation)}_by_{string.Join('_', columns)}";
        // Released databases hold the built-in indexes under names that were simply cut. The others end in a digest,
        // so that no table which an ABI names can have an index's name.
        name = isBuiltIn
            ? name[..Math.Min(name.Length, SqlNames.Longest)]
            : SqlNames.WithDigest(
                name,
                $"{relation} {method} {string.Join(' ', columns.Concat(further))}",
                SqlNames.Longest
            );
        var list = string.Join(", ", columns.Concat(further).Select(SqlNames.Identifier));
        var target = $"{SqlNames.Identifier(name)} on {SqlNames.Relation(relation)}";
        return new(relation, name, $"create index if not exists {target} using {method} ({list})");
    }
}
