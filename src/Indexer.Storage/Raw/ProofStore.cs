namespace Indexer.Storage.Raw;

/// <summary>
/// Which of a chain's blocks were proved. Runs do not overlap, and neighbours of one method are joined.
/// </summary>
public static class ProofStore
{
    public static async Task AddAsync(NpgsqlConnection connection, ProofRecord run, CancellationToken cancel)
    {
        var touched = await connection.RowsAsync<ProofRecord>(
            """
            where chain_id = $1 and from_block <= $3 + 1 and to_block >= $2 - 1
              and from_block >= (select coalesce(max(from_block), 0) from indexer.proofs
                                 where chain_id = $1 and from_block < $2)
            """,
            [run.ChainId, run.FromBlock, run.ToBlock],
            cancel
        );
        var alike = touched.FindAll(other => other.Method == run.Method);
        var joined = run with
        {
            FromBlock = alike.Append(run).Min(part => part.FromBlock),
            ToBlock = alike.Append(run).Max(part => part.ToBlock),
        };
        var leftOver = touched
            .Except(alike)
            .SelectMany(other =>
                new[] { other with { ToBlock = run.FromBlock - 1 }, other with { FromBlock = run.ToBlock + 1 } }
            )
            .Where(part => part.FromBlock <= part.ToBlock);

        await connection.ExecuteAsync(
            "delete from indexer.proofs where chain_id = $1 and from_block = any($2)",
            [run.ChainId, touched.Select(other => other.FromBlock).ToArray()],
            cancel
        );
        foreach (var part in leftOver.Append(joined))
            await connection.UpsertAsync(part, cancel);
    }

    /// <summary>Whether one run holds all these blocks.</summary>
    public static Task<bool> CoversAsync(NpgsqlConnection connection, RawSegment segment, CancellationToken cancel) =>
        connection.ScalarAsync<bool>(
            "select to_block >= $3 from indexer.proofs where chain_id = $1 and from_block <= $2 "
                + "order by from_block desc limit 1",
            [segment.ChainId, segment.FromBlock, segment.ToBlock],
            cancel
        );

    /// <summary>Forgets the blocks after this one.</summary>
    public static Task CutAsync(NpgsqlConnection connection, long chainId, long last, CancellationToken cancel) =>
        connection.ExecuteAsync(
            """
            with gone as (delete from indexer.proofs where chain_id = $1 and from_block > $2)
            update indexer.proofs set to_block = $2 where chain_id = $1 and from_block <= $2 and to_block > $2
            """,
            [chainId, last],
            cancel
        );
}
