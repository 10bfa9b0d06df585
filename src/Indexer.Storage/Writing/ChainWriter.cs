namespace Indexer.Storage.Writing;

/// <summary>
/// The one session that writes a chain. Rows, raw logs and undo records gather in a transaction that
/// <see cref="CommitAsync"/> ends together with the checkpoint.
/// </summary>
public sealed class ChainWriter(NpgsqlConnection connection, Database database, ChainRecord chain, bool hasKeys)
{
    // Changes are found by key. Right after a bulk load the statistics would say otherwise.
    private const string Begin =
        "begin; set local enable_seqscan = off; set local enable_hashjoin = off; set local enable_mergejoin = off";
    private const string BeginWithoutKeys = "begin; set local enable_nestloop = off; set local enable_mergejoin = off";

    private readonly WriteTarget real = new(
        name => name,
        hasKeys ? null : cancel => IndexBuilder.EnsureKeysAsync(database, cancel)
    );
    private bool inTransaction;

    public NpgsqlConnection Connection => connection;

    public Catalog Catalog => database.Catalog;

    /// <summary>The chain's row, as last committed.</summary>
    public ChainRecord Chain { get; private set; } = chain;

    public RawStore Raw { get; } = new(connection, chain.ChainId);

    /// <summary>Set while a rebuild's scratch tables stand in for the real ones.</summary>
    public WriteTarget? Twins { get; set; }

    public WriteTarget Target => Twins ?? real;

    public async Task BeginAsync(CancellationToken cancel)
    {
        if (!inTransaction)
            await connection.ExecuteAsync(Target.HasKeys ? Begin : BeginWithoutKeys, cancel);
        inTransaction = true;
    }

    public async Task AppendAsync(CopyBatch rows, CancellationToken cancel)
    {
        using (rows)
        {
            await BeginAsync(cancel);
            await rows.WriteAsync(connection, Target.NameOf, cancel);
        }
    }

    public async Task ApplyAsync(StateChanges changes, CancellationToken cancel)
    {
        await BeginAsync(cancel);
        var table = changes.Table;
        var name = SqlNames.Relation(Target.NameOf(table.StoredName));
        foreach (var keys in await changes.StaleKeys)
        {
            var sql = Target.HasKeys ? KeySet.DeleteByLookup(table, name) : KeySet.DeleteByScan(table, name);
            await connection.ExecuteAsync(sql, keys, cancel);
        }
        await AppendAsync(changes.Rows, cancel);
    }

    /// <summary>
    /// Commits, and moves the chain's row to <paramref name="next"/> if it still is what this writer last saw.
    /// </summary>
    public async Task CommitAsync(ChainRecord next, CancellationToken cancel)
    {
        await BeginAsync(cancel);
        if (next.UndoFloor > Chain.UndoFloor)
        {
            await connection.ExecuteAsync(
                """
                with pruned as (delete from indexer.undo where chain_id = $1 and block_number <= $2)
                delete from indexer.recent_blocks where chain_id = $1 and block_number < $2
                """,
                [next.ChainId, next.UndoFloor],
                cancel
            );
        }

        var moved = await connection.ExecuteAsync(
            """
            update indexer.chains
            set indexed_block = $3, indexed_hash = $4, indexed_at = $5, head_block = greatest($6, $3),
                finalized_block = greatest(finalized_block, $7), start_block = $8, state = $9, problem = null,
                log_count = $10, reorg_count = $11, undo_floor = $12, filter_id = $13, projections = $14,
                rules_hash = $15, head_at = $16, confirmed_block = $17, refetch_from = $18, refetch_to = $19,
                revision = revision + 1, seen_at = now()
            where chain_id = $1 and revision = $2
            """,
            [
                next.ChainId,
                Chain.Revision,
                next.IndexedBlock,
                next.IndexedHash,
                next.IndexedAt,
                next.HeadBlock,
                next.FinalizedBlock,
                next.StartBlock,
                next.State,
                next.LogCount,
                next.ReorgCount,
                next.UndoFloor,
                next.FilterId,
                next.Projections,
                next.RulesHash,
                next.HeadAt,
                next.ConfirmedBlock,
                next.RefetchFrom,
                next.RefetchTo,
            ],
            cancel
        );
        if (moved != 1)
            throw new LeaseLostException();
        await EndAsync($"notify {Database.Channel}, '{next.ChainId}'; commit", cancel);
        Chain = next with { Revision = Chain.Revision + 1 };
    }

    /// <summary>Between commits: notes that the logs up to a block need no further look.</summary>
    public async Task ConfirmAsync(long block, CancellationToken cancel)
    {
        if (block == Chain.ConfirmedBlock)
            return;
        await connection.ExecuteAsync(
            "update indexer.chains set confirmed_block = $3 where chain_id = $1 and revision = $2",
            [Chain.ChainId, Chain.Revision, block],
            cancel
        );
        Chain = Chain with { ConfirmedBlock = block };
    }

    /// <summary>Commits what changes no read model: a rebuild's scratch rows, and segments fetched again.</summary>
    public Task CommitScratchAsync(CancellationToken cancel) => EndAsync("commit", cancel);

    /// <summary>
    /// Drops what is uncommitted, and reads the chain's row again, since a commit that was cut short may have landed.
    /// </summary>
    public async Task AbandonAsync(CancellationToken cancel)
    {
        await EndAsync("rollback", cancel);
        Chain = (await connection.RowsAsync<ChainRecord>("where chain_id = $1", [Chain.ChainId], cancel)).Single();
    }

    private async Task EndAsync(string sql, CancellationToken cancel)
    {
        if (inTransaction)
            await connection.ExecuteAsync(sql, cancel);
        inTransaction = false;
    }
}
