using System.Runtime.CompilerServices;

namespace Indexer.Sync.Following;

/// <summary>
/// A node can show a block and still lack its logs. So the newest blocks stay unconfirmed: later queries cover them
/// again, and a block that then has more logs, or another hash, is taken back and fetched anew.
/// </summary>
internal sealed class Confirmer
{
    // Above this, or near an endpoint's range limit, covering the blocks again and again would cost too much.
    private const int ManyLogs = 500;

    // Time alone confirms nothing: after a long poll interval or a pause, the one look could meet a lagging node too.
    private const int EnoughLooks = 3;

    private static readonly TimeSpan Horizon = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan ShortHorizon = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan FirstLook = TimeSpan.FromSeconds(3);

    private readonly ChainServices chain;
    private readonly ChainSession session;
    private readonly List<Span> spans = [];
    private readonly Since sinceLook;

    public Confirmer(ChainServices chain, ChainSession session)
    {
        this.chain = chain;
        this.session = session;
        sinceLook = new(chain.Time);
        var indexed = session.Chain.IndexedBlock ?? chain.Settings.StartBlock - 1;
        Confirmed = Math.Min(session.Chain.ConfirmedBlock ?? indexed, indexed);
        if (Confirmed < indexed)
            spans.Add(new(indexed, Logs: 0, new(chain.Time)));
    }

    /// <summary>The last block that needs no further look.</summary>
    public long Confirmed { get; private set; }

    /// <summary>A stored block that a later answer has contradicted. The next pass takes it back.</summary>
    public long? Disputed { get; private set; }

    public bool HasUnconfirmed => spans.Count > 0;

    /// <summary>While no block comes, the looks grow further apart.</summary>
    public bool IsLookDue =>
        HasUnconfirmed && sinceLook.Elapsed >= Timing.Longer(FirstLook, spans[^1].Age.Elapsed - sinceLook.Elapsed);

    /// <summary>
    /// Where a query up to this head should start, to cover the unconfirmed blocks; null if it need not.
    /// </summary>
    public long? RecheckFrom(long head) =>
        HasUnconfirmed && (!IsCostly(head) || spans[0].Age.Elapsed >= ShortHorizon) ? Confirmed + 1 : null;

    /// <param name="settled">Blocks up to here were fetched long after they were made.</param>
    public void Committed(long block, long logs, long settled)
    {
        if (Math.Min(block, settled) > Confirmed)
            ConfirmThrough(Math.Min(block, settled));
        if (block > Confirmed)
            spans.Add(new(block, logs, new(chain.Time)));
        sinceLook.Restart();
    }

    public void TakenBackTo(long block)
    {
        Disputed = null;
        Confirmed = Math.Min(Confirmed, block);
        var straddling = spans.Find(span => span.To > block);
        spans.RemoveAll(span => span.To > block);
        if (straddling is not null && block > (spans.LastOrDefault()?.To ?? Confirmed))
            spans.Add(straddling with { To = block });
    }

    /// <summary>A rebuild can move the checkpoint back, when it finds that stored blocks were replaced.</summary>
    public void KeepWithin(long checkpoint)
    {
        if (checkpoint < (spans.LastOrDefault()?.To ?? Confirmed))
            TakenBackTo(checkpoint);
    }

    /// <summary>
    /// Passes ranges on, once the earlier blocks that their queries covered agree with what is stored.
    /// </summary>
    public async IAsyncEnumerable<BlockRange> CheckAsync(
        IAsyncEnumerable<BlockRange> ranges,
        [EnumeratorCancellation] CancellationToken cancel
    )
    {
        var asking = new Since(chain.Time);
        await foreach (var range in ranges.WithCancellation(cancel))
        {
            if (range.RecheckFrom is not null)
                await CompareAsync(range.Earlier, range.To, asking, cancel);
            yield return range;
        }
    }

    /// <summary>Covers the unconfirmed blocks with queries of their own.</summary>
    public async Task LookAgainAsync(CancellationToken cancel)
    {
        var asking = new Since(chain.Time);
        var tip = session.Tip!;
        // It has no blocks of its own, so all that is fetched is earlier.
        var range = new BlockRange(tip.Number + 1, tip.Number)
        {
            Care = Care.Rechecked,
            RecheckFrom = Confirmed + 1,
            Last = tip,
        };
        await new LogFetcher(chain, session.Watches).FetchAsync(range, extra: null, cancel);
        await CompareAsync(range.Earlier, tip.Number, asking, cancel);
        await session.Writer.ConfirmAsync(Confirmed, cancel);
    }

    private bool IsCostly(long head) =>
        spans.Sum(span => span.Logs) > ManyLogs || 2 * (head - Confirmed) > chain.Pool.Limits.Range.Allowed;

    /// <exception cref="ChainChangedException">A stored block is contradicted.</exception>
    private async Task CompareAsync(List<Log> answer, long head, Since asking, CancellationToken cancel)
    {
        sinceLook.Restart();
        var stored = (await session.Writer.Raw.LogsAfterAsync(Confirmed, cancel)).ToLookup(log => log.Block.Number);
        var answered = answer.Where(session.Watches.Takes).ToLookup(log => log.Block.Number);
        var agreed = long.MaxValue;
        foreach (var number in stored.Concat(answered).Select(block => block.Key).Distinct().Order())
        {
            // Nodes number logs differently, so only their blocks and their count are compared.
            var ours = stored[number].ToList();
            var theirs = answered[number].ToList();
            var isOtherBlock = ours.Count > 0 && theirs.Exists(log => log.Block.Hash != ours[0].Block.Hash);
            var isGone = theirs.Count == 0 && await IsReplacedAsync(ours[0].Block, cancel);
            if (theirs.Count > ours.Count || isOtherBlock || isGone)
            {
                Disputed = number;
                throw new ChainChangedException(number);
            }
            // Nodes omit logs and do not invent them, so this answer is the short one, and confirms nothing from here
            // on.
            if (theirs.Count < ours.Count)
                agreed = Math.Min(agreed, number - 1);
        }

        spans.ForEach(span => span.Looks++);
        ConfirmRipe(agreed, head, asking);
    }

    /// <param name="agreed">The last block of which the latest look said what is stored.</param>
    private void ConfirmRipe(long agreed, long head, Since asking)
    {
        var isCostly = IsCostly(head);
        var horizon = (isCostly ? ShortHorizon : Horizon) + asking.Elapsed;
        // While blocks keep coming, each further look would make the queries longer still.
        var looks = isCostly && head > spans.LastOrDefault()?.To ? 1 : EnoughLooks;
        if (spans.LastOrDefault(IsRipe) is { } ripe)
            ConfirmThrough(ripe.To);

        bool IsRipe(Span span) =>
            span.Looks >= looks && span.Age.Elapsed >= (span.To <= agreed ? horizon : 4 * Horizon);
    }

    private async Task<bool> IsReplacedAsync(Block block, CancellationToken cancel)
    {
        var call = await chain.Pool.SendAsync(HeaderCall.IfKnown(block.Number), new Route(block.Number), cancel);
        return call.Fault is null && call.Result.Hash != block.Hash;
    }

    private void ConfirmThrough(long block)
    {
        Confirmed = block;
        spans.RemoveAll(span => span.To <= block);
    }

    /// <summary>The unconfirmed blocks of one commit.</summary>
    private sealed record Span(long To, long Logs, Since Age)
    {
        /// <summary>How often they have been covered again.</summary>
        public int Looks { get; set; }
    }
}
