namespace Indexer.Core.Graph;

/// <summary>A field of an entity that is neither a column nor a relation.</summary>
/// <param name="Needs">The columns of its own row that it is worked out from.</param>
public abstract record EntityField(string Name, string Description, IReadOnlyList<Leaf> Needs);

/// <summary>A value that C# derives from the row.</summary>
/// <param name="Derive">
/// Takes the values of <paramref name="Needs"/>, and gives the field's, as the API holds them.
/// </param>
public sealed record DerivedValue(
    string Name,
    string Description,
    IReadOnlyList<Leaf> Needs,
    Scalar Scalar,
    bool IsNullable,
    Func<object?[], object?> Derive
) : EntityField(Name, Description, Needs);

/// <summary>Something that exists by its key alone, which C# derives from the row.</summary>
/// <param name="Derive">
/// Takes the values of <paramref name="Needs"/>, and gives those of the target's columns, or null.
/// </param>
public sealed record DerivedEntity(
    string Name,
    string Description,
    IReadOnlyList<Leaf> Needs,
    Entity Target,
    Func<object?[], object?[]?> Derive
) : EntityField(Name, Description, Needs);

/// <summary>A short list of rows that a query computes for each row.</summary>
/// <param name="Query">Writes the query, on the own row, for the arguments that were given.</param>
public sealed record ComputedList(
    string Name,
    string Description,
    IReadOnlyList<Leaf> Needs,
    Entity Target,
    IReadOnlyList<Leaf> Order,
    IReadOnlyList<Argument> Arguments,
    Func<ArgumentValues, SqlText> Query
) : EntityField(Name, Description, Needs);

/// <summary>The series of a level, such as a price or a balance, that holds from one change to the next.</summary>
/// <param name="Changes">
/// A query for the changes of the own row: <c>block_number</c>, <c>block_time</c>, their order as <c>place</c>, the
/// level <c>before</c> and <c>after</c>, and <c>volume</c>.
/// </param>
public sealed record CandleSeries(
    string Name,
    string Description,
    IReadOnlyList<Leaf> Needs,
    Candle Candle,
    SqlText Changes
) : EntityField(Name, Description, Needs);

/// <summary>A type of candle: a level's open, high, low and close in one hour or day.</summary>
/// <param name="Level">What the level is, such as "spot price".</param>
/// <param name="Volume">The description of its volume.</param>
public sealed record Candle(string Name, string Level, Scalar Scalar, string Volume)
{
    /// <summary>
    /// True if the level is 0 before its first change, as a balance is. Otherwise the series starts there.
    /// </summary>
    public bool StartsAtZero { get; init; }
}

/// <summary>The IPFS document that a column points to. Such documents are fetched.</summary>
public sealed record Document(string Name, string Description, Leaf Pointer)
    : EntityField(Name, Description, [Pointer]);
