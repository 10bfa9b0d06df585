using System.Data;

namespace Indexer.Feed;

/// <summary>An item, with the positions of a reader that has had it.</summary>
public sealed record FeedItem(FeedRow Row, bool Removed, IReadOnlyList<FeedPosition> After);

/// <param name="End">The positions to go on from.</param>
/// <param name="HasMore">False if nothing follows until the database changes.</param>
public sealed record FeedPage(IReadOnlyList<FeedItem> Items, IReadOnlyList<FeedPosition> End, bool HasMore)
{
    /// <summary>True if the reader would have to be told of retractions that are pruned.</summary>
    public bool HasExpired { get; init; }
}

/// <param name="Confirmations">The blocks that must be indexed after an item's own before it is read.</param>
/// <param name="SkipsOtherChains">Otherwise a chain that the reader has no position on is read from its start.</param>
public sealed record FeedReading(int Confirmations = 0, bool SkipsOtherChains = false);

/// <summary>
/// Reads what follows a place in the feed: first what each later reorg changed, then the canonical items.
/// </summary>
public sealed class FeedReader(FeedPool pool, GraphModel model)
{
    private readonly FeedQueries queries = new(model.Activity);

    /// <exception cref="NpgsqlException">The database is away.</exception>
    public async Task<FeedPage> ReadAsync(
        IReadOnlyList<FeedPosition> from,
        FeedReading reading,
        CancellationToken cancel
    )
    {
        await using var connection = await pool.Source.OpenConnectionAsync(cancel);
        await using var snapshot = await connection.BeginTransactionAsync(IsolationLevel.RepeatableRead, cancel);
        List<Run> runs = [];
        foreach (var chain in await connection.QueryAsync(ChainHead.Query, [], ChainHead.Read, cancel))
        {
            if (reading.SkipsOtherChains && from.All(known => known.ChainId != chain.ChainId))
                continue;
            var at = from.FirstOrDefault(known => known.ChainId == chain.ChainId, FeedPosition.StartOf(chain));
            runs.Add(
                chain.IsMending ? Run.Empty(at)
                : at.Reorg < chain.ReorgCount ? await CatchUpAsync(connection, at, cancel)
                : await AdvanceAsync(connection, at, chain.Block - reading.Confirmations, cancel)
            );
        }
        return new(Interleave(runs), runs.ConvertAll(run => run.End), runs.Exists(run => run.HasMore))
        {
            HasExpired = runs.Exists(run => run.HasExpired),
        };
    }

    // The sort is stable and a chain's times never fall, so each chain keeps its own order.
    private static List<FeedItem> Interleave(List<Run> runs)
    {
        var positions = runs.ConvertAll(run => run.Start);
        var steps = runs.Index()
            .SelectMany(run => run.Item.Steps.Select(step => (Place: run.Index, Step: step)))
            .OrderBy(found => runs[found.Place].IsOfReorg ? DateTimeOffset.MinValue : found.Step.Row.Time);
        List<FeedItem> items = [];
        foreach (var (place, step) in steps)
        {
            positions[place] = step.After;
            items.Add(new(step.Row, step.Removed, [.. positions]));
        }
        return items;
    }

    /// <summary>
    /// Reads the next reorg: first the blocks that it took back whole, then a rebuild's single amendments.
    /// </summary>
    private async Task<Run> CatchUpAsync(NpgsqlConnection connection, FeedPosition at, CancellationToken cancel)
    {
        const string Next = "where chain_id = $1 and number = $2";
        var reorg = (await connection.RowsAsync<ReorgRecord>(Next, [at.ChainId, at.Reorg + 1], cancel)).Single();
        var goal = at.AfterReorg(reorg.AmendedThrough ?? reorg.AncestorBlock);
        var steps = await queries.TakenBackAsync(connection, at, cancel);
        if (reorg.AmendedThrough is not null && steps is [.., var last])
            goal = last.After;
        else if (reorg.AmendedThrough is not null)
            steps = await queries.AmendedAsync(connection, at, cancel);
        return new(at, steps, goal) { IsOfReorg = true, HasExpired = reorg.IsPruned && at.Block > reorg.AncestorBlock };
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
        return new(at, await queries.AfterAsync(connection, at, end.Block, cancel), end);
    }

    /// <summary>One chain's part of a page.</summary>
    /// <param name="Goal">Where it ends, unless its steps fill a page.</param>
    private sealed record Run(FeedPosition Start, List<FeedStep> Steps, FeedPosition Goal)
    {
        public bool IsOfReorg { get; init; }

        public bool HasExpired { get; init; }

        public FeedPosition End => IsFull ? Steps[^1].After : Goal;

        public bool HasMore => IsOfReorg || IsFull;

        private bool IsFull => Steps.Count == FeedQueries.PageSize;

        public static Run Empty(FeedPosition at) => new(at, [], at);
    }
}
