using System.Runtime.CompilerServices;

namespace Indexer.Sync.Rebuilding;

/// <summary>
/// Recomputes a chain's rows by sending its raw store through the same pipeline as fetched ranges. An endpoint is asked
/// only for what the store lacks: a new contract's logs, a new rule's reads, or a range that is to be fetched again.
/// </summary>
internal sealed class Rebuild(
    ChainServices chain,
    ChainSession session,
    RebuildScope scope,
    ProtocolStops stops,
    (long From, long To)? refetch
) : IRangeSink
{
    private readonly WatchList watches = new(chain.Settings.Deployments, [], stops);
    private readonly List<LogDifference> differences = [];
    private List<RawSegment> rewritten = [];
    private (long From, long To)? refetched;
    private Block? last;
    private long logs;

    public long UndoableFrom { get; private set; }

    /// <summary>
    /// Gives up a refetch that was interrupted. Otherwise only a rebuild that fetches its blocks ends it.
    /// </summary>
    public bool DropsPendingRefetch { get; init; }

    public async Task<RebuildReport> RunAsync(CancellationToken cancel)
    {
        using var trace = SyncMetrics.Traces.StartActivity("rebuild")?.SetTag("chain", chain.Id);
        var writer = session.Writer;
        await writer.Target.EnsureKeysAsync(cancel);
        // Segments are rewritten before the rows follow them, so an interruption must leave word for the next start.
        if (refetch is var (from, to) && session.Tip is not null)
        {
            refetch = (Math.Min(from, session.Chain.RefetchFrom ?? from), Math.Max(to, session.Chain.RefetchTo ?? to));
            await writer.CommitAsync(session.Chain.Refetching(refetch), cancel);
        }
        var pending = refetch is null && !DropsPendingRefetch ? session.Chain.Refetch() : null;
        UndoableFrom =
            ((await writer.Raw.EndsAsync(cancel)).LastOrDefault()?.Number ?? 0) - chain.Settings.UndoDepth + 1;
        var children = (await writer.Connection.RowsAsync<ContractRecord>("where chain_id = $1", [chain.Id], cancel))
            .GroupBy(child => child.Address)
            .ToDictionary(group => group.Key, group => group.Min(child => child.BlockNumber));
        // Segments under any filter but the chain's are the work of a rebuild that was interrupted.
        var coverage = (
            await writer.Connection.RowsAsync<FilterRecord>("where chain_id = $1", [chain.Id], cancel)
        ).ToDictionary(
            filter => filter.FilterId,
            filter =>
                filter.FilterId == session.Chain.FilterId
                    ? new StoredCoverage(filter, children, isResumed: false)
                    : new(filter, new Dictionary<Address, long>(), filter.FilterId == session.FilterId)
        );

        var scratch = await ScratchTables.CreateAsync(writer, scope, cancel);
        try
        {
            var rows = new RowStore(
                chain.Id,
                new RowSource(writer.Connection, session.WriterGate, writer.Target.NameOf),
                chain.Settings.CachedRows,
                startsAt: null
            );
            await new Pipeline(chain, writer, session.WriterGate, watches, rows, this).RunAsync(
                RangesAsync(coverage, cancel),
                cancel
            );
        }
        catch (Exception error) when (error is ChainChangedException or EndpointsFailedException)
        {
            await writer.AbandonAsync(cancel);
            writer.Twins = null;
            throw;
        }

        if (await scratch.SharesFeedLogAsync(cancel))
            throw new SharedFeedLogException();
        await writer.BeginAsync(cancel);
        await session.Protocols.SaveAsync(writer.Connection, cancel);
        var tables = await scratch.PublishAsync(
            last,
            record =>
                session.Describe(record).Refetching(pending) with
                {
                    LogCount = logs,
                    UndoFloor = UndoFloorAfter(record),
                },
            cancel
        );
        await session.ReloadAsync();
        return new(chain.Id, last?.Number, logs, tables, refetched, differences);
    }

    public void Projected(BlockRange range, CopyBatch batch)
    {
        last = range.Last;
        logs += range.Encoded is null ? range.Stored!.LogCount : range.Logs.Count;
        if (range.Encoded is not null || range.Reads.HasNewAnswers)
            rewritten.Add(range.ToSegment(chain.Id, session.FilterId));
        if (range.Doubted is not { } stored)
            return;

        refetched = (refetched?.From ?? range.From, range.To);
        var before = stored.ToLookup(Place);
        var after = range.Logs.ToLookup(Place);
        Report(LogChange.Added, range.Logs.Where(log => !before[Place(log)].Any(log.Repeats)));
        Report(LogChange.Dropped, stored.Where(log => !after[Place(log)].Any(log.Repeats)));
        Report(LogChange.Unconfirmed, range.Logs.Where(stored.Contains));
    }

    public Func<CancellationToken, Task> Seal()
    {
        var segments = rewritten;
        rewritten = [];
        return async cancel =>
        {
            foreach (var segment in segments)
                await session.Writer.Connection.UpsertAsync(segment, cancel);
            await session.Writer.CommitScratchAsync(cancel);
        };
    }

    // The protocols that were left alone have no more undo records than they had.
    private long UndoFloorAfter(ChainRecord before) =>
        scope.KeptProtocols.Count == 0 ? UndoableFrom - 1 : Math.Max(UndoableFrom - 1, before.UndoFloor ?? -1);

    private static (long, int) Place(Log log) => (log.Block.Number, log.Index);

    private void Report(LogChange change, IEnumerable<Log> changed) =>
        differences.AddRange(
            changed.Select(log => new LogDifference(
                change,
                log.Block.Number,
                log.Index,
                log.Address,
                log.Transaction.Hash
            ))
        );

    private async IAsyncEnumerable<BlockRange> RangesAsync(
        Dictionary<int, StoredCoverage> coverage,
        [EnumeratorCancellation] CancellationToken cancel
    )
    {
        var next = chain.Settings.StartBlock;
        await foreach (var segment in session.RawReader.ReadAsync(next, cancel))
        {
            // A start block was lowered, in this rebuild or in one that was interrupted.
            if (next < segment.FromBlock)
            {
                var plan = new FetchPlan(
                    next,
                    segment.FromBlock - 1,
                    Parent: null,
                    await chain.Heads.SampleAsync(cancel)
                );
                await foreach (var range in new RangeSource(chain, watches, plan).ReadAsync(cancel))
                    yield return range;
            }
            yield return Open(segment, coverage[segment.FilterId]);
            next = segment.ToBlock + 1;
        }
    }

    private BlockRange Open(RawSegment segment, StoredCoverage coverage)
    {
        var isDoubted = segment.FromBlock <= refetch?.To && segment.ToBlock >= refetch?.From;
        var range = BlockRange.Of(segment, isDoubted);
        if (isDoubted)
            return range;
        range.Covers = coverage.Covers;
        range.CoveredCount = coverage.Prefix(watches);
        return range;
    }
}
