using System.Diagnostics.Metrics;

namespace Indexer.Cli.Monitoring;

/// <summary>
/// Gauges that come from the database, so that <c>serve</c> still reports a chain whose <c>sync</c> has died.
/// </summary>
internal sealed class HealthGauges
{
    public HealthGauges(IMeterFactory meters)
    {
        var meter = meters.Create("Indexer");
        meter.CreateObservableGauge(
            "indexer.database.up",
            () => Current?.Chains is null ? 0 : 1,
            description: "1 if the index can be read."
        );
        ByChain("indexed_block", "The last block in the tables.", chain => chain.IndexedBlock);
        ByChain("head_block", "The highest block that an endpoint reported.", chain => chain.HeadBlock);
        ByChain("lag_blocks", "The blocks between the two.", chain => chain.LagBlocks);
        ByChain("lag_seconds", "The time between the two, plus the time since sync last reported.", chain =>
            chain.LagSeconds
        );
        ByChain("stalled", "1 if the chain has failed, or has a problem that stops its progress.", chain =>
            chain.State == ChainState.Failed || chain.Problem is not null ? 1 : 0
        );
        ByChain("stopped_protocols", "The protocols that have failed on it.", chain => chain.StoppedProtocols.Count);
        ByChain("audit_differences", "The differences that were found, and are not yet gone.", chain =>
            chain.LastAudit is null ? null : chain.Assurance.Findings.Count
        );
        ByChain("unmendable_differences", "Those of them that the audit has given up.", chain =>
            chain.Assurance.Findings.Count(finding => finding.GivenUpWith is not null)
        );
        ByChain("proved_blocks", "The blocks whose logs were proved by their receipts roots.", chain =>
            chain
                .Assurance.Proofs.Where(proved => proved.Method == ProofMethod.ReceiptsRoot)
                .Sum(proved => proved.Blocks)
        );
        ByChain("caught_endpoints", "The endpoints that gave a false answer within the last day.", chain =>
            chain.Assurance.CaughtEndpoints.Count(caught =>
                DateTimeOffset.UtcNow - caught.CaughtAt < TimeSpan.FromDays(1)
            )
        );
        ByChain("unknown_logs", "The logs of watched contracts whose topics are unknown.", chain =>
            chain.UnknownTopics.Sum(topic => topic.Count)
        );
        ByChain("undecodable_logs", "The logs that do not fit their event's layout.", chain =>
            chain.UndecodableLogs.Sum(topic => topic.Count)
        );
        WebhookGauges.Add(meter, () => Current?.Webhooks ?? []);

        void ByChain(string name, string description, Func<ChainStatus, double?> read) =>
            meter.CreateObservableGauge(
                $"indexer.chain.{name}",
                () =>
                    from chain in Current?.Chains ?? []
                    let value = read(chain)
                    where value is not null
                    select new Measurement<double>(
                        value.Value,
                        new KeyValuePair<string, object?>("chain", chain.ChainId)
                    ),
                description: description
            );
    }

    public Health? Current { get; set; }
}
