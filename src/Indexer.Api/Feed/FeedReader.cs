namespace Indexer.Api;

/// <summary>An item, with the positions of a subscriber that has had it.</summary>
internal sealed record FeedItem(Node Row, bool Removed, IReadOnlyList<FeedPosition> After);

/// <param name="End">The positions to go on from.</param>
/// <param name="HasMore">False if nothing follows until the database changes.</param>
internal sealed record FeedPage(IReadOnlyList<FeedItem> Items, IReadOnlyList<FeedPosition> End, bool HasMore);

/// <summary>Reads what follows a place in the feed: first what each later reorg took back, then the canonical items.</summary>
internal sealed class FeedReader(Store store, Graph graph)
{
    private const int PageSize = 500;

    private readonly Entity activity = graph.Of<Activity>();

    public async Task<FeedPage> ReadAsync(IReadOnlyList<FeedPosition> from)
    {
        await using var snapshot = store.ForFeed();
        var chains = await snapshot.ChainsAsync(CancellationToken.None);
        var positions = chains
            .Select(chain =>
                from.FirstOrDefault(
                    at => at.ChainId == chain.ChainId,
                    FeedPosition.EndOf(chain.ChainId, chain.ReorgCount, null)
                )
            )
            .ToArray();
        var end = positions.ToArray();
        var steps = new List<Step>();
        var hasMore = false;
        foreach (var (i, chain) in chains.Index().Where(chain => !chain.Item.IsMending))
        {
            var isRetracting = positions[i].Reorg < chain.ReorgCount;
            var (found, last) = isRetracting
                ? await RetractAsync(snapshot, i, positions[i])
                : await AdvanceAsync(snapshot, i, positions[i], chain);
            steps.AddRange(found);
            end[i] = found.Count == PageSize ? found[^1].After : last;
            hasMore |= isRetracting || found.Count == PageSize;
        }

        // The sort is stable and a chain's times never fall, so each chain keeps its own order.
        var items = steps
            .OrderBy(step => step.Removed ? DateTimeOffset.MinValue : step.Row.Time("block_time"))
            .Select(step =>
            {
                positions[step.Chain] = step.After;
                return new FeedItem(step.Row, step.Removed, [.. positions]);
            });
        return new([.. items], end, hasMore);
    }

    private async Task<(List<Step>, FeedPosition)> RetractAsync(Snapshot snapshot, int chain, FeedPosition at)
    {
        var taken = await RowsAsync(
            snapshot,
            $"""
            select a.* from indexer.retractions x, json_populate_record(null::indexer.activity, x.activity::json) a
            where x.chain_id = {at.ChainId} and x.reorg = {at.Reorg
                + 1} and (x.block_number, x.log_index, x.item) <= {at.Sql}
            order by x.block_number desc, x.log_index desc, x.item desc
            """,
            "desc"
        );
        var reorg = await snapshot.QueryAsync(
            $"select ancestor_block from indexer.reorgs where chain_id = {at.ChainId} and number = {at.Reorg + 1}",
            [],
            CancellationToken.None
        );
        var ancestor = (long)reorg.Single()[0]!;
        return (
            taken.ConvertAll(row => new Step(
                chain,
                row,
                Removed: true,
                at.At(row) with
                {
                    Item = (int)row.Number("item") - 1,
                }
            )),
            ancestor < at.Block
                ? FeedPosition.EndOf(at.ChainId, at.Reorg + 1, ancestor)
                : at with
                {
                    Reorg = at.Reorg + 1,
                }
        );
    }

    private async Task<(List<Step>, FeedPosition)> AdvanceAsync(
        Snapshot snapshot,
        int chain,
        FeedPosition at,
        ChainHead head
    )
    {
        var end = FeedPosition.EndOf(at.ChainId, at.Reorg, head.Block);
        if (at == end || at.Block > end.Block)
            return ([], at);
        var rows = await RowsAsync(
            snapshot,
            $"select * from indexer.activity where chain_id = {at.ChainId} and (block_number, log_index, item) > {at.Sql} order by block_number, log_index, item",
            "asc"
        );
        // All who have caught up end on the same position, and so share their next read.
        return (rows.ConvertAll(row => new Step(chain, row, Removed: false, at.At(row))), end);
    }

    private Task<List<Node>> RowsAsync(Snapshot snapshot, string query, string direction)
    {
        var sql = new Statement(store.Catalog, null);
        var (alias, row) = sql.Name(activity);
        var order = string.Join(
            ", ",
            activity.All("block_number log_index item").Select(leaf => $"{row(leaf)} {direction}")
        );
        return sql.RunAsync(
            snapshot,
            new Select(row, activity.Leaves, $"from ({query} limit {PageSize}) {alias} order by {order}"),
            CancellationToken.None
        );
    }

    private sealed record Step(int Chain, Node Row, bool Removed, FeedPosition After);
}
