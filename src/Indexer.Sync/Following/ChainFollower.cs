using System.Diagnostics;
using Nethereum.BlockchainProcessing;
using Nethereum.BlockchainProcessing.Orchestrator;
using Nethereum.BlockchainProcessing.ProgressRepositories;
using Nethereum.RPC.Eth.Blocks;

namespace Indexer.Sync;

/// <summary>
/// The sync loop. Nethereum's <see cref="BlockchainProcessor"/> drives it: read the checkpoint, wait for a head, process up
/// to it, and again. Backfill and live blocks take the same path. Whatever does not fit together ends in <see cref="ReconcileAsync"/>.
/// </summary>
/// <param name="caughtUp">Called each time that the checkpoint is at the head.</param>
internal sealed class ChainFollower(
    ChainServices chain,
    ChainSession session,
    Action<long> committed,
    Func<Task> caughtUp
) : IBlockchainProcessingOrchestrator, IBlockProgressRepository, ILastConfirmedBlockNumberService
{
    // With --once: how often the chain may change under us with no block gained.
    private const int MostFruitlessPasses = 60;

    private Header head = null!;
    private bool headIsNew;

    private long NextBlock => session.Chain.IndexedBlock + 1 ?? chain.Settings.StartBlock;

    public async Task RunAsync(bool once)
    {
        var cancel = session.Ended;
        var processor = new BlockchainProcessor(this, this, this);
        for (
            var (fruitless, reached) = (0, -1L);
            ;
            (fruitless, reached) = (NextBlock > reached ? 0 : fruitless + 1, NextBlock)
        )
        {
            try
            {
                (head, headIsNew) = (
                    once ? await chain.Heads.SampleAsync(cancel) : await chain.Heads.NextAsync(pause: false, cancel),
                    true
                );
                await ReconcileAsync(cancel);
                var from = NextBlock;
                await (once ? processor.ExecuteAsync(head.Number, cancel, from) : processor.ExecuteAsync(cancel, from));
                cancel.ThrowIfCancellationRequested();
                // After a long pass the head has moved on.
                if (head.Number - from < chain.Settings.UndoDepth)
                    return;
            }
            catch (ChainChangedException changed)
            {
                if (fruitless >= MostFruitlessPasses)
                    throw new EndpointsFailedException(
                        $"Chain {chain.Id}: the endpoints lack block {changed.Block}, or keep contradicting each other about it. Check them, or add another under \"rpc\"."
                    );
                await Task.Delay(Math.Min(fruitless, 20) * 0.025 * chain.Settings.Second, cancel);
            }
        }
    }

    public Task<BigInteger?> GetLastBlockNumberProcessedAsync() =>
        Task.FromResult<BigInteger?>(session.Chain.IndexedBlock);

    // The checkpoint has been committed with the rows.
    public Task UpsertProgressAsync(BigInteger blockNumber) => Task.CompletedTask;

    public async Task<BigInteger> GetLastConfirmedBlockNumberAsync(
        BigInteger? waitForConfirmedBlockNumber,
        CancellationToken cancellationToken
    )
    {
        for (var pause = false; ; pause = true)
        {
            if (!headIsNew)
                head = await chain.Heads.NextAsync(pause, cancellationToken);
            headIsNew = false;
            if (head.Number >= waitForConfirmedBlockNumber)
                return head.Number;
            if (head.Hash != session.Chain.IndexedHash && await IsOnAnotherForkAsync(cancellationToken))
                throw new ChainChangedException(head.Number);
            await caughtUp();
        }
    }

    public async Task<OrchestrationProgress> ProcessAsync(
        BigInteger fromNumber,
        BigInteger toNumber,
        CancellationToken cancellationToken = default,
        IBlockProgressRepository? blockProgressRepository = null
    )
    {
        using var trace = SyncMetrics
            .Traces.StartActivity("pass")
            ?.SetTag("chain", chain.Id)
            .SetTag("from", (long)fromNumber)
            .SetTag("to", (long)toNumber);
        await TakeTurnAsync(async () =>
        {
            var ranges = chain
                .SourceFor(session.Watches, head, recentFrom: head.Number - chain.Heads.ProofDepth + 1)
                .ReadAsync((long)fromNumber, (long)toNumber, session.Chain.IndexedHash, cancellationToken);
            try
            {
                await new Pipeline(chain, session.Watches, session.Rows, session.Writer, session.WriterGate).RunAsync(
                    ranges,
                    new LiveSink(chain, session, head, committed),
                    cancellationToken
                );
            }
            catch (ChainChangedException)
            {
                await session.Writer.AbandonAsync(cancellationToken);
                session.Reset();
                throw;
            }
        });
        await caughtUp();
        await session.Writer.Target.EnsureKeysAsync(cancellationToken);
        return new OrchestrationProgress { BlockNumberProcessTo = toNumber };
    }

    /// <summary>Makes the stored rows those of the canonical chain under the present rules, up to some block.</summary>
    private Task ReconcileAsync(CancellationToken cancel) =>
        TakeTurnAsync(async () =>
        {
            if (session.Chain.IndexedBlock is not null)
                await session.Writer.Target.EnsureKeysAsync(cancel);
            if (await new ForkFinder(chain.Pool, session).FindAsync(head, cancel) is { } fork)
            {
                var (clock, depth) = (Stopwatch.StartNew(), NextBlock - 1 - (fork.Ancestor?.Number ?? -1));
                SyncMetrics.Reorg(chain.Id);
                // Undo records hold rows as the old rules shaped them.
                if (fork.IsUndoable && !session.NeedsRebuild)
                {
                    await session.Writer.UndoAsync(fork.Ancestor!, cancel);
                    session.Reset();
                    chain.Log.Reorg(chain.Id, depth, fork.Ancestor!.Number, clock.ElapsedMilliseconds);
                }
                else
                {
                    chain.Log.DeepFork(chain.Id, fork.Ancestor?.Number ?? session.Chain.StartBlock - 1);
                    await session.Writer.BeginMendingAsync(fork.Ancestor, cancel);
                }
                chain.Pool.Probe.KnownLog = null;
            }

            if (!session.NeedsRebuild)
                return;
            if (session.Chain.State != ChainState.Mending)
                chain.Log.RulesChanged(chain.Id);
            await new Rebuild(chain, session, refetch: null).RunAsync(cancel);
        });

    private async Task<bool> IsOnAnotherForkAsync(CancellationToken cancel)
    {
        Hash? stored = null;
        await TakeTurnAsync(async () =>
            stored = (
                await session.Writer.Connection.RowsAsync<RecentBlock>(
                    "where chain_id = $1 and block_number = $2",
                    [chain.Id, head.Number],
                    cancel
                )
            )
                .SingleOrDefault()
                ?.BlockHash
        );
        return (head.Number == session.Chain.IndexedBlock ? session.Chain.IndexedHash : stored) is { } hash
            && hash != head.Hash;
    }

    private async Task TakeTurnAsync(Func<Task> work)
    {
        await session.Turn.WaitAsync(session.Ended);
        try
        {
            await work();
        }
        finally
        {
            session.Turn.Release();
        }
    }
}
