using System.Data;

namespace Indexer.Sync.Verifying;

/// <summary>
/// Checks a chain's rows: all of them, the next few, or those that were found wrong before. It changes none.
/// </summary>
internal sealed class Verifier(Database database, ChainServices chain)
{
    private const int MostReorgs = 3;

    private readonly Rota rota = new();

    // Where the audit stands among the contracts that keep each total.
    private readonly Dictionary<(Deployment, ContractTotal), int> totalCursors = [];

    public FindingStore Findings { get; } = new(database, chain.Id);

    /// <param name="progress">Told the rows done, and the rows in all.</param>
    public async Task<VerifyReport> CheckAllAsync(Action<long, long>? progress, CancellationToken cancel)
    {
        var earlier = await Findings.ReadAsync(cancel);
        var report = await InspectAsync(inspection => CheckAllAsync(inspection, progress, cancel), cancel);
        var wereChecked = earlier.FindAll(finding =>
            finding.Kind != FindingKind.RawStore || report.NotRecomputed is null
        );
        await Findings.RecordAsync(report, isFull: true, cancel);
        await Findings.UpdateAsync(report, wereChecked, cancel);
        return report;
    }

    /// <summary>
    /// Checks the next few rows and totals. The rules and the raw store are left out, since they read whole tables.
    /// </summary>
    public async Task<VerifyReport> CheckSampleAsync(CancellationToken cancel)
    {
        var report = await InspectAsync(inspection => CheckSampleAsync(inspection, cancel), cancel);
        await Findings.RecordAsync(report, isFull: false, cancel);
        await Findings.UpdateAsync(report, wereChecked: [], cancel);
        return report;
    }

    /// <returns>The findings that are still there.</returns>
    /// <exception cref="EndpointsFailedException">That cannot be told now.</exception>
    public async Task<List<FindingRecord>> RecheckAsync(CancellationToken cancel)
    {
        var findings = await Findings.ReadAsync(cancel);
        if (findings.Count == 0)
            return findings;
        var report = await InspectAsync(inspection => RecheckAsync(inspection, findings, cancel), cancel);
        if (report.Outage is { } outage)
            throw new EndpointsFailedException(outage);
        await Findings.UpdateAsync(report, findings, cancel);
        return await Findings.ReadAsync(cancel);
    }

    public async Task<bool> DiffersFromRawStoreAsync(CancellationToken cancel) =>
        (await InspectAsync(inspection => inspection.RecomputeAsync(cancel), cancel)).DifferenceCount > 0;

    private static async Task CheckAllAsync(
        Inspection inspection,
        Action<long, long>? progress,
        CancellationToken cancel
    )
    {
        long all = 0;
        long done = 0;
        foreach (var check in progress is null ? [] : inspection.Checks)
            all += await inspection.Rows.CountAsync(check.Table, cancel);
        foreach (var check in inspection.Checks)
        {
            await foreach (var page in inspection.Rows.PagesAsync(check.Table, cancel))
            {
                await inspection.Checker.CheckAsync(check, page, cancel);
                progress?.Invoke(done += page.Count, all);
            }
        }

        foreach (var (deployment, total) in TotalsCheck.In(inspection.Deployments))
            await inspection.Totals.CheckAsync(
                deployment,
                total,
                await inspection.Totals.ContractsAsync(deployment, total, cancel),
                cancel
            );
        foreach (var rule in inspection.Rules)
            await inspection.CheckRuleAsync(rule, cancel);
        await inspection.RecomputeAsync(cancel);
    }

