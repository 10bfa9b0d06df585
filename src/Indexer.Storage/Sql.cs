namespace Indexer.Storage;

/// <summary>Short forms for running SQL. Values always travel as the parameters $1, $2 and so on.</summary>
public static class Sql
{
    public static string List(IEnumerable<Column> columns, string prefix = "") =>
        string.Join(", ", columns.Select(column => prefix + column.Quoted));

    public static string Equal(IEnumerable<Column> columns, string left, string right) =>
        string.Join(" and ", columns.Select(column => $"{left}.{column.Quoted} = {right}.{column.Quoted}"));

    /// <summary>
    /// A statement that runs PL/pgSQL. The code is a plain constant, so no text in it can end it early.
    /// </summary>
    public static string Block(string statements) => $"do {SqlNames.Literal($"begin\n{statements}\nend")}";

    /// <summary>
    /// Sends a script whole: the server splits it, in place of a round of the protocol for each statement.
    /// </summary>
    public static Task RunScriptAsync(this NpgsqlConnection connection, string script, CancellationToken cancel) =>
        connection.ExecuteAsync(Block($"execute {SqlNames.Literal(script)};"), cancel);

    public static NpgsqlCommand Command(
        this NpgsqlConnection connection,
        string sql,
        params IEnumerable<object?> values
    )
    {
        var command = new NpgsqlCommand(sql, connection);
        foreach (var value in values)
            command.Parameters.Add(new NpgsqlParameter { Value = SqlValues.ToSql(value) });
        return command;
    }

    /// <returns>The rows affected.</returns>
    public static async Task<int> ExecuteAsync(
        this NpgsqlConnection connection,
        string sql,
        object?[] values,
        CancellationToken cancel
    )
    {
        await using var command = connection.Command(sql, values);
        return await command.ExecuteNonQueryAsync(cancel);
    }

    public static Task<int> ExecuteAsync(this NpgsqlConnection connection, string sql, CancellationToken cancel) =>
        connection.ExecuteAsync(sql, [], cancel);

    public static async Task<List<T>> QueryAsync<T>(
        this NpgsqlConnection connection,
        string sql,
        object?[] values,
        Func<NpgsqlDataReader, T> read,
        CancellationToken cancel
    )
    {
        await using var command = connection.Command(sql, values);
        await using var reader = await command.ExecuteReaderAsync(cancel);
        var rows = new List<T>();
        while (await reader.ReadAsync(cancel))
            rows.Add(read(reader));
        return rows;
    }

    /// <summary>The first column of the first row; the default for no row or null.</summary>
    public static async Task<T?> ScalarAsync<T>(
        this NpgsqlConnection connection,
        string sql,
        object?[] values,
        CancellationToken cancel
    ) =>
        (
            await connection.QueryAsync(
                sql,
                values,
                reader => reader.IsDBNull(0) ? default : reader.GetFieldValue<T>(0),
                cancel
            )
        ).FirstOrDefault();

    /// <summary>The stored rows of a declared table. <paramref name="clauses"/> follow its name.</summary>
    public static Task<List<T>> RowsAsync<T>(
        this NpgsqlConnection connection,
        string clauses,
        object?[] values,
        CancellationToken cancel
    )
    {
        var table = Table.Of<T>();
        return connection.QueryAsync(
            $"select {List(table.Stored)} from {table.QuotedStoredName} {clauses}",
            values,
            reader => (T)reader.ToRow(table, table.Stored),
            cancel
        );
    }

    public static object ToRow(this NpgsqlDataReader reader, Table table, IReadOnlyList<Column> columns)
    {
        var row = table.NewRow();
        for (var i = 0; i < columns.Count; i++)
            columns[i].SetValue(row, SqlValues.Read(reader, i, columns[i].Type));
        return row;
    }

    /// <summary>Inserts a declared row, or replaces the one with its key.</summary>
    public static Task UpsertAsync(this NpgsqlConnection connection, object row, CancellationToken cancel)
    {
        var table = Table.Of(row.GetType());
        var columns = List(table.Stored);
        var places = string.Join(", ", table.Stored.Select((_, i) => $"${i + 1}"));
        var sql = $"""
            insert into {table.QuotedStoredName} ({columns}) values ({places})
            on conflict ({List(table.Key)}) do update set ({columns}) = row({List(table.Stored, "excluded.")})
            """;
        return connection.ExecuteAsync(sql, [.. table.Stored.Select(column => column.GetValue(row))], cancel);
    }
}
