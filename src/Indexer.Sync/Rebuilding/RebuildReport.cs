namespace Indexer.Sync.Rebuilding;

public enum LogChange
{
    /// <summary>The new answer has it, and the raw store did not.</summary>
    Added,

    /// <summary>The new answer tells its transaction differently, and replaced it.</summary>
    Dropped,

    /// <summary>
    /// The new answer lacks its whole transaction. It was kept, since endpoints omit logs and do not invent them.
    /// </summary>
    Unconfirmed,
}

public sealed record LogDifference(LogChange Change, long Block, int LogIndex, Address Address, Hash TxHash);

/// <param name="Block">The block that the rows are at; null if nothing is indexed.</param>
/// <param name="Tables">The tables in which rows changed.</param>
/// <param name="Refetched">The blocks that were fetched again: those asked for, widened to whole segments.</param>
public sealed record RebuildReport(
    long ChainId,
    long? Block,
    long Logs,
    IReadOnlyList<TableDifference> Tables,
    (long From, long To)? Refetched,
    IReadOnlyList<LogDifference> LogDifferences
);
