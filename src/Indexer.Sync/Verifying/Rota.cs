namespace Indexer.Sync.Verifying;

/// <summary>
/// Which rows each round of the audit checks. It rolls through every table; one that is through rests for a while, and
/// leaves its share to the longer ones.
/// </summary>
internal sealed class Rota
{
    public const int RowsPerTable = 20;

    private const int RoundsOfRest = 24;

    private readonly Dictionary<Table, Row> underway = [];
    private readonly Dictionary<Table, int> restingUntil = [];
    private int round;
    private int share;

    public void StartRound()
    {
        round++;
        foreach (var (table, _) in restingUntil.Where(rest => underway.Count == 0 || rest.Value <= round).ToList())
            restingUntil.Remove(table);
        share = RowsPerTable + RowsPerTable * restingUntil.Count / Math.Max(1, underway.Count);
    }

    public async Task<List<Row>> NextAsync(Table table, StoredRows rows, CancellationToken cancel)
    {
        if (restingUntil.ContainsKey(table))
            return [];
        var count = underway.Remove(table, out var last) ? share : RowsPerTable;
        var page = await rows.AfterAsync(table, last, count, cancel);
        if (page.Count == count)
            underway[table] = page[^1];
        else if (page.Count > 0 || last is not null)
            restingUntil[table] = round + RoundsOfRest;
        return page;
    }
}
