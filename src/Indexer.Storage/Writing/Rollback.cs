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
        var deletes = DerivedTable
            .In(writer.Catalog)
            .Select(table => (Name: table.Quoted, table.BlockColumn))
            .Append((Name: "indexer.recent_blocks", BlockColumn: "block_number"))
            .Select(table =>
                $"delete from {table.Name} where chain_id = {chain.ChainId} and {table.BlockColumn} > {ancestor.Number}"
            );
        await connection.ExecuteAsync($"set local enable_seqscan = on; {string.Join("; ", deletes)}", cancel);

        // The tables of a protocol that is not loaded are recomputed when it is back.
        undo.RemoveAll(record => writer.Catalog.Find(record.TableName) is null);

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
}
