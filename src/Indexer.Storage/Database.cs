using System.Collections.Concurrent;

namespace Indexer.Storage;

/// <summary>A PostgreSQL database, and the tables that this build keeps in it.</summary>
public sealed class Database(string connectionString, Catalog catalog) : IAsyncDisposable
{
    /// <summary>
    /// Notified after each commit, with the chain's id. Only a wake-up: replicas and poolers do not pass it on.
    /// </summary>
    public const string Channel = "indexer";

    private readonly ConcurrentDictionary<string, NpgsqlDataSource> sessionSources = new();

    /// <summary>An Npgsql string. It may hold a password: never print it.</summary>
    public string ConnectionString { get; } = connectionString;

    public Catalog Catalog { get; } = catalog;

    public NpgsqlDataSource Pool { get; } = SourceOf(connectionString);

    /// <summary>Opens a connection of its own, for locks and settings that must end with it.</summary>
    public async Task<NpgsqlConnection> OpenSessionAsync(string name, CancellationToken cancel) =>
        await SessionSource(name).OpenConnectionAsync(cancel);

    /// <summary>
    /// A session for blocking calls. Once a socket has been used asynchronously, each reply reaches its caller through
    /// a second thread.
    /// </summary>
    public NpgsqlConnection OpenSession(string name) => SessionSource(name).OpenConnection();

    public async ValueTask DisposeAsync()
    {
        foreach (var source in sessionSources.Values.Append(Pool))
            await source.DisposeAsync();
    }

    private NpgsqlDataSource SessionSource(string name)
    {
        var settings = new NpgsqlConnectionStringBuilder(ConnectionString)
        {
            Pooling = false,
            ApplicationName = name,
            CommandTimeout = 0,
            TcpKeepAlive = true,
            TcpKeepAliveTime = 10,
            TcpKeepAliveInterval = 5,
        };
        return sessionSources.GetOrAdd(settings.ConnectionString, SourceOf);
    }

    // Every column has a built-in type, so no source needs to ask the server for its own.
    private static NpgsqlDataSource SourceOf(string connectionString) =>
        new NpgsqlDataSourceBuilder(connectionString)
            .ConfigureTypeLoading(types => types.EnableTypeLoading(false))
            .Build();
}
