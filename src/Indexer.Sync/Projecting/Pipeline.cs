using System.Diagnostics;

namespace Indexer.Sync;

/// <summary>Where a pipeline's ranges end up: the live tables, or a rebuild's scratch tables.</summary>
internal interface IRangeSink
{
    /// <summary>Blocks from here on get undo records.</summary>
    long UndoableFrom { get; }

    /// <summary>Called in order, once a range is projected. What it adds to the batch commits with the range's rows.</summary>
    void Projected(BlockRange range, CopyBatch batch);

    /// <summary>Gives the last step of the commit that holds all ranges so far.</summary>
    Func<CancellationToken, Task> Seal();
}

/// <summary>The way of a log: discover, complete, project, write. The stages overlap, and each sees ranges in chain order.</summary>
internal sealed class Pipeline(
    ChainServices chain,
    WatchList watches,
    RowStore rows,
    ChainWriter writer,
    SemaphoreSlim writerGate
)
{
    // Each COPY costs the server as much to set up as some hundred rows do.
    private const int AppendBytes = 2 << 20;
    private const int RowsPerStateWrite = 25_000,
        CommitGrowth = 6,
        FewRows = 10_000;

    // Early commits show progress and survive an early crash; later ones grow, since each rewrites every row that changed.
    // While few rows change, as behind a slow endpoint, commits are cheap and stay frequent.
    private static readonly TimeSpan FirstCommit = TimeSpan.FromMilliseconds(400),
        CheapCommit = TimeSpan.FromSeconds(2),
        LongestCommit = TimeSpan.FromSeconds(15);

    public async Task RunAsync(IAsyncEnumerable<BlockRange> source, IRangeSink sink, CancellationToken cancel)
    {
        var writes = new WriteQueue(writerGate);
        try
        {
            await ProjectAsync(chain.Complete(source, watches, cancel), sink, writes, cancel);
            await writes.Drained;
        }
        finally
        {
            await writes.Drained.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private async Task ProjectAsync(
        IAsyncEnumerable<BlockRange> source,
        IRangeSink sink,
        WriteQueue writes,
        CancellationToken cancel
    )
    {
        var (clock, interval, uncommitted, writtenAhead) = (Stopwatch.StartNew(), FirstCommit, false, 0);
        await using var ranges = source.GetAsyncEnumerator(cancel);
        while (true)
        {
            var next = ranges.MoveNextAsync().AsTask();
            // A slow endpoint must not keep finished ranges from their commit.
            if (
                uncommitted
                && !next.IsCompleted
                && await Task.WhenAny(next, Task.Delay(TimeSpan.FromSeconds(1), cancel)) != next
            )
                await CommitOrAbandonAsync(next);
            await ((Task)next).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (!next.IsCompletedSuccessfully || !next.Result)
            {
                // The ranges before a failed one are whole and linked, so they are kept.
                if (uncommitted && !cancel.IsCancellationRequested)
                    await CommitAsync();
                await next;
                return;
            }

            new RowPrefetch(watches, rows).Run(ranges.Current.Logs);
            new Projector(chain.Id, watches, ranges.Current, rows, chain.Reads, cancel).Run(sink.UndoableFrom);
            sink.Projected(ranges.Current, rows.Appends);
            Slabs.Recycle(ranges.Current.Logs);
            uncommitted = true;
            if (rows.IsFull && !writer.Target.HasKeys)
            {
                await CommitAsync();
                await writes.AddAsync(() => writer.Target.EnsureKeysAsync(cancel));
                await writes.Drained;
                rows.Trim();
                continue;
            }
            rows.Trim();
            if (
                clock.Elapsed >= interval
                || (clock.Elapsed >= CheapCommit && rows.UncommittedCount < FewRows)
                || rows.NeedsCommit
            )
                await CommitAsync();
            else
                await WriteAheadAsync();
        }

        async Task CommitOrAbandonAsync(Task next)
        {
            var commit = CommitAsync();
            await commit.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            // An enumerator cannot be disposed in the middle of a step.
            if (!commit.IsCompletedSuccessfully)
                await next.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            await commit;
        }

        Task AppendAsync(CopyBatch appends) =>
            appends.IsEmpty ? Task.CompletedTask : writes.AddAsync(() => writer.AppendAsync(appends, cancel));

        // Keeps the database busy while ranges arrive, and leaves less for the commit, when nothing else can overlap it.
        async Task WriteAheadAsync()
        {
            await AppendAsync(rows.Appends.TakeLarge(AppendBytes));
            if (rows.UncommittedCount - writtenAhead < RowsPerStateWrite)
                return;
            (writtenAhead, var changes) = (rows.UncommittedCount, rows.TakeSettledChanges());
            await writes.AddAsync(() => writer.ApplyAsync(changes, cancel));
        }

        async Task CommitAsync()
        {
            await AppendAsync(rows.TakeAppends());
            var (changes, seal) = (rows.TakeChanges(), sink.Seal());
            await writes.AddAsync(async () =>
            {
                using var trace = SyncMetrics.Traces.StartActivity("commit")?.SetTag("chain", chain.Id);
                await writer.ApplyAsync(changes, cancel);
                await seal(cancel);
                rows.Committed(changes);
            });
            // A first backfill has no crash behind it, and no keys by which to find the rows to rewrite.
            interval =
                writer.Target.HasKeys && interval * CommitGrowth < LongestCommit
                    ? interval * CommitGrowth
                    : LongestCommit;
            (uncommitted, writtenAhead) = (false, 0);
            clock.Restart();
        }
    }
}
