namespace Indexer.Core.Graph;

/// <summary>A field of the API's <c>Query</c>.</summary>
public abstract record RootField(string Name, string Description, Entity Entity);

/// <summary>All rows of a table, with filters, orders, pages and aggregates.</summary>
public sealed record ConnectionField(string Name, Entity Entity) : RootField(Name, Entity.Description, Entity);

/// <summary>Something that exists by its key alone, such as an account. Its columns are the arguments.</summary>
public sealed record EntryField(string Name, Entity Entity, bool HasAsOf) : RootField(Name, Entity.Description, Entity);

/// <summary>One row of a table, found by any of some columns.</summary>
public sealed record LookupField(string Name, string Description, Entity Entity, IReadOnlyList<Leaf> By)
    : RootField(Name, Description, Entity)
{
    /// <summary>
    /// Another way for one of those columns to match. The own row holds the value that was given, and
    /// the related one is tried.
    /// </summary>
    public Link? Alias { get; init; }
}

/// <summary>
/// A ranked list over a window of time. Its entries have a column <c>rank</c>, which the API fills in.
/// </summary>
public sealed record LeaderboardField(string Name, string Description, Entity Entity, Func<Ranking, Board> Board)
    : RootField(Name, Description, Entity)
{
    /// <summary>Those beyond the window, the chain and the page.</summary>
    public IReadOnlyList<Argument> Arguments { get; init; } = [];

    /// <summary>What <see cref="Board"/> may ask of the database.</summary>
    public IReadOnlyList<Fact> Facts { get; init; } = [];
}
