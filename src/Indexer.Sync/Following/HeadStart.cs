using System.Runtime.CompilerServices;
using System.Threading.Channels;

namespace Indexer.Sync.Following;

/// <summary>
/// The beginning of a new database's first pass: its head, and its first ranges. They need no tables, so they are
/// fetched while those are made.
/// </summary>
internal sealed class HeadStart
{
    private const int MostLogs = 60_000;

    // A process that has waited for longer, as a standby does, looks at the chain again.
    private static readonly TimeSpan Freshness = TimeSpan.FromSeconds(30);

    private readonly Channel<BlockRange> fetched = Channel.CreateUnbounded<BlockRange>();
    private readonly ChainServices chain;
    private readonly Since age;
    private volatile bool isAwaited;

    /// <param name="endpointsChecked">Nothing is asked for before it has ended well.</param>
    public HeadStart(ChainServices chain, Catalog catalog, Task endpointsChecked, CancellationToken cancel)
    {
        this.chain = chain;
        age = new(chain.Time);
        Head = SampleAsync(endpointsChecked, cancel);
        _ = FetchAsync(catalog, cancel);
    }

    public Task<Header> Head { get; }

    /// <summary>Ends the fetching, with the range that is under way.</summary>
    /// <returns>Null if the session cannot go on from here.</returns>
    public HeadStart? HandOverTo(ChainSession session)
    {
        isAwaited = true;
        return session.Tip is null && !session.NeedsRebuild && age.Elapsed < Freshness ? this : null;
    }

    /// <summary>The ranges of the first pass. A failure to fetch the early ones is that pass's failure.</summary>
    public async IAsyncEnumerable<BlockRange> ReadAsync(
        FetchPlan plan,
        WatchList watches,
        [EnumeratorCancellation] CancellationToken cancel
    )
    {
        var rest = plan;
        await foreach (var range in fetched.Reader.ReadAllAsync(cancel))
        {
            if (range.To >= plan.RecentFrom)
                break;
            rest = rest.After(range);
            yield return range;
        }
        await foreach (var range in new RangeSource(chain, watches, rest).ReadAsync(cancel))
            yield return range;
    }

    private async Task<Header> SampleAsync(Task endpointsChecked, CancellationToken cancel)
    {
        await endpointsChecked;
        return await chain.Heads.SampleAsync(cancel);
    }

    private async Task FetchAsync(Catalog catalog, CancellationToken cancel)
    {
        try
        {
            // No child is known yet. The pass adds their logs, as it does to any range that is fetched ahead.
            var configured = new WatchList(chain.Settings.Deployments, [], new(chain.Settings, catalog, chain.Log));
            var head = await Head;
            var rest = new FetchPlan(chain.Settings.StartBlock, head.Number - chain.Settings.UndoDepth, null, head);
            var logs = 0;
            while (!isAwaited && logs < MostLogs && rest.From <= rest.To)
            {
                var step = rest with { To = Math.Min(rest.To, rest.From + chain.Sizer.Next - 1) };
                await foreach (var range in new RangeSource(chain, configured, step).ReadAsync(cancel))
                {
                    logs += range.Logs.Count;
                    rest = rest.After(range);
                    fetched.Writer.TryWrite(range);
                }
            }
            fetched.Writer.Complete();
        }
        catch (Exception failure)
        {
            fetched.Writer.Complete(failure);
        }
    }
}
