using System.Runtime.CompilerServices;

namespace Indexer.Sync;

/// <summary>How long the next range should be. It follows the density of logs, and outlives a pass.</summary>
internal sealed class RangeSizer(ChainSettings chain, EndpointPool pool)
{
    private const int WantedLogs = 4000,
        FirstGuess = 32,
        Growth = 8;

    private long blocks = FirstGuess;

    public long Next => Math.Min(Math.Min(blocks, chain.MaxRange), pool.Limits.Range ?? long.MaxValue);

    public void Fetched(BlockRange range)
    {
        var wanted = Math.Min(WantedLogs, pool.Limits.Results * 2 / 3 ?? WantedLogs);
        var fitting = Math.Max(1, range.Blocks * wanted / Math.Max(1, range.Logs.Count));
        blocks = Math.Min(fitting, Math.Max(blocks, range.Blocks * Growth));
    }

    public void Refused(long fittingBlocks) => blocks = Math.Min(blocks, fittingBlocks);
}

/// <summary>Fetches ranges in parallel and delivers them in order, each linked to the one before by its parent hash.</summary>
/// <param name="recentFrom">From this block on, every header is fetched, and logs are proved against them.</param>
internal sealed class RangeSource(
    EndpointPool pool,
    LogFetcher fetcher,
    RangeSizer sizer,
    WatchList watches,
    Window window,
    Header head,
    long recentFrom
)
{
    // Further back, a fork between two requests is not worth a header for each range.
    private const int DeepestFork = 100_000;

    // A refused range of so few parts is fetched again at once. A longer one waits for its turn, which bounds the memory.
    private const int FewParts = 4;

    public async IAsyncEnumerable<BlockRange> ReadAsync(
        long from,
        long to,
        Hash? parent,
        [EnumeratorCancellation] CancellationToken cancel
    )
    {
        await foreach (var range in SpanAsync(from, to, long.MaxValue, from, window, cancel))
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
        long passStart,
        Window ahead,
        [EnumeratorCancellation] CancellationToken cancel
    )
    {
        var fetched = Cut(from, to, longest)
            .ToAsyncEnumerable()
            .MapAhead((range, token) => TryPartsAsync(range, passStart, token), ahead, cancel);
        await foreach (var (range, fittingBlocks) in fetched.SelectMany(parts => parts))
        {
            if (fittingBlocks is null)
            {
                yield return range;
                continue;
            }
            await foreach (
                var part in SpanAsync(range.From, range.To, fittingBlocks.Value, passStart, window.Opened, cancel)
            )
                yield return part;
        }
    }

    private IEnumerable<BlockRange> Cut(long from, long to, long longest)
    {
        while (from <= to)
        {
            var end = Math.Min(
                from + Math.Min(longest, sizer.Next) - 1,
                from < recentFrom ? Math.Min(to, recentFrom - 1) : to
            );
            yield return new BlockRange(from, end);
            from = end + 1;
        }
    }

    private async Task<(BlockRange Range, long? FittingBlocks)[]> TryPartsAsync(
        BlockRange range,
        long passStart,
        CancellationToken cancel
    )
    {
        var whole = await TryFetchAsync(range, passStart, cancel);
        if (
            whole.FittingBlocks is not { } fitting
            || Cut(range.From, range.To, fitting).Take(FewParts + 1).ToList() is not { Count: <= FewParts } parts
        )
            return [whole];
        var fetched = new (BlockRange, long?)[parts.Count];
        await Tasks.AllAsync(
            parts.Index(),
            async (part, token) => fetched[part.Index] = await TryFetchAsync(part.Item, passStart, token),
            cancel
        );
        return fetched;
    }

    private async Task<(BlockRange, long? FittingBlocks)> TryFetchAsync(
        BlockRange range,
        long passStart,
        CancellationToken cancel
    )
    {
        try
        {
            if (range.From >= recentFrom)
                await FetchHeadersAsync(range, cancel);
            var first =
                range.Headers is null && (range.From == passStart || range.From > head.Number - DeepestFork)
                    ? HeaderCall.At(range.From)
                    : null;
            await fetcher.FetchAsync(range, first, cancel);
            range.ParentHash ??= first?.Result.ParentHash;
            await fetcher.FillTimesAsync(range, log => watches.At(log.Address).Length > 0, cancel);
            sizer.Fetched(range);
            return (range, null);
        }
        catch (RangeTooLargeException refused)
        {
            sizer.Refused(refused.FittingBlocks);
            return (range, refused.FittingBlocks);
        }
    }

    private async Task FetchHeadersAsync(BlockRange range, CancellationToken cancel)
    {
        var endsAtHead = range.To == head.Number;
        var calls = Enumerable
            .Range(0, (int)range.Blocks - (endsAtHead ? 1 : 0))
            .Select(offset => HeaderCall.At(range.From + offset))
            .ToList();
        await pool.SendAllAsync(calls, new Route(range.To), cancel);
        List<Header> headers = [.. calls.Select(call => call.Result), .. endsAtHead ? [head] : Array.Empty<Header>()];
        foreach (var (parent, child) in headers.Zip(headers.Skip(1)))
        {
            if (child.ParentHash != parent.Hash)
                throw new ChainChangedException(parent.Number);
        }
        (range.Headers, range.Last, range.ParentHash) = (headers, headers[^1].Block, headers[0].ParentHash);
    }
}
