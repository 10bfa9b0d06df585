namespace Indexer.Api;

/// <summary>A column of an <see cref="Entity"/>: a field that can be selected, filtered and ordered by.</summary>
/// <param name="Column">Its name in SQL.</param>
internal sealed record Leaf(string Column, Scalar Scalar, bool IsNullable, string Description)
{
    /// <summary>The declared column behind it, if there is one.</summary>
    public Column? Declared { get; private init; }

    /// <summary>SQL on the row <c>r</c>, for a value that the API alone adds.</summary>
    public string? Expression { get; init; }

    /// <summary>For a column that a join brings: SQL on the row <c>r</c> that looks it up, so that a page need not join the rows that it leaves out.</summary>
    public string? Lookup { get; init; }

    public string Type => Scalar.Type + (IsNullable ? "" : "!");

    public static Leaf Of(Column column) =>
        column.Type == typeof(byte[])
            ? new(column.Name, Scalar.String, column.IsNullable, $"{column.Description} In hex.")
            {
                Expression = $"'0x' || encode(r.{column.Quoted}, 'hex')",
            }
            : new(column.Name, Scalar.Of(column.Type), column.IsNullable, column.Description) { Declared = column };
}

/// <summary>The SQL for the columns of one row of a statement.</summary>
internal delegate string Scope(Leaf leaf);
