namespace Indexer.Sync.Projecting;

/// <summary>Where a pipeline's ranges end up: the live tables, or a rebuild's scratch tables.</summary>
internal interface IRangeSink
{
    /// <summary>Blocks from here on get undo records.</summary>
    long UndoableFrom { get; }

    /// <summary>
    /// Called in order, once a range is projected. What it adds to the batch commits with the range's rows.
    /// </summary>
    void Projected(BlockRange range, CopyBatch batch);

    /// <summary>Gives the last step of the commit that holds all ranges so far.</summary>
    Func<CancellationToken, Task> Seal();
}

/// <summary>
/// The way of a log: discover, complete, project, write. The stages overlap, and each sees ranges in chain order.
/// </summary>
internal sealed class Pipeline(
    ChainServices chain,
    ChainWriter writer,
    SemaphoreSlim writerGate,
    WatchList watches,
    RowStore rows,
    IRangeSink sink
)
{
    // A slow endpoint must not keep finished ranges from their commit.
    private static readonly TimeSpan LongestIdle = TimeSpan.FromSeconds(1);

    private readonly Committer committer = new(chain, writer, writerGate, rows, sink);

    public async Task RunAsync(IAsyncEnumerable<BlockRange> fetched, CancellationToken cancel)
    {
        var complete = fetched
            .MapAhead(new Discovery(chain, watches).RunAsync, new Window(1, 1), cancel)
            .MapAhead(new RangeCompleter(chain, watches).RunAsync, chain.Window.Opened, cancel);
        try
        {
            await using var ranges = complete.GetAsyncEnumerator(cancel);
            while (await NextAsync(ranges, cancel))
            {
                Project(ranges.Current, cancel);
                await committer.RangeDoneAsync(cancel);
            }
            await committer.Drained;
        }
        finally
        {
            await committer.Drained.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private void Project(BlockRange range, CancellationToken cancel)
    {
        new RowPrefetch(watches, rows).Run(range.Logs);
        new Projector(chain, watches, range, rows, cancel).Run(sink.UndoableFrom);
        if (range.HasNewTimes)
            range.Encode();
        sink.Projected(range, rows.Appends);
        Slabs.Recycle(range.Logs);
    }

    /// <summary>
    /// Moves to the next range. What is projected is committed if none comes: it is whole and linked, even after a
    /// failure.
    /// </summary>
    private async Task<bool> NextAsync(IAsyncEnumerator<BlockRange> ranges, CancellationToken cancel)
    {
        var next = ranges.MoveNextAsync().AsTask();
        try
        {
            if (
                committer.HasWork
                && !next.IsCompleted
                && await Task.WhenAny(next, chain.Time.DelayAsync(LongestIdle, cancel)) != next
            )
                await committer.CommitAsync(cancel);
        }
        finally
        {
            // An enumerator cannot be disposed in the middle of a step.
            await ((Task)next).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        var hasRange = next is { IsCompletedSuccessfully: true, Result: true };
        if (!hasRange && committer.HasWork && !cancel.IsCancellationRequested)
            await committer.CommitAsync(cancel);
        return await next;
    }
}
