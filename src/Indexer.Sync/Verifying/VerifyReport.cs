namespace Indexer.Sync.Verifying;

/// <param name="Column">The column that differs, or the rule that is broken.</param>
/// <param name="Theirs">The contract's answer, or what the rule expects.</param>
public sealed record Difference(FindingKind Kind, string Table, string Key, string Column, string Ours, string Theirs)
{
    /// <summary>What finds the row or the contract again, as text.</summary>
    internal string[] KeyValues { get; init; } = [];

    public override string ToString() => $"{Table} [{Key}] {Column}: ours {Ours}, should be {Theirs}";
}

/// <summary>Rows for which the node gave no answer. They never count as equal.</summary>
/// <param name="Reason">Why the first of them could not be checked.</param>
public sealed record UncheckedRows(string Table, long Count, string Reason);

/// <param name="Block">The indexed block that was checked; null if nothing is indexed.</param>
public sealed record VerifyReport(long ChainId, long? Block)
{
    public long EqualRows { get; init; }

    public long EqualTotals { get; init; }

    /// <summary>The rules that were checked with no node.</summary>
    public int Rules { get; init; }

    public IReadOnlyList<UncheckedRows> Unchecked { get; init; } = [];

    /// <summary>The first few of each column.</summary>
    public IReadOnlyList<Difference> Differences { get; init; } = [];

    public long DifferenceCount { get; init; }

    /// <summary>What kept the endpoints from answering, if anything did.</summary>
    public string? Outage { get; init; }

    /// <summary>
    /// Why the tables were not recomputed from the raw store; null if they were, or if that was not asked for.
    /// </summary>
    public string? NotRecomputed { get; init; }

    public long UncheckedCount => Unchecked.Sum(rows => rows.Count);

    /// <summary>Nothing differs, and no outage hid a difference.</summary>
    public bool Passed => Block is not null && DifferenceCount == 0 && Outage is null;
}
