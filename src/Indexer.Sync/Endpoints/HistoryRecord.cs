namespace Indexer.Sync;

/// <summary>How far back an endpoint is known to have logs and state. A lack is forgotten after a while, since a balancer hides many nodes.</summary>
internal sealed class HistoryRecord
{
    private static readonly TimeSpan Memory = TimeSpan.FromMinutes(5);

    private (long Block, DateTimeOffset Until) noLogs = (-1, default),
        noState = (-1, default);

    /// <summary>It has shown that it has the logs of this block, and so of all later ones.</summary>
    public long LogsProvenFrom { get; set; } = long.MaxValue;

    /// <summary>Held while its history is being tested.</summary>
    public SemaphoreSlim Testing { get; } = new(1);

    public string? Lack =>
        LacksLogs(0) ? $"it has no logs for block {noLogs.Block}"
        : LacksState(0) ? $"it has no archive state for block {noState.Block}"
        : null;

    public bool LacksLogs(long block) => block <= noLogs.Block && DateTimeOffset.UtcNow < noLogs.Until;

    public bool LacksState(long block) => block <= noState.Block && DateTimeOffset.UtcNow < noState.Until;

    public void NoLogsAt(long block) =>
        noLogs = (LacksLogs(block) ? noLogs.Block : block, DateTimeOffset.UtcNow + Memory);

    public void NoStateAt(long block) =>
        noState = (LacksState(block) ? noState.Block : block, DateTimeOffset.UtcNow + Memory);
}
