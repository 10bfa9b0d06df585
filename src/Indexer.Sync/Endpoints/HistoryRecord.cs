namespace Indexer.Sync.Endpoints;

/// <summary>
/// How far back an endpoint is known to have logs and state. A lack is forgotten after a while, since a balancer hides
/// many nodes.
/// </summary>
internal sealed class HistoryRecord(TimeProvider time)
{
    private readonly Gap noLogs = new(time);
    private readonly Gap noState = new(time);
    private long stateSeenFrom = long.MaxValue;

    /// <summary>It has shown that it has the logs of this block, and so of all later ones.</summary>
    public long LogsProvenFrom { get; set; } = long.MaxValue;

    /// <summary>
    /// Whether it reads contracts at the block that is named, and not from its newest state; null until tested.
    /// </summary>
    public bool? HeedsBlock { get; set; }

    /// <summary>It has refused a read that then gave data.</summary>
    public bool IsFickle { get; set; }

    /// <summary>Its receipts have had the right root before, so we know how this chain hashes them.</summary>
    public bool HasProvedReceipts { get; set; }

    /// <summary>Held while its history is being tested.</summary>
    public SemaphoreSlim Testing { get; } = new(1);

    public string? Lack =>
        noLogs.Through is { } logs ? $"it has no logs for block {logs}"
        : HeedsBlock == false ? "it answers reads of old blocks from its newest state, so it is no archive node"
        : noState.Through is { } state ? $"it has no archive state for block {state}"
        : null;

    public bool LacksLogs(long block) => block <= noLogs.Through;

    public bool LacksState(long block) => HeedsBlock == false || block <= noState.Through;

    public bool HasShownState(long block) => block >= stateSeenFrom;

    public void NoLogsAt(long block) => noLogs.Widen(block);

    public void NoStateAt(long block) => noState.Widen(block);

    public void SawState(long block)
    {
        stateSeenFrom = Math.Min(stateSeenFrom, block);
        if (block <= noState.Through)
            noState.Close();
    }

    private sealed class Gap(TimeProvider time)
    {
        private static readonly TimeSpan Memory = TimeSpan.FromMinutes(5);

        private readonly Since age = new(time);
        private long last = -1;

        /// <summary>The last block that is missing; null if none is.</summary>
        public long? Through => last >= 0 && age.Elapsed < Memory ? last : null;

        public void Widen(long block)
        {
            last = Math.Max(Through ?? -1, block);
            age.Restart();
        }

        public void Close() => last = -1;
    }
}
