namespace Indexer.Sync.Following;

/// <summary>
/// The sync loop's one pass, for backfill and live blocks alike. A pass is careful at the start, and after anything
/// that did not fit: it then checks the checkpoint and proves the newest blocks by hash. Otherwise it costs a head and
/// one query.
/// </summary>
/// <param name="once">Ends at the head.</param>
internal sealed class ChainFollower(ChainServices chain, ChainSession session, Upkeep upkeep, bool once) : IFollower
{
    // How often the chain may change under us with no block gained.
    private const int MostFruitlessPasses = 60;

    private readonly Since sincePass = new(chain.Time);
    private bool isCareful = true;
    private int fruitless;

    public long NextBlock => session.Chain.IndexedBlock + 1 ?? chain.Settings.StartBlock;

    public bool IsDone { get; private set; }

    /// <summary>Serves the first pass alone.</summary>
    public HeadStart? HeadStart { private get; set; }

    private Confirmer Confirmer => field ??= new(chain, session);

    private Reconciler Reconciler => field ??= new(chain, session, Confirmer);

    public Task<Header> NextHeadAsync(CancellationToken cancel) =>
        HeadStart?.Head.WaitAsync(cancel)
        ?? (isCareful ? chain.Heads.SampleAsync(cancel) : chain.Heads.NextAsync(cancel));

    public async Task PassAsync(Header head, CancellationToken cancel)
    {
        var from = NextBlock;
        try
        {
            using (await session.TakeTurnAsync())
            {
                if (!await TryConvergeAsync(head, cancel))
                    return;
            }
            // After a long pass the head has moved on.
            var isLast = once && head.Number - from < chain.Settings.UndoDepth;
            await upkeep.AtHeadAsync(isLast, cancel);
            IsDone = isLast;
        }
        catch (ChainChangedException changed)
        {
            await StartOverAsync(changed, gainedBlocks: NextBlock > from, cancel);
            return;
        }

        isCareful = once;
        fruitless = 0;
        await chain.Heads.Finality.RefreshAsync(head.Number, head.Number >= from, chain.Heads.StandsStill, cancel);
    }

    /// <returns>False if a protocol has failed. The next pass starts from the checkpoint, without it.</returns>
    private async Task<bool> TryConvergeAsync(Header head, CancellationToken cancel)
    {
        try
        {
            await ConvergeAsync(head, cancel);
            return true;
        }
        catch (IndexerException error) when (error is ProtocolFailedException or RowRefusedException)
        {
            if (!await session.TryStopFailedAsync(error, cancel))
                throw;
            isCareful = true;
            return false;
        }
        finally
        {
            HeadStart = null;
        }
    }

    private async Task ConvergeAsync(Header head, CancellationToken cancel)
    {
        isCareful |= IsFarBehind(head);
        sincePass.Restart();

        // 1. Take back what the chain has replaced.
        if (isCareful || await Reconciler.MayContradictAsync(head, cancel))
            await Reconciler.TakeBackAsync(head, cancel);

        // 2. Recompute the rows: after new rules, a fork too deep to undo, or for a protocol that is to catch up.
        if (session.NeedsRebuild || session.ShouldRetry)
            await Reconciler.RebuildAsync(cancel);

        // 3. Look for late logs, unless the query for the new blocks will.
        Confirmer.KeepWithin(NextBlock - 1);
        if (session.Tip is not null && NeedsLookOfItsOwn(head))
            await Confirmer.LookAgainAsync(cancel);

        // 4. Fetch, project and commit the new blocks.
        if (head.Number >= NextBlock)
            await IndexAsync(PlanFor(head), cancel);
    }

    private async Task IndexAsync(FetchPlan plan, CancellationToken cancel)
    {
        using var trace = SyncMetrics.StartPass(chain.Id, plan.From, plan.To);
        var sink = new LiveSink(chain, session, plan, Confirmer, projectedHead: upkeep.AlmostAtHead);
        await sink.WaitForLogsAsync(cancel);
        var ranges = HeadStart?.ReadAsync(plan, session.Watches, cancel)
            ?? new RangeSource(chain, session.Watches, plan).ReadAsync(cancel);
        var pipeline = new Pipeline(chain, session.Writer, session.WriterGate, session.Watches, session.Rows, sink);
        await pipeline.RunAsync(Confirmer.CheckAsync(ranges, cancel), cancel);
    }

    private FetchPlan PlanFor(Header head)
    {
        // Nodes that were seen to lag further than the undo depth widen the blocks that are proved by hash.
        const int WidestProof = 4096;
        var plan = new FetchPlan(NextBlock, head.Number, session.Chain.IndexedHash, head);
        var proofDepth = Math.Max(chain.Settings.UndoDepth, Math.Min(WidestProof, 2 * chain.Pool.Lag));
        if (isCareful)
            return plan with
            {
                RecentFrom = head.Number - proofDepth + 1,
                RecentCare = once ? Care.LastLook : Care.ByHash,
            };
        return plan with
        {
            RecentFrom = NextBlock,
            RecentCare = Care.Rechecked,
            SparesHeaders = chain.Settings.PollInterval is not null,
            RecheckFrom = Confirmer.RecheckFrom(head.Number),
        };
    }

    // A careful pass does not cover earlier blocks again, and with no new block there is no query to do so.
    private bool NeedsLookOfItsOwn(Header head)
    {
        var checkpoint = NextBlock - 1;
        if (isCareful)
            return Confirmer.HasUnconfirmed && head.Number >= checkpoint;
        return head.Number == checkpoint && chain.Heads.StandsStill && Confirmer.IsLookDue;
    }

    // With a long poll interval on a quick chain, that many blocks are the rule.
    private bool IsFarBehind(Header head) =>
        head.Number - NextBlock >= chain.Settings.UndoDepth && !(sincePass.Elapsed < 2 * chain.Settings.PollInterval);

    private async Task StartOverAsync(ChainChangedException changed, bool gainedBlocks, CancellationToken cancel)
    {
        using (await session.TakeTurnAsync())
            await session.AbandonAsync(cancel);
        isCareful = true;
        fruitless = gainedBlocks ? 0 : fruitless + 1;
        if (fruitless > MostFruitlessPasses)
            throw new EndpointsFailedException(
                $"Chain {chain.Id}: the endpoints lack block {changed.Block}, "
                    + "or keep contradicting each other about it. "
                    + "Check them, or add another under \"rpc\"."
            );
        await chain.Time.DelayAsync(Math.Clamp(fruitless - 1, 0, 40) * TimeSpan.FromMilliseconds(25), cancel);
    }
}
