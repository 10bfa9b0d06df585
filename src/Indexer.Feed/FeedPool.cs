namespace Indexer.Feed;

/// <summary>The feed's own connections, which neither queries nor sync can use up.</summary>
public sealed class FeedPool(Database database) : IAsyncDisposable
{
    private const int Connections = 4;

    public NpgsqlDataSource Source { get; } = Create(database, "indexer feed", Connections);

    /// <summary>
    /// A pool that prepares and resets nothing, so that it works through a pooler in transaction mode.
    /// </summary>
    /// <param name="change">Has the last word on its settings.</param>
    public static NpgsqlDataSource Create(
        Database database,
        string name,
        int size,
        Action<NpgsqlConnectionStringBuilder>? change = null
    )
    {
        var settings = new NpgsqlConnectionStringBuilder(database.ConnectionString)
        {
            ApplicationName = name,
            NoResetOnClose = true,
            MaxAutoPrepare = 0,
            MinPoolSize = 0,
        };
        settings.MaxPoolSize = Math.Min(size, settings.MaxPoolSize);
        change?.Invoke(settings);
        return NpgsqlDataSource.Create(settings);
    }

    public ValueTask DisposeAsync() => Source.DisposeAsync();
}
