namespace Indexer.Sync.Projecting;

/// <summary>Decides when projected rows are written and committed, and has that done behind the projector.</summary>
internal sealed class Committer(
    ChainServices chain,
    ChainWriter writer,
    SemaphoreSlim writerGate,
    RowStore rows,
    IRangeSink sink
)
{
    // Each COPY costs the server as much to set up as some hundred rows do. Larger ones hold more memory.
    private const int AppendBytes = 1400 << 10;
    private const int RowsPerStateWrite = 25_000;
    private const int CommitGrowth = 6;
    private const int FewRows = 10_000;

    // Early commits show progress and survive an early crash; later ones grow, since each rewrites every row that
    // changed. While few rows change, as behind a slow endpoint, commits are cheap and stay frequent.
    private static readonly TimeSpan FirstCommit = TimeSpan.FromMilliseconds(400);
    private static readonly TimeSpan CheapCommit = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan LongestCommit = TimeSpan.FromSeconds(15);

    private readonly WriteQueue writes = new(writerGate);
    private readonly Since sinceCommit = new(chain.Time);
    private TimeSpan interval = FirstCommit;
    private int writtenAhead;

    /// <summary>Some range is projected and not yet committed.</summary>
    public bool HasWork { get; private set; }

    /// <summary>Ends when all that was handed over so far is written.</summary>
    public Task Drained => writes.Drained;

    private bool IsCommitDue =>
        rows.NeedsCommit
        || sinceCommit.Elapsed >= interval
        || (sinceCommit.Elapsed >= CheapCommit && rows.UncommittedCount < FewRows);

    public async Task RangeDoneAsync(CancellationToken cancel)
    {
        HasWork = true;
        // A row that the cache forgets is read back by its key.
        if (rows.IsFull && !writer.Target.HasKeys)
        {
            await CommitAsync(cancel);
            await writes.AddAsync(() => writer.Target.EnsureKeysAsync(cancel));
            await writes.Drained;
        }
        OldGarbage.CollectIfDue(hasJustGrown: rows.Trim());
        if (HasWork)
            await (IsCommitDue ? CommitAsync(cancel) : WriteAheadAsync(cancel));
    }

    public async Task CommitAsync(CancellationToken cancel)
    {
        await AppendAsync(rows.TakeAppends(), cancel);
        var (number, changes) = rows.TakeCommit();
        await ApplyAsync(changes, cancel);
        var seal = sink.Seal();
        await writes.AddAsync(async () =>
        {
            using var trace = SyncMetrics.Traces.StartActivity("commit")?.SetTag("chain", chain.Id);
            await seal(cancel);
            rows.Committed(number);
        });

        // A first backfill has no crash behind it, and no keys by which to find the rows to rewrite.
        interval = writer.Target.HasKeys ? Timing.Shorter(interval * CommitGrowth, LongestCommit) : LongestCommit;
        HasWork = false;
        writtenAhead = 0;
        sinceCommit.Restart();
    }

    // Keeps the database busy while ranges arrive, and leaves less for the commit, when nothing else can overlap it.
    private async Task WriteAheadAsync(CancellationToken cancel)
    {
        await AppendAsync(rows.Appends.TakeLarge(AppendBytes), cancel);
        if (rows.UncommittedCount - writtenAhead < RowsPerStateWrite)
            return;
        writtenAhead = rows.UncommittedCount;
        await ApplyAsync(rows.TakeSettledChanges(), cancel);
    }

    private async Task ApplyAsync(IEnumerable<StateChanges> tables, CancellationToken cancel)
    {
        foreach (var changes in tables)
            await writes.AddAsync(() => writer.ApplyAsync(changes, cancel), changes.Rows.Bytes);
    }

    private Task AppendAsync(CopyBatch appends, CancellationToken cancel) =>
        appends.IsEmpty
            ? Task.CompletedTask
            : writes.AddAsync(() => writer.AppendAsync(appends, cancel), appends.Bytes);
}
