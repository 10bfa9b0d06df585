namespace Indexer.Core;

/// <summary>A row of a table that has a schema and no record.</summary>
public interface IValueRow
{
    Table Table { get; }

    /// <summary>A value for each of the table's <see cref="Table.OwnColumns"/>, of just that column's type.</summary>
    object?[] Values { get; }
}

/// <summary>A row of a table that <see cref="Table.History"/> made.</summary>
public sealed record HistoryValues(Table Table, object?[] Values) : HistoryRow, IValueRow;

/// <summary>
/// A row of a table that <see cref="Table.State"/> made. Its key comes first, and must not be changed.
/// </summary>
public sealed record StateValues(Table Table, object?[] Values) : StateRow, IValueRow
{
    // Undo keeps a copy of the row as it was, which must not share the array that handlers go on to edit.
    private StateValues(StateValues original)
        : base(original)
    {
        Table = original.Table;
        Values = [.. original.Values];
    }

    public bool Equals(StateValues? other) =>
        base.Equals(other) && Table == other.Table && Values.SequenceEqual(other.Values);

    public override int GetHashCode() => HashCode.Combine(Table, Values.FirstOrDefault());
}
