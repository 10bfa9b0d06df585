using System.Runtime.CompilerServices;

namespace Indexer.Sync.Fetching;

/// <summary>
/// Fetches ranges in parallel and delivers them in order, each linked to the one before by its parent hash.
/// </summary>
internal sealed class RangeSource(ChainServices chain, WatchList watches, FetchPlan plan)
{
    // Further back, a fork between two requests is not worth a header for each range.
    private const int DeepestFork = 100_000;

    // A refused range of so few parts is fetched again at once. A longer one waits for its turn, which bounds the
    // memory.
    private const int FewParts = 4;

    private readonly LogFetcher fetcher = new(chain, watches);
    private readonly Window window = chain.Window;

    public async IAsyncEnumerable<BlockRange> ReadAsync([EnumeratorCancellation] CancellationToken cancel)
    {
        var parent = plan.Parent;
        await foreach (var range in SpanAsync(plan.From, plan.To, long.MaxValue, window, cancel))
        {
            if (parent is not null && range.ParentHash is not null && range.ParentHash != parent)
                throw new ChainChangedException(range.From - 1);
            parent = range.Last!.Hash;
            yield return range;
        }
    }

    private async IAsyncEnumerable<BlockRange> SpanAsync(
        long from,
        long to,
        long longest,
        Window ahead,
        [EnumeratorCancellation] CancellationToken cancel
    )
    {
        var attempts = Cut(from, to, longest).ToAsyncEnumerable().MapAhead(TryPartsAsync, ahead, cancel);
        await foreach (var (range, fittingBlocks) in attempts.SelectMany(parts => parts))
        {
            if (fittingBlocks is not { } fitting)
            {
                yield return range;
                continue;
            }
            await foreach (var part in SpanAsync(range.From, range.To, fitting, window.Opened, cancel))
                yield return part;
        }
    }

    private IEnumerable<BlockRange> Cut(long from, long to, long longest)
    {
        while (from <= to)
        {
            var isRecent = from >= plan.RecentFrom;
            var furthest = isRecent ? to : Math.Min(to, plan.RecentFrom - 1);
            var end = Math.Min(from + Math.Min(longest, chain.Sizer.Next) - 1, furthest);
            yield return new BlockRange(from, end)
            {
                Care = isRecent ? CareOf(end) : Care.Settled,
                RecheckFrom = from == plan.From ? plan.RecheckFrom : null,
            };
            from = end + 1;
        }
    }

    // Only the newest blocks can be waiting for their logs.
    private Care CareOf(long end) => plan.RecentCare == Care.LastLook && end < plan.To ? Care.ByHash : plan.RecentCare;

    private async Task<Attempt[]> TryPartsAsync(BlockRange range, CancellationToken cancel)
    {
        var whole = await TryFetchAsync(range, cancel);
        if (whole.FittingBlocks is not { } fitting)
            return [whole];
        var parts = Cut(range.From, range.To, fitting).Take(FewParts + 1).ToList();
        if (parts.Count > FewParts)
            return [whole];

        var attempts = new Attempt[parts.Count];
        await Tasks.AllAsync(
            parts.Index(),
            async (part, token) => attempts[part.Index] = await TryFetchAsync(part.Item, token),
            cancel
        );
        return attempts;
    }

    private async Task<Attempt> TryFetchAsync(BlockRange range, CancellationToken cancel)
    {
        if (range.Care != Care.Settled)
            await AddHeadersAsync(range, cancel);
        var needsLink = range.From == plan.From || range.From > plan.Head.Number - DeepestFork;
        var link = needsLink && range.ParentHash is null ? HeaderCall.At(range.From) : null;
        try
        {
            await fetcher.FetchAsync(range, link, cancel);
        }
        catch (RangeTooLargeException refused)
        {
            chain.Sizer.Refused(refused.FittingBlocks);
            return new(range, refused.FittingBlocks);
        }
        range.ParentHash ??= link?.Result.ParentHash;
        chain.Sizer.Fetched(range);
        return new(range, FittingBlocks: null);
    }

    private async Task AddHeadersAsync(BlockRange range, CancellationToken cancel)
    {
        var endsAtHead = range.To == plan.Head.Number;
        if (plan.SparesHeaders && range.Blocks > 1)
        {
            range.Last = endsAtHead ? plan.Head.Block : null;
            return;
        }

        var missing = (int)range.Blocks - (endsAtHead ? 1 : 0);
        var calls = Enumerable.Range(0, missing).Select(offset => HeaderCall.At(range.From + offset)).ToList();
        await chain.Pool.SendAllAsync(calls, new Route(range.To), cancel);
        var headers = calls.ConvertAll(call => call.Result);
        if (endsAtHead)
            headers.Add(plan.Head);
        foreach (var (parent, child) in headers.Zip(headers.Skip(1)))
        {
            if (child.ParentHash != parent.Hash)
                throw new ChainChangedException(parent.Number);
        }
        range.Headers = headers;
        range.Last = headers[^1].Block;
        range.ParentHash = headers[0].ParentHash;
    }

    /// <param name="FittingBlocks">Set if the range was refused: how long its parts may be.</param>
    private readonly record struct Attempt(BlockRange Range, long? FittingBlocks);
}
