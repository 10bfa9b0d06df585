namespace Indexer.Sync;

/// <summary>Where the stored chain leaves the canonical one.</summary>
/// <param name="Ancestor">The last stored block that is known to be canonical; null if none is.</param>
/// <param name="IsUndoable">The undo history reaches it.</param>
internal sealed record Fork(Block? Ancestor, bool IsUndoable);

/// <summary>Compares stored hashes with the node's. Heights alone prove nothing: a lower head is lag unless a hash differs.</summary>
internal sealed class ForkFinder(EndpointPool pool, ChainSession session)
{
    /// <returns>Null if the stored chain is canonical as far as the node has it.</returns>
    public async Task<Fork?> FindAsync(Header head, CancellationToken cancel)
    {
        var recent = (
            await session.Writer.Connection.RowsAsync<RecentBlock>(
                "where chain_id = $1 and block_number <= $2 order by block_number desc",
                [session.Chain.ChainId, head.Number],
                cancel
            )
        ).ConvertAll(stored => new Block(stored.BlockNumber, stored.BlockHash, stored.BlockTime.ToUnixTimeSeconds()));
        if (
            recent.Count == 0
            && session.Chain is { IndexedBlock: { } number, IndexedHash: { } hash, State: not ChainState.Mending }
            && number <= head.Number
        )
            recent.Add(new Block(number, hash, session.Chain.IndexedAt!.Value.ToUnixTimeSeconds()));
        if (recent.Count == 0)
            return null;

        // Most forks are shallow, so the search widens step by step.
        for (int searched = 0, step = 1; searched < recent.Count; searched += step, step *= 12)
        {
            var candidates = recent[searched..Math.Min(recent.Count, searched + step)];
            var headers = candidates.ConvertAll(block => HeaderCall.At(block.Number));
            await pool.SendAllAsync(headers, new Route(candidates[0].Number), cancel);
            if (candidates.Where((block, i) => headers[i].Result.Hash == block.Hash).FirstOrDefault() is { } shared)
                return shared == recent[0]
                    ? null
                    : new Fork(shared, IsUndoable: shared.Number >= session.Chain.UndoFloor);
        }
        return new Fork(await SearchRawStoreAsync(recent[^1].Number, cancel), IsUndoable: false);
    }

    private async Task<Block?> SearchRawStoreAsync(long below, CancellationToken cancel)
    {
        var ends = (await session.Writer.Raw.EndsAsync(cancel)).FindAll(end => end.Number < below);
        var (canonical, forked) = (-1, ends.Count);
        while (forked - canonical > 1)
        {
            var middle = (canonical + forked) / 2;
            var header = await pool.SendAsync(
                HeaderCall.At(ends[middle].Number),
                new Route(ends[middle].Number),
                cancel
            );
            (canonical, forked) = header.Result.Hash == ends[middle].Hash ? (middle, forked) : (canonical, middle);
        }
        return canonical < 0 ? null : ends[canonical];
    }
}
