using System.Data;
using Npgsql;

namespace Indexer.Sync.Following;

/// <summary>
/// One spell as a chain's writer: the lease, the sessions, and what is held in memory for the checkpoint.
/// </summary>
internal sealed class ChainSession : IAsyncDisposable
{
    private readonly ChainLease lease;
    private readonly ChainSettings settings;
    private readonly ILogger log;
    private readonly RetrySchedule retries;
    private readonly CancellationTokenSource ended;
    private readonly SemaphoreSlim readerGate = new(1);
    private readonly SemaphoreSlim turn = new(1);
    private NpgsqlConnection? writing;
    private NpgsqlConnection? reading;

    private ChainSession(
        ChainLease lease,
        ChainSettings settings,
        Catalog catalog,
        ILogger log,
        CancellationToken cancel
    )
    {
        this.lease = lease;
        this.settings = settings;
        this.log = log;
        ended = CancellationTokenSource.CreateLinkedTokenSource(lease.Lost, cancel);
        Ended = ended.Token;
        retries = new(settings.Time);
        Rules = new(settings, catalog);
    }

    /// <summary>Cancelled when the caller stops, or the lease is lost.</summary>
    public CancellationToken Ended { get; }

    public ChainRules Rules { get; }

    public ChainWriter Writer { get; private set; } = null!;

    /// <summary>Held by whoever uses the writer's connection.</summary>
    public SemaphoreSlim WriterGate { get; } = new(1);

    /// <summary>The raw store, on a connection that a rebuild can read while it writes.</summary>
    public RawStore RawReader => new(reading!, settings.Id);

    public WatchList Watches { get; private set; } = null!;

    public RowStore Rows { get; private set; } = null!;

    /// <summary>The id of the configured filter.</summary>
    public int FilterId { get; private set; }

    public ChainRecord Chain => Writer.Chain;

    /// <summary>The checkpoint's block; null before the first commit.</summary>
    public Block? Tip =>
        Chain is { IndexedBlock: { } number, IndexedHash: { } hash, IndexedAt: { } time }
            ? new(number, hash, time.ToUnixTimeSeconds())
            : null;

    /// <summary>The rows are not what the present rules would make of the raw store.</summary>
    public bool NeedsRebuild =>
        Chain.State == ChainState.Mending
        || Chain.RulesHash != Rules.Hash
        || Chain.Refetch() is not null
        || Protocols.AnyIsOutdated;

    /// <summary>The server has ended one of its connections.</summary>
    public bool IsCutOff => writing?.State == ConnectionState.Closed || reading?.State == ConnectionState.Closed;

    public StoredProtocols Protocols { get; private set; } = null!;

    /// <summary>A stopped protocol is due to catch up, or to try to.</summary>
    public bool ShouldRetry => retries.IsDue;

    public static async Task<ChainSession> OpenAsync(
        Database database,
        ChainSettings settings,
        bool urgent,
        ILogger log,
        CancellationToken cancel
    )
    {
        var session = new ChainSession(
            await ChainLease.AcquireAsync(database, settings.Id, urgent, () => log.Standby(settings.Id), cancel),
            settings,
            database.Catalog,
            log,
            cancel
        );
        try
        {
            await session.StartAsync(database, cancel);
            return session;
        }
        catch
        {
            await session.DisposeAsync();
            throw;
        }
    }

    /// <summary>The turn is held for a whole pass or compaction, until it is disposed.</summary>
    public async Task<IDisposable> TakeTurnAsync() => (await TryTakeTurnAsync(Timeout.InfiniteTimeSpan, Ended))!;

    /// <returns>Null if another holds it for longer than this.</returns>
    public async Task<IDisposable?> TryTakeTurnAsync(TimeSpan patience, CancellationToken cancel) =>
        await turn.WaitAsync(patience, cancel) ? new HeldTurn(turn) : null;

    /// <summary>Drops what a pass that was cut short has left uncommitted.</summary>
    public async Task AbandonAsync(CancellationToken cancel)
    {
        await Writer.AbandonAsync(cancel);
        Reset();
    }

    /// <summary>Brings memory back to the checkpoint, after a rollback or a pass that was cut short.</summary>
    public void Reset()
    {
        Watches.Stops.Rewind(Chain.IndexedBlock ?? -1);
        ReturnToCheckpoint();
    }

    /// <summary>After a pass has failed: stops the protocol that is to blame, so that the others can go on.</summary>
    /// <returns>False if none is.</returns>
    public async Task<bool> TryStopFailedAsync(IndexerException error, CancellationToken cancel)
    {
        await Writer.AbandonAsync(cancel);
        if (!Watches.Stops.TryStop(error, uncommittedFrom: Chain.IndexedBlock + 1 ?? settings.StartBlock))
            return false;
        ReturnToCheckpoint();
        if (Watches.Stops.MayPass)
            retries.Plan(isWorthTrying: true);
        return true;
    }

    /// <param name="mayPass">A protocol is stopped for a cause that can go away while this process runs.</param>
    public void Retried(bool mayPass) => retries.Plan(mayPass);

