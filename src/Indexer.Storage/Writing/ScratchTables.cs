using Indexer.Core.Graph;

namespace Indexer.Storage.Writing;

/// <summary>How a rebuild changed one table.</summary>
public sealed record TableDifference(string Table, long Removed, long Added);

/// <summary>
/// A rebuild projects into temporary twins of the derived tables, and then writes only what differs, in one
/// transaction. Readers keep the old rows until it commits, and grants, views and indexes are never touched.
/// </summary>
public sealed class ScratchTables
{
    private const string CompareSettings = """
        set local enable_seqscan = on; set local enable_hashjoin = on; set local enable_nestloop = off;
        set local work_mem = '128MB'
        """;

    private readonly ChainWriter writer;

    // By the names of the real tables.
    private readonly Dictionary<string, Twin> twins = [];

    private ScratchTables(ChainWriter writer, RebuildScope scope)
    {
        this.writer = writer;
        foreach (var table in DerivedTable.In(writer.Catalog))
        {
            var owner = writer.Catalog.OwnerOf(table.Declaration);
            var isShared = owner is null && table.Declaration.Stored.Any(column => column.Name == "deployment");
            if (owner is null || !scope.KeptProtocols.Contains(owner))
                twins[table.Name] = new(table, isShared ? scope.KeptDeployments : []);
        }
    }

    private Twin Feed => twins[Table.Of<Activity>().Name];

    private NpgsqlConnection Connection => writer.Connection;

    private long ChainId => writer.Chain.ChainId;

    /// <summary>Creates the twins, and points the writer at them.</summary>
    public static async Task<ScratchTables> CreateAsync(
        ChainWriter writer,
        RebuildScope scope,
        CancellationToken cancel
    )
    {
        var scratch = new ScratchTables(writer, scope);
        var creates = scratch.twins.Values.Select(twin => twin.Create);
        var keys = scratch.twins.Values.Select(twin => twin.AddKey).OfType<string>();
        await writer.Connection.ExecuteAsync($"discard temp; {string.Join("; ", creates)}", cancel);
        writer.Twins = new(
            name => scratch.twins.GetValueOrDefault(name)?.Name ?? name,
            token => writer.Connection.ExecuteAsync(string.Join("; ", keys), token)
        );
        return scratch;
    }

    /// <summary>True if a log has items in the feed both of a deployment that is kept and of one that is not.</summary>
    public async Task<bool> SharesFeedLogAsync(CancellationToken cancel) =>
        Feed.Kept.Count > 0 && await Connection.ScalarAsync<bool>(Feed.SharesLog, [ChainId], cancel);

    /// <summary>
    /// How the real tables differ from their twins, each with the key of one row that does. It changes nothing.
    /// </summary>
    public async Task<List<(TableDifference Table, string Key)>> CompareAsync(CancellationToken cancel)
    {
        await Connection.ExecuteAsync(CompareSettings, cancel);
        List<(TableDifference, string)> differences = [];
        foreach (var twin in twins.Values.Where(IsReported))
        {
            var found = await Connection.QueryAsync(
                twin.Differences,
                [ChainId],
                row => (new TableDifference(twin.Real.Name, row.GetInt64(0), row.GetInt64(1)), row.GetString(2)),
                cancel
            );
            differences.AddRange(found);
        }
        return differences;
    }

    /// <summary>Makes the real tables equal their twins, and commits.</summary>
    /// <param name="last">The last block that was replayed; null if the raw store is empty.</param>
    /// <param name="describe">Gives the chain's row its remaining new values.</param>
    public async Task<List<TableDifference>> PublishAsync(
        Block? last,
        Func<ChainRecord, ChainRecord> describe,
        CancellationToken cancel
    )
    {
        await writer.BeginAsync(cancel);
        await Connection.ExecuteAsync(CompareSettings, cancel);
        var lastBlock = last?.Number ?? writer.Chain.StartBlock - 1;
        var chain = await TellFeedAsync(Feed with { LastBlock = lastBlock }, cancel);

        List<TableDifference> differences = [];
        foreach (var twin in twins.Values)
        {
            var isKnownSame = twin == Feed && chain.ReorgCount == writer.Chain.ReorgCount;
            var difference = await MergeAsync(twin with { LastBlock = lastBlock }, mayBeOutdated: !isKnownSame, cancel);
            if (difference.Removed + difference.Added > 0 && IsReported(twin))
                differences.Add(difference);
        }

        await CommitAsync(describe(chain.At(last)), last, cancel);
        return differences;
    }

    // Which blocks have undo records depends on where the head was, so a difference there is no fault.
    private static bool IsReported(Twin twin) => twin.Real.Declaration.Type != typeof(UndoRecord);

    /// <summary>Notes how the feed is about to change, for the cursors that have passed those items.</summary>
    /// <returns>The chain's row, with one more reorg if it does change.</returns>
    private async Task<ChainRecord> TellFeedAsync(Twin feed, CancellationToken cancel)
    {
        var chain = writer.Chain;
        if (chain.IndexedBlock is not { } indexed)
            return chain;

        var amendedThrough = Math.Min(feed.LastBlock, indexed);
        var script = SqlResource.Read(typeof(ScratchTables).Assembly, "amend_feed.sql");
        var sql = new SqlScript(script).Fill(
            ("outdated", SqlText.Raw(feed.Outdated)),
            ("missing", SqlText.Raw(feed.Missing))
        );
        var firstChanged = await Connection.ScalarAsync<long?>(
            sql.Render(_ => ""),
            [ChainId, chain.ReorgCount + 1, amendedThrough],
            cancel
        );
        var ancestor = firstChanged - 1 ?? amendedThrough;
        return ancestor < indexed ? await writer.RecordReorgAsync(ancestor, amendedThrough, cancel) : chain;
    }

    private async Task<TableDifference> MergeAsync(Twin twin, bool mayBeOutdated, CancellationToken cancel)
    {
        var removed = mayBeOutdated ? await Connection.ExecuteAsync($"delete {twin.Outdated}", [ChainId], cancel) : 0;
        if (!await Connection.ScalarAsync<bool>(twin.CountsDiffer, [ChainId], cancel))
            return new(twin.Real.Name, removed, Added: 0);
        try
        {
            return new(twin.Real.Name, removed, await Connection.ExecuteAsync(twin.InsertMissing, cancel));
        }
        catch (PostgresException refusal) when (RowRefusedException.IsCausedBy(refusal))
        {
            throw new RowRefusedException(twin.Real.Declaration, refusal);
        }
    }

    private async Task CommitAsync(ChainRecord chain, Block? last, CancellationToken cancel)
    {
        await Connection.ExecuteAsync(
            "update indexer.raw_segments set filter_id = $2 where chain_id = $1 and filter_id <> $2",
            [ChainId, chain.FilterId],
            cancel
        );
        if (last is not null)
        {
            var tip = new RecentBlock(ChainId, last.Number) { BlockHash = last.Hash, BlockTime = last.Time };
            await Connection.UpsertAsync(tip, cancel);
        }
        await writer.CommitAsync(chain, cancel);
        writer.Twins = null;
        await Connection.ExecuteAsync("discard temp", cancel);
    }
}
