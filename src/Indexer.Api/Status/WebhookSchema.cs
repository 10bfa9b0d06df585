namespace Indexer.Api.Status;

/// <summary>How the operator's webhooks are doing.</summary>
internal static class WebhookSchema
{
    private const int ExpectedWebhooks = 5;

    public static void Declare(GraphBuilder graph) =>
        graph.Table<WebhookRecord>(null, "Webhook").Hides(webhook => webhook.Cursor);

    public static void Define(ApiSchema schema)
    {
        var webhooks = schema.Model.Of<WebhookRecord>();
        schema.Query.Fields.Add(
            new("webhooks", $"[{webhooks.Name}!]!", "Each webhook's backlog and last error.")
            {
                ExpectedItems = ExpectedWebhooks,
                Load = async batch => [await ReadAsync(batch, webhooks)],
            }
        );
    }

    private static Task<List<Node>> ReadAsync(Batch batch, Entity webhooks) =>
        new RowSet(webhooks, null).ReadAsync(batch, (_, row) =>
            new Select(row.Column, batch.Wanted(), $"order by {row.Column(webhooks["name"])}")
        );
}
