namespace Indexer.Sync.Verifying;

/// <summary>Runs checks on pages of rows against the contracts at one block, a batch of reads at a time.</summary>
/// <param name="block">Its hash pins the reads, unless it is zero.</param>
/// <param name="find">Gives another row as it was at that block.</param>
internal sealed class RowChecker(ChainServices chain, Block block, Func<StateRow, StateRow?> find, Tally tally)
{
    /// <summary>The column of a difference whose row the contract knows nothing of.</summary>
    public const string WholeRow = "the row";

    public async Task CheckAsync(RowCheck check, List<Row> page, CancellationToken cancel)
    {
        var reads = new ReadSet { MostAttempts = 1 };
        var found = new Dictionary<StateRow, StateRow?>();
        while ((page = page.FindAll(row => !TryCheck(check, row, reads, FindOnce))).Count > 0)
            await FetchAsync(reads, cancel);

        StateRow? FindOnce(StateRow key) => found.TryGetValue(key, out var row) ? row : found[key] = find(key);
    }

    /// <summary>Has the pending reads answered, unless the endpoints are away.</summary>
    public async Task FetchAsync(ReadSet reads, CancellationToken cancel)
    {
        try
        {
            if (tally.Outage is null)
                await chain.Reads.FetchAsync(reads, byHash: block.Hash != default, cancel);
        }
        catch (EndpointsFailedException failed)
        {
            tally.Outage = failed.Message;
        }
    }

    /// <returns>False if the check waits for an answer.</returns>
    private bool TryCheck(RowCheck check, Row row, ReadSet reads, Func<StateRow, StateRow?> findOnce)
    {
        var owner = chain.Settings.Deployments.FirstOrDefault(deployment =>
            deployment.Id == row.Deployment && deployment.Protocol.Definition.Checks.Contains(check)
        );
        if (owner is null)
        {
            tally.Skip(check.Table, $"its deployment {row.Deployment} is not configured");
            return true;
        }

        var verification = new RowVerification(check.Table, row, owner, block, reads, findOnce);
        string? obstacle = null;
        try
        {
            check.Check(row, verification);
        }
        catch (ReadPendingException)
        {
            if (tally.Outage is null)
                return false;
            obstacle = tally.Outage;
        }
        catch (ReadFailedException failed) when (failed.Refusal is { } refusal)
        {
            verification.Differ(WholeRow, "present", $"absent, since {refusal}");
        }
        catch (ReadFailedException failed)
        {
            obstacle = tally.Outage ??= failed.Message;
        }
        catch (IndexerException failed)
        {
            obstacle = failed.Message;
        }

        verification.Differences.ForEach(tally.Add);
        if (verification.Differences.Count > 0)
            return true;
        if (obstacle is not null || !verification.HasCompared)
            tally.Skip(check.Table, obstacle ?? "no getter tells of it");
        else
            tally.EqualRows++;
        return true;
    }
}
