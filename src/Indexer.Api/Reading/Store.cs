using Npgsql;

namespace Indexer.Api;

/// <summary>The API's own connections. Queries cannot use up those of the live feed, nor those of a sync in the same process.</summary>
internal sealed class Store(Database database, ApiSettings settings) : IAsyncDisposable
{
    private const int FeedConnections = 4;

    private readonly NpgsqlDataSource queries = Pool(database, Math.Clamp(4 * Environment.ProcessorCount, 16, 40));

    public Catalog Catalog => database.Catalog;

    public NpgsqlDataSource Feed { get; } = Pool(database, FeedConnections);

    public Snapshot ForQuery() => new(queries, settings.StatementTimeout);

    public Snapshot ForFeed() => new(Feed, TimeSpan.FromSeconds(30));

    public async ValueTask DisposeAsync()
    {
        await queries.DisposeAsync();
        await Feed.DisposeAsync();
    }

    private static NpgsqlDataSource Pool(Database database, int size)
    {
        var settings = new NpgsqlConnectionStringBuilder(database.ConnectionString)
        {
            ApplicationName = "indexer api",
            NoResetOnClose = true,
            MaxAutoPrepare = 0,
            MinPoolSize = 0,
        };
        settings.MaxPoolSize = Math.Min(size, settings.MaxPoolSize);
        return NpgsqlDataSource.Create(settings);
    }
}
