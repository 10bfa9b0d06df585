namespace Indexer.Sync.Verifying;

/// <summary>How the checks of one inspection came out.</summary>
internal sealed class Tally
{
    private const int KeptPerColumn = 20;

    private readonly Dictionary<(string Table, string Column), int> counts = [];
    private readonly Dictionary<Table, UncheckedRows> skipped = [];
    private readonly List<Difference> differences = [];

    public long EqualRows { get; set; }

    public long EqualTotals { get; set; }

    public int Rules { get; set; }

    public string? Outage { get; set; }

    public string? NotRecomputed { get; set; }

    public void Add(Difference difference)
    {
        var column = (difference.Table, difference.Column);
        counts[column] = counts.GetValueOrDefault(column) + 1;
        if (counts[column] <= KeptPerColumn)
            differences.Add(difference);
    }

    public void Skip(Table table, string reason)
    {
        var earlier = skipped.GetValueOrDefault(table) ?? new(table.Name, 0, reason);
        skipped[table] = earlier with { Count = earlier.Count + 1 };
    }

    public VerifyReport ToReport(long chainId, long block) =>
        new(chainId, block)
        {
            EqualRows = EqualRows,
            EqualTotals = EqualTotals,
            Rules = Rules,
            Unchecked = [.. skipped.Values],
            Differences = differences,
            DifferenceCount = counts.Values.Sum(count => (long)count),
            Outage = Outage,
            NotRecomputed = NotRecomputed,
        };
}
