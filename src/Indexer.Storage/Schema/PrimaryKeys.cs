namespace Indexer.Storage;

/// <summary>The primary keys of the tables that projections fill. A first backfill only adds rows, so a new database starts without them.</summary>
internal static class PrimaryKeys
{
    public static IEnumerable<IndexDefinition> In(Catalog catalog) =>
        ForLookups(catalog).Concat(Of(catalog, TableKind.History));

    /// <summary>Those by which sync finds rows again.</summary>
    public static IEnumerable<IndexDefinition> ForLookups(Catalog catalog) => Of(catalog, TableKind.State);

    public static string NameOf(Table table) => table.StoredName.Split('.')[1] + "_pkey";

    /// <summary>EF Core's script for a new database, less these keys.</summary>
    public static string OmitFrom(string script, Catalog catalog)
    {
        var (keys, kept) = (In(catalog).Select(key => (key.Table, key.Name)).ToHashSet(), new List<string>());
        var table = "";
        foreach (var line in script.Split('\n'))
        {
            var words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
            if (words is ["CREATE", "TABLE", var created, ..])
                table = created;
            if (words is ["CONSTRAINT", var name, "PRIMARY", "KEY", ..] && keys.Contains((table, name)))
                kept[^1] = kept[^1].TrimEnd('\r', ',');
            else
                kept.Add(line);
        }
        return string.Join('\n', kept);
    }

    /// <summary>
    /// Declares a built index as its table's key. That needs a moment alone with the table. Rather than have every reader queue
    /// behind a long query, it then leaves the step to the next start: the index works all the same.
    /// </summary>
    public static string Attach(IndexDefinition key) =>
        $"""
            do $attach$ begin
              set local lock_timeout = '500ms';
              if not exists (select from pg_index where indrelid = '{key.Table}'::regclass and indisprimary) then
                alter table {key.Table} add constraint {key.Name} primary key using index {key.Name};
              end if;
            exception when lock_not_available then null;
            end $attach$
            """;

    private static IEnumerable<IndexDefinition> Of(Catalog catalog, TableKind kind) =>
        from table in catalog.Tables
        where table.Kind == kind
        let name = NameOf(table)
        select new IndexDefinition(
            table.StoredName,
            name,
            $"create unique index if not exists {name} on {table.StoredName} ({Sql.List(table.Key)})",
            IsPrimary: true
        );
}
