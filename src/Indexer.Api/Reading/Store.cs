using Npgsql;

namespace Indexer.Api.Reading;

/// <summary>Hands out the connections of queries by each client's share. The feed and sync have their own.</summary>
internal sealed class Store : IAsyncDisposable
{
    private readonly QueryPool pool;
    private readonly FairShare places;

    public Store(Database database, ApiSettings settings)
    {
        pool = new(database, settings.StatementTimeout);
        places = new(pool.Size, key => key.MaxConnections);
        StatementTimeout = settings.StatementTimeout;
    }

    public TimeSpan StatementTimeout { get; }

    /// <inheritdoc cref="QueryPool.KeepsSettings"/>
    public bool KeepsSettings => pool.KeepsSettings;

    /// <summary>Opens a connection out of a client's share. Give it back with <see cref="CloseAsync"/>.</summary>
    /// <param name="patience">How long to wait for that share.</param>
    public async Task<NpgsqlConnection> OpenAsync(Client client, TimeSpan patience, CancellationToken cancel)
    {
        if (!await places.TakeAsync(client, patience, cancel))
            throw Refusal.Limit(
                $"{client.Title} is at the limit of its share of the database's connections. "
                    + "Send fewer queries at once."
            );
        try
        {
            return await pool.OpenAsync(cancel);
        }
        catch
        {
            places.Release(client);
            throw;
        }
    }

    /// <summary>Begins the connection's transaction, and reads how far each chain is indexed in it.</summary>
    public Task<List<ChainHead>> BeginAsync(NpgsqlConnection connection, CancellationToken cancel) =>
        pool.BeginAsync(connection, ChainHead.Query, ChainHead.Read, cancel);

    public async ValueTask CloseAsync(Client client, NpgsqlConnection connection)
    {
        try
        {
            await connection.DisposeAsync();
        }
        finally
        {
            places.Release(client);
        }
    }

    public ValueTask DisposeAsync() => pool.DisposeAsync();
}
