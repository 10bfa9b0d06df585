using Microsoft.Extensions.Logging;

namespace Indexer.Feed;

/// <summary>What the feed tells the operator.</summary>
internal static partial class FeedLog
{
    [LoggerMessage(LogLevel.Warning, "Webhook {Webhook} is failing, and keeps trying. {Reason}")]
    public static partial void WebhookFailing(this ILogger log, string webhook, string reason);

    [LoggerMessage(LogLevel.Information, "Webhook {Webhook} delivers again. Failed attempts: {Failures}.")]
    public static partial void WebhookRecovered(this ILogger log, string webhook, int failures);

    [LoggerMessage(
        LogLevel.Error,
        "Webhook {Webhook} has stopped, since its receiver answered HTTP 410. `indexer webhook resume` starts it again."
    )]
    public static partial void WebhookGone(this ILogger log, string webhook);

    [LoggerMessage(LogLevel.Warning, "Webhook {Webhook} waits for the database, and loses nothing: {Problem}")]
    public static partial void WebhookPaused(this ILogger log, string webhook, string problem);

    [LoggerMessage(LogLevel.Warning, "Webhook {Webhook} has a backlog of {Backlog}, which the next sync delivers.")]
    public static partial void WebhookBehind(this ILogger log, string webhook, long backlog);

    [LoggerMessage(
        LogLevel.Warning,
        "Webhook {Webhook} has not been configured for {Days} days, so its place in the feed is dropped."
    )]
    public static partial void WebhookDropped(this ILogger log, string webhook, int days);

    [LoggerMessage(
        LogLevel.Warning,
        "Webhook {Webhook} is more than {Days} days behind. The feed's retractions are kept for it until it catches up."
    )]
    public static partial void WebhookHoldsRetractions(this ILogger log, string webhook, int days);
}
