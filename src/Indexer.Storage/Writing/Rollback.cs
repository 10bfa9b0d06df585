namespace Indexer.Storage.Writing;

/// <summary>Takes a chain back to an earlier block.</summary>
public static class Rollback
{
    /// <summary>
    /// Undoes every block after <paramref name="ancestor"/> in one transaction: rows, children, raw logs and
    /// checkpoint.
    /// </summary>
    public static async Task UndoAsync(this ChainWriter writer, Block ancestor, CancellationToken cancel)
    {
        var connection = writer.Connection;
        var chain = writer.Chain;
        if (ancestor.Number < chain.UndoFloor)
            throw new InvalidOperationException($"Block {ancestor.Number} lies below the undo history.");

        await writer.BeginAsync(cancel);
        var next = await writer.RecordReorgAsync(ancestor.Number, amendedThrough: null, cancel);
        var undo = await connection.RowsAsync<UndoRecord>(
            "where chain_id = $1 and block_number > $2",
            [chain.ChainId, ancestor.Number],
            cancel
        );
        var tables = DerivedTable.In(writer.Catalog).ToList();
        var after = new Cut(chain.ChainId, ancestor.Number);
        List<string> statements =
        [
            "set local enable_seqscan = on",
            .. tables.Where(table => table.IsMutable).Select(after.Delete),
            .. TablesWithPast(writer).Select(after.RestoreFromPast),
            .. tables.Where(table => !table.IsMutable).Select(after.Delete),
            after.Delete("indexer.recent_blocks", "block_number"),
        ];
        await connection.ExecuteAsync(string.Join("; ", statements), cancel);

        // The tables of a protocol that is not loaded are recomputed when it is back. Earlier releases wrote undo
        // records for tables that have a past too.
        undo.RemoveAll(record => writer.Catalog.Find(record.TableName) is null or { Past: Past.Kept });

        // Of a row's earlier values, just one was written at or before the ancestor.
        foreach (var records in undo.GroupBy(record => writer.Catalog[record.TableName]))
        {
            await CopyBatch.CopyAsync(
                connection,
                $"{records.Key.QuotedStoredName} ({Sql.List(records.Key.Stored)})",
                $"where updated_block <= {ancestor.Number}",
                records.Select(record => (ReadOnlyMemory<byte>)record.Tuples),
                cancel
            );
        }

        var dropped = await writer.Raw.CutAsync(ancestor, cancel);
        await writer.CommitAsync(next.At(ancestor) with { LogCount = chain.LogCount - dropped }, cancel);
    }

    /// <summary>
    /// For a fork below the undo history: cuts the raw store back and marks the rows as wrong until a rebuild replaces
    /// them. A null ancestor means that no stored block is canonical.
    /// </summary>
    public static async Task BeginMendingAsync(this ChainWriter writer, Block? ancestor, CancellationToken cancel)
    {
        await writer.BeginAsync(cancel);
        await writer.Raw.CutAsync(ancestor, cancel);
        await writer.Connection.ExecuteAsync(
            "delete from indexer.recent_blocks where chain_id = $1 and block_number > $2",
            [writer.Chain.ChainId, ancestor?.Number ?? -1],
            cancel
        );
        await writer.CommitAsync(writer.Chain with { State = ChainState.Mending }, cancel);
    }

    /// <summary>Notes the reorg, with the feed's items that it is about to take back.</summary>
    /// <param name="amendedThrough">
    /// For a rebuild: the last block whose items are amended, and not all taken back.
    /// </param>
    /// <returns>The chain's row with the reorg counted.</returns>
    public static async Task<ChainRecord> RecordReorgAsync(
        this ChainWriter writer,
        long ancestor,
        long? amendedThrough,
        CancellationToken cancel
    )
    {
        var chain = writer.Chain with { ReorgCount = writer.Chain.ReorgCount + 1 };
        await writer.Connection.UpsertAsync(
            new ReorgRecord(chain.ChainId, chain.ReorgCount)
            {
                AncestorBlock = ancestor,
                Depth = chain.IndexedBlock - ancestor ?? 0,
                Rebuilt = amendedThrough is not null,
                AmendedThrough = amendedThrough,
                HandledAt = DateTimeOffset.UtcNow,
            },
            cancel
        );
        await writer.Connection.ExecuteAsync(
            """
            insert into indexer.retractions (chain_id, reorg, block_number, log_index, item, activity)
            select chain_id, $2, block_number, log_index, item, to_json(a)::text
            from indexer.activity a where chain_id = $1 and block_number > $3
            """,
            [chain.ChainId, chain.ReorgCount, amendedThrough ?? ancestor],
            cancel
        );
        return chain;
    }

    public static ChainRecord At(this ChainRecord chain, Block? block) =>
        chain with
        {
            IndexedBlock = block?.Number,
            IndexedHash = block?.Hash,
            IndexedAt = block?.Time,
        };

    // Those of other protocols have no rows on this chain, and may still be waiting for their new columns.
    private static IEnumerable<Table> TablesWithPast(ChainWriter writer)
    {
        var projected = writer.Chain.Projections.Select(projection => projection.Split(':')[0]).ToHashSet();
        return from table in writer.Catalog.Tables
            where table.Past == Past.Kept
            where writer.Catalog.OwnerOf(table) is not { } owner || projected.Contains(owner.Name)
            select table;
    }

    /// <summary>The statements that take back what one chain wrote after a block.</summary>
    private sealed record Cut(long ChainId, long Block)
    {
        public string Delete(DerivedTable table) => Delete(table.Quoted, table.BlockColumn);

        public string Delete(string table, string blockColumn) =>
            $"delete from {table} where chain_id = {ChainId} and {blockColumn} > {Block}";

        public string RestoreFromPast(Table table) =>
            $"""
                insert into {table.QuotedStoredName} ({Sql.List(table.Stored)})
                select {Sql.List(table.Stored)} from {table.QuotedPastName}
                where chain_id = {ChainId} and {Table.ReplacedBlock} > {Block} and updated_block <= {Block}
                """;
    }
}
