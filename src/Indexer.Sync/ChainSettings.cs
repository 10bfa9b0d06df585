namespace Indexer.Sync;

/// <summary>One JSON-RPC endpoint. Its URL and headers may hold keys: never print them.</summary>
public sealed class EndpointSettings(Uri url)
{
    public Uri Url { get; } = url;

    public IReadOnlyDictionary<string, string> Headers { get; init; } = new Dictionary<string, string>();

    /// <summary>The request budget: HTTP requests a second, on average.</summary>
    public double? RequestsPerSecond { get; init; }

    /// <summary>The most calls in any second. Each call of a batch counts.</summary>
    public double? CallsPerSecond { get; init; }

    /// <summary>The most calls in one request. Lower limits are learnt.</summary>
    public int MaxBatch { get; init; } = 100;

    /// <summary>The most requests in flight at once.</summary>
    public int Concurrency { get; init; } = 32;
}

/// <summary>Which blocks have their logs proved against the chain's own commitments.</summary>
public enum ProofMode
{
    /// <summary>A few, and all that an endpoint has served once it is caught.</summary>
    Sample,

    /// <summary>Every block that could hold a watched log, before it commits.</summary>
    All,
    Off,
}

/// <summary>How one chain is followed.</summary>
public sealed record ChainSettings(
    long Id,
    IReadOnlyList<EndpointSettings> Endpoints,
    IReadOnlyList<Deployment> Deployments
)
{
    /// <summary>
    /// A <c>ws</c> or <c>wss</c> endpoint that announces new heads, in place of polling. It may hold a key.
    /// </summary>
    public Uri? HeadsUrl { get; init; }

    /// <summary>The blocks behind the head that stay undoable.</summary>
    public int UndoDepth { get; init; } = 256;

    /// <summary>The time between questions for the head. By default it follows the pace of the chain.</summary>
    public TimeSpan? PollInterval { get; init; }

    /// <summary>The most blocks in a range, whatever the endpoints allow.</summary>
    public int MaxRange { get; init; } = 100_000;

    public ProofMode Proof { get; init; }

    /// <summary>The state rows that are kept in memory between commits.</summary>
    public int CachedRows { get; init; } = 250_000;

    /// <summary>Allows the rows of contracts that are no longer configured to be dropped.</summary>
    public bool DropRemoved { get; init; }

    /// <summary>The clock of all waits and back-offs.</summary>
    public TimeProvider Time { get; init; } = TimeProvider.System;

    public long StartBlock =>
        Deployments.SelectMany(deployment => deployment.Contracts).Min(contract => contract.StartBlock);
}
