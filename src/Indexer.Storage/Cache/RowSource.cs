namespace Indexer.Storage.Cache;

/// <summary>Reads the state rows that the cache lacks. It blocks, because handlers are not asynchronous.</summary>
/// <param name="gate">Held while the connection is in use, since a rebuild shares the writer's.</param>
/// <param name="target">Gives the table to read in place of the one named.</param>
public sealed class RowSource(NpgsqlConnection connection, SemaphoreSlim gate, Func<string, string> target)
{
    private readonly Dictionary<Table, string> lookups = [];
    private readonly Dictionary<Table, string> setLookups = [];

    public StateRow? Find(Table table, StateRow key)
    {
        if (!lookups.TryGetValue(table, out var sql))
        {
            var condition = string.Join(" and ", table.Key.Select((column, i) => $"{column.Quoted} = ${i + 1}"));
            lookups[table] = sql = $"select {Sql.List(table.Stored)} from {SourceOf(table)} where {condition}";
        }
        return Read(table, table.Stored, sql, [.. table.Key.Select(column => column.GetValue(key))]).SingleOrDefault();
    }

    /// <summary>The stored rows that have these keys, in one round trip.</summary>
    internal List<StateRow> FindAll(IEnumerable<(Table Table, List<StateRow> Keys)> wanted)
    {
        using var batch = new NpgsqlBatch(connection);
        var tables = new List<Table>();
        foreach (var (table, keys) in wanted)
        {
            foreach (var values in KeySet.Parameters(table, keys))
            {
                batch.BatchCommands.Add(SetLookup(table, values));
                tables.Add(table);
            }
        }

        var found = new List<StateRow>();
        if (tables.Count == 0)
            return found;
        gate.Wait();
        try
        {
            batch.Prepare();
            using var reader = batch.ExecuteReader();
            foreach (var table in tables)
            {
                while (reader.Read())
                    found.Add((StateRow)reader.ToRow(table, table.Stored));
                reader.NextResult();
            }
            return found;
        }
        finally
        {
            gate.Release();
        }
    }

    /// <summary>Every stored row of the chain, with only its key filled in.</summary>
    internal IEnumerable<StateRow> Keys(Table table, long chainId) =>
        Read(table, table.Key, OfChain(table, table.Key), [chainId]);

    /// <summary>The rows of the chain that changed last.</summary>
    internal IEnumerable<StateRow> Latest(Table table, long chainId, int count) =>
        Read(
            table,
            table.Stored,
            $"{OfChain(table, table.Stored)} order by updated_block desc limit {count}",
            [chainId]
        );

    private string SourceOf(Table table) => SqlNames.Relation(target(table.StoredName));

    private string OfChain(Table table, IEnumerable<Column> columns) =>
        $"select {Sql.List(columns)} from {SourceOf(table)} where chain_id = $1";

    private NpgsqlBatchCommand SetLookup(Table table, object?[] values)
    {
        if (!setLookups.TryGetValue(table, out var sql))
            setLookups[table] = sql = KeySet.Select(table, SourceOf(table), Sql.List(table.Stored));
        var command = new NpgsqlBatchCommand(sql);
        command.Parameters.AddRange(Array.ConvertAll(values, value => new NpgsqlParameter { Value = value }));
        return command;
    }

    private IEnumerable<StateRow> Read(Table table, IReadOnlyList<Column> columns, string sql, object?[] values)
    {
        gate.Wait();
        try
        {
            using var command = connection.Command(sql, values);
            command.Prepare();
            using var reader = command.ExecuteReader();
            while (reader.Read())
                yield return (StateRow)reader.ToRow(table, columns);
        }
        finally
        {
            gate.Release();
        }
    }
}
