namespace Indexer.Core.Graph;

/// <summary>The span of time that a leaderboard counts.</summary>
public enum Window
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
/// <param name="Query">The query for all entries, in any order.</param>
public sealed record Board(IReadOnlyList<Leaf> Scores, IReadOnlyList<Leaf> Key, SqlText Query)
{
    public const string RankDoc = "Its place, from 1. Equal scores are told apart by key, so no two share a place.";
    public const string ChainDoc = "The chain.";
    public const string DeploymentDoc = "The address that identifies the deployment on its chain.";
}

/// <summary>Something that a leaderboard needs to know of the database before it can write its query.</summary>
/// <param name="Condition">Writes a SQL condition; null where the answer is plainly false.</param>
public sealed record Fact(Func<Ranking, SqlText?> Condition);

/// <summary>What a leaderboard is asked for.</summary>
/// <param name="Chains">The chains that count, each with the end of its window.</param>
public sealed record Ranking(
    Window Window,
    IReadOnlyList<(long ChainId, DateTimeOffset End)> Chains,
    ArgumentValues Arguments
)
{
    /// <summary>The leaderboard's facts that hold.</summary>
    public IReadOnlyCollection<Fact> TrueFacts { get; init; } = [];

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

    /// <summary>A table's rows as they were when the window began; none for all time.</summary>
    public static SqlText AtStart<TRow>() => SqlText.Of(new SqlTable(Table.Of<TRow>().Name) { AtWindowStart = true });

    /// <summary>The condition that a row is of a chain that counts.</summary>
    /// <param name="alias">The row's name in the query.</param>
    public SqlText OnChains(string alias) => OnEach(alias, _ => $"true");

    /// <summary>The condition that a row is of a chain that counts, and its time after the window's start.</summary>
    /// <param name="alias">The row's name in the query.</param>
    public SqlText InWindow(string alias, string time = "block_time") =>
        Length is { } length ? OnEach(alias, end => $"{ColumnOf(alias, time)} > {end - length}") : OnChains(alias);

    private static SqlText ColumnOf(string alias, string column) =>
        SqlText.Raw($"{SqlNames.Identifier(alias)}.{SqlNames.Identifier(column)}");

    private SqlText OnEach(string alias, Func<DateTimeOffset, SqlText> condition)
    {
        var chainId = ColumnOf(alias, Entity.ChainColumn);
        var each = Chains.Select(SqlText (chain) => $"{chainId} = {chain.ChainId} and {condition(chain.End)}");
        return $"({SqlText.Join(" or ", each.DefaultIfEmpty(SqlText.Raw("false")))})";
    }
}
