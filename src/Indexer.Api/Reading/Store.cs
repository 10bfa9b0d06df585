using Npgsql;

namespace Indexer.Api.Reading;

/// <summary>The connections of queries. They cannot use up those of the feed, nor those of a sync in the same process.</summary>
internal sealed class Store(Database database, ApiSettings settings) : IAsyncDisposable
{
    public NpgsqlDataSource Pool { get; } =
        FeedPool.Create(database, "indexer api", Math.Clamp(4 * Environment.ProcessorCount, 16, 40));

    public TimeSpan StatementTimeout => settings.StatementTimeout;

    public ValueTask DisposeAsync() => Pool.DisposeAsync();
}
