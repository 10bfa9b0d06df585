namespace Indexer.Storage.Writing;

/// <summary>How a rebuild changed one table.</summary>
public sealed record TableDifference(string Table, long Removed, long Added);

/// <summary>
/// A rebuild projects into temporary twins of the derived tables, and then writes only what differs, in one transaction.
/// Readers keep the old rows until it commits, and grants, views and indexes are never touched.
/// </summary>
public sealed class ScratchTables
{
    private readonly ChainWriter writer;
    private readonly Dictionary<string, DerivedTable> tables;

    private ScratchTables(ChainWriter writer) =>
        (this.writer, tables) = (writer, DerivedTable.In(writer.Catalog).ToDictionary(table => table.Name));

    /// <summary>Creates the twins, and points the writer at them.</summary>
    public static async Task<ScratchTables> CreateAsync(ChainWriter writer, CancellationToken cancel)
    {
        var scratch = new ScratchTables(writer);
        var creates = scratch.tables.Values.Select(table =>
            $"create temporary table {Twin(table)} (like {table.Quoted})"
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
        await connection.ExecuteAsync(
            "set local enable_seqscan = on; set local enable_hashjoin = on; set local enable_nestloop = off; set local work_mem = '128MB'",
            cancel
        );

        var activity = tables[Table.Of<Activity>().Name];
        var firstChanged = await connection.ScalarAsync<long?>(
            $"select min(block_number) {Outdated(activity)}",
            [chainId],
            cancel
        );
        var ancestor = Math.Min(firstChanged - 1 ?? long.MaxValue, last?.Number ?? writer.Chain.StartBlock - 1);
        var chain =
            ancestor < writer.Chain.IndexedBlock
                ? await writer.RecordReorgAsync(ancestor, rebuilt: true, cancel)
                : writer.Chain;

        var differences = new List<TableDifference>();
        foreach (var table in tables.Values)
        {
            var (columns, twin) = (string.Join(", ", table.Columns), Twin(table));
            var removed =
                table == activity && firstChanged is null
                    ? 0
                    : await connection.ExecuteAsync($"delete {Outdated(table)}", [chainId], cancel);
            var lacksRows = await connection.ScalarAsync<bool>(
                $"select (select count(*) from {twin}) <> (select count(*) from {table.Quoted} where chain_id = $1)",
                [chainId],
                cancel
            );
            var added = !lacksRows
                ? 0
                : await connection.ExecuteAsync(
                    $"insert into {table.Quoted} ({columns}) select {columns} from {twin} s where not exists (select from {table.Quoted} r where {SameKey(table)})",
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

    private static string Outdated(DerivedTable table)
    {
        var sameValues = table
            .Columns.Except(table.Key)
            .Select(column => $" and s.{column} is not distinct from r.{column}");
        return $"from {table.Quoted} r where r.chain_id = $1 and not exists (select from {Twin(table)} s where {SameKey(table)}{string.Concat(sameValues)})";
    }
}
