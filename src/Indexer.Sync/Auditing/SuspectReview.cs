using Npgsql;

namespace Indexer.Sync.Auditing;

/// <summary>Checks all that an endpoint had served before it was caught, and has what is false repaired.</summary>
internal sealed class SuspectReview(Database database, ChainServices chain, ChainSession session, Repairer repairer)
{
    private static readonly TimeSpan LookAgain = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan AfterFailure = TimeSpan.FromMinutes(1);

    /// <summary>Reviews each endpoint as it is caught, beside the loop.</summary>
    public async Task KeepRunningAsync(CancellationToken cancel)
    {
        while (true)
        {
            try
            {
                await RunAsync(cancel);
                await chain.Time.DelayAsync(LookAgain, cancel);
            }
            catch (ChainChangedException)
            {
                // The loop is about to follow the reorg.
                await chain.Time.DelayAsync(LookAgain, cancel);
            }
            catch (Exception error) when (error is IndexerException or NpgsqlException)
            {
                chain.Log.ReviewInterrupted(chain.Id, error.Message);
                await chain.Time.DelayAsync(AfterFailure, cancel);
            }
        }
    }

    /// <summary>Reviews those whose suspect blocks have all been committed.</summary>
    public async Task RunAsync(CancellationToken cancel)
    {
        while (chain.Suspects.Unchecked.Find(IsCommitted) is { } suspect)
        {
            var opinion = new SecondOpinion(database, chain, session)
            {
                Agreed = block => chain.Suspects.Checked(suspect.Endpoint, Math.Min(block, suspect.SuspectThrough)),
            };
            if (
                await opinion.FindDifferingAsync(
                    suspect.CheckedThrough + 1,
                    suspect.SuspectThrough,
                    suspect.Endpoint,
                    cancel
                ) is
                { } blocks
            )
                await repairer.RunAsync(blocks, $"Endpoint {suspect.Endpoint} was caught: {suspect.Reason}", cancel);
            chain.Suspects.Checked(suspect.Endpoint, suspect.SuspectThrough);
        }
    }

    // After a reorg, the chain may end before the block that was the head.
    private bool IsCommitted(CaughtEndpoint suspect) =>
        session.Chain.IndexedBlock >= Math.Min(suspect.SuspectThrough, chain.Heads.Highest?.Number ?? long.MaxValue);
}
