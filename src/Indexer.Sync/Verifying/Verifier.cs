using System.Data;
using System.Runtime.CompilerServices;
using Npgsql;

namespace Indexer.Sync.Verifying;

/// <summary>Compares one snapshot of a chain's rows with its contracts at the indexed block, pinned by hash.</summary>
internal sealed class Verifier(Database database, ChainServices chain)
{
    private const int PageSize = 2000,
        SampleRows = 20,
        Examples = 10,
        MostReorgs = 3;

    // Where the rolling audit stands in each table.
    private readonly Dictionary<Table, Row> cursors = [];

    /// <param name="sample">Checks the next few rows of each table, and leaves the rules out, which read whole tables.</param>
    /// <param name="progress">Told the rows done, and the rows in all.</param>
    public async Task<VerifyReport> RunAsync(bool sample, Action<long, long>? progress, CancellationToken cancel)
    {
        await using var connection = await database.OpenSessionAsync("indexer verify", cancel);
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                var report = await CheckSnapshotAsync(connection, sample, progress, cancel);
                await RecordAsync(connection, report, sample, cancel);
                return report;
            }
            catch (ChainChangedException changed)
            {
                if (attempt == MostReorgs)
                    throw new IndexerException(
                        $"Chain {chain.Id}: the node does not know the indexed block {changed.Block}. Run `indexer sync` to follow the reorg, or use a node that is up to date."
                    );
                await chain.Time.DelayAsync(TimeSpan.FromSeconds(1), cancel);
            }
        }
    }

    private async Task<VerifyReport> CheckSnapshotAsync(
        NpgsqlConnection connection,
        bool sample,
        Action<long, long>? progress,
        CancellationToken cancel
    )
    {
        await using var snapshot = await connection.BeginTransactionAsync(IsolationLevel.RepeatableRead, cancel);
        await connection.ExecuteAsync(
            "set local jit = off; set local statement_timeout = 0; set local idle_in_transaction_session_timeout = 0",
            cancel
        );
        if (
            await connection.RowsAsync<ChainRecord>("where chain_id = $1", [chain.Id], cancel)
            is not [{ IndexedBlock: { } number, IndexedHash: { } hash }]
        )
            return new(chain.Id, null, 0, [], 0, []);

        // The rows of a protocol that has stopped are those of an earlier block.
        var stopped = await connection.RowsAsync<FailureRecord>("where chain_id = $1", [chain.Id], cancel);
        var protocols = chain
            .Settings.Deployments.Select(deployment => deployment.Protocol)
            .ExceptBy(stopped.Select(failure => failure.Protocol), protocol => protocol.Name)
            .ToList();
        var checks = protocols.SelectMany(protocol => protocol.Definition.Checks).ToList();
        var tally = new Tally(
            chain,
            new Block(number, hash, 0),
            new RowSource(connection, new SemaphoreSlim(1), name => name)
        );
        long total = 0;
        foreach (var check in progress is null ? [] : checks)
            total += await connection.ScalarAsync<long>($"select count(*) {From(check.Table)}", [chain.Id], cancel);
        foreach (var check in checks)
        {
            await foreach (
                var page in sample
                    ? SampleAsync(connection, check.Table, cancel)
                    : PagesAsync(connection, check.Table, cancel)
            )
            {
                await tally.CheckAsync(check, page, cancel);
                progress?.Invoke(tally.Rows, total);
            }
        }

        var rules = sample ? [] : protocols.SelectMany(protocol => protocol.Definition.Invariants).ToList();
        foreach (var rule in rules)
        {
            tally.Differences.AddRange(
                await connection.QueryAsync(
                    $"select key::text, coalesce(ours::text, 'null'), coalesce(expected::text, 'null') from ({Catalog.Expand(rule.Sql)}) r where chain_id = $1 and ours is distinct from expected order by 1",
                    [chain.Id],
                    reader => new Difference(
                        rule.Table.Name,
                        reader.GetString(0),
                        rule.Rule,
                        reader.GetString(1),
                        reader.GetString(2)
                    ),
                    cancel
                )
            );
        }
        return new(chain.Id, number, tally.Equal, [.. tally.Unchecked.Values], rules.Count, tally.Differences);
    }

    // Rows that a view hides are checked too: a balance that is wrongly zero is as wrong as any.
    private static string From(Table table) =>
        $"from ({Catalog.Expand(Catalog.Select(table, table.QuotedStoredName, filtered: false))}) r where chain_id = $1";

    private async IAsyncEnumerable<List<Row>> PagesAsync(
        NpgsqlConnection connection,
        Table table,
        [EnumeratorCancellation] CancellationToken cancel
    )
    {
        await connection.ExecuteAsync(
            $"declare checked no scroll cursor for select * {From(table)}",
            [chain.Id],
            cancel
        );
        while (
            await connection.QueryAsync(
                $"fetch {PageSize} from checked",
                [],
                reader => (Row)reader.ToRow(table, table.Columns),
                cancel
            )
                is { Count: > 0 } page
        )
            yield return page;
        await connection.ExecuteAsync("close checked", cancel);
    }

    private async IAsyncEnumerable<List<Row>> SampleAsync(
        NpgsqlConnection connection,
        Table table,
        [EnumeratorCancellation] CancellationToken cancel
    )
    {
        object?[] after = cursors.Remove(table, out var last)
            ? [.. table.Key.Select(column => column.GetValue(last))]
            : [];
        var condition = last is null
            ? ""
            : $"and ({Sql.List(table.Key)}) > ({string.Join(", ", after.Select((_, i) => $"${i + 2}"))})";
        var page = await connection.QueryAsync(
            $"select * {From(table)} {condition} order by {Sql.List(table.Key)} limit {SampleRows}",
            [chain.Id, .. after],
            reader => (Row)reader.ToRow(table, table.Columns),
            cancel
        );
        if (page.Count == SampleRows)
            cursors[table] = page[^1];
        yield return page;
    }

    private async Task RecordAsync(
        NpgsqlConnection connection,
        VerifyReport report,
        bool sample,
        CancellationToken cancel
    )
    {
        // On a replica, or as a read-only role, the report is all that there is.
        if (
            report.Block is not { } block
            || !await connection.ScalarAsync<bool>(
                "select not pg_is_in_recovery() and has_table_privilege('indexer.audits', 'insert')",
                [],
                cancel
            )
        )
            return;
        await connection.UpsertAsync(
            new AuditRecord(chain.Id, DateTimeOffset.UtcNow)
            {
                BlockNumber = block,
                IsFull = !sample,
                EqualRows = report.EqualRows,
                UncheckedRows = report.UncheckedCount,
                Differences = report.Differences.Count,
                Examples = [.. report.Differences.Take(Examples).Select(difference => difference.ToString())],
            },
            cancel
        );
        await connection.ExecuteAsync(
            "delete from indexer.audits where chain_id = $1 and finished_at < now() - interval '30 days'",
            [chain.Id],
            cancel
        );
    }
}
