using Npgsql;

namespace Indexer.Api.Reading;

/// <summary>
/// The statements that a request is expected to make, run in one round trip. That is one transaction, so no further
/// statement can see the same state.
/// </summary>
internal sealed class ReadAhead
{
    private readonly Queue<(Query Query, List<object?[]> Rows)> results = [];

    public List<ChainHead> Chains { get; } = [];

    /// <param name="connection">Its transactions must be repeatable reads by default.</param>
    public static async Task<ReadAhead> RunAsync(
        NpgsqlConnection connection,
        IReadOnlyList<Query> expected,
        AnswerSize size,
        CancellationToken cancel
    )
    {
        await using var batch = new NpgsqlBatch(connection);
        batch.BatchCommands.Add(new(ChainHead.Query));
        foreach (var query in expected)
        {
            var command = new NpgsqlBatchCommand(query.Sql);
            query.AddValuesTo(command.Parameters);
            batch.BatchCommands.Add(command);
        }

        var read = new ReadAhead();
        await using var reader = await batch.ExecuteReaderAsync(cancel);
        while (await reader.ReadAsync(cancel))
            read.Chains.Add(ChainHead.Read(reader));
        foreach (var query in expected)
        {
            await reader.NextResultAsync(cancel);
            read.results.Enqueue((query, await Query.RowsAsync(reader, size, cancel)));
        }
        return read;
    }

    /// <summary>
    /// The rows of the request's next statement. If it is not the one expected, the request must start over.
    /// </summary>
    public List<object?[]> Take(Query query) =>
        results.TryDequeue(out var next) && next.Query.IsSameAs(query)
            ? next.Rows
            : throw new InvalidOperationException("This statement was not read ahead.");
}
