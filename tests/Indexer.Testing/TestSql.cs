namespace Indexer.Testing;

/// <summary>One statement on a connection of its own, which leaves nothing open.</summary>
internal static class TestSql
{
    public static Task ExecuteAsync(string database, string sql) => ListAsync<object>(database, sql);

    public static async Task<T> ScalarAsync<T>(string database, string sql) =>
        (await ListAsync<T>(database, sql)).Single();

    /// <summary>The first column of each row.</summary>
    public static async Task<List<T>> ListAsync<T>(string database, string sql)
    {
        await using var connection = new NpgsqlConnection(
            new NpgsqlConnectionStringBuilder(database) { Pooling = false, CommandTimeout = 120 }.ConnectionString
        );
        await connection.OpenAsync();
        await using var command = new NpgsqlCommand(sql, connection);
        await using var reader = await command.ExecuteReaderAsync();
        List<T> values = [];
        while (await reader.ReadAsync())
            values.Add(await reader.IsDBNullAsync(0) ? default! : reader.GetFieldValue<T>(0));
        return values;
    }
}
