namespace Indexer.Storage.Schema;

/// <param name="Table">The table, as <c>SCHEMA.NAME</c>.</param>
/// <param name="Sql">The statement that builds it, unless it is there.</param>
public sealed record IndexDefinition(string Table, string Name, string Sql, bool IsPrimary = false)
{
    public string QuotedTable => SqlNames.Relation(Table);

    public string QuotedName => SqlNames.Identifier(Name);

    /// <summary>Its name with its schema.</summary>
    public string FullName => $"{SqlNames.SchemaOf(Table)}.{Name}";
}
