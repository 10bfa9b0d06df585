namespace Indexer.Sync.Scanning;

/// <summary>
/// Finds a range's successful calls of the functions that leave no log. It costs a call for each block.
/// </summary>
internal sealed class TransactionScanner(ChainServices chain, WatchList watches)
{
    /// <summary>A range commits as a whole, so one that is scanned must be short.</summary>
    public const int LongestRange = 256;

    // A block with its transactions can take a megabyte.
    private const int BlocksPerRequest = 8;

    private readonly List<Deployment> deployments =
    [
        .. chain.Settings.Deployments.Where(deployment => deployment.ScansTransactions),
    ];

    public async Task RunAsync(BlockRange range, CancellationToken cancel)
    {
        if (deployments.Count == 0)
            return;
        var targets = new ScanTargets(deployments, watches.Slice(0, range.WatchCount));
        var stored = range.Reads.Used().Select(read => ScannedSpan.Of(read, targets)).OfType<ScannedSpan>();

        var next = Math.Max(range.From, targets.FirstBlock);
        foreach (var span in stored.OrderBy(span => span.From).ToList())
        {
            await ScanAsync(range, targets, next, span.From - 1, cancel);
            range.Calls.AddRange(span.Calls.Where(call => call.Block.Number >= next));
            next = Math.Max(next, span.To + 1);
        }
        await ScanAsync(range, targets, next, range.To, cancel);
    }

    /// <summary>
    /// Blocks come by number. Their parents' hashes tie them to each other, and so to the range's fork.
    /// </summary>
    private static void RequireSameFork(BlockRange range, Hash? parent, List<Header> headers)
    {
        foreach (var header in headers)
        {
            if (parent is not null && header.ParentHash != parent)
                throw new ChainChangedException(header.Number - 1);
            parent = header.Hash;
        }
        if (headers[^1].Number == range.To)
            range.Pin(headers[^1]);
    }

    private async Task ScanAsync(BlockRange range, ScanTargets targets, long from, long to, CancellationToken cancel)
    {
        Hash? parent = null;
        for (var first = from; first <= to; first += LongestRange)
        {
            var last = Math.Min(to, first + LongestRange - 1);
            var blocks = new List<FullBlockCall>();
            for (var number = first; number <= last; number++)
                blocks.Add(new(number, targets));
            await chain.Pool.SendAllAsync(blocks, new Route(last) { MostPerRequest = BlocksPerRequest }, cancel);
            RequireSameFork(range, parent, blocks.ConvertAll(block => block.Header));
            parent = blocks[^1].Header.Hash;

            var calls = await SucceededAsync([.. blocks.SelectMany(block => block.Calls)], new Route(last), cancel);
            range.Calls.AddRange(calls);
            range.Reads.Keep(new ScannedSpan(first, last, calls).ToRead(targets));
        }
    }

    private async Task<List<Log>> SucceededAsync(List<Log> calls, Route route, CancellationToken cancel)
    {
        if (calls.Count == 0)
            return calls;
        var outcomes = calls.ToDictionary(call => call, call => new OutcomeCall(call.Transaction, byBlock: false));
        await chain.Pool.SendAllAsync(outcomes.Values, route, cancel);

        var unknown = calls.FindAll(call => outcomes[call].Result is null);
        foreach (var call in unknown)
            outcomes[call] = new(call.Transaction, byBlock: true);
        await chain.Pool.SendAllAsync(
            unknown.Select(call => outcomes[call]),
            route with
            {
                MostPerRequest = 1,
            },
            cancel
        );

        if (calls.Find(call => outcomes[call].Result?.BlockHash != call.Block.Hash) is { } moved)
            throw new ChainChangedException(moved.Block.Number);
        return calls.FindAll(call => outcomes[call].Result!.Succeeded);
    }
}
