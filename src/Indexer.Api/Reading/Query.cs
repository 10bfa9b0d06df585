using Npgsql;
using NpgsqlTypes;

namespace Indexer.Api.Reading;

/// <summary>A statement that is ready to run.</summary>
/// <param name="values">Each is null, text, or an array of those.</param>
internal sealed class Query(string sql, List<object?> values)
{
    public string Sql => sql;

    /// <summary>The letters that it holds in memory.</summary>
    public int Length => sql.Length + values.SelectMany(TextsOf).Sum(text => 1 + (text?.Length ?? 0));

    private List<object?> Values => values;

    public static async Task<List<object?[]>> RowsAsync(
        NpgsqlDataReader reader,
        AnswerSize size,
        CancellationToken cancel
    )
    {
        List<object?[]> rows = [];
        while (await reader.ReadAsync(cancel))
        {
            var row = new object?[reader.FieldCount];
            for (var i = 0; i < row.Length; i++)
            {
                row[i] = Scalar.Held(reader.GetValue(i));
                size.AddRead(row[i]);
            }
            rows.Add(row);
        }
        return rows;
    }

    public void AddValuesTo(NpgsqlParameterCollection parameters)
    {
        foreach (var value in values)
        {
            parameters.Add(
                value is string?[] texts
                    ? new NpgsqlParameter<string?[]> { TypedValue = texts }
                    : new NpgsqlParameter { Value = value ?? DBNull.Value, NpgsqlDbType = NpgsqlDbType.Unknown }
            );
        }
    }

    public bool IsSameAs(Query other) =>
        sql == other.Sql
        && values.Count == other.Values.Count
        && values.Zip(other.Values).All(pair => TextsOf(pair.First).SequenceEqual(TextsOf(pair.Second)));

    private static string?[] TextsOf(object? value) => value as string?[] ?? [(string?)value];
}
