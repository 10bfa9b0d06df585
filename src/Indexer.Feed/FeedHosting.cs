using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Indexer.Feed;

public static class FeedHosting
{
    /// <summary>
    /// Adds what reads the feed, unless it is there already. The caller adds a <see cref="GraphModel"/>.
    /// </summary>
    public static IServiceCollection AddFeed(this IServiceCollection services, Database database)
    {
        services.TryAddSingleton(_ => new FeedPool(database));
        services.TryAddSingleton(provider => new ChainWatcher(database, provider.GetRequiredService<FeedPool>()));
        services.TryAddSingleton<FeedReader>();
        services.TryAddSingleton<LiveFeed>();
        return services.AddHostedService(provider => provider.GetRequiredService<ChainWatcher>());
    }
}
