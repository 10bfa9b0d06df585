using Indexer.Sync.Scanning;

namespace Indexer.Sync.Fetching;

/// <summary>How long the next range should be. It follows the density of logs, and outlives a pass.</summary>
internal sealed class RangeSizer(ChainSettings chain, EndpointPool pool)
{
    private const int WantedLogs = 4000;
    private const int FirstGuess = 32;
    private const int Growth = 8;

    // Each block of a range that is proved costs a header, and so the range takes long.
    private const int MostProvedBlocks = 256;

    private long blocks = FirstGuess;
    private long fetchedBlocks;

    public long Next => Math.Min(Math.Min(blocks, Longest), pool.Limits.Range.Planned);

    private int Longest => chain.Proof == ProofMode.All ? Math.Min(MostProvedBlocks, chain.MaxRange) : chain.MaxRange;

    /// <summary>The blocks of all ranges so far.</summary>
    public long FetchedBlocks => Interlocked.Read(ref fetchedBlocks);

    public void Fetched(BlockRange range)
    {
        var wanted = Math.Min(WantedLogs, pool.Limits.Results.Most * 2 / 3 ?? WantedLogs);
        var fitting = Math.Max(1, range.Blocks * wanted / Math.Max(1, range.Logs.Count));
        if (chain.Deployments.Any(deployment => deployment.ScansTransactions))
            fitting = Math.Min(fitting, TransactionScanner.LongestRange);
        blocks = Math.Min(fitting, Math.Max(blocks, range.Blocks * Growth));
        Interlocked.Add(ref fetchedBlocks, range.Blocks);
    }

    public void Refused(long fittingBlocks) => blocks = Math.Min(blocks, fittingBlocks);
}
