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
        set max_parallel_maintenance_workers = 0; set maintenance_work_mem = '128MB'; set synchronous_commit = off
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

        // A table that is more than one builder's share would leave the others idle, so they divide its indexes.
        var share = tables.Sum(table => table.Size) / Builders;
        var large = tables.TakeWhile(table => table.Size > share).Select(table => table.Missing).ToList();
        var small = tables.Skip(large.Count).Select(table => table.Missing);
        await RunAsync(
            database,
            [.. large.SelectMany(missing => missing).Select(ScriptForOne), .. small.Select(Whole)],
            cancel
        );
        await RunAsync(database, [.. large.Select(Whole)], cancel);

        string Whole(List<IndexDefinition> missing) => ScriptFor(missing, wanted, isFinal);
    }

    private static bool IsMissing(IndexDefinition index, Dictionary<string, Relation> relations) =>
        !relations.TryGetValue(index.FullName, out var found) || (index.IsPrimary && !found.IsPrimary);

    // A script is a transaction on one table, so other chains' writers are held up briefly and cannot deadlock with it.
    private static Task RunAsync(Database database, List<string> scripts, CancellationToken cancel)
    {
        var waiting = new ConcurrentQueue<string>(scripts);
        return Task.WhenAll(Enumerable.Range(0, Math.Min(Builders, scripts.Count)).Select(_ => BuildAsync()));

        async Task BuildAsync()
        {
            await using var session = await database.OpenSessionAsync("indexer indexes", cancel);
            await session.ExecuteAsync(Settings, cancel);
            while (waiting.TryDequeue(out var script))
                await session.ExecuteAsync(script, cancel);
        }
    }

    /// <summary>The advisory lock by which the builders of several chains take turns at a table or an index.</summary>
    private static string LockOf(string relation) =>
        $"hashtextextended({SqlNames.Literal($"indexer indexes {relation}")}, 0)";

    private static string ScriptForOne(IndexDefinition index) =>
        $"""
            select pg_advisory_xact_lock_shared({LockOf(index.Table)});
            select pg_advisory_xact_lock({LockOf(index.FullName)});
            {index.Sql}
            """;

    /// <param name="missing">The indexes that one table lacks.</param>
    private static string ScriptFor(List<IndexDefinition> missing, List<IndexDefinition> wanted, bool isFinal)
    {
        var table = missing[0].QuotedTable;
        List<string> statements = [$"select pg_advisory_xact_lock({LockOf(missing[0].Table)})"];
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
