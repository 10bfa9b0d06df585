namespace Indexer.Sync.Fetching;

/// <summary>A run of blocks on its way from the endpoints, or from the raw store, to the projections.</summary>
internal sealed class BlockRange(long from, long to)
{
    private readonly Lock gate = new();

    public long From => from;

    public long To => to;

    public long Blocks => to - from + 1;

    public Care Care { get; init; }

    /// <summary>Its first queries start at this earlier block, to cover blocks again that are already stored.</summary>
    public long? RecheckFrom { get; init; }

    /// <summary>What those queries said of the earlier blocks.</summary>
    public List<Log> Earlier { get; private set; } = [];

    /// <summary>
    /// The last block. Every answer about the range must agree on its hash, and so comes from one fork.
    /// </summary>
    public Block? Last { get; set; }

    /// <summary>The hash that the previous range must end with. It is not fetched far behind the head.</summary>
    public Hash? ParentHash { get; set; }

    /// <summary>Near the head: every block's header, linked by parent hash.</summary>
    public IReadOnlyList<Header>? Headers { get; set; }

    /// <summary>In chain order.</summary>
    public List<Log> Logs { get; set; } = [];

    /// <summary>
    /// What the scan of transactions found, in chain order. Each call's input is the data of a log with no topics.
    /// </summary>
    public List<Log> Calls { get; } = [];

    public ReadSet Reads { get; } = new();

    /// <summary>The blocks whose times its rules wait for.</summary>
    public HashSet<long> WantedTimes { get; } = [];

    public bool HasPending => Reads.HasPending || WantedTimes.Count > 0;

    /// <summary>The node left block times out of its logs.</summary>
    public bool CameWithoutTimes { get; set; }

    /// <summary>Some block has been given a time that the logs' encoding lacks.</summary>
    public bool HasNewTimes { get; set; }

    /// <summary>Its blocks whose logs were proved, or compared with a second source.</summary>
    public List<ProofRecord> Proofs { get; } = [];

    /// <summary>Its headers as a proof needs them, once they are fetched.</summary>
    public List<Commitment>? Commitments { get; set; }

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
    public byte[]? Encoded { get; private set; }

    /// <summary>It comes from the raw store, and no log was fetched for it.</summary>
    public bool IsAsStored => Stored is not null && Supplemented.Count == 0;

    /// <param name="isDoubted">It is to be fetched again, so its stored reads and endpoints do not count.</param>
    public static BlockRange Of(RawSegment segment, bool isDoubted)
    {
        var logs = SegmentCodec.DecodeLogs(segment.Logs);
        var range = new BlockRange(segment.FromBlock, segment.ToBlock)
        {
            Last = new Block(segment.ToBlock, segment.ToHash, segment.ToTime.ToUnixTimeSeconds()),
            Logs = logs,
            Stored = segment,
            Doubted = isDoubted ? logs.ToHashSet<Log>(ReferenceEqualityComparer.Instance) : null,
        };
        if (isDoubted)
            return range;
        range.Reads.Load(SegmentCodec.DecodeReads(segment.Reads));
        range.Endpoints.UnionWith(segment.Endpoints);
        return range;
    }

    public void Encode()
    {
        Encoded = SegmentCodec.Encode(Logs);
        HasNewTimes = false;
    }

    public RawSegment ToSegment(long chainId, int filterId) =>
        new(chainId, to)
        {
            FromBlock = from,
            ToHash = Last!.Hash,
            ToTime = Last.Time,
            FilterId = filterId,
            Endpoints = [.. Endpoints.Order(StringComparer.Ordinal)],
            LogCount = Encoded is null ? Stored!.LogCount : Logs.Count,
            Logs = Encoded ?? Stored!.Logs,
            Reads = SegmentCodec.Encode(Reads.Used()),
        };

    /// <summary>
    /// The blocks that a rollback can return to. Near the head, those with logs do where headers were spared.
    /// </summary>
    public IEnumerable<Block> KnownBlocks()
    {
        if (Headers is not null)
            return Headers.Select(header => header.Block);
        var withLogs = Care == Care.Settled ? [] : Logs.Select(log => log.Block).Where(block => block.Timestamp != 0);
        return withLogs.Append(Last!).DistinctBy(block => block.Number);
    }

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
            fetched = Outvote(Doubted, fetched);