    private static async Task RecheckAsync(
        Inspection inspection,
        List<FindingRecord> findings,
        CancellationToken cancel
    )
    {
        var ofKind = findings.ToLookup(finding => (finding.Kind, finding.TableName));
        foreach (var check in inspection.Checks)
        {
            var rows = new List<Row>();
            var wrong = ofKind[(FindingKind.Row, check.Table.Name)]
                .Where(finding => finding.KeyValues.Length == check.Table.Key.Count);
            foreach (var finding in wrong.DistinctBy(finding => finding.RowKey))
                rows.AddRange(await inspection.Rows.ByKeyAsync(check.Table, finding.KeyValues, cancel));
            await inspection.Checker.CheckAsync(check, rows, cancel);
        }

        foreach (var (deployment, total) in TotalsCheck.In(inspection.Deployments))
        {
            var contracts = ofKind[(FindingKind.Total, total.Table.Name)]
                .Where(finding =>
                    finding.Subject == TotalsCheck.ColumnOf(total) && finding.KeyValues[0] == deployment.Id.ToString()
                )
                .Where(finding => finding.RowKey.StartsWith(total.Kind.Name + " ", StringComparison.Ordinal))
                .Select(finding => Address.Parse(finding.KeyValues[1]));
            await inspection.Totals.CheckAsync(deployment, total, [.. contracts], cancel);
        }
        foreach (var rule in inspection.Rules.Where(rule => ofKind.Contains((FindingKind.Rule, rule.Table.Name))))
            await inspection.CheckRuleAsync(rule, cancel);
        if (findings.Exists(finding => finding.Kind == FindingKind.RawStore))
            await inspection.RecomputeAsync(cancel);
    }

    private async Task CheckSampleAsync(Inspection inspection, CancellationToken cancel)
    {
        rota.StartRound();
        foreach (var checks in inspection.Checks.GroupBy(check => check.Table))
        {
            var page = await rota.NextAsync(checks.Key, inspection.Rows, cancel);
            foreach (var check in checks)
                await inspection.Checker.CheckAsync(check, page, cancel);
        }

        foreach (var (deployment, total) in TotalsCheck.In(inspection.Deployments))
        {
            var contracts = await inspection.Totals.ContractsAsync(deployment, total, cancel);
            var first = totalCursors.GetValueOrDefault((deployment, total));
            totalCursors[(deployment, total)] =
                first + Rota.RowsPerTable < contracts.Count ? first + Rota.RowsPerTable : 0;
            await inspection.Totals.CheckAsync(
                deployment,
                total,
                [.. contracts.Skip(first).Take(Rota.RowsPerTable)],
                cancel
            );
        }
    }

    private async Task<VerifyReport> InspectAsync(Func<Inspection, Task> inspect, CancellationToken cancel)
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                return await InspectSnapshotAsync(inspect, cancel);
            }
            catch (ChainChangedException changed)
            {
                if (attempt == MostReorgs)
                    throw new IndexerException(
                        $"Chain {chain.Id}: the node does not know the indexed block {changed.Block}. "
                            + "Run `indexer sync` to follow the reorg, or use a node that is up to date."
                    );
                await chain.Time.DelayAsync(TimeSpan.FromSeconds(1), cancel);
            }
        }
    }

    private async Task<VerifyReport> InspectSnapshotAsync(Func<Inspection, Task> inspect, CancellationToken cancel)
    {
        await using var connection = await database.OpenSessionAsync("indexer verify", cancel);
        // It is never committed, so nothing that a check makes outlives it.
        await using var snapshot = await connection.BeginTransactionAsync(IsolationLevel.RepeatableRead, cancel);
        await connection.ExecuteAsync(
            "set local jit = off; set local statement_timeout = 0; set local idle_in_transaction_session_timeout = 0",
            cancel
        );
        if (
            await connection.RowsAsync<ChainRecord>("where chain_id = $1", [chain.Id], cancel)
            is not [{ IndexedBlock: { } block } record]
        )
            return new(chain.Id, Block: null);

        var stopped = await connection.RowsAsync<FailureRecord>("where chain_id = $1", [chain.Id], cancel);
        var inspection = new Inspection(
            database,
            chain,
            connection,
            record,
            stopped.ConvertAll(failure => failure.Protocol)
        );
        await inspect(inspection);
        return inspection.Tally.ToReport(chain.Id, block);
    }
}
