using Npgsql;

namespace Indexer.Sync;

/// <param name="Logs">The logs that this process has committed.</param>
public sealed record SyncProgress(
    long StartBlock,
    long? IndexedBlock,
    long? HeadBlock,
    DateTimeOffset? IndexedAt,
    long Logs,
    bool IsWriter
);

/// <summary>
/// All that can be done with one chain. It outlasts lost leases, database restarts and endpoint outages.
/// </summary>
public sealed class ChainIndexer : IDisposable
{
    // With --once: how often in a row the database may be away. That is about a minute.
    private const int MostOutages = 60;

    private static readonly TimeSpan AfterHandover = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan CompactionPatience = TimeSpan.FromSeconds(5);

    private readonly Database database;
    private readonly ChainServices chain;
    private readonly StatusReporter status;
    private readonly IndexKeeper indexes;
    private readonly Verifier verifier;
    private volatile ChainSession? current;
    private ChainRecord? lastSeen;
    private Task? earlyCheck;
    private HeadStart? headStart;

    public ChainIndexer(Database database, ChainSettings settings, ILogger log)
    {
        this.database = database;
        chain = new(settings, log);
        status = new(database, chain);
        indexes = new(database, settings.Time);
        verifier = new(database, chain);
    }

    public SyncProgress Progress
    {
        get
        {
            var record = current?.Chain ?? lastSeen;
            return new(
                chain.Settings.StartBlock,
                record?.IndexedBlock,
                chain.Heads.Highest?.Number,
                record?.IndexedAt,
                chain.CommittedLogs,
                current is not null
            );
        }
    }

    /// <summary>
    /// Starts the parts of <see cref="SyncAsync"/> that need no database: checking the endpoints, and compiling.
    /// </summary>
    public void StartEarly(CancellationToken cancel)
    {
        earlyCheck = Task.Run(() => new EndpointCheck(chain).RunAsync(cancel), cancel);
        StartCompiling(cancel);
    }

    /// <summary>After <see cref="StartEarly"/>, for a database with no tables yet: fetches the first logs.</summary>
    public void StartFetching(CancellationToken cancel) =>
        headStart = new(chain, database.Catalog, earlyCheck ?? Task.CompletedTask, cancel);

    /// <summary>Follows the chain until cancelled; with <paramref name="once"/>, until it is at the head.</summary>
    public async Task SyncAsync(bool once, CancellationToken cancel)
    {
        indexes.StartTimer();
        try
        {
            await (Interlocked.Exchange(ref earlyCheck, null) ?? new EndpointCheck(chain).RunAsync(cancel));
            await KeepFollowingAsync(once, cancel);
        }
        catch (IndexerException failure) when (failure is not ConfigurationException)
        {
            await indexes.BuildForStoredRowsAsync(chain.Id, cancel);
            throw;
        }
    }

    /// <summary>Recomputes the rows from the raw store. A running sync steps aside meanwhile.</summary>
    public async Task<RebuildReport> RebuildAsync((long From, long To)? refetch, CancellationToken cancel)
    {
        StartCompiling(cancel);
        await using var session = await OpenSessionAsync(urgent: true, cancel);
        try
        {
            var report = await new Recomputation(chain, session, refetch).RunAsync(
                session.Protocols.Everything(),
                session.Ended
            );
            if (report.Block is not null)
                await indexes.BuildAsync(cancel);
            return report;
        }
        catch (ChainChangedException changed)
        {
            throw new IndexerException(
                $"Chain {chain.Id}: the node does not have the stored block {changed.Block}. "
                    + "Run `indexer sync` first, which follows a reorg. No row was changed."
            );
        }
    }

    public Task<VerifyReport> VerifyAsync(Action<long, long>? progress, CancellationToken cancel) =>
        verifier.CheckAllAsync(progress, cancel);

    /// <summary>
    /// Checks the next few rows of each table, and mends what is wrong, if this process is the chain's writer and is at
    /// the head.
    /// </summary>
    public async Task AuditSampleAsync(CancellationToken cancel)
    {
        var session = current;
        var isNearHead = session?.Chain.IndexedBlock >= chain.Heads.Highest?.Number - chain.Settings.UndoDepth;
        if (!isNearHead || session!.NeedsRebuild)
            return;
        using var either = CancellationTokenSource.CreateLinkedTokenSource(session.Ended, cancel);
        try
        {
            await new Auditor(database, chain, session, verifier, new(chain, session, status)).RunAsync(either.Token);
            await new StartBlockCheck(database, chain).LookAtRowsAsync(either.Token);
        }
        catch (Exception error) when (error is ChainChangedException or OperationCanceledException)
        {
            // A reorg, or a handover. The findings are stored, and the next round goes on with them.
            cancel.ThrowIfCancellationRequested();
        }
    }