    /// <summary>Drops what is in memory, and reads the children from the database.</summary>
    public async Task ReloadAsync()
    {
        var stored = await writing!.RowsAsync<ContractRecord>(
            "where chain_id = $1 order by block_number",
            [settings.Id],
            Ended
        );
        Protocols = await StoredProtocols.ReadAsync(writing!, settings, Rules, Writer.Catalog, Ended);
        var stops = new ProtocolStops(settings, Writer.Catalog, log);
        stops.Restore(Protocols.Failures);
        Watches = new WatchList(
            settings.Deployments,
            from record in stored
            from deployment in settings.Deployments.Where(deployment => deployment.Id == record.Deployment)
            from kind in deployment.Protocol.Contracts.Where(kind => kind.IsDiscovered && kind.Name == record.Kind)
            select new Watch(deployment, new(kind, record.Address, record.Parent), record.BlockNumber),
            stops
        );
        Rows = NewRows();
    }

    public async ValueTask DisposeAsync()
    {
        await ended.CancelAsync();
        await turn.WaitAsync();
        foreach (var connection in ((NpgsqlConnection?[])[writing, reading]).OfType<NpgsqlConnection>())
            await connection.DisposeAsync();
        await lease.DisposeAsync();
        ended.Dispose();
    }

    private void ReturnToCheckpoint()
    {
        var block = Chain.IndexedBlock ?? -1;
        Watches = new WatchList(settings.Deployments, Watches.ChildrenThrough(block), Watches.Stops);
        if (!Rows.TryRewind(block))
            Rows = NewRows();
    }

    private RowStore NewRows() =>
        new(settings.Id, new RowSource(reading!, readerGate, name => name), settings.CachedRows, Chain.IndexedBlock);

    private async Task StartAsync(Database database, CancellationToken cancel)
    {
        writing = await database.OpenSessionAsync($"indexer writer {settings.Id}", cancel);
        reading = database.OpenSession($"indexer reader {settings.Id}");
        await writing.ExecuteAsync(
            "set statement_timeout = 0; set idle_in_transaction_session_timeout = 0; set idle_session_timeout = 0; "
                + "set temp_buffers = '64MB'; set jit = off",
            cancel
        );
        using (
            var configure = reading.Command(
                "set idle_session_timeout = 0; set enable_seqscan = off; set jit = off; "
                    + "set plan_cache_mode = force_generic_plan"
            )
        )
            configure.ExecuteNonQuery();
        await lease.FenceAsync(writing, cancel);

        var chain = (
            await writing.RowsAsync<ChainRecord>("where chain_id = $1", [settings.Id], cancel)
        ).SingleOrDefault();
        var filters = await writing.RowsAsync<FilterRecord>(
            "where chain_id = $1 order by filter_id",
            [settings.Id],
            cancel
        );
        if (
            chain?.IndexedBlock is not null
            && !settings.DropRemoved
            && Rules.Removed(filters.Single(filter => filter.FilterId == chain.FilterId)) is [_, ..] removed
        )
        {
            throw new ConfigurationException(
                $"Chain {settings.Id}: the database holds rows of {string.Join(", ", removed)}, "
                    + "which the configuration no longer covers. "
                    + "Put that back, or pass --drop-removed to drop those rows."
            );
        }

        // Only the newest filter is reused: segments that carry its id are the work of an interrupted rebuild.
        FilterId =
            filters.LastOrDefault() is { } newest && newest.Contracts.SequenceEqual(Rules.Filter)
                ? newest.FilterId
                : filters.Count + 1;
        if (FilterId > filters.Count)
            await writing.UpsertAsync(new FilterRecord(settings.Id, FilterId) { Contracts = Rules.Filter }, cancel);
        if (chain?.IndexedBlock is null)
        {
            chain = Describe(chain ?? new ChainRecord(settings.Id));
            await using var transaction = await writing.BeginTransactionAsync(cancel);
            await writing.UpsertAsync(chain, cancel);
            await (await StoredProtocols.ReadAsync(writing, settings, Rules, database.Catalog, cancel)).SaveAsync(
                writing,
                cancel
            );
            await transaction.CommitAsync(cancel);
        }
        Writer = new ChainWriter(
            writing,
            database,
            chain,
            await IndexBuilder.HasKeysAsync(writing, database.Catalog, cancel)
        );
        await ReloadAsync();
        // This process may have the mended code, or a better endpoint.
        if (Protocols.Failures.Count > 0)
            retries.PlanNow();
    }

    /// <summary>The chain's row as it reads once the rows follow the present rules.</summary>
    public ChainRecord Describe(ChainRecord chain) =>
        chain with
        {
            StartBlock = settings.StartBlock,
            FilterId = FilterId,
            Projections = Rules.Projections,
            RulesHash = Rules.Hash,
            State = ChainState.Syncing,
        };

    private sealed class HeldTurn(SemaphoreSlim turn) : IDisposable
    {
        public void Dispose() => turn.Release();
    }
}
