namespace Indexer.Sync.Verifying;

/// <summary>Runs checks on pages of rows, a batch of reads at a time, and counts how each row came out.</summary>
internal sealed class Tally(ChainServices chain, Block block, RowSource source)
{
    private string? outage;

    public long Rows { get; private set; }

    public long Equal { get; private set; }

    public Dictionary<Table, UncheckedRows> Unchecked { get; } = [];

    public List<Difference> Differences { get; } = [];

    public async Task CheckAsync(RowCheck check, List<Row> page, CancellationToken cancel)
    {
        Rows += page.Count;
        var reads = new ReadSet { MostAttempts = 1 };
        var found = new Dictionary<StateRow, StateRow?>();
        while (true)
        {
            page = page.FindAll(row => !TryCheck(check, row, reads, Find));
            if (page.Count == 0)
                return;
            try
            {
                await chain.Reads.FetchAsync(reads, byHash: true, cancel);
            }
            catch (EndpointsFailedException failed)
            {
                outage = failed.Message;
            }
        }

        StateRow? Find(StateRow key) =>
            found.TryGetValue(key, out var row) ? row : found[key] = source.Find(Table.OfRow(key), key);
    }

    /// <returns>False if the check waits for an answer.</returns>
    private bool TryCheck(RowCheck check, Row row, ReadSet reads, Func<StateRow, StateRow?> find)
    {
        if (
            chain.Settings.Deployments.FirstOrDefault(deployment =>
                deployment.Id == row.Deployment && deployment.Protocol.Definition.Checks.Contains(check)
            )
            is not { } owner
        )
            return Skip(check.Table, $"its deployment {row.Deployment} is not configured");
        var verification = new RowVerification(check.Table, row, owner, block, reads, find);
        string? obstacle = null;
        try
        {
            check.Check(row, verification);
        }
        catch (ReadPendingException)
        {
            if (outage is null)
                return false;
            obstacle = outage;
        }
        catch (IndexerException failed)
        {
            obstacle = failed.Message;
        }

        Differences.AddRange(verification.Differences);
        if (verification.Differences.Count > 0)
            return true;
        if (obstacle is not null || !verification.HasCompared)
            return Skip(check.Table, obstacle ?? "no getter tells of it");
        Equal++;
        return true;
    }

    private bool Skip(Table table, string reason)
    {
        Unchecked[table] = Unchecked.TryGetValue(table, out var rows)
            ? rows with
            {
                Count = rows.Count + 1,
            }
            : new(table.Name, 1, reason);
        return true;
    }
}