    /// <summary>
    /// Merges small raw segments that can no longer be undone, if this process is the chain's writer.
    /// </summary>
    public async Task CompactAsync(CancellationToken cancel)
    {
        if (current is not { } session)
            return;
        using var turn = await session.TryTakeTurnAsync(CompactionPatience, cancel);
        if (turn is not null && !session.NeedsRebuild && session.Chain.UndoFloor is { } floor)
            await session.Writer.Raw.CompactAsync(floor, session.Ended);
    }

    public void Dispose()
    {
        indexes.Dispose();
        chain.Dispose();
    }

    private static bool IsOutage(Exception error) =>
        error switch
        {
            // Class 57 is a shutdown, or a start that has not finished.
            PostgresException refusal => refusal.IsTransient || refusal.SqlState is ['5', '7', ..],
            _ => error is NpgsqlException,
        };

    /// <summary>One spell as the chain's writer after another, with a pause after each that fails.</summary>
    private async Task KeepFollowingAsync(bool once, CancellationToken cancel)
    {
        var failures = 0;
        while (true)
        {
            var reached = Progress.IndexedBlock;
            try
            {
                await FollowAsync(once, cancel);
                return;
            }
            catch (Exception error) when (error is LeaseLostException or OperationCanceledException)
            {
                cancel.ThrowIfCancellationRequested();
                chain.Log.SteppedAside(chain.Id);
                await chain.Time.DelayAsync(AfterHandover, cancel);
            }
            catch (Exception error) when (Explain(error) is { } problem)
            {
                cancel.ThrowIfCancellationRequested();
                failures = Progress.IndexedBlock == reached ? failures + 1 : 1;
                await status.ReportAsync(problem, cancel);
                if (once && (!IsOutage(error) || failures > MostOutages))
                    throw new IndexerException(problem, error);
                if (BitOperations.IsPow2(failures))
                    chain.Log.Stalled(problem);
                var seconds = IsOutage(error) ? Math.Min(1, 0.2 * failures) : Math.Min(30, failures);
                await chain.Time.DelayAsync(TimeSpan.FromSeconds(seconds), cancel);
            }
        }
    }

    private async Task FollowAsync(bool once, CancellationToken cancel)
    {
        await using var session = await OpenSessionAsync(urgent: false, cancel);
        await using var upkeep = new Upkeep(database, chain, session, status, indexes, once);
        await upkeep.StartAsync();
        current = session;
        try
        {
            var follower = new ChainFollower(chain, session, upkeep, once)
            {
                HeadStart = Interlocked.Exchange(ref headStart, null)?.HandOverTo(session),
            };
            await ProcessorLoop.RunAsync(follower, session.Ended);
            await status.ReportAsync(problem: null, cancel);
        }
        catch (InvalidOperationException error) when (session.IsCutOff)
        {
            // The write that met the outage failed beside something else, such as a reorg, which was handled instead.
            throw new NpgsqlException("the connection was lost", error);
        }
        finally
        {
            lastSeen = session.Chain;
            current = null;
        }
    }

    private Task<ChainSession> OpenSessionAsync(bool urgent, CancellationToken cancel) =>
        ChainSession.OpenAsync(database, chain.Settings, urgent, chain.Log, cancel);

    private void StartCompiling(CancellationToken cancel) =>
        _ = Task.Factory.StartNew(Compile, cancel, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private void Compile()
    {
        foreach (var deployment in chain.Settings.Deployments)
        {
            foreach (var route in deployment.Protocol.Contracts.SelectMany(kind => deployment.RouterOf(kind).Routes))
                route.Decoder.Prepare();
            foreach (var table in deployment.Protocol.Tables.Where(table => table.Kind != TableKind.View))
                TableCodec.Of(table);
        }
    }

    private string? Explain(Exception error) =>
        error switch
        {
            ConfigurationException => null,
            IndexerException => error.Message,
            NpgsqlException =>
                $"Chain {chain.Id}: the database failed: {error.Message.ReplaceLineEndings(" ").TrimEnd('.')}.",
            _ => null,
        };
}
