namespace Indexer.Sync;

/// <summary>A run of blocks on its way from the endpoints, or from the raw store, to the projections.</summary>
internal sealed class BlockRange(long from, long to)
{
    private readonly Lock gate = new();

    public long From => from;

    public long To => to;

    public long Blocks => to - from + 1;

    /// <summary>The last block. Every answer about the range must agree on its hash, and so comes from one fork.</summary>
    public Block? Last { get; set; }

    /// <summary>The hash that the previous range must end with. It is not fetched far behind the head.</summary>
    public Hash? ParentHash { get; set; }

    /// <summary>Near the head: every block's header, linked by parent hash.</summary>
    public IReadOnlyList<Header>? Headers { get; set; }

    /// <summary>In chain order.</summary>
    public List<Log> Logs { get; set; } = [];

    public ReadSet Reads { get; } = new();

    public HashSet<string> Endpoints { get; } = [];

    /// <summary>The logs of the first so many contracts of the watch list are here.</summary>
    public int CoveredCount { get; set; }

    /// <summary>Says of a later contract whether its logs are here too.</summary>
    public Func<Watch, bool> Covers { get; set; } = _ => false;

    /// <summary>The contracts whose logs were added after the first fetch.</summary>
    public HashSet<Address> Supplemented { get; } = [];

    /// <summary>The length of the watch list once this range's children were added.</summary>
    public int WatchCount { get; set; }

    public IReadOnlyList<Watch> Discovered { get; set; } = [];

    /// <summary>The segment that it was read from, if it was.</summary>
    public RawSegment? Stored { get; init; }

    /// <summary>When a stored range is fetched again: its stored logs.</summary>
    public IReadOnlySet<Log>? Doubted { get; init; }

    /// <summary>The logs as the raw store keeps them; null if it has them already.</summary>
    public byte[]? Encoded { get; set; }

    public bool Lacks(Watch watch) => watch.FromBlock <= to && !Covers(watch) && !Supplemented.Contains(watch.Address);

    public Header HeaderAt(long block) => Headers![(int)(block - from)];

    public void Pin(Header last)
    {
        lock (gate)
        {
            Last ??= last.Block;
            if (Last.Hash != last.Hash)
                throw new ChainChangedException(to);
        }
    }

    /// <summary>Merges logs in: sorted, without exact repeats, and all from one fork.</summary>
    /// <returns>A log that shares its index with a different one, if there is any. Both are kept.</returns>
    public Log? Add(List<Log> fetched)
    {
        if (fetched.Count == 0)
            return null;
        if (Doubted is not null)
        {
            // A second opinion replaces what it speaks of, even if it numbers the logs differently. What it omits is kept.
            var answered = fetched.Select(log => (log.Block.Number, log.Transaction.Hash, log.Address)).ToHashSet();
            Logs.RemoveAll(log => Doubted.Contains(log) && answered.Contains((log.Block.Number, log.Transaction.Hash, log.Address)));
        }

        var merged = new List<Log>(Logs.Count + fetched.Count);
        var indexes = new HashSet<int>();
        Log? shared = null;
        foreach (var log in Merge(Logs, Sorted(fetched)))
        {
            var sameBlock = merged.Count > 0 && merged[^1].Block.Number == log.Block.Number;
            if (log.Block.Hash != (sameBlock ? merged[^1].Block.Hash : ExpectedHash(log.Block)))
                throw new ChainChangedException(log.Block.Number);
            if (!sameBlock)
                indexes.Clear();
            if (!indexes.Add(log.Index))
            {
                if (merged.FindLastIndex(log.Repeats) >= 0)
                    continue;
                shared = log;
            }
            merged.Add(log);
        }
        Logs = merged;
        return shared;
    }

    private Hash ExpectedHash(Block block) => Headers is not null ? HeaderAt(block.Number).Hash : block.Number == to ? Last!.Hash : block.Hash;

    // A merge sort that stops at sorted parts: the input is mostly a few sorted answers, one after another.
    private static List<Log> Sorted(List<Log> logs)
    {
        var breaks = Enumerable.Range(1, logs.Count - 1).Where(i => Log.Compare(logs[i - 1], logs[i]) > 0).ToList();
        if (breaks.Count == 0)
            return logs;
        var middle = breaks[breaks.Count / 2];
        return [.. Merge(Sorted(logs[..middle]), Sorted(logs[middle..]))];
    }

    private static IEnumerable<Log> Merge(List<Log> left, List<Log> right)
    {
        for (int i = 0, j = 0; i < left.Count || j < right.Count;)
            yield return j == right.Count || (i < left.Count && Log.Compare(left[i], right[j]) <= 0) ? left[i++] : right[j++];
    }
}
