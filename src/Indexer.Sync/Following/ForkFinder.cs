namespace Indexer.Sync.Following;

/// <summary>Where the stored chain leaves the canonical one.</summary>
/// <param name="Ancestor">The last stored block that is known to be canonical; null if none is.</param>
/// <param name="IsUndoable">The undo history reaches it.</param>
internal sealed record Fork(Block? Ancestor, bool IsUndoable);

/// <summary>
/// Compares stored hashes with the node's. Heights alone prove nothing: a lower head is lag unless a hash differs.
/// </summary>
internal sealed class ForkFinder(EndpointPool pool, ChainSession session)
{
    // Most forks are shallow, so the search widens step by step.
    private const int Widening = 12;

    public async Task<Hash?> StoredHashAsync(long block, CancellationToken cancel)
    {
        var stored = await session.Writer.Connection.RowsAsync<RecentBlock>(
            "where chain_id = $1 and block_number = $2",
            [session.Chain.ChainId, block],
            cancel
        );
        return stored.SingleOrDefault()?.BlockHash;
    }

    /// <param name="disputed">A block that must go, even if it is canonical.</param>
    /// <returns>Null if the stored chain is canonical as far as the node has it.</returns>
    public async Task<Fork?> FindAsync(Header head, long? disputed, CancellationToken cancel)
    {
        var highest = Math.Min(head.Number, disputed - 1 ?? long.MaxValue);
        var recent = await RecentAsync(highest, cancel);
        if (recent.Count == 0 && disputed is null)
            return null;

        for (int searched = 0, step = 1; searched < recent.Count; searched += step, step *= Widening)
        {
            var candidates = recent[searched..Math.Min(recent.Count, searched + step)];
            var headers = candidates.ConvertAll(block => HeaderCall.At(block.Number));
            await pool.SendAllAsync(headers, new Route(candidates[0].Number), cancel);
            if (candidates.Where((block, i) => headers[i].Result.Hash == block.Hash).FirstOrDefault() is not { } shared)
                continue;
            var isWhole = shared == recent[0] && disputed is null;
            return isWhole ? null : new Fork(shared, IsUndoable: shared.Number >= session.Chain.UndoFloor);
        }
        var below = recent.LastOrDefault()?.Number ?? highest + 1;
        return new Fork(await SearchRawStoreAsync(below, cancel), IsUndoable: false);
    }

    /// <summary>The blocks whose hashes are stored, the newest first.</summary>
    private async Task<List<Block>> RecentAsync(long highest, CancellationToken cancel)
    {
        var stored = await session.Writer.Connection.RowsAsync<RecentBlock>(
            "where chain_id = $1 and block_number <= $2 order by block_number desc",
            [session.Chain.ChainId, highest],
            cancel
        );
        if (
            stored.Count == 0
            && session is { Tip: { } tip, Chain.State: not ChainState.Mending }
            && tip.Number <= highest
        )
            return [tip];
        return stored.ConvertAll(block => new Block(
            block.BlockNumber,
            block.BlockHash,
            block.BlockTime.ToUnixTimeSeconds()
        ));
    }

    private async Task<Block?> SearchRawStoreAsync(long below, CancellationToken cancel)
    {
        var ends = (await session.Writer.Raw.EndsAsync(cancel)).FindAll(end => end.Number < below);
        var canonical = -1;
        var forked = ends.Count;
        while (forked - canonical > 1)
        {
            var middle = (canonical + forked) / 2;
            var end = ends[middle];
            var header = await pool.SendAsync(HeaderCall.At(end.Number), new Route(end.Number), cancel);
            if (header.Result.Hash == end.Hash)
                canonical = middle;
            else
                forked = middle;
        }
        return canonical < 0 ? null : ends[canonical];
    }
}
