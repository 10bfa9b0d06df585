using System.Collections.Concurrent;

namespace Indexer.Storage;

internal sealed record IndexDefinition(string Table, string Name, string Sql, bool IsPrimary = false);

/// <summary>Builds the indexes that a new database starts without. That is several times quicker after a first backfill than keeping them up during it.</summary>
internal static class IndexBuilder
{
    private const int Builders = 3;

    public static async Task<bool> HasKeysAsync(NpgsqlConnection connection, Catalog catalog, CancellationToken cancel)
    {
        var relations = await RelationsAsync(connection, catalog, cancel);
        return PrimaryKeys.ForLookups(catalog).All(key => relations.ContainsKey(FullName(key)));
    }

    /// <summary>Builds the missing keys by which sync finds rows.</summary>
    public static Task EnsureKeysAsync(Database database, CancellationToken cancel) =>
        EnsureAsync(database, [.. PrimaryKeys.ForLookups(database.Catalog)], isFinal: false, cancel);

    /// <summary>Builds all that are missing, and gathers first statistics for their tables.</summary>
    public static Task EnsureAllAsync(Database database, CancellationToken cancel) =>
        EnsureAsync(database, AllIn(database.Catalog), isFinal: true, cancel);

    /// <summary>For a new database. Until a table has its indexes, autovacuum would analyze it again and again, and hold up their build.</summary>
    public static string PauseAutovacuum(Catalog catalog) =>
        string.Concat(
            AllIn(catalog)
                .Select(index => index.Table)
                .Distinct()
                .Select(table => $"alter table {table} set (autovacuum_enabled = off);\n")
        );

    private static List<IndexDefinition> AllIn(Catalog catalog) =>
        [.. PrimaryKeys.In(catalog), .. SecondaryIndexes.In(catalog)];

    private static async Task EnsureAsync(
        Database database,
        List<IndexDefinition> wanted,
        bool isFinal,
        CancellationToken cancel
    )
    {
        Dictionary<string, (long Size, bool IsPrimary)> relations;
        await using (var connection = await database.Pool.OpenConnectionAsync(cancel))
            relations = await RelationsAsync(connection, database.Catalog, cancel);
        // The largest first, so that the builders end together.
        var tables = new ConcurrentQueue<IGrouping<string, IndexDefinition>>(
            wanted
                .Where(index =>
                    !relations.TryGetValue(FullName(index), out var found) || (index.IsPrimary && !found.IsPrimary)
                )
                .GroupBy(index => index.Table)
                .OrderByDescending(table => relations[table.Key].Size)
        );
        await Task.WhenAll(Enumerable.Range(0, Math.Min(Builders, tables.Count)).Select(_ => BuildAsync()));

        async Task BuildAsync()
        {
            await using var session = await database.OpenSessionAsync("indexer indexes", cancel);
            // Autovacuum refines the statistics soon after. An index that a crash takes back is built again.
            await session.ExecuteAsync(
                "set statement_timeout = 0; set default_statistics_target = 10; set max_parallel_maintenance_workers = 0; set synchronous_commit = off",
                cancel
            );
            // A table a transaction, so that other chains' writers are held up briefly and cannot deadlock with it.
            while (tables.TryDequeue(out var table))
            {
                // A table that only gains an index keeps whatever its owner has set since.
                var isFirst = wanted.All(index => index.Table != table.Key || index.IsPrimary || table.Contains(index));
                string[] statements =
                [
                    $"select pg_advisory_xact_lock(hashtextextended('indexer indexes {table.Key}', 0))",
                    .. table.Select(index => index.Sql),
                    .. isFinal ? [$"analyze {table.Key}"] : Array.Empty<string>(),
                    .. isFinal && isFirst
                        ? [$"alter table {table.Key} reset (autovacuum_enabled)"]
                        : Array.Empty<string>(),
                    .. table.Where(index => index.IsPrimary).Select(PrimaryKeys.Attach),
                ];
                await session.ExecuteAsync(string.Join("; ", statements), cancel);
            }
        }
    }

    private static string FullName(IndexDefinition index) => $"{index.Table.Split('.')[0]}.{index.Name}";

    private static async Task<Dictionary<string, (long Size, bool IsPrimary)>> RelationsAsync(
        NpgsqlConnection connection,
        Catalog catalog,
        CancellationToken cancel
    ) =>
        new(
            await connection.QueryAsync(
                """
                select nspname || '.' || relname, coalesce(case relkind when 'r' then pg_relation_size(c.oid) end, 0), coalesce(indisprimary, false)
                from pg_class c join pg_namespace n on n.oid = relnamespace left join pg_index on indexrelid = c.oid where nspname = any($1)
                """,
                [catalog.Tables.Select(table => table.Name.Split('.')[0]).Distinct().ToArray()],
                reader => KeyValuePair.Create(reader.GetString(0), (reader.GetInt64(1), reader.GetBoolean(2))),
                cancel
            )
        );
}
