using System.Globalization;
using System.Runtime.CompilerServices;
using Npgsql;

namespace Indexer.Sync.Verifying;

/// <summary>
/// Reads a chain's rows for checking. Rows that a view hides are read too: a balance that is wrongly zero is as wrong
/// as any.
/// </summary>
internal sealed class StoredRows(NpgsqlConnection connection, long chainId)
{
    private const int PageSize = 2000;

    /// <summary>A row's key as text, by which <see cref="ByKeyAsync"/> finds it.</summary>
    public static string[] KeyOf(Table table, Row row) =>
        [
            .. table.Key.Select(column =>
                Convert.ToString(SqlValues.ToSql(column.GetValue(row)), CultureInfo.InvariantCulture)!
            ),
        ];

    /// <summary>
    /// A condition for a key that is given as text, in the parameters from <paramref name="first"/> on.
    /// </summary>
    public static string HasKey(Table table, int first) =>
        string.Join(
            " and ",
            table.Key.Select((column, i) => $"{column.Quoted} = ${first + i}::text::{column.SqlType}")
        );

    public Task<long> CountAsync(Table table, CancellationToken cancel) =>
        connection.ScalarAsync<long>($"select count(*) {From(table)}", [chainId], cancel);

    public async IAsyncEnumerable<List<Row>> PagesAsync(Table table, [EnumeratorCancellation] CancellationToken cancel)
    {
        await connection.ExecuteAsync(
            $"declare checked no scroll cursor for select * {From(table)}",
            [chainId],
            cancel
        );
        while (await ReadAsync(table, $"fetch {PageSize} from checked", [], cancel) is { Count: > 0 } page)
            yield return page;
        await connection.ExecuteAsync("close checked", cancel);
    }

    /// <summary>The next rows in the order of their keys.</summary>
    public Task<List<Row>> AfterAsync(Table table, Row? last, int count, CancellationToken cancel)
    {
        object?[] after = last is null ? [] : [.. table.Key.Select(column => column.GetValue(last))];
        var places = string.Join(", ", after.Select((_, i) => $"${i + 2}"));
        var condition = last is null ? "" : $"and ({Sql.List(table.Key)}) > ({places})";
        var sql = $"select * {From(table)} {condition} order by {Sql.List(table.Key)} limit {count}";
        return ReadAsync(table, sql, [chainId, .. after], cancel);
    }

    public Task<List<Row>> ByKeyAsync(Table table, string[] key, CancellationToken cancel) =>
        ReadAsync(table, $"select * {From(table)} and {HasKey(table, first: 2)}", [chainId, .. key], cancel);

    private static string From(Table table) =>
        $"from ({Catalog.Expand(Catalog.Select(table, table.QuotedStoredName, filtered: false))}) r where chain_id "
        + "= $1";

    private Task<List<Row>> ReadAsync(Table table, string sql, object?[] values, CancellationToken cancel) =>
        connection.QueryAsync(sql, values, reader => (Row)reader.ToRow(table, table.Columns), cancel);
}
