using System.Data;

namespace Indexer.Feed;

/// <summary>An item, with the positions of a reader that has had it.</summary>
public sealed record FeedItem(FeedRow Row, bool Removed, IReadOnlyList<FeedPosition> After);

/// <param name="End">The positions to go on from.</param>
/// <param name="HasMore">False if nothing follows until the database changes.</param>
public sealed record FeedPage(IReadOnlyList<FeedItem> Items, IReadOnlyList<FeedPosition> End, bool HasMore);

/// <summary>Reads what follows a place in the feed: first what each later reorg took back, then the canonical items.</summary>
public sealed class FeedReader(FeedPool pool, GraphModel model)
{
    private readonly FeedQueries queries = new(model.Activity);

    /// <param name="from">A chain that has no position here is read from its start.</param>
    /// <param name="confirmations">The blocks that must be indexed after an item's own before it is read.</param>
    /// <exception cref="NpgsqlException">The database is away.</exception>
    public async Task<FeedPage> ReadAsync(IReadOnlyList<FeedPosition> from, int confirmations, CancellationToken cancel)
    {
        await using var connection = await pool.Source.OpenConnectionAsync(cancel);
        await using var snapshot = await connection.BeginTransactionAsync(IsolationLevel.RepeatableRead, cancel);
        List<Run> runs = [];
        foreach (var chain in await connection.QueryAsync(ChainHead.Query, [], ChainHead.Read, cancel))
        {
            var at = from.FirstOrDefault(known => known.ChainId == chain.ChainId, FeedPosition.StartOf(chain));
            runs.Add(
                chain.IsMending ? Run.Empty(at)
                : at.Reorg < chain.ReorgCount ? await RetractAsync(connection, at, cancel)
                : await AdvanceAsync(connection, at, chain.Block - confirmations, cancel)
            );
        }
        return new(Interleave(runs), runs.ConvertAll(run => run.End), runs.Exists(run => run.HasMore));
    }

    // The sort is stable and a chain's times never fall, so each chain keeps its own order.
    private static List<FeedItem> Interleave(List<Run> runs)
    {
        var positions = runs.ConvertAll(run => run.Start);
        var rows = runs.SelectMany((run, place) => run.Rows.Select(row => (Run: run, Place: place, Row: row)))
            .OrderBy(found => found.Run.Removes ? DateTimeOffset.MinValue : found.Row.Time);
        List<FeedItem> items = [];
        foreach (var (run, place, row) in rows)
        {
            positions[place] = run.After(row);
            items.Add(new(row, run.Removes, [.. positions]));
        }
        return items;
    }

    private async Task<Run> RetractAsync(NpgsqlConnection connection, FeedPosition at, CancellationToken cancel)
    {
        var reorgs = await connection.RowsAsync<ReorgRecord>(
            "where chain_id = $1 and number = $2",
            [at.ChainId, at.Reorg + 1],
            cancel
        );
        var reorg = reorgs.Single();
        var rows = await queries.TakenBackAsync(connection, at, cancel);
        return new(at, rows, Removes: true, at.AfterReorg(reorg.AncestorBlock));
    }

    private async Task<Run> AdvanceAsync(
        NpgsqlConnection connection,
        FeedPosition at,
        long? lastBlock,
        CancellationToken cancel
    )
    {
        // All who have caught up end on this same position, and so share their next read.
        var end = FeedPosition.EndOf(at.ChainId, at.Reorg, lastBlock);
        if (at == end || at.Block > end.Block)
            return Run.Empty(at);
        return new(at, await queries.AfterAsync(connection, at, end.Block, cancel), Removes: false, end);
    }

    /// <summary>One chain's part of a page.</summary>
    /// <param name="Goal">Where it ends, unless its rows fill a page.</param>
    private sealed record Run(FeedPosition Start, List<FeedRow> Rows, bool Removes, FeedPosition Goal)
    {
        public FeedPosition End => IsFull ? After(Rows[^1]) : Goal;

        public bool HasMore => Removes || IsFull;

        private bool IsFull => Rows.Count == FeedQueries.PageSize;

        public static Run Empty(FeedPosition at) => new(at, [], Removes: false, at);

        public FeedPosition After(FeedRow row) => Removes ? Start.Before(row) : Start.At(row);
    }
}
