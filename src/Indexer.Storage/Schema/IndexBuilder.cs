using System.Collections.Concurrent;

namespace Indexer.Storage.Schema;

/// <summary>
/// Builds the indexes that a new database starts without. That is several times quicker after a first backfill than
/// keeping them up during it.
/// </summary>
public static class IndexBuilder
{
    private const int Builders = 3;

    // Autovacuum refines the statistics soon after. An index that a crash takes back is built again.
    private const string Settings = """
        set statement_timeout = 0; set default_statistics_target = 10;
        set max_parallel_maintenance_workers = 0; set synchronous_commit = off
        """;

    // For a table that is more than one builder's share, and would leave the other cores idle.
    private const string WithHelpers = """
        set local max_parallel_maintenance_workers to default; set local maintenance_work_mem = '256MB';
        """;

    public static async Task<bool> HasKeysAsync(NpgsqlConnection connection, Catalog catalog, CancellationToken cancel)
    {
        var relations = await RelationsAsync(connection, catalog, cancel);
        return PrimaryKeys.ForLookups(catalog).All(key => relations.ContainsKey(key.FullName));
    }

    /// <summary>Builds the missing keys by which sync finds rows.</summary>
    public static Task EnsureKeysAsync(Database database, CancellationToken cancel) =>
        EnsureAsync(database, [.. PrimaryKeys.ForLookups(database.Catalog)], isFinal: false, cancel);

    /// <summary>Builds all that are missing, and gathers first statistics for their tables.</summary>
    public static Task EnsureAllAsync(Database database, CancellationToken cancel) =>
        EnsureAsync(database, AllIn(database.Catalog), isFinal: true, cancel);

    /// <summary>The same, for the tables of some protocols alone.</summary>
    public static Task EnsureOfAsync(Database database, IEnumerable<Protocol> protocols, CancellationToken cancel)
    {
        var names = protocols.Select(protocol => protocol.Name).ToHashSet<string?>();
        var wanted = AllIn(database.Catalog).FindAll(index => names.Contains(OwnerOf(index, database.Catalog)));
        return EnsureAsync(database, wanted, isFinal: true, cancel);
    }

    private static string? OwnerOf(IndexDefinition index, Catalog catalog) =>
        catalog.OwnerOf(catalog[index.Table])?.Name;

    private static List<IndexDefinition> AllIn(Catalog catalog) =>
        [.. PrimaryKeys.In(catalog), .. SecondaryIndexes.In(catalog)];

    private static async Task EnsureAsync(
        Database database,
        List<IndexDefinition> wanted,
        bool isFinal,
        CancellationToken cancel
    )
    {
        Dictionary<string, Relation> relations;
        await using (var connection = await database.Pool.OpenConnectionAsync(cancel))
        {
            relations = await RelationsAsync(connection, database.Catalog, cancel);
            // Tables that still wait for their new shapes get their indexes afterwards.
            var pending = await InstalledSchemas.PendingAsync(connection, cancel);
            wanted.RemoveAll(index => OwnerOf(index, database.Catalog) is { } owner && pending.Contains(owner));
        }

        // The largest first, so that the builders end together.
        var tables = wanted
            .Where(index => IsMissing(index, relations))
            .GroupBy(index => index.Table, (table, missing) => (relations[table].Size, Missing: missing.ToList()))
            .OrderByDescending(table => table.Size)
            .ToList();
        var share = tables.Sum(table => table.Size) / Builders;
        var scripts = new ConcurrentQueue<string>(
            tables.Select(table => (table.Size > share ? WithHelpers : "") + ScriptFor(table.Missing, wanted, isFinal))
        );
        var builders = Enumerable.Range(0, Math.Min(Builders, scripts.Count));
        await Task.WhenAll(builders.Select(_ => BuildAsync(database, scripts, cancel)));
    }

    private static bool IsMissing(IndexDefinition index, Dictionary<string, Relation> relations) =>
        !relations.TryGetValue(index.FullName, out var found) || (index.IsPrimary && !found.IsPrimary);

    // A table a transaction, so that other chains' writers are held up briefly and cannot deadlock with it.
    private static async Task BuildAsync(Database database, ConcurrentQueue<string> scripts, CancellationToken cancel)
    {
        await using var session = await database.OpenSessionAsync("indexer indexes", cancel);
        await session.ExecuteAsync(Settings, cancel);
        while (scripts.TryDequeue(out var script))
            await session.ExecuteAsync(script, cancel);
    }

    /// <param name="missing">The indexes that one table lacks.</param>
    private static string ScriptFor(List<IndexDefinition> missing, List<IndexDefinition> wanted, bool isFinal)
    {
        var table = missing[0].QuotedTable;
        var lockName = SqlNames.Literal($"indexer indexes {missing[0].Table}");
        List<string> statements = [$"select pg_advisory_xact_lock(hashtextextended({lockName}, 0))"];
        statements.AddRange(missing.Select(index => index.Sql));
        if (isFinal)
            statements.Add($"analyze {table}");

        // A table that only gains an index keeps whatever its owner has set since.
        var hadNone = wanted.Where(index => index.Table == missing[0].Table && !index.IsPrimary).All(missing.Contains);
        if (isFinal && hadNone)
            statements.Add($"alter table {table} reset (autovacuum_enabled)");
        statements.AddRange(missing.Where(index => index.IsPrimary).Select(PrimaryKeys.Attach));
        return string.Join("; ", statements);
    }

    private static async Task<Dictionary<string, Relation>> RelationsAsync(
        NpgsqlConnection connection,
        Catalog catalog,
        CancellationToken cancel
    )
    {
        var relations = await connection.QueryAsync(
            """
            select nspname || '.' || relname,
                   coalesce(case relkind when 'r' then pg_relation_size(c.oid) end, 0),
                   coalesce(indisprimary, false)
            from pg_class c join pg_namespace n on n.oid = relnamespace left join pg_index on indexrelid = c.oid
            where nspname = any($1)
            """,
            [catalog.Tables.Select(table => SqlNames.SchemaOf(table.StoredName)).Distinct().ToArray()],
            reader => new Relation(reader.GetString(0), reader.GetInt64(1), reader.GetBoolean(2)),
            cancel
        );
        return relations.ToDictionary(relation => relation.Name);
    }

    private sealed record Relation(string Name, long Size, bool IsPrimary);
}