        var merged = new List<Log>(Logs.Count + fetched.Count);
        var highestIndex = -1;
        Log? shared = null;
        foreach (var log in Merge(Logs, Sorted(fetched)))
        {
            var sameBlock = merged.Count > 0 && merged[^1].Block.Number == log.Block.Number;
            if (log.Block.Hash != (sameBlock ? merged[^1].Block.Hash : ExpectedHash(log.Block)))
                throw new ChainChangedException(log.Block.Number);
            if (sameBlock && log.Index <= highestIndex && SharingIndex(merged, log) is [_, ..] others)
            {
                if (others.Exists(log.Repeats))
                    continue;
                shared = log;
            }
            highestIndex = sameBlock ? Math.Max(highestIndex, log.Index) : log.Index;
            merged.Add(log);
        }
        Logs = merged;
        if (merged is [var earliest, ..] && earliest.Block.Number < from)
        {
            Earlier = merged.FindAll(log => log.Block.Number < from);
            Logs = merged[Earlier.Count..];
        }
        return shared;
    }

    /// <summary>Puts the true logs of a block in place of false ones.</summary>
    public void Replace(List<Log> wrong, List<Log> right)
    {
        var gone = wrong.ToHashSet<Log>(ReferenceEqualityComparer.Instance);
        Logs.RemoveAll(gone.Contains);
        Add(right);
    }

    /// <summary>
    /// A second opinion replaces what it says of a contract in a transaction, even if it numbers the logs differently.
    /// Where it says less than is stored, or nothing, the stored logs are kept.
    /// </summary>
    /// <returns>The fetched logs that count.</returns>
    private List<Log> Outvote(IReadOnlySet<Log> doubted, List<Log> fetched)
    {
        var stored = Logs.Where(doubted.Contains).CountBy(Subject).ToDictionary();
        var prevailing = fetched
            .DistinctBy(log => (Subject(log), log.Transaction.Index, log.Index))
            .CountBy(Subject)
            .Where(answer => answer.Value >= stored.GetValueOrDefault(answer.Key))
            .Select(answer => answer.Key)
            .ToHashSet();
        Logs.RemoveAll(log => doubted.Contains(log) && prevailing.Contains(Subject(log)));
        return fetched.FindAll(log => prevailing.Contains(Subject(log)));

        static (long, Hash, Address) Subject(Log log) => (log.Block.Number, log.Transaction.Hash, log.Address);
    }

    private static List<Log> SharingIndex(List<Log> earlier, Log log)
    {
        var sharing = new List<Log>();
        for (var i = earlier.Count - 1; i >= 0 && earlier[i].Block.Number == log.Block.Number; i--)
        {
            if (earlier[i].Index == log.Index)
                sharing.Add(earlier[i]);
        }
        return sharing;
    }

    private Hash ExpectedHash(Block block) =>
        Headers is not null && block.Number >= from ? HeaderAt(block.Number).Hash
        : block.Number == to ? Last!.Hash
        : block.Hash;

    // A merge sort that stops at sorted parts: the input is mostly a few sorted answers, one after another.
    private static List<Log> Sorted(List<Log> logs)
    {
        var breaks = new List<int>();
        for (var i = 1; i < logs.Count; i++)
        {
            if (Log.Compare(logs[i - 1], logs[i]) > 0)
                breaks.Add(i);
        }
        if (breaks.Count == 0)
            return logs;
        var middle = breaks[breaks.Count / 2];
        return Merge(Sorted(logs[..middle]), Sorted(logs[middle..]));
    }

    private static List<Log> Merge(List<Log> left, List<Log> right)
    {
        if (left.Count == 0)
            return right;
        var merged = new List<Log>(left.Count + right.Count);
        for (int i = 0, j = 0; i < left.Count || j < right.Count; )
            merged.Add(
                j == right.Count || (i < left.Count && Log.Compare(left[i], right[j]) <= 0) ? left[i++] : right[j++]
            );
        return merged;
    }
}
