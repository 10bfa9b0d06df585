namespace Indexer.Sync;

/// <summary>Everything that sync says.</summary>
internal static partial class SyncLog
{
    [LoggerMessage(LogLevel.Information, "Chain {Chain}: another process is indexing it; waiting to take over.")]
    public static partial void Standby(this ILogger log, long chain);

    [LoggerMessage(LogLevel.Information, "Chain {Chain}: handed over to another process.")]
    public static partial void SteppedAside(this ILogger log, long chain);

    [LoggerMessage(LogLevel.Warning, "Chain {Chain}: endpoint {Endpoint} rests for {Seconds} s: {Reason}")]
    public static partial void EndpointRests(
        this ILogger log,
        long chain,
        string endpoint,
        double seconds,
        string reason
    );

    [LoggerMessage(LogLevel.Warning, "Chain {Chain}: endpoint {Endpoint} serves chain {Other}, and will not be used.")]
    public static partial void WrongChain(this ILogger log, long chain, string endpoint, long other);

    [LoggerMessage(LogLevel.Warning, "Chain {Chain}: endpoint {Endpoint} does not answer: {Reason}")]
    public static partial void EndpointIsAway(this ILogger log, long chain, string endpoint, string reason);

    [LoggerMessage(LogLevel.Information, "Chain {Chain}: endpoint {Endpoint} has {Lacks}.")]
    public static partial void EndpointLacks(this ILogger log, long chain, string endpoint, string lacks);

    [LoggerMessage(
        LogLevel.Information,
        "Chain {Chain}: reorg; undid {Depth} blocks, back to block {Ancestor}, in {Milliseconds} ms."
    )]
    public static partial void Reorg(this ILogger log, long chain, long depth, long ancestor, long milliseconds);

    [LoggerMessage(
        LogLevel.Warning,
        "Chain {Chain}: a fork is deeper than the undo history; mending from the raw store, back to block {Ancestor}."
    )]
    public static partial void DeepFork(this ILogger log, long chain, long ancestor);

    [LoggerMessage(
        LogLevel.Information,
        "Chain {Chain}: its contracts or rules changed; rebuilding from the raw store, "
            + "and fetching only what that lacks."
    )]
    public static partial void RulesChanged(this ILogger log, long chain);

    [LoggerMessage(
        LogLevel.Warning,
        "Chain {Chain}: block {Block} has two different logs with index {Index}; both are kept, "
            + "in the order of their transactions."
    )]
    public static partial void SharedLogIndex(this ILogger log, long chain, long block, int index);

    [LoggerMessage(
        LogLevel.Warning,
        "Chain {Chain}: a second answer about block {Block} has other logs than the first; "
            + "taking it back to fetch it again."
    )]
    public static partial void LogsDiffer(this ILogger log, long chain, long block);

    [LoggerMessage(LogLevel.Information, "Chain {Chain}: finishing the interrupted refetch of blocks {From} to {To}.")]
    public static partial void FinishingRefetch(this ILogger log, long chain, long from, long to);

    [LoggerMessage(LogLevel.Warning, "Chain {Chain}: {Text}")]
    public static partial void Notice(this ILogger log, long chain, string text);

    [LoggerMessage(
        LogLevel.Error,
        "Chain {Chain}: {Protocol} stops at block {Block}, and its logs are still stored: {Problem}"
    )]
    public static partial void ProtocolStopped(
        this ILogger log,
        long chain,
        string protocol,
        long block,
        string problem
    );

    [LoggerMessage(LogLevel.Information, "Chain {Chain}: trying its stopped protocols again, from the raw store.")]
    public static partial void RetryingProtocols(this ILogger log, long chain);

    [LoggerMessage(LogLevel.Information, "Chain {Chain}: {Text}")]
    public static partial void Mention(this ILogger log, long chain, string text);

    [LoggerMessage(
        LogLevel.Warning,
        "Chain {Chain}: endpoint {Endpoint} gave a false answer: {Reason}. It is ranked last, "
            + "and all that it served will be checked. "
            + "That costs a header a block, unless there is another endpoint under \"rpc\"."
    )]
    public static partial void EndpointCaught(this ILogger log, long chain, string endpoint, string reason);

    [LoggerMessage(
        LogLevel.Warning,
        "Chain {Chain}: endpoint {Endpoint} was wrong about a fresh block: {Reason}. The block was put right."
    )]
    public static partial void FreshBlockCorrected(this ILogger log, long chain, string endpoint, string reason);

    [LoggerMessage(LogLevel.Error, "{Problem} Trying again.")]
    public static partial void Stalled(this ILogger log, string problem);

    [LoggerMessage(LogLevel.Warning, "Chain {Chain}: the socket for new heads is closed; polling until it is back.")]
    public static partial void HeadsSocketClosed(this ILogger log, long chain);

    [LoggerMessage(
        LogLevel.Warning,
        "Chain {Chain}: the audit found {Count} differences at block {Block}, such as {Example}. Mending them."
    )]
    public static partial void AuditDiffers(this ILogger log, long chain, long count, long block, string example);

    [LoggerMessage(LogLevel.Warning, "Chain {Chain}: a repair changed {Logs} logs and {Rows} rows. {Cause}.")]
    public static partial void Repaired(this ILogger log, long chain, long logs, long rows, string cause);

    [LoggerMessage(
        LogLevel.Error,
        "Chain {Chain}: {Count} differences cannot be mended, such as {Example}. No endpoint has other logs, "
            + "so the contract may change "
            + "that value without one. They stay in `indexer status`, and are tried again only with another endpoint."
    )]
    public static partial void CannotMend(this ILogger log, long chain, long count, string example);

    [LoggerMessage(
        LogLevel.Warning,
        "Chain {Chain}: the check of a caught endpoint's answers will go on later: {Reason}"
    )]
    public static partial void ReviewInterrupted(this ILogger log, long chain, string reason);
}
