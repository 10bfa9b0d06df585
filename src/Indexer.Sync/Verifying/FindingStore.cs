using Npgsql;

namespace Indexer.Sync.Verifying;

/// <summary>Keeps what verify and the audit have found, until a later check shows that it is gone.</summary>
internal sealed class FindingStore(Database database, long chainId)
{
    private const int Examples = 10;
    private const int MostPerColumn = 20;
    private const int LongestKey = 500;

    public async Task<List<FindingRecord>> ReadAsync(CancellationToken cancel)
    {
        await using var connection = await database.Pool.OpenConnectionAsync(cancel);
        return await ReadAsync(connection, cancel);
    }

    /// <summary>Notes that a check was made.</summary>
    public async Task RecordAsync(VerifyReport report, bool isFull, CancellationToken cancel)
    {
        await using var connection = await database.Pool.OpenConnectionAsync(cancel);
        if (report.Block is not { } block || !await MayWriteAsync(connection, "indexer.audits", cancel))
            return;
        var audit = new AuditRecord(chainId, DateTimeOffset.UtcNow)
        {
            BlockNumber = block,
            IsFull = isFull,
            EqualRows = report.EqualRows,
            UncheckedRows = report.UncheckedCount,
            Differences = report.DifferenceCount,
            Examples = [.. report.Differences.Take(Examples).Select(difference => difference.ToString())],
        };
        await connection.UpsertAsync(audit, cancel);
        await connection.ExecuteAsync(
            "delete from indexer.audits where chain_id = $1 and finished_at < now() - interval '30 days'",
            [chainId],
            cancel
        );
    }

    /// <summary>
    /// Stores a report's differences, and drops the findings that it has checked and does not repeat.
    /// </summary>
    public async Task UpdateAsync(VerifyReport report, List<FindingRecord> wereChecked, CancellationToken cancel)
    {
        await using var connection = await database.Pool.OpenConnectionAsync(cancel);
        var isNews = report.Differences.Count + wereChecked.Count > 0;
        if (report.Block is not { } block || !isNews || !await MayWriteAsync(connection, "indexer.findings", cancel))
            return;

        await using var transaction = await connection.BeginTransactionAsync(cancel);
        var stored = await ReadAsync(connection, cancel);
        var found = report.Differences.Select(difference => Describe(difference, block, stored)).ToList();
        var gone = report.Outage is null ? wereChecked.ExceptBy(found.Select(KeyOf), KeyOf).ToList() : [];
        foreach (var finding in gone)
        {
            await connection.ExecuteAsync(
                "delete from indexer.findings where chain_id = $1 and table_name = $2 and row_key = $3 and subject "
                    + "= $4",
                [chainId, finding.TableName, finding.RowKey, finding.Subject],
                cancel
            );
        }

        // A rebasing token differs in every row. A few of them say all that there is to say.
        var kept = stored.ExceptBy(gone.Select(KeyOf), KeyOf).Concat(found).DistinctBy(KeyOf).GroupBy(ColumnOf);
        var keptKeys = kept.SelectMany(column => column.Take(MostPerColumn)).Select(KeyOf);
        foreach (var finding in found.IntersectBy(keptKeys, KeyOf))
            await connection.UpsertAsync(finding, cancel);
        await transaction.CommitAsync(cancel);
    }

    /// <summary>Notes that nothing more can be done for these findings with these endpoints.</summary>
    public async Task GiveUpAsync(List<FindingRecord> findings, string endpoints, CancellationToken cancel)
    {
        await using var connection = await database.Pool.OpenConnectionAsync(cancel);
        foreach (var finding in findings)
            await connection.UpsertAsync(finding with { GivenUpWith = endpoints }, cancel);
    }

    private static (string, string, string) KeyOf(FindingRecord finding) =>
        (finding.TableName, finding.RowKey, finding.Subject);

    private static (string, string) ColumnOf(FindingRecord finding) => (finding.TableName, finding.Subject);

    // On a replica, or as a read-only role, the report is all that there is.
    private static Task<bool> MayWriteAsync(NpgsqlConnection connection, string table, CancellationToken cancel) =>
        connection.ScalarAsync<bool>(
            "select not current_setting('transaction_read_only')::boolean and has_table_privilege($1, 'insert')",
            [table],
            cancel
        );

    private Task<List<FindingRecord>> ReadAsync(NpgsqlConnection connection, CancellationToken cancel) =>
        connection.RowsAsync<FindingRecord>(
            "where chain_id = $1 order by found_at, table_name, row_key",
            [chainId],
            cancel
        );

    private FindingRecord Describe(Difference difference, long block, List<FindingRecord> stored)
    {
        var key = difference.Key[..Math.Min(difference.Key.Length, LongestKey)];
        var ofColumn = stored.FindAll(finding => ColumnOf(finding) == (difference.Table, difference.Column));
        return new(chainId, difference.Table, key, difference.Column)
        {
            Kind = difference.Kind,
            KeyValues = difference.KeyValues,
            Ours = difference.Ours,
            Theirs = difference.Theirs,
            BlockNumber = block,
            FoundAt = ofColumn.Find(finding => finding.RowKey == key)?.FoundAt ?? DateTimeOffset.UtcNow,
            // What could not be mended in one row of a column is not tried again for the next.
            GivenUpWith = ofColumn
                .Select(finding => finding.GivenUpWith)
                .FirstOrDefault(endpoints => endpoints is not null),
        };
    }
}
