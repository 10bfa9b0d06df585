using System.Collections.Concurrent;

namespace Indexer.Storage;

internal sealed record IndexDefinition(string Table, string Name, string Sql);

/// <summary>Indexes other than primary keys. Building them after a first backfill is several times quicker than keeping them up during it.</summary>
internal static class SecondaryIndexes
{
    private const int LongestName = 63;

    public static IEnumerable<IndexDefinition> In(Catalog catalog)
    {
        foreach (var table in catalog.Tables.Where(table => table.Kind != TableKind.View))
        {
            foreach (var (columns, isHashed) in table.Indexes)
                yield return WithoutNulls(Define(table.StoredName, isHashed ? "hash" : "btree", [.. columns.Select(column => column.Name)]), columns[0]);
            if (table.Kind == TableKind.State)
                yield return Define(table.StoredName, "btree", "updated_block");
            if (table.PastName is not { } past)
                continue;
            yield return Define(past, "btree", Table.ReplacedBlock);
            var own = table.Key.SkipLast(2).ToList();
            // A busy row has thousands of versions, and this finds the one for a block without visiting the others.
            yield return Define(past, "btree", own[0].Name, Table.ReplacedBlock, "updated_block");
            foreach (var column in own.Skip(1).Where(column => table.Indexes.Any(index => index.Columns[0] == column)))
                yield return Define(past, "btree", column.Name);
            // A value and then the key is an order that lists are paged in, under asOf too.
            foreach (var (columns, _) in table.Indexes.Where(index => index.Columns is [var value, var next, ..] && !own.Contains(value) && next == own[0]))
                yield return Define(past, "btree", [.. columns.Select(column => column.Name)]);
        }
    }

    /// <summary>Builds those that are missing, and gathers first statistics for their tables.</summary>
    public static async Task EnsureAsync(Database database, CancellationToken cancel)
    {
        Dictionary<string, long> sizes;
        await using (var connection = await database.Pool.OpenConnectionAsync(cancel))
        {
            sizes = new(await connection.QueryAsync(
                "select relnamespace::regnamespace || '.' || relname, coalesce(case relkind when 'r' then pg_relation_size(oid) end, 0) from pg_class where relnamespace::regnamespace::text = any($1)",
                [database.Catalog.Tables.Select(table => table.Name.Split('.')[0]).Distinct().ToArray()], reader => KeyValuePair.Create(reader.GetString(0), reader.GetInt64(1)), cancel));
        }
        // The largest first, so that the builders end together.
        var tables = new ConcurrentQueue<IGrouping<string, IndexDefinition>>(In(database.Catalog)
            .Where(index => !sizes.ContainsKey($"{index.Table.Split('.')[0]}.{index.Name}")).GroupBy(index => index.Table).OrderByDescending(table => sizes[table.Key]));
        if (!tables.IsEmpty)
            await Task.WhenAll(BuildAsync(), BuildAsync(), BuildAsync());

        async Task BuildAsync()
        {
            await using var session = await database.OpenSessionAsync("indexer indexes", cancel);
            // Autovacuum refines the statistics soon after.
            await session.ExecuteAsync("set statement_timeout = 0; set default_statistics_target = 10; set max_parallel_maintenance_workers = 0", cancel);
            // A table a transaction, so that other chains' writers are held up briefly and cannot deadlock with it.
            while (tables.TryDequeue(out var table))
            {
                await session.ExecuteAsync(
                    $"select pg_advisory_xact_lock(hashtextextended('indexer indexes {table.Key}', 0)); {string.Join("; ", table.Select(index => index.Sql))}; analyze {table.Key}", cancel);
            }
        }
    }

    private static IndexDefinition WithoutNulls(IndexDefinition index, Column leading) =>
        leading.IsNullable ? index with { Sql = $"{index.Sql} where {leading.Quoted} is not null" } : index;

    private static IndexDefinition Define(string table, string method, params string[] columns)
    {
        var name = $"{table.Split('.')[1]}_by_{string.Join('_', columns)}";
        name = name[..Math.Min(name.Length, LongestName)];
        return new(table, name, $"create index if not exists {name} on {table} using {method} ({string.Join(", ", columns.Select(column => $"\"{column}\""))})");
    }
}
