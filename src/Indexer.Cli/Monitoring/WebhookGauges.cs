using System.Diagnostics.Metrics;

namespace Indexer.Cli.Monitoring;

/// <summary>The gauges of each configured webhook.</summary>
internal static class WebhookGauges
{
    public static void Add(Meter meter, Func<IEnumerable<WebhookStatus>> current)
    {
        Gauge("backlog", "The items that it has still to deliver.", webhook => webhook.Backlog);
        Gauge("delivered", "The deliveries that its receiver has accepted.", webhook => webhook.Delivered);
        Gauge("failing", "1 if its last attempt failed, or HTTP 410 has stopped it.", webhook =>
            webhook.State == WebhookState.Active ? 0 : 1
        );
        Gauge("last_error_seconds", "When an attempt last failed, in Unix time; 0 if none has.", webhook =>
            webhook.LastErrorAt?.ToUnixTimeSeconds() ?? 0
        );

        void Gauge(string name, string description, Func<WebhookStatus, long> read) =>
            meter.CreateObservableGauge(
                $"indexer.webhook.{name}",
                () =>
                    from webhook in current()
                    where webhook.State != WebhookState.Removed
                    select new Measurement<long>(
                        read(webhook),
                        new KeyValuePair<string, object?>("webhook", webhook.Name)
                    ),
                description: description
            );
    }
}
