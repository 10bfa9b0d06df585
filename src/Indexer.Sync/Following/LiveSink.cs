namespace Indexer.Sync;

/// <summary>Commits fetched ranges: their raw segments, the hashes of recent blocks, and the checkpoint.</summary>
/// <param name="committed">Told the logs of each commit.</param>
internal sealed class LiveSink(ChainServices chain, ChainSession session, Header head, Action<long> committed)
    : IRangeSink
{
    private Block? last;
    private long logs;

    public long UndoableFrom { get; } = head.Number - chain.Settings.UndoDepth + 1;

    public static RawSegment SegmentOf(BlockRange range, long chainId, int filterId) =>
        new(chainId, range.To)
        {
            FromBlock = range.From,
            ToHash = range.Last!.Hash,
            ToTime = range.Last.Time,
            FilterId = filterId,
            Endpoints = [.. range.Endpoints.Order(StringComparer.Ordinal)],
            LogCount = range.Encoded is null ? range.Stored!.LogCount : range.Logs.Count,
            Logs = range.Encoded ?? range.Stored!.Logs,
            Reads = SegmentCodec.Encode(range.Reads.Used()),
        };

    public void Projected(BlockRange range, CopyBatch batch)
    {
        batch.Add(SegmentOf(range, chain.Id, session.FilterId));
        foreach (
            var block in (range.Headers?.Select(header => header.Block) ?? [range.Last!]).Where(block =>
                block.Number >= UndoableFrom - 1
            )
        )
            batch.Add(new RecentBlock(chain.Id, block.Number) { BlockHash = block.Hash, BlockTime = block.Time });
        (last, logs) = (range.Last, logs + range.Logs.Count);
    }

    public Func<CancellationToken, Task> Seal()
    {
        var (block, count) = (last!, logs);
        logs = 0;
        return async cancel =>
        {
            var before = session.Chain;
            await session.Writer.CommitAsync(
                before.At(block) with
                {
                    HeadBlock = head.Number,
                    HeadAt = head.Block.Time,
                    FinalizedBlock = chain.Heads.Finalized,
                    State = block.Number == head.Number ? ChainState.Live : ChainState.Syncing,
                    LogCount = before.LogCount + count,
                    UndoFloor = Math.Max(before.UndoFloor ?? -1, Math.Min(block.Number, UndoableFrom - 1)),
                },
                cancel
            );
            committed(count);
        };
    }
}
