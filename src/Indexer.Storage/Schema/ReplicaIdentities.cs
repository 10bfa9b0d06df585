namespace Indexer.Storage.Schema;

/// <summary>
/// Once a table is published for change capture, PostgreSQL refuses to delete from it unless it has a primary key or a
/// replica identity. Tables of past versions never have a key, and others get theirs only after a first backfill.
/// </summary>
public static class ReplicaIdentities
{
    /// <summary>The statements that have whole rows identify the tables with no key; empty if there is none.</summary>
    public static async Task<string> ScriptAsync(NpgsqlConnection connection, Catalog catalog, CancellationToken cancel)
    {
        var names = catalog.Tables.SelectMany(table => new[] { table.QuotedStoredName, table.QuotedPastName });
        var statements = await connection.QueryAsync(
            """
            select format('alter table %s replica identity full;', c.oid::regclass)
            from unnest($1) name join pg_class c on c.oid = to_regclass(name)
            where relkind = 'r' and relreplident = 'd'
              and not exists (select from pg_index where indrelid = c.oid and indisprimary)
            """,
            [names.OfType<string>().ToArray()],
            row => row.GetString(0),
            cancel
        );
        return string.Join('\n', statements);
    }
}
