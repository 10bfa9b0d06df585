using System.Diagnostics;

namespace Indexer.Sync.Following;

/// <summary>Makes the stored rows those of the canonical chain under the present rules, up to some block.</summary>
internal sealed class Reconciler(ChainServices chain, ChainSession session, Confirmer confirmer)
{
    private readonly ForkFinder forks = new(chain.Pool, session);

    /// <summary>Whether a head could belong to another fork than the checkpoint. It asks no node.</summary>
    public async Task<bool> MayContradictAsync(Header head, CancellationToken cancel)
    {
        if (session.Tip is not { } tip || head.Number > tip.Number + 1)
            return false;
        if (head.Number >= tip.Number)
            return (head.Number == tip.Number ? head.Hash : head.ParentHash) != tip.Hash;
        return await forks.StoredHashAsync(head.Number, cancel) != head.Hash;
    }

    /// <summary>Takes back the blocks that the chain has replaced, or whose logs were contradicted.</summary>
    public async Task TakeBackAsync(Header head, CancellationToken cancel)
    {
        if (session.Tip is null)
            return;
        await session.Writer.Target.EnsureKeysAsync(cancel);
        var disputed = confirmer.Disputed;
        if (await forks.FindAsync(head, disputed, cancel) is not { } fork)
            return;

        var ancestor = fork.Ancestor?.Number ?? session.Chain.StartBlock - 1;
        SyncMetrics.Reorg(chain.Id);
        if (disputed is { } block)
            chain.Log.LogsDiffer(chain.Id, block);
        // Undo records hold rows as the old rules shaped them.
        if (fork.IsUndoable && !session.NeedsRebuild)
        {
            var clock = Stopwatch.StartNew();
            var depth = session.Tip.Number - ancestor;
            await session.Writer.UndoAsync(fork.Ancestor!, cancel);
            session.Reset();
            chain.Log.Reorg(chain.Id, depth, ancestor, clock.ElapsedMilliseconds);
        }
        else
        {
            chain.Log.DeepFork(chain.Id, ancestor);
            await session.Writer.BeginMendingAsync(fork.Ancestor, cancel);
        }
        confirmer.TakenBackTo(ancestor);
        chain.Pool.Probe.KnownLog = null;
    }

    /// <summary>Recomputes the rows from the raw store. A refetch that was interrupted is finished first.</summary>
    public async Task RebuildAsync(CancellationToken cancel)
    {
        if (session.Chain.Refetch() is var (from, to))
        {
            chain.Log.FinishingRefetch(chain.Id, from, to);
            try
            {
                await new Recomputation(chain, session, (from, to)).RunAsync(session.Protocols.Everything(), cancel);
                return;
            }
            catch (EndpointsFailedException failed)
            {
                // Blocks that no endpoint has any more must not stop the chain for good.
                chain.Notices.Raise(
                    Notices.Refetch,
                    $"blocks {from} to {to} could not be fetched again. {failed.Message}"
                );
            }
        }
        else if (!session.NeedsRebuild)
        {
            chain.Log.RetryingProtocols(chain.Id);
        }
        else if (session.Chain.State != ChainState.Mending)
        {
            chain.Log.RulesChanged(chain.Id);
        }
        var scope = session.Protocols.Changed(session.Chain, session.Watches.Stops.Failures);
        await new Recomputation(chain, session, refetch: null) { DropsPendingRefetch = true }.RunAsync(scope, cancel);
    }
}
