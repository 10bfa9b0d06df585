using Npgsql;

namespace Indexer.Api.Reading;

/// <summary>The connections of queries. They cannot use up those of the feed, nor those of a sync in the same process.</summary>
internal sealed class Store : IAsyncDisposable
{
    private readonly NpgsqlDataSource pool;
    private readonly FairShare places;

    public Store(Database database, ApiSettings settings)
    {
        pool = FeedPool.Create(database, "indexer api", Math.Clamp(4 * Environment.ProcessorCount, 16, 40));
        places = new(new NpgsqlConnectionStringBuilder(pool.ConnectionString).MaxPoolSize, key => key.MaxConnections);
        StatementTimeout = settings.StatementTimeout;
    }

    public TimeSpan StatementTimeout { get; }

    /// <summary>Opens a connection out of a client's share. Give it back with <see cref="CloseAsync"/>.</summary>
    /// <param name="patience">How long to wait for that share.</param>
    public async Task<NpgsqlConnection> OpenAsync(Client client, TimeSpan patience, CancellationToken cancel)
    {
        if (!await places.TakeAsync(client, patience, cancel))
            throw Refusal.Limit(
                $"{client.Title} is at the limit of its share of the database's connections. Send fewer queries at once."
            );
        try
        {
            return await pool.OpenConnectionAsync(cancel);
        }
        catch
        {
            places.Release(client);
            throw;
        }
    }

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
