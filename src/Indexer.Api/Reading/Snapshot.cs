using HotChocolate;
using Npgsql;

namespace Indexer.Api.Reading;

/// <summary>
/// One state of the database: a read-only transaction that starts at its first use, and runs statements in turn.
/// </summary>
internal sealed class Snapshot(Store store, Client client, AnswerSize size) : IAsyncDisposable
{
    private readonly SemaphoreSlim turn = new(1);
    private NpgsqlConnection? connection;
    private IReadOnlyList<ChainHead>? chains;
    private ReadAhead? ahead;

    /// <summary>The size of the answer that it is read for.</summary>
    public AnswerSize Size => size;

    public Client Client => client;

    /// <summary>Once it is set, every statement gets it for an answer.</summary>
    public GraphQLException? Failure { get; set; }

    /// <summary>If given, these are all the statements that it can answer. See <see cref="ReadAhead"/>.</summary>
    public IReadOnlyList<Query>? Expected { get; init; }

    /// <summary>If given, each statement is added to it.</summary>
    public List<Query>? Made { get; init; }

    /// <summary>How long it waits for its client's share of the connections.</summary>
    private TimeSpan Patience { get; init; } = store.StatementTimeout;

    /// <summary>
    /// A later state, for an event of a subscription. One commit wakes all of those, so it waits its turn.
    /// </summary>
    public Snapshot ForEvent() => new(store, client, new()) { Patience = Timeout.InfiniteTimeSpan };

    public async ValueTask<IReadOnlyList<ChainHead>> ChainsAsync(CancellationToken cancel) =>
        chains ?? await InTurnAsync(() => Task.FromResult(chains!), cancel);

    public Task<List<object?[]>> QueryAsync(Query query, CancellationToken cancel) =>
        InTurnAsync(() => ReadAsync(query, cancel), cancel);

    public async ValueTask DisposeAsync()
    {
        // A request that was given up can leave a statement running, and others waiting for their turn.
        await turn.WaitAsync();
        try
        {
            Failure ??= Refusal.Unavailable("The request has ended.");
            if (connection is not null)
                await store.CloseAsync(client, connection);
        }
        finally
        {
            turn.Release();
        }
    }

    private async Task<List<object?[]>> ReadAsync(Query query, CancellationToken cancel)
    {
        Made?.Add(query);
        if (ahead is not null)
            return ahead.Take(query);
        await using var command = new NpgsqlCommand(query.Sql, connection);
        query.AddValuesTo(command.Parameters);
        await using var reader = await command.ExecuteReaderAsync(cancel);
        return await Query.RowsAsync(reader, size, cancel);
    }

    private async Task<T> InTurnAsync<T>(Func<Task<T>> work, CancellationToken cancel)
    {
        await turn.WaitAsync(cancel);
        try
        {
            if (Failure is not null)
                throw Failure;
            chains ??= await BeginAsync(cancel);
            return await work();
        }
        catch (NpgsqlException error) when (Explain(error) is { } refusal)
        {
            // The transaction is lost, so the statements that follow get the same answer.
            throw Failure = refusal;
        }
        catch (GraphQLException refusal)
        {
            Failure = refusal;
            throw;
        }
        catch (OperationCanceledException)
        {
            // It may have got a connection already, and must not take a second.
            Failure = Refusal.Unavailable("The request was given up.");
            throw;
        }
        finally
        {
            turn.Release();
        }
    }

    private async Task<IReadOnlyList<ChainHead>> BeginAsync(CancellationToken cancel)
    {
        connection = await store.OpenAsync(client, Patience, cancel);
        if (Expected is null || !store.KeepsSettings)
            return await store.BeginAsync(connection, cancel);
        ahead = await ReadAhead.RunAsync(connection, Expected, size, cancel);
        return ahead.Chains;
    }

    private GraphQLException? Explain(NpgsqlException error) =>
        error.SqlState switch
        {
            PostgresErrorCodes.QueryCanceled => Refusal.Limit(
                "A statement ran past the statement time limit of "
                    + $"{Scalar.Text(store.StatementTimeout.TotalSeconds)} s. "
                    + "Narrow the filter, or ask for less."
            ),
            PostgresErrorCodes.LockNotAvailable => Refusal.Unavailable(
                "The query waited for a lock that another session holds, such as an upgrade's. Try again shortly."
            ),
            PostgresErrorCodes.UndefinedTable or PostgresErrorCodes.InvalidSchemaName => Refusal.Unavailable(
                "The database does not have the indexer's tables yet. Run `indexer sync`."
            ),
            not null when !error.IsTransient && chains is not null => null,
            _ => Refusal.Unavailable("The database is unavailable or busy. Try again shortly."),
        };
}
