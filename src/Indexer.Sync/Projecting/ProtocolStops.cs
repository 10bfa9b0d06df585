namespace Indexer.Sync.Projecting;

/// <summary>A protocol's rules threw, or made a row that cannot be stored.</summary>
/// <param name="problem">What went wrong, without the chain.</param>
internal sealed class ProtocolFailedException(
    long chainId,
    Protocol protocol,
    long block,
    string problem,
    Exception cause
) : IndexerException($"Chain {chainId}: {problem}", cause)
{
    private const int LongestProblem = 1000;

    public Protocol Protocol => protocol;

    /// <summary>An endpoint gave no usable answer, so the same rules may do better later.</summary>
    public bool MayPass => InnerException is ReadFailedException;

    public FailureRecord Record =>
        new(chainId, protocol.Name)
        {
            BlockNumber = block,
            Problem = ((ChainText)problem[..Math.Min(problem.Length, LongestProblem)]).ToString(),
        };
}

/// <summary>
/// The protocols that are not projected. One that fails is stopped before the block that it failed in, and the pass is
/// made again, so its rows are exactly those of the block before. It changes only between passes.
/// </summary>
internal sealed class ProtocolStops(ChainSettings chain, Catalog catalog, ILogger log)
{
    private readonly Dictionary<Protocol, FailureRecord> failures = [];

    /// <summary>Those whose rows a rebuild leaves alone.</summary>
    public IReadOnlySet<Protocol> Skipped { get; init; } = new HashSet<Protocol>();

    public IEnumerable<FailureRecord> Failures => failures.Values;

    /// <summary>One of them stopped for want of an endpoint's answer.</summary>
    public bool MayPass { get; private set; }

    private IEnumerable<Protocol> Deployed => chain.Deployments.Select(deployment => deployment.Protocol).Distinct();

    public bool Projects(Watch watch, long block) =>
        failures.Count + Skipped.Count == 0 || Projects(watch.Deployment.Protocol, block);

    /// <summary>Takes stored failures over.</summary>
    public void Restore(IEnumerable<FailureRecord> stored)
    {
        foreach (
            var (protocol, failure) in Deployed.Join(
                stored,
                known => known.Name,
                row => row.Protocol,
                ValueTuple.Create
            )
        )
            failures[protocol] = failure;
    }

    /// <summary>Lets the protocols go on whose failing blocks a fork has replaced.</summary>
    public void Rewind(long block)
    {
        foreach (var (protocol, _) in failures.Where(failure => failure.Value.BlockNumber > block).ToList())
            failures.Remove(protocol);
    }

    /// <summary>Stops the protocol that an error is the fault of.</summary>
    /// <param name="uncommittedFrom">The first block that the pass has not committed.</param>
    /// <returns>False if the error is the whole chain's.</returns>
    public bool TryStop(Exception error, long uncommittedFrom)
    {
        if (
            FailureOf(error, uncommittedFrom) is not { } failed
            || !Projects(failed.Protocol, failed.Record.BlockNumber)
        )
            return false;
        // Waiting for an endpoint is cheaper than catching up later, if it holds nobody else up.
        if (failed.MayPass && Deployed.All(other => other == failed.Protocol || failures.ContainsKey(other)))
            return false;

        var record = failures[failed.Protocol] = failed.Record;
        MayPass |= failed.MayPass;
        log.ProtocolStopped(chain.Id, record.Protocol, record.BlockNumber - 1, record.Problem);
        return true;
    }

    private bool Projects(Protocol protocol, long block) =>
        !Skipped.Contains(protocol)
        && (!failures.TryGetValue(protocol, out var failure) || block < failure.BlockNumber);

    // The database does not say which block a refused row came from.
    private ProtocolFailedException? FailureOf(Exception error, long uncommittedFrom) =>
        error is RowRefusedException refused && catalog.OwnerOf(refused.Table) is { } owner
            ? new(chain.Id, owner, uncommittedFrom, refused.Message, refused)
            : error as ProtocolFailedException;
}
