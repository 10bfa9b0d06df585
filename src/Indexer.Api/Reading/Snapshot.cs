using System.Data;
using System.Globalization;
using HotChocolate;
using Npgsql;

namespace Indexer.Api;

/// <summary>How far a chain is indexed.</summary>
internal sealed record ChainHead(long ChainId, long? Block, DateTimeOffset? Time, bool IsMending, long ReorgCount);

/// <summary>
/// One state of the database: a read-only transaction that starts at its first use and runs statements in turn. It changes no
/// setting beyond its own end and prepares nothing, so it works on replicas and through a pooler in transaction mode.
/// </summary>
internal sealed class Snapshot(NpgsqlDataSource pool, TimeSpan statementTimeout) : IAsyncDisposable
{
    private readonly SemaphoreSlim turn = new(1);
    private NpgsqlConnection? connection;
    private IReadOnlyList<ChainHead>? chains;
    private GraphQLException? failure;

    public async Task<IReadOnlyList<ChainHead>> ChainsAsync(CancellationToken cancel) =>
        chains ?? await InTurnAsync(() => Task.FromResult(chains!), cancel);

    public Task<List<object?[]>> QueryAsync(
        string sql,
        IEnumerable<NpgsqlParameter> parameters,
        CancellationToken cancel
    ) =>
        InTurnAsync(
            async () =>
            {
                await using var command = new NpgsqlCommand(sql, connection);
                command.Parameters.AddRange(parameters.ToArray());
                await using var reader = await command.ExecuteReaderAsync(cancel);
                var rows = new List<object?[]>();
                while (await reader.ReadAsync(cancel))
                {
                    var row = new object?[reader.FieldCount];
                    for (var i = 0; i < row.Length; i++)
                        row[i] = reader.GetValue(i) switch
                        {
                            DBNull => null,
                            DateTime time => Scalar.Text(new DateTimeOffset(time)),
                            var value => value,
                        };
                    rows.Add(row);
                }
                return rows;
            },
            cancel
        );

    public async ValueTask DisposeAsync()
    {
        // A request that was given up can leave a statement running, and others waiting for their turn.
        await turn.WaitAsync();
        failure ??= Refusal.Unavailable("The request has ended.");
        if (connection is not null)
            await connection.DisposeAsync();
        turn.Release();
    }

    private async Task<T> InTurnAsync<T>(Func<Task<T>> work, CancellationToken cancel)
    {
        await turn.WaitAsync(cancel);
        try
        {
            if (failure is not null)
                throw failure;
            chains ??= await BeginAsync(cancel);
            return await work();
        }
        catch (NpgsqlException error) when (Explain(error) is { } refusal)
        {
            // The transaction is lost, so the statements that follow get the same answer.
            throw failure = refusal;
        }
        finally
        {
            turn.Release();
        }
    }

    private async Task<IReadOnlyList<ChainHead>> BeginAsync(CancellationToken cancel)
    {
        connection = await pool.OpenConnectionAsync(cancel);
        await connection.BeginTransactionAsync(IsolationLevel.RepeatableRead, cancel);
        // Compiling a plan, or starting workers for it, takes longer than these short statements run. With the default memory, sums are grouped by sorting.
        await using var command = new NpgsqlCommand(
            $"""
            set transaction read only;
            set local statement_timeout = {(long)Math.Ceiling(statementTimeout.TotalMilliseconds)};
            set local jit = off;
            set local work_mem = '32MB';
            set local max_parallel_workers_per_gather = 0;
            select chain_id, indexed_block, indexed_at, state = 'mending', reorg_count from {Catalog.Chains} order by chain_id
            """,
            connection
        );
        await using var reader = await command.ExecuteReaderAsync(cancel);
        var heads = new List<ChainHead>();
        while (await reader.ReadAsync(cancel))
            heads.Add(
                new(
                    reader.GetInt64(0),
                    reader.GetFieldValue<long?>(1),
                    reader.GetFieldValue<DateTimeOffset?>(2),
                    reader.GetBoolean(3),
                    reader.GetInt64(4)
                )
            );
        return heads;
    }

    private GraphQLException? Explain(NpgsqlException error) =>
        error switch
        {
            PostgresException { SqlState: PostgresErrorCodes.QueryCanceled } => Refusal.Limit(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"A statement ran past the statement time limit of {statementTimeout.TotalSeconds} s. Narrow the filter, or ask for less."
                )
            ),
            PostgresException { SqlState: PostgresErrorCodes.UndefinedTable or PostgresErrorCodes.InvalidSchemaName } =>
                Refusal.Unavailable("The database does not have the indexer's tables yet. Run `indexer sync`."),
            PostgresException { IsTransient: false } when chains is not null => null,
            _ => Refusal.Unavailable("The database is unavailable or busy. Try again shortly."),
        };
}
