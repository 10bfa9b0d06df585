namespace Indexer.Cli.Output;

/// <summary>What the commands log.</summary>
internal static partial class Messages
{
    [LoggerMessage(LogLevel.Information, "{Message}")]
    public static partial void Notice(this ILogger logger, string message);

    [LoggerMessage(LogLevel.Warning, "{Message}")]
    public static partial void Caution(this ILogger logger, string message);

    [LoggerMessage(LogLevel.Information, "Making a private PostgreSQL in {Directory}")]
    public static partial void MakingServer(this ILogger logger, string directory);

    [LoggerMessage(LogLevel.Information, "Listening on {Url}")]
    public static partial void Listening(this ILogger logger, string url);

    [LoggerMessage(
        LogLevel.Warning,
        "The database holds no index yet. Queries fail until `indexer sync` has started on it."
    )]
    public static partial void AwaitingIndex(this ILogger logger);

    [LoggerMessage(
        LogLevel.Warning,
        "Chain {Chain} is in the database but not in the configuration. Its data is left alone, and is still served."
    )]
    public static partial void ChainNotConfigured(this ILogger logger, long chain);

    [LoggerMessage(LogLevel.Error, "Chain {Chain} stopped: {Reason}")]
    public static partial void ChainStopped(this ILogger logger, long chain, string reason);

    [LoggerMessage(LogLevel.Warning, "Chain {Chain}: the {Job} failed, and will run again. {Reason}")]
    public static partial void JobFailed(this ILogger logger, long chain, string job, string reason);

    [LoggerMessage(
        LogLevel.Information,
        "Chain {Chain}: block {Block} of {Head}, {EventsPerSecond} events/s, {TimeLeft} left"
    )]
    public static partial void CatchingUp(
        this ILogger logger,
        long chain,
        long block,
        long head,
        long eventsPerSecond,
        string timeLeft
    );

    [LoggerMessage(
        LogLevel.Information,
        "Chain {Chain}: at the head, block {Block}, with {Events} events since the start"
    )]
    public static partial void AtHead(this ILogger logger, long chain, long block, long events);
}
