namespace Indexer.Core.Graph;

/// <summary>A piece of a <see cref="SqlText"/>.</summary>
public abstract record SqlPart;

/// <summary>SQL that is sent as it stands.</summary>
public sealed record SqlWords(string Text) : SqlPart;

/// <summary>A value. It travels as a parameter, and so never becomes SQL.</summary>
public sealed record SqlValue(Scalar Scalar, string? Text) : SqlPart;

/// <summary>The rows of a table, at the moment that the query asks about.</summary>
/// <param name="Name">A table's name; or its stored name, for the rows that its condition hides as well.</param>
public sealed record SqlTable(string Name) : SqlPart
{
    /// <summary>In a leaderboard: the rows as they were when the window began.</summary>
    public bool AtWindowStart { get; init; }
}

/// <summary>A column of one of the rows that a declaration is about.</summary>
public sealed record SqlColumn(RowRole Row, Leaf Leaf) : SqlPart;

/// <summary>Which row of a declaration a column belongs to.</summary>
public enum RowRole
{
    /// <summary>The row that has the field.</summary>
    Own,

    /// <summary>The row at the other end of a relation.</summary>
    Related,
}
