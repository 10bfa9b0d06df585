namespace Indexer.Sync.Auditing;

/// <summary>
/// Recomputes a chain's rows between two passes, after fetching some blocks again, and records what that changed.
/// </summary>
internal sealed class Repairer(ChainServices chain, ChainSession session, StatusReporter status)
{
    /// <param name="blocks">Null if the raw store is not in doubt.</param>
    /// <returns>True if anything changed.</returns>
    public async Task<bool> RunAsync((long From, long To)? blocks, string cause, CancellationToken cancel)
    {
        using var turn = await session.TakeTurnAsync();
        var served = blocks is var (from, to) ? await session.Writer.Raw.ServersAsync(from, to, cancel) : [];
        var report = await RecomputeAsync(blocks);
        await status.ClearProblemAsync(cancel);

        var logs = report.LogDifferences.Where(log => log.Change != LogChange.Unconfirmed).ToList();
        var rows = report.Tables.Sum(table => table.Removed + table.Added);
        if (logs.Count == 0 && rows == 0)
            return false;
        var atFault = served.Where(segment =>
            logs.Count == 0 || logs.Exists(log => segment.From <= log.Block && log.Block <= segment.To)
        );
        var repair = new RepairRecord(chain.Id, DateTimeOffset.UtcNow)
        {
            Cause = cause,
            Endpoints = [.. atFault.SelectMany(segment => segment.Endpoints).Distinct().Order(StringComparer.Ordinal)],
            FromBlock = report.Refetched?.From,
            ToBlock = report.Refetched?.To,
            ChangedLogs = logs.Count,
            ChangedRows = rows,
        };
        await session.Writer.Connection.UpsertAsync(repair, cancel);
        chain.Log.Repaired(chain.Id, logs.Count, rows, cause);
        return true;
    }

    private async Task<RebuildReport> RecomputeAsync((long From, long To)? blocks)
    {
        try
        {
            return await new Recomputation(chain, session, blocks).RunAsync(
                session.Protocols.Everything(),
                session.Ended
            );
        }
        catch (Exception) when (!session.Ended.IsCancellationRequested)
        {
            // The loop goes on with this writer.
            await session.Writer.AbandonAsync(session.Ended);
            session.Writer.Twins = null;
            throw;
        }
    }
}
