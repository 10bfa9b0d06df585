using System.Data;
using System.Runtime.CompilerServices;
using Microsoft.Extensions.Logging.Abstractions;
using Npgsql;

namespace Indexer.Sync.Verifying;

/// <summary>
/// Recomputes a chain's tables from its raw store, and compares them with the real ones. It works in temporary tables,
/// inside the caller's snapshot, so it changes nothing and sync goes on meanwhile.
/// </summary>
internal sealed class RawStoreCheck(
    Database database,
    ChainSettings settings,
    NpgsqlConnection connection,
    ChainRecord record,
    Tally tally
) : IRangeSink
{
    private const string Subject = "what the raw store gives";
    private const string RawSegments = "indexer.raw_segments";

    public long UndoableFrom => long.MaxValue;

    /// <summary>It leaves the transaction's settings changed, so it comes last.</summary>
    public async Task RunAsync(CancellationToken cancel)
    {
        var rules = new ChainRules(settings, database.Catalog);
        var protocols = await StoredProtocols.ReadAsync(connection, settings, rules, database.Catalog, cancel);
        tally.NotRecomputed = await ObstacleAsync(rules, protocols, cancel);
        if (tally.NotRecomputed is not null)
            return;

        var writer = new ChainWriter(connection, database, record, hasKeys: true);
        var scratch = await ScratchTables.CreateAsync(writer, protocols.Everything(), cancel);
        await writer.Target.EnsureKeysAsync(cancel);
        try
        {
            await ReplayAsync(writer, protocols, cancel);
        }
        catch (IndexerException lacking)
        {
            tally.Add(
                new(FindingKind.RawStore, RawSegments, "", Subject, "not enough", $"all rows. {lacking.Message}")
            );
            return;
        }

        foreach (var (table, firstKey) in await scratch.CompareAsync(cancel))
        {
            var ours = $"{table.Removed:N0} rows that it does not give";
            tally.Add(
                new(
                    FindingKind.RawStore,
                    table.Table,
                    $"such as {firstKey}",
                    Subject,
                    ours,
                    $"{table.Added:N0} rows that we lack"
                )
            );
        }
    }

    public void Projected(BlockRange range, CopyBatch batch)
    {
        // The rows are all that is compared.
    }

    public Func<CancellationToken, Task> Seal() => _ => Task.CompletedTask;

    private async Task<string?> ObstacleAsync(ChainRules rules, StoredProtocols protocols, CancellationToken cancel)
    {
        if (record.RulesHash != rules.Hash || protocols.AnyIsOutdated)
            return "they were made with other contracts or rules, which `indexer sync` brings up to date";
        if (record.State == ChainState.Mending || record.Refetch() is not null)
            return "they are being mended";
        const string MayWrite = """
            select not current_setting('transaction_read_only')::boolean
              and has_database_privilege(current_database(), 'temp')
            """;
        return await connection.ScalarAsync<bool>(MayWrite, [], cancel)
            ? null
            : "that needs temporary tables, which this server or role does not allow";
    }

    private async Task ReplayAsync(ChainWriter writer, StoredProtocols protocols, CancellationToken cancel)
    {
        using var offline = new ChainServices(settings with { Endpoints = [] }, NullLogger.Instance);
        using var gate = new SemaphoreSlim(1);
        var stops = new ProtocolStops(settings, database.Catalog, NullLogger.Instance);
        stops.Restore(protocols.Failures);
        var watches = new WatchList(settings.Deployments, [], stops);
        var rows = new RowStore(
            settings.Id,
            new RowSource(connection, gate, writer.Target.NameOf),
            settings.CachedRows,
            startsAt: null
        );
        var snapshot = await connection.ScalarAsync<string>("select pg_export_snapshot()", [], cancel);
        await new Pipeline(offline, writer, gate, watches, rows, this).RunAsync(RangesAsync(snapshot!, cancel), cancel);
    }

    // On a connection of its own, since the rows are written while segments are read.
    private async IAsyncEnumerable<BlockRange> RangesAsync(
        string snapshot,
        [EnumeratorCancellation] CancellationToken cancel
    )
    {
        await using var reading = await database.OpenSessionAsync("indexer verify", cancel);
        await using var transaction = await reading.BeginTransactionAsync(IsolationLevel.RepeatableRead, cancel);
        await reading.ExecuteAsync(
            $"set transaction snapshot {SqlNames.Literal(snapshot)}; set local idle_in_transaction_session_timeout = 0",
            cancel
        );
        var next = record.StartBlock;
        await foreach (var segment in new RawStore(reading, settings.Id).ReadAsync(next, cancel))
        {
            if (segment.FromBlock > next)
                break;
            var range = BlockRange.Of(segment, isDoubted: false);
            range.Covers = _ => true;
            next = segment.ToBlock + 1;
            yield return range;
        }
        if (next <= record.IndexedBlock)
            throw new IndexerException($"The raw store lacks block {next}.");
    }
}
