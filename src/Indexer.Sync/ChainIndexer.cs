using Npgsql;

namespace Indexer.Sync;

/// <param name="Logs">The logs that this process has committed.</param>
internal sealed record SyncProgress(
    long StartBlock,
    long? IndexedBlock,
    long? HeadBlock,
    DateTimeOffset? IndexedAt,
    long Logs,
    bool IsWriter
);

/// <summary>All that can be done with one chain. It outlasts lost leases, database restarts and endpoint outages.</summary>
internal sealed class ChainIndexer : IDisposable
{
    // With --once, in seconds: how long the database may be away.
    private const int LongestOutage = 60;

    // A backfill that takes longer than this is held up by its endpoints, not by indexes, and its readers need them.
    private static readonly TimeSpan IndexesAtTheLatest = TimeSpan.FromMinutes(3);

    private readonly Database database;
    private readonly ChainServices chain;
    private readonly StatusReporter status;
    private readonly Verifier verifier;
    private volatile ChainSession? current;
    private ChainRecord? lastSeen;
    private Task? earlyCheck;
    private long logs;

    public ChainIndexer(Database database, ChainSettings settings, ILogger log)
    {
        (this.database, chain) = (database, new ChainServices(settings, log));
        (status, verifier) = (new StatusReporter(database, chain), new Verifier(database, chain));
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
                Interlocked.Read(ref logs),
                current is not null
            );
        }
    }

    /// <summary>Starts the parts of <see cref="SyncAsync"/> that need no database: checking the endpoints, and compiling.</summary>
    public void StartEarly(CancellationToken cancel)
    {
        earlyCheck = Task.Run(() => chain.Heads.CheckEndpointsAsync(cancel), cancel);
        StartCompiling(cancel);
    }

    /// <summary>Follows the chain until cancelled; with <paramref name="once"/>, until it is at the head.</summary>
    public async Task SyncAsync(bool once, CancellationToken cancel)
    {
        await (Interlocked.Exchange(ref earlyCheck, null) ?? chain.Heads.CheckEndpointsAsync(cancel));
        for (var failures = 0; ; )
        {
            var reached = Progress.IndexedBlock;
            try
            {
                await FollowAsync(once, cancel);
                return;
            }
            catch (Exception error)
                when (!cancel.IsCancellationRequested && error is LeaseLostException or OperationCanceledException)
            {
                cancel.ThrowIfCancellationRequested();
                chain.Log.SteppedAside(chain.Id);
                await Task.Delay(chain.Settings.Second / 10, cancel);
            }
            catch (Exception error) when (!cancel.IsCancellationRequested && Explain(error) is { } problem)
            {
                failures = Progress.IndexedBlock == reached ? failures + 1 : 1;
                await status.ReportAsync(problem, cancel);
                if (once && (!IsOutage(error) || failures > LongestOutage))
                    throw new IndexerException(problem, error);
                if (BitOperations.IsPow2(failures))
                    chain.Log.Stalled(problem);
                await Task.Delay(
                    (IsOutage(error) ? Math.Min(1, 0.2 * failures) : Math.Min(30, failures)) * chain.Settings.Second,
                    cancel
                );
            }
        }
    }

    /// <summary>Recomputes the rows from the raw store. A running sync steps aside meanwhile.</summary>
    public async Task<RebuildReport> RebuildAsync((long From, long To)? refetch, CancellationToken cancel)
    {
        StartCompiling(cancel);
        await using var session = await ChainSession.OpenAsync(
            database,
            chain.Settings,
            urgent: true,
            chain.Log,
            cancel
        );
        try
        {
            var report = await new Rebuild(chain, session, refetch).RunAsync(session.Ended);
            if (report.Block is not null)
                await IndexBuilder.EnsureAllAsync(database, cancel);
            return report;
        }
        catch (ChainChangedException changed)
        {
            throw new IndexerException(
                $"Chain {chain.Id}: the node does not have the stored block {changed.Block}. Run `indexer sync` first, which follows a reorg. No row was changed."
            );
        }
    }

    public Task<VerifyReport> VerifyAsync(Action<long, long>? progress, CancellationToken cancel) =>
        verifier.RunAsync(sample: false, progress, cancel);

    /// <summary>Checks the next few rows of each table, if this process is the chain's writer and is at the head.</summary>
    public async Task AuditSampleAsync(CancellationToken cancel)
    {
        if (
            current?.Chain is not { State: not ChainState.Mending } record
            || !(record.IndexedBlock >= chain.Heads.Highest?.Number - chain.Settings.UndoDepth)
        )
            return;
        if (await verifier.RunAsync(sample: true, progress: null, cancel) is { Differences: [var first, ..] } report)
            chain.Log.AuditDiffers(chain.Id, report.Differences.Count, report.Block!.Value, first.ToString());
    }

    /// <summary>Merges small raw segments that can no longer be undone, if this process is the chain's writer.</summary>
    public async Task CompactAsync(CancellationToken cancel)
    {
        if (current is not { } session || !await session.Turn.WaitAsync(5 * chain.Settings.Second, cancel))
            return;
        try
        {
            if (!session.NeedsRebuild && session.Chain.UndoFloor is { } floor)
                await session.Writer.Raw.CompactAsync(floor, session.Ended);
        }
        finally
        {
            session.Turn.Release();
        }
    }

    public void Dispose() => chain.Dispose();

    private static bool IsOutage(Exception error) =>
        error
            is NpgsqlException { IsTransient: true }
                or NpgsqlException
                and not PostgresException
                or PostgresException { SqlState: ['5', '7', ..] };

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

    private async Task FollowAsync(bool once, CancellationToken cancel)
    {
        await using var session = await ChainSession.OpenAsync(
            database,
            chain.Settings,
            urgent: false,
            chain.Log,
            cancel
        );
        using var done = CancellationTokenSource.CreateLinkedTokenSource(session.Ended);
        var indexes = new Lazy<Task>(() => IndexBuilder.EnsureAllAsync(database, done.Token));
        var isLive = false;
        chain.Pool.Probe.KnownLog = await session.Writer.Raw.NewestLogAsync(session.Ended);
        var background = Task.WhenAll(
            status.RunAsync(done.Token),
            chain.Heads.ListenAsync(done.Token),
            IndexEventuallyAsync()
        );
        current = session;
        try
        {
            await new ChainFollower(chain, session, Committed, CaughtUpAsync).RunAsync(once);
            await CaughtUpAsync();
            await status.ReportAsync(problem: null, cancel);
        }
        finally
        {
            (lastSeen, current) = (session.Chain, null);
            await done.CancelAsync();
            await background.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        async Task CaughtUpAsync()
        {
            if (isLive || session.Chain.IndexedBlock is null)
                return;
            await indexes.Value;
            await status.ClearProblemAsync(done.Token);
            isLive = true;
        }

        async Task IndexEventuallyAsync()
        {
            await Task.Delay(IndexesAtTheLatest, done.Token);
            await indexes.Value;
        }
    }

    private void Committed(long count)
    {
        Interlocked.Add(ref logs, count);
        SyncMetrics.Committed(chain.Id, count);
    }
}
