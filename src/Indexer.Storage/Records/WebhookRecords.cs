namespace Indexer.Storage.Records;

public enum WebhookState
{
    Active,

    /// <summary>Its last attempt failed, and it keeps trying.</summary>
    Failing,

    /// <summary>Its receiver answered 410. It waits for the operator.</summary>
    Gone,

    /// <summary>It is no longer configured. Its place is kept for a while, in case it comes back.</summary>
    Removed,
}

[Table(
    "indexer.webhooks",
    "How far each webhook has come. Its secrets, and its URL's path and query, are never stored."
)]
public sealed record WebhookRecord([Doc("Its configured name, or its host and a digest of its URL.")] string Name)
{
    [Doc("Whether its deliveries arrive.")]
    public WebhookState State { get; init; }

    [Doc("Its place in the feed. The items before it are delivered, or are in indexer.webhook_outbox.")]
    public required string Cursor { get; init; }

    [Doc("The items that it has still to deliver, as sync last counted them.")]
    public long Backlog { get; init; }

    [Doc("The deliveries that its receiver has accepted.")]
    public long Delivered { get; init; }

    [Doc("When the last one was.")]
    public DateTimeOffset? LastDeliveredAt { get; init; }

    [Doc("Why the last failed attempt failed, even if later ones arrived.")]
    public string? LastError { get; init; }

    [Doc("When that was.")]
    public DateTimeOffset? LastErrorAt { get; init; }

    [Doc("Since when every attempt has failed; null while they arrive.")]
    public DateTimeOffset? FailingSince { get; init; }

    [Doc("When the next attempt is due, after a failure.")]
    public DateTimeOffset? RetryAt { get; init; }

    [Doc("When a sync that has it configured last ran.")]
    public DateTimeOffset SeenAt { get; init; }
}

[Table(
    "indexer.webhook_outbox",
    "The messages that a webhook is about to send, or has sent and not yet noted as accepted."
)]
public sealed record OutboxMessage(
    [Doc("The webhook's name.")] string Webhook,
    [Doc("Its place in the order of sending.")] long Number
)
{
    [Doc("Its webhook-id, which is the same on every attempt.")]
    public required string MessageId { get; init; }

    [Doc("Its JSON.")]
    public required string Body { get; init; }
}
