using Indexer.Core.Graph;

namespace Indexer.Storage.Writing;

/// <summary>How a rebuild changed one table.</summary>
public sealed record TableDifference(string Table, long Removed, long Added);

/// <summary>
/// A rebuild projects into temporary twins of the derived tables, and then writes only what differs, in one transaction.
/// Readers keep the old rows until it commits, and grants, views and indexes are never touched.
/// </summary>
public sealed class ScratchTables
{
    private const string CompareSettings = """
        set local enable_seqscan = on; set local enable_hashjoin = on; set local enable_nestloop = off;
        set local work_mem = '128MB'
        """;

    private readonly ChainWriter writer;
    private readonly Dictionary<string, DerivedTable> tables;
    private readonly string keptDeployments;
    private long lastBlock = long.MaxValue;

    private ScratchTables(ChainWriter writer, RebuildScope scope)
    {
        this.writer = writer;
        keptDeployments = string.Join(", ", scope.KeptDeployments.Select(id => $"'{id}'"));
        tables = DerivedTable
            .In(writer.Catalog)
            .Where(table =>
                writer.Catalog.OwnerOf(table.Declaration) is not { } owner || !scope.KeptProtocols.Contains(owner)
            )
            .ToDictionary(table => table.Name);
    }

    private DerivedTable Feed => tables[Table.Of<Activity>().Name];

    /// <summary>Creates the twins, and points the writer at them.</summary>
    public static async Task<ScratchTables> CreateAsync(
        ChainWriter writer,
        RebuildScope scope,
        CancellationToken cancel
    )
    {
        var scratch = new ScratchTables(writer, scope);
        // From the schema, since a real table may still wait for its new shape.
        var creates = scratch.tables.Values.Select(table =>
            $"create temporary table {Twin(table)} ({string.Join(", ", table.Shape.Columns.Select(column => column.Declaration()))})"
        );
        var keys = scratch
            .tables.Values.Where(table => table.IsMutable)
            .Select(table => $"alter table {Twin(table)} add primary key ({string.Join(", ", table.Key)})");
        await writer.Connection.ExecuteAsync($"discard temp; {string.Join("; ", creates)}", cancel);
        writer.Twins = new(
            name => scratch.tables.ContainsKey(name) ? TwinName(name) : name,
            token => writer.Connection.ExecuteAsync(string.Join("; ", keys), token)
        );
        return scratch;
    }

    /// <summary>True if a log has items in the feed both of a deployment that is kept and of one that is not.</summary>
    public async Task<bool> SharesFeedLogAsync(CancellationToken cancel) =>
        keptDeployments.Length > 0
        && await writer.Connection.ScalarAsync<bool>(
            $"""
            select exists (
              select block_number, log_index from {Feed.Quoted} r where chain_id = $1 and not {InScope(Feed, "r")}
              intersect (
                select block_number, log_index from {Feed.Quoted} r where chain_id = $1 and {InScope(Feed, "r")}
                union all select block_number, log_index from {Twin(Feed)}))
            """,
            [writer.Chain.ChainId],
            cancel
        );

