namespace Indexer.Sync.Rebuilding;

/// <summary>
/// The feed numbers the items of one log over all protocols, so those that share a log cannot be rebuilt apart.
/// </summary>
internal sealed class SharedFeedLogException() : Exception("Two protocols announce the same log.");

/// <summary>
/// Runs a <see cref="Rebuild"/> until it is through. Each protocol that fails on the way costs another attempt.
/// </summary>
internal sealed class Recomputation(ChainServices chain, ChainSession session, (long From, long To)? refetch)
{
    /// <inheritdoc cref="Rebuild.DropsPendingRefetch"/>
    public bool DropsPendingRefetch { get; init; }

    public async Task<RebuildReport> RunAsync(RebuildScope scope, CancellationToken cancel)
    {
        var stops = StopsFor(scope);
        while (true)
        {
            try
            {
                var rebuild = new Rebuild(chain, session, scope, stops, refetch)
                {
                    DropsPendingRefetch = DropsPendingRefetch,
                };
                var report = await rebuild.RunAsync(cancel);
                session.Retried(stops.MayPass);
                return report;
            }
            catch (SharedFeedLogException)
            {
                scope = RebuildScope.All;
                stops = StopsFor(scope);
            }
            catch (IndexerException error)
            {
                if (!stops.TryStop(error, chain.Settings.StartBlock))
                    throw;
            }
            await session.Writer.AbandonAsync(cancel);
            session.Writer.Twins = null;
        }
    }

    private ProtocolStops StopsFor(RebuildScope scope) =>
        new(chain.Settings, session.Writer.Catalog, chain.Log) { Skipped = scope.KeptProtocols };
}
