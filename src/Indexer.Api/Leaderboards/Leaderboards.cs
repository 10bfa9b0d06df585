namespace Indexer.Api;

internal enum Window
{
    Hour,
    Day,
    Week,
    Month,
    All,
}

/// <summary>The entries of a leaderboard, and their order.</summary>
/// <param name="Scores">The columns that rank them, the highest first.</param>
/// <param name="Key">The columns that tell entries apart. They break ties, the lowest first.</param>
/// <param name="Query">Writes the query for all entries, in any order.</param>
internal sealed record Board(string Scores, string Key, Func<Statement, string> Query);

/// <summary>What a leaderboard is asked for.</summary>
/// <param name="End">The chains that count, each with the end of its window.</param>
internal sealed record Ranking(Batch Batch, Window Window, Moment End)
{
    /// <summary>Null for all time.</summary>
    public TimeSpan? Length =>
        Window switch
        {
            Window.Hour => TimeSpan.FromHours(1),
            Window.Day => TimeSpan.FromDays(1),
            Window.Week => TimeSpan.FromDays(7),
            Window.Month => TimeSpan.FromDays(30),
            _ => null,
        };

    /// <summary>The condition that a row is of a chain that counts, and its time, unless the window is ALL, after the window's start.</summary>
    public string Holds(string row, string time = "block_time") =>
        End.Where(row, chain => Length is { } length ? $"{row}.{time} > {Moment.Sql(chain.Time - length)}" : "true");

    public bool Wants(string column) => Connections.Wanted(Batch).Any(leaf => leaf.Column == column);
}

/// <summary>Ranked lists over a window of time.</summary>
internal static class Leaderboards
{
    public const string RankDoc = "Its place, from 1. Equal scores are told apart by key, so no two share a place.";
    public const string ChainDoc = "The chain.";
    public const string DeploymentDoc = "The address that identifies the deployment on its chain.";

    private const int DefaultSize = 20;
    private const string Rank = "rank";

    /// <summary>The argument that picks a measure; the enum's first member is the default.</summary>
    public static Input By<T>(this Graph graph, string description)
        where T : struct, Enum =>
        new("by", graph.Enum<T>(description), "What to rank by.", SnakeCase.Of(default(T)).ToUpperInvariant());

    public static void Leaderboard(
        this Graph graph,
        Entity entry,
        string name,
        string description,
        Input[] arguments,
        Func<Ranking, Task<Board>> board
    )
    {
        var window = graph.Enum<Window>(
            "A span of time that ends at each chain's indexed block. It holds what has end - length < block time <= end. MONTH is 30 days."
        );
        graph.Query.Fields.Add(
            new(name, $"{Connections.DefinePage(graph, entry)}!", description)
            {
                Arguments =
                [
                    new("window", window, "The span of time that counts.", "ALL"),
                    .. arguments,
                    new("chainId", "Long", "The only chain that counts. Without it, all do."),
                    Connections.First(DefaultSize),
                    new("after", "String", "Only entries after this cursor."),
                ],
                ExpectedItems = DefaultSize,
                Load = async batch =>
                {
                    await Moment.AskedAsync(batch);
                    var ranking = new Ranking(
                        batch,
                        batch.Member<Window>("window") ?? Window.All,
                        await Moment.PresentAsync(batch, batch.Number("chainId"))
                    );
                    return [await PageAsync(batch, entry, await board(ranking))];
                },
            }
        );
    }

    private static async Task<Page> PageAsync(Batch batch, Entity entry, Board board)
    {
        var size = (int)(batch.Number("first") ?? DefaultSize);
        var skipped =
            batch.Text("after", Scalar.String) is not { } cursor ? 0
            : Cursors.Decode<int[]>(cursor) is [> 0 and var rank] ? rank
            : throw Refusal.BadInput(
                "This cursor is not valid here. Pass a cursor from the same leaderboard, unchanged."
            );
        var order = new Ordering(
            entry,
            [
                .. entry.All(board.Scores).Select(leaf => new Sort(leaf, true)),
                .. entry.All(board.Key).Select(leaf => new Sort(leaf, false)),
            ]
        );
        var rows = new RowSet(entry, null) { Query = board.Query };
        var found = (
            await rows.ReadAsync(batch, [null], (_, row) =>
                new Select(
                    row,
                    Connections.Wanted(batch).Where(leaf => leaf.Column != Rank),
                    $"order by {order.Sql(row)} offset {skipped} limit {size + 1}"
                )
            )
        )[0];
        return new Page(
            rows,
            null,
            [.. found.Take(size).Select((node, i) => node.With((Rank, skipped + i + 1)))],
            node => Cursors.Encode<long[]>([node.Number(Rank)]),
            skipped > 0,
            found.Count > size
        );
    }
}
