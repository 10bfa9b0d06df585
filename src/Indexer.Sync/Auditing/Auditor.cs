namespace Indexer.Sync.Auditing;

/// <summary>
/// One round of the audit: checks the next few rows, and mends what has been found wrong. It never patches a row: it
/// recomputes them, and fetches blocks again where that is not enough.
/// </summary>
internal sealed class Auditor(
    Database database,
    ChainServices chain,
    ChainSession session,
    Verifier verifier,
    Repairer repairer
)
{
    private const int MostBisections = 3;

    private readonly RowHistory history = new(database, chain);
    private List<FindingRecord> open = [];
    private bool hasChangedRows;

    /// <summary>A finding that was given up is tried again only when this changes.</summary>
    private string Endpoints => string.Join(", ", chain.Pool.Endpoints.Select(endpoint => endpoint.Name));

    public async Task RunAsync(CancellationToken cancel)
    {
        await verifier.CheckSampleAsync(cancel);
        await RecheckAsync(cancel);
        if (open is not [var first, ..])
            return;

        chain.Log.AuditDiffers(chain.Id, open.Count, first.BlockNumber, Describe(first));
        await MendAsync(cancel);
        // A repair that helped may have uncovered more, which the next round takes on.
        if (open.Count == 0 || hasChangedRows)
            return;
        await verifier.Findings.GiveUpAsync(open, Endpoints, cancel);
        chain.Log.CannotMend(chain.Id, open.Count, Describe(open[0]));
    }

    private static string Describe(FindingRecord finding) =>
        new Difference(
            finding.Kind,
            finding.TableName,
            finding.RowKey,
            finding.Subject,
            finding.Ours,
            finding.Theirs
        ).ToString();

    /// <summary>Tries the cheapest cure first, until nothing is left to mend.</summary>
    private async Task MendAsync(CancellationToken cancel)
    {
        // 1. The raw store may be right, and only the rows damaged.
        if (await verifier.DiffersFromRawStoreAsync(cancel))
            await RepairAsync(
                blocks: null,
                $"The rows were not what the raw store gives, such as {Describe(open[0])}",
                cancel
            );

        // 2. The block at which a row and its getter part is the one whose logs are wrong.
        foreach (var finding in open.Take(MostBisections).ToList())
        {
            var isOpen = open.Exists(other => (other.TableName, other.RowKey) == (finding.TableName, finding.RowKey));
            if (isOpen && await history.BisectAsync(finding, cancel) is { } block)
                await RepairAsync((block, block), $"From block {block} on, {Describe(finding)}", cancel);
        }

        // 3. Without an archive node or a past, the logs are asked for again: those of the rows' lives, and then the
        // rest.
        if (open.Count == 0)
            return;
        var start = session.Chain.StartBlock;
        var born = await history.FirstBlockAsync(open, cancel) ?? start;
        foreach (var (from, to) in ((long, long)[])[(born, session.Tip!.Number), (start, born - 1)])
        {
            var opinion = new SecondOpinion(database, chain, session);
            if (
                open.Count > 0
                && from <= to
                && await opinion.FindDifferingAsync(from, to, suspect: null, cancel) is { } blocks
            )
                await RepairAsync(blocks, $"A second answer had other logs, after {Describe(open[0])}", cancel);
        }

        // 4. The logs are right, so a contract's answer that was stored when the row was made may not be.
        if (open.Count > 0 && born > start)
            await RepairAsync((born, born), $"A stored read was wrong: {Describe(open[0])}", cancel);
    }

    private async Task RepairAsync((long From, long To)? blocks, string cause, CancellationToken cancel)
    {
        hasChangedRows |= await repairer.RunAsync(blocks, cause, cancel);
        await RecheckAsync(cancel);
    }

    private async Task RecheckAsync(CancellationToken cancel) =>
        open = (await verifier.RecheckAsync(cancel)).FindAll(finding => finding.GivenUpWith != Endpoints);
}
