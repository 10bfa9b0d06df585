namespace Indexer.Storage;

/// <summary>Reads the state rows that the cache lacks. It blocks, because handlers are not asynchronous.</summary>
/// <param name="gate">Held while the connection is in use, since a rebuild shares the writer's.</param>
internal sealed class RowSource(NpgsqlConnection connection, SemaphoreSlim gate, Func<string, string> target)
{
    private readonly Dictionary<Table, string> lookups = [],
        setLookups = [];

    public StateRow? Find(Table table, StateRow key)
    {
        if (!lookups.TryGetValue(table, out var sql))
        {
            var condition = string.Join(" and ", table.Key.Select((column, i) => $"{column.Quoted} = ${i + 1}"));
            lookups[table] = sql = $"select {Sql.List(table.Stored)} from {target(table.StoredName)} where {condition}";
        }
        return Read(table, table.Stored, sql, [.. table.Key.Select(column => column.Property.GetValue(key))])
            .SingleOrDefault();
    }

    /// <summary>The stored rows that have these keys, in one round trip.</summary>
    public List<StateRow> FindAll(IEnumerable<(Table Table, List<StateRow> Keys)> wanted)
    {
        var (statements, found) = (
            wanted
                .SelectMany(part =>
                    KeySet.Parameters(part.Table, part.Keys).Select(values => (part.Table, Values: values))
                )
                .ToList(),
            new List<StateRow>()
        );
        if (statements.Count == 0)
            return found;
        gate.Wait();
        try
        {
            using var batch = new NpgsqlBatch(connection);
            foreach (var (table, values) in statements)
            {
                if (!setLookups.TryGetValue(table, out var sql))
                    setLookups[table] = sql = KeySet.Select(table, target(table.StoredName), Sql.List(table.Stored));
                batch.BatchCommands.Add(new(sql));
                batch
                    .BatchCommands[^1]
                    .Parameters.AddRange(Array.ConvertAll(values, value => new NpgsqlParameter { Value = value }));
            }
            batch.Prepare();
            using var reader = batch.ExecuteReader();
            foreach (var (table, _) in statements)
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
    public IEnumerable<StateRow> Keys(Table table, long chainId) =>
        Read(
            table,
            table.Key,
            $"select {Sql.List(table.Key)} from {target(table.StoredName)} where chain_id = $1",
            [chainId]
        );

    /// <summary>The rows of the chain that changed last.</summary>
    public IEnumerable<StateRow> Latest(Table table, long chainId, int count) =>
        Read(
            table,
            table.Stored,
            $"select {Sql.List(table.Stored)} from {target(table.StoredName)} where chain_id = $1 order by updated_block desc limit {count}",
            [chainId]
        );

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
