namespace Indexer.Sync.Following;

/// <summary>Commits a pass's ranges: their raw segments, the hashes of recent blocks, and the checkpoint.</summary>
/// <param name="projectedHead">Called once the pass has nothing left to do but write.</param>
internal sealed class LiveSink(
    ChainServices chain,
    ChainSession session,
    FetchPlan plan,
    Confirmer confirmer,
    Action projectedHead
) : IRangeSink
{
    // Of a careful pass, the newest blocks that are looked at again.
    private const int UnconfirmedBlocks = 64;

    private static readonly TimeSpan Fresh = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan LateLogs = TimeSpan.FromSeconds(3);

    private readonly Header head = plan.Head;
    private readonly long undoDepthAgo = plan.Head.Number - chain.Settings.UndoDepth;
    private List<ProofRecord> proofs = [];
    private Block? last;
    private long logs;

    public long UndoableFrom => plan.RecentCare == Care.Rechecked ? plan.From : undoDepthAgo + 1;

    private bool IsHeadFresh => (chain.Time.GetUtcNow() - head.Block.Time).Duration() < Fresh;

    /// <summary>The last block of the pass that needs no second look.</summary>
    private long Settled =>
        plan.RecentCare switch
        {
            _ when chain.Settings.Proof == ProofMode.All => head.Number,
            Care.Rechecked => undoDepthAgo < plan.From ? undoDepthAgo : plan.From - 1,
            Care.LastLook when !IsHeadFresh => head.Number,
            _ => Math.Max(undoDepthAgo, head.Number - UnconfirmedBlocks),
        };

    /// <summary>
    /// No query follows the last look, so it gives a node some time to index a head that has just been made.
    /// </summary>
    public Task WaitForLogsAsync(CancellationToken cancel) =>
        plan.RecentCare == Care.LastLook && IsHeadFresh ? chain.Time.DelayAsync(LateLogs, cancel) : Task.CompletedTask;

    public void Projected(BlockRange range, CopyBatch batch)
    {
        batch.Add(range.ToSegment(chain.Id, session.FilterId));
        foreach (var block in range.KnownBlocks().Where(block => block.Number >= UndoableFrom - 1))
            batch.Add(new RecentBlock(chain.Id, block.Number) { BlockHash = block.Hash, BlockTime = block.Time });
        proofs.AddRange(range.Proofs);
        last = range.Last;
        logs += range.Logs.Count;
        if (range.To == head.Number)
            projectedHead();
    }

    public Func<CancellationToken, Task> Seal()
    {
        var block = last!;
        var count = logs;
        var proved = proofs;
        logs = 0;
        proofs = [];
        return cancel => CommitAsync(block, count, proved, cancel);
    }

    private async Task CommitAsync(Block block, long count, List<ProofRecord> proved, CancellationToken cancel)
    {
        foreach (var run in proved)
            await ProofStore.AddAsync(session.Writer.Connection, run, cancel);
        var before = session.Chain;
        var next = before.At(block) with
        {
            HeadBlock = head.Number,
            HeadAt = head.Block.Time,
            FinalizedBlock = chain.Heads.Finality.Block,
            ConfirmedBlock = Math.Max(confirmer.Confirmed, Math.Min(block.Number, Settled)),
            State = block.Number == head.Number ? ChainState.Live : ChainState.Syncing,
            LogCount = before.LogCount + count,
            UndoFloor = Math.Max(before.UndoFloor ?? -1, await FloorAsync(block, cancel)),
        };
        await session.Writer.CommitAsync(next, cancel);
        confirmer.Committed(block.Number, count, Settled);
        chain.Committed(count);
    }

    // Only a block whose hash is stored can be returned to. Where headers are spared, that may be an earlier one.
    private async Task<long> FloorAsync(Block block, CancellationToken cancel)
    {
        var floor = Math.Min(block.Number, undoDepthAgo);
        if (chain.Settings.PollInterval is null || plan.From < UndoableFrom)
            return floor;
        return await session.Writer.Connection.ScalarAsync<long?>(
            "select max(block_number) from indexer.recent_blocks where chain_id = $1 and block_number <= $2",
            [chain.Id, Math.Min(floor, plan.From - 1)],
            cancel
        ) ?? -1;
    }
}
