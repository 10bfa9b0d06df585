namespace Indexer.Storage.Schema;

/// <summary>
/// The primary keys of the tables that projections fill. A first backfill only adds rows, so a new database goes
/// without them until then.
/// </summary>
public static class PrimaryKeys
{
    public static IEnumerable<IndexDefinition> In(Catalog catalog) =>
        ForLookups(catalog).Concat(Of(catalog, TableKind.History));

    /// <summary>Those by which sync finds rows again.</summary>
    public static IEnumerable<IndexDefinition> ForLookups(Catalog catalog) => Of(catalog, TableKind.State);

    public static string NameOf(string table) => SqlNames.Fit(SqlNames.LocalOf(table) + "_pkey");

    /// <summary>
    /// Declares a built index as its table's key. That needs a moment alone with the table. Rather than have every
    /// reader queue behind a long query, it then leaves the step to the next start: the index works all the same.
    /// </summary>
    public static string Attach(IndexDefinition key) =>
        Sql.Block(
            $"""
            set local lock_timeout = '500ms';
            if not exists (
              select from pg_index where indrelid = {SqlNames.Literal(key.QuotedTable)}::regclass and indisprimary
            ) then
              alter table {key.QuotedTable} add constraint {key.QuotedName} primary key using index {key.QuotedName};
              alter table {key.QuotedTable} replica identity default;
            end if;
            exception when lock_not_available then null;
            """
        );

    private static IEnumerable<IndexDefinition> Of(Catalog catalog, TableKind kind) =>
        from table in catalog.Tables
        where table.Kind == kind
        let name = NameOf(table.StoredName)
        let target = $"{SqlNames.Identifier(name)} on {table.QuotedStoredName}"
        select new IndexDefinition(
            table.StoredName,
            name,
            $"create unique index if not exists {target} ({Sql.List(table.Key)})",
            IsPrimary: true
        );
}