    /// <summary>How the real tables differ from their twins, each with the key of one row that does. It changes nothing.</summary>
    public async Task<List<(TableDifference Table, string Key)>> CompareAsync(CancellationToken cancel)
    {
        await writer.Connection.ExecuteAsync(CompareSettings, cancel);
        var differences = new List<(TableDifference, string)>();
        foreach (var table in tables.Values.Where(table => table.Declaration.Type != typeof(UndoRecord)))
        {
            var columns = string.Join(", ", table.Columns);
            var real = $"select {columns} from {table.Quoted} r where chain_id = $1 and {InScope(table, "r")}";
            var twin = $"select {columns} from {Twin(table)} s where {InScope(table, "s")}";
            var key =
                $"left(concat_ws(' ', {string.Join(", ", table.Key.Where(column => column != "chain_id"))}), 300)";
            differences.AddRange(
                await writer.Connection.QueryAsync(
                    $"""
                    select count(*) filter (where _surplus > 0), count(*) filter (where _surplus < 0), min({key})
                    from (select {string.Join(", ", table.Key)}, sum(_side) as _surplus
                          from (select *, 1 as _side from ({real}) r union all select *, -1 from ({twin}) s) both_sides
                          group by {columns} having sum(_side) <> 0) differing
                    having count(*) > 0
                    """,
                    [writer.Chain.ChainId],
                    reader =>
                        (new TableDifference(table.Name, reader.GetInt64(0), reader.GetInt64(1)), reader.GetString(2)),
                    cancel
                )
            );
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
        var (connection, chainId) = (writer.Connection, writer.Chain.ChainId);
        await writer.BeginAsync(cancel);
        await connection.ExecuteAsync(CompareSettings, cancel);
        lastBlock = last?.Number ?? -1;
        var chain = await TellFeedAsync(last?.Number ?? writer.Chain.StartBlock - 1, cancel);

        var differences = new List<TableDifference>();
        foreach (var table in tables.Values)
        {
            var (columns, twin) = (string.Join(", ", table.Columns), Twin(table));
            var isSame = table == Feed && chain.ReorgCount == writer.Chain.ReorgCount;
            var removed = isSame ? 0 : await connection.ExecuteAsync($"delete {Outdated(table)}", [chainId], cancel);
            var lacksRows = await connection.ScalarAsync<bool>(
                $"select (select count(*) from {twin} s where {InScope(table, "s")}) <> (select count(*) from {table.Quoted} r where chain_id = $1 and {InScope(table, "r")})",
                [chainId],
                cancel
            );
            var added = !lacksRows
                ? 0
                : await connection.ExecuteAsync(
                    $"insert into {table.Quoted} ({columns}) select {columns} from {twin} s where {InScope(table, "s")} and not exists (select from {table.Quoted} r where {SameKey(table)})",
                    cancel
                );
            if (removed + added > 0 && table.Declaration.Type != typeof(UndoRecord))
                differences.Add(new(table.Name, removed, added));
        }

        chain = describe(chain.At(last));
        await connection.ExecuteAsync(
            "update indexer.raw_segments set filter_id = $2 where chain_id = $1 and filter_id <> $2",
            [chainId, chain.FilterId],
            cancel
        );
        if (last is not null)
            await connection.UpsertAsync(
                new RecentBlock(chainId, last.Number) { BlockHash = last.Hash, BlockTime = last.Time },
                cancel
            );
        await writer.CommitAsync(chain, cancel);
        writer.Twins = null;
        await connection.ExecuteAsync("discard temp", cancel);
        return differences;
    }

    private static string TwinName(string name) => "pg_temp." + SqlNames.Fit(name);

    private static string Twin(DerivedTable table) => SqlNames.Relation(TwinName(table.Name));

    private static string SameKey(DerivedTable table) =>
        string.Join(" and ", table.Key.Select(column => $"s.{column} = r.{column}"));

    private static string SameRow(DerivedTable table)
    {
        var sameValues = table
            .Columns.Except(table.Key)
            .Select(column => $"s.{column} is not distinct from r.{column}");
        return string.Join(" and ", sameValues.Prepend(SameKey(table)));
    }

    // A fork may have taken a kept deployment's last blocks away.
    private string InScope(DerivedTable table, string row)
    {
        var isShared =
            writer.Catalog.OwnerOf(table.Declaration) is null
            && table.Shape.Columns.Any(column => column.Name == "deployment");
        return isShared && keptDeployments.Length > 0
            ? $"({row}.deployment not in ({keptDeployments}) or {row}.{table.BlockColumn} > {lastBlock})"
            : "true";
    }

    /// <summary>Notes how the feed is about to change, for the cursors that have passed those items.</summary>
    /// <returns>The chain's row, with one more reorg if it does change.</returns>
    private async Task<ChainRecord> TellFeedAsync(long lastReplayed, CancellationToken cancel)
    {
        var chain = writer.Chain;
        if (chain.IndexedBlock is not { } indexed)
            return chain;

        var amendedThrough = Math.Min(lastReplayed, indexed);
        var script = SqlResource.Read(typeof(ScratchTables).Assembly, "amend_feed.sql");
        var sql = new SqlScript(script).Fill(
            ("outdated", SqlText.Raw(Outdated(Feed))),
            ("missing", SqlText.Raw(Missing(Feed)))
        );
        var firstChanged = await writer.Connection.ScalarAsync<long?>(
            sql.Render(_ => ""),
            [chain.ChainId, chain.ReorgCount + 1, amendedThrough],
            cancel
        );
        var ancestor = firstChanged - 1 ?? amendedThrough;
        return ancestor < indexed ? await writer.RecordReorgAsync(ancestor, amendedThrough, cancel) : chain;
    }

    /// <summary>The real rows, as <c>r</c>, that the twin does not have.</summary>
    private string Outdated(DerivedTable table) =>
        $"from {table.Quoted} r where r.chain_id = $1 and {InScope(table, "r")} "
        + $"and not exists (select from {Twin(table)} s where {SameRow(table)})";

    /// <summary>The twin's rows, as <c>s</c>, that the real table does not have.</summary>
    private string Missing(DerivedTable table) =>
        $"from {Twin(table)} s where {InScope(table, "s")} "
        + $"and not exists (select from {table.Quoted} r where r.chain_id = $1 and {SameRow(table)})";
}
