namespace Indexer.Api.Leaderboards;

/// <summary>Ranked lists over a window of time.</summary>
internal static class LeaderboardFields
{
    private const int DefaultSize = 20;
    private const string Rank = "rank";

    public static Field Of(ApiSchema schema, LeaderboardField leaderboard)
    {
        var window = schema.Enum<Window>(
            "A span of time that ends at each chain's indexed block. "
                + "It holds what has end - length < block time <= end. MONTH is 30 days."
        );
        return new(
            leaderboard.Name,
            $"{ConnectionFields.DefinePage(schema, leaderboard.Entity)}!",
            leaderboard.Description
        )
        {
            Arguments =
            [
                new("window", window, "The span of time that counts.", "ALL"),
                .. leaderboard.Arguments.Select(schema.Use),
                new("chainId", "Long", "The only chain that counts. Without it, all do."),
                ConnectionFields.First(DefaultSize),
                new("after", "String", "Only entries after this cursor."),
            ],
            ExpectedItems = DefaultSize,
            Load = async batch => [await ReadAsync(batch, leaderboard)],
        };
    }

    private static async Task<Page> ReadAsync(Batch batch, LeaderboardField leaderboard)
    {
        var end = await Moment.PresentAsync(batch, batch.Number("chainId"));
        new Availability(end.Chains).Require(leaderboard.Entity);
        var ranking = new Ranking(
            batch.Member<Window>("window") ?? Window.All,
            [.. end.Chains.Select(chain => (chain.ChainId, chain.Time!.Value))],
            batch.Arguments()
        );
        var board = leaderboard.Board(ranking with { TrueFacts = await TrueFactsAsync(batch, leaderboard, ranking) });

        var needsStart = board.Query.Tables.Any(table => table.AtWindowStart);
        var start =
            needsStart && ranking.Length is { } length
                ? await end.AtAsync(batch, chain => chain.Time!.Value - length)
                : new Moment([]);
        string Query(Statement sql)
        {
            sql.WindowStart = start;
            return sql.Write(board.Query);
        }
        return await PageAsync(batch, new RowSet(leaderboard.Entity, null) { Query = Query }, board);
    }

    private static async Task<List<Fact>> TrueFactsAsync(Batch batch, LeaderboardField leaderboard, Ranking ranking)
    {
        List<Fact> holding = [];
        foreach (var fact in leaderboard.Facts)
        {
            if (fact.Condition(ranking) is not { } condition)
                continue;
            var sql = await batch.NewStatementAsync();
            var found = await sql.RunAsync(new Select([("holds", $"({sql.Write(condition)}\n)")], ""), batch.Cancel);
            if (found[0]["holds"] is true)
                holding.Add(fact);
        }
        return holding;
    }

    private static async Task<Page> PageAsync(Batch batch, RowSet rows, Board board)
    {
        var size = (int)(batch.Number("first") ?? DefaultSize);
        var skipped = batch.Text("after", Scalar.String) is { } cursor ? RankOf(cursor) : 0;
        var order = new Ordering(
            rows.Entity,
            [
                .. board.Scores.Select(leaf => Sort.By(leaf, descending: true)),
                .. board.Key.Select(leaf => Sort.By(leaf)),
            ]
        );
        var wanted = Paging.Wanted(batch).Where(leaf => leaf.Column != Rank);
        var found = await rows.ReadAsync(batch, (_, row) =>
        {
            var page = new Select(row.Column, wanted, $"order by {order.Sql(row)} offset {skipped} limit {size + 1}");
            // A column to hold the rank is quicker to fill than to add.
            return page with { Columns = [.. page.Columns, (Rank, "0")] };
        });
        var ranked = found.Take(size).Select((node, i) => node.With((Rank, skipped + i + 1)));
        return new(rows, Parent: null, [.. ranked], node => Cursors.Encode<long[]>([node.Number(Rank)]))
        {
            HasPrevious = skipped > 0,
            HasNext = found.Count > size,
        };
    }

    private static int RankOf(string cursor) =>
        Cursors.Decode<int[]>(cursor) is [> 0 and var rank]
            ? rank
            : throw Refusal.BadInput(
                "This cursor is not valid here. Pass a cursor from the same leaderboard, unchanged."
            );
}
