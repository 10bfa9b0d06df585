using static Indexer.Cli.Output.Wording;

namespace Indexer.Cli.Status;

/// <summary>How a webhook is doing. Its properties are the keys of <c>status --json</c>.</summary>
internal sealed record WebhookStatus(
    string Name,
    WebhookState State,
    long Backlog,
    long Delivered,
    DateTimeOffset? LastDeliveredAt,
    string? LastError,
    DateTimeOffset? LastErrorAt,
    DateTimeOffset? FailingSince,
    DateTimeOffset? RetryAt
)
{
    public static async Task<List<WebhookStatus>> ReadAsync(Database database, CancellationToken cancel)
    {
        await using var connection = await database.Pool.OpenConnectionAsync(cancel);
        return (await connection.RowsAsync<WebhookRecord>("order by name", [], cancel)).ConvertAll(Of);
    }

    /// <summary>For people.</summary>
    public IEnumerable<string> Lines()
    {
        var state = State switch
        {
            WebhookState.Failing => $"failing since {FailingSince:u}; the next attempt is at {RetryAt:u}",
            WebhookState.Gone => "stopped by HTTP 410; `indexer webhook resume` starts it again",
            WebhookState.Removed => "no longer configured",
            _ => "active",
        };
        yield return $"Webhook {Name}: {state}";
        yield return $"  backlog      {Count(Backlog, "item")}";
        var last = LastDeliveredAt is { } at ? $", the last at {at:u}" : "";
        yield return $"  delivered    {Count(Delivered, "item")}{last}";
        if (LastError is not null)
            yield return $"  last error   {LastErrorAt:u}: {LastError}";
    }

    private static WebhookStatus Of(WebhookRecord record) =>
        new(
            record.Name,
            record.State,
            record.Backlog,
            record.Delivered,
            record.LastDeliveredAt,
            record.LastError,
            record.LastErrorAt,
            record.FailingSince,
            record.RetryAt
        );
}
