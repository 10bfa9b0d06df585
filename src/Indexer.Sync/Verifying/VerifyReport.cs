namespace Indexer.Sync.Verifying;

/// <param name="Column">The column that differs, or the rule that is broken.</param>
/// <param name="Theirs">The contract's answer, or what the rule expects.</param>
public sealed record Difference(string Table, string Key, string Column, string Ours, string Theirs)
{
    public override string ToString() => $"{Table} [{Key}] {Column}: ours {Ours}, should be {Theirs}";
}

/// <summary>Rows for which the node gave no answer. They never count as equal.</summary>
/// <param name="Reason">Why the first of them could not be checked.</param>
public sealed record UncheckedRows(string Table, long Count, string Reason);

/// <param name="Block">The indexed block that was checked; null if nothing is indexed.</param>
/// <param name="Rules">The rules that were checked with no node.</param>
public sealed record VerifyReport(
    long ChainId,
    long? Block,
    long EqualRows,
    IReadOnlyList<UncheckedRows> Unchecked,
    int Rules,
    IReadOnlyList<Difference> Differences
)
{
    public long UncheckedCount => Unchecked.Sum(rows => rows.Count);

    /// <summary>Nothing differs, and either some row was found equal or the chain has none to check.</summary>
    public bool Passed => Block is not null && Differences.Count == 0 && (EqualRows > 0 || UncheckedCount == 0);
}
