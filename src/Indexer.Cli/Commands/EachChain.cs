using Indexer.Sync;

namespace Indexer.Cli.Commands;

internal static class EachChain
{
    /// <summary>
    /// Does one job for each chain in turn. A chain that fails is reported, and the rest still get their turn.
    /// </summary>
    /// <returns>The worst exit code.</returns>
    public static async Task<int> RunAsync(
        Session session,
        IEnumerable<ChainSettings> chains,
        Func<long, ChainIndexer, Task<bool>> succeeds
    )
    {
        var worst = ExitCode.Done;
        foreach (var chain in chains)
        {
            using var indexer = session.IndexerOf(chain);
            try
            {
                worst = Math.Max(worst, await succeeds(chain.Id, indexer) ? ExitCode.Done : ExitCode.Failed);
                worst = Math.Max(worst, await StoppedProtocol.ReportAsync(session, chain.Id));
            }
            catch (IndexerException failure)
            {
                session.Terminal.Fail(failure.Message);
                worst = Math.Max(worst, ExitCode.Of(failure));
            }
            session.Terminal.ShowBars([]);
        }
        return worst;
    }
}
