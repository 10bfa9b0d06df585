namespace Indexer.Core;

/// <summary>Declares a record as a table or view. Its public properties are the columns, in snake case.</summary>
/// <param name="name">The SQL name, with its schema.</param>
/// <param name="description">The SQL comment and the GraphQL description.</param>
[AttributeUsage(AttributeTargets.Class)]
public sealed class TableAttribute(string name, string description) : Attribute
{
    public string Name { get; } = name;

    public string Description { get; } = description;

    /// <summary>
    /// The table that holds the rows when <see cref="Name"/> is a view, as <see cref="Where"/> and computed columns
    /// need.
    /// </summary>
    public string? StoredAs { get; set; }

    /// <summary>A SQL condition on the stored row <c>r</c>; the view leaves other rows out.</summary>
    public string? Where { get; set; }

    public Past Past { get; set; }
}

/// <summary>What is known of a state table at earlier blocks.</summary>
public enum Past
{
    /// <summary>Nothing: <c>asOf</c> is refused.</summary>
    Forgotten,

    /// <summary>Every replaced version of a row is kept.</summary>
    Kept,

    /// <summary>A row never changes after the block that creates it.</summary>
    Unchanging,
}

/// <summary>A column's SQL comment and GraphQL description.</summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class DocAttribute(string text) : Attribute
{
    public string Text { get; } = text;
}

/// <summary>Marks a <see cref="BigInteger"/> column as a running total, which may pass 256 bits.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class SumAttribute : Attribute
{
    /// <summary>
    /// The properties that tell its unit. If they are given, a table that declares no API is served with its sums.
    /// </summary>
    public string[]? Per { get; set; }
}

/// <summary>
/// Marks a column that is computed when asked. The SQL expression sees the stored row as <c>r</c>, its chain's row of
/// <c>indexer.chains</c> as <c>c</c>, and other tables by their names in braces.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class ComputedAttribute(string sql) : Attribute
{
    public string Sql { get; } = sql;
}

/// <summary>
/// A secondary index on these properties. A text column must stand alone, and is indexed by hash: a B-tree refuses long
/// entries.
/// </summary>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true)]
public sealed class IndexAttribute(params string[] properties) : Attribute
{
    public IReadOnlyList<string> Properties { get; } = properties;

    /// <summary>The text is ours and short, so it gets a B-tree, which copes better with repeated values.</summary>
    public bool IsBounded { get; set; }

    /// <summary>A few values fill the whole table, so it is not worth repeating for the rows' past versions.</summary>
    public bool IsCoarse { get; set; }
}
