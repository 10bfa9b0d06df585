namespace Indexer.Explorer.Model;

/// <summary>One line of a <see cref="FilterForm"/>, as the visitor gave it.</summary>
public sealed record Condition(string Column, string Comparison, string Value);

/// <summary>
/// The conditions and the order of a table's page. It works without script: each submission adds a blank line.
/// </summary>
/// <param name="Columns">The fields that can be filtered and ordered by.</param>
public sealed record FilterForm(IReadOnlyList<string> Columns, IReadOnlyList<Condition> Conditions)
{
    public const string ColumnParameter = "column";
    public const string ComparisonParameter = "is";
    public const string ValueParameter = "value";
    public const string OrderParameter = "order";
    public const string DirectionParameter = "direction";
    public const string Ascending = "asc";

    /// <summary>Each comparison's name in the API, and its words.</summary>
    public static IReadOnlyList<(string Name, string Label)> Comparisons { get; } =
    [
        ("eq", "is"),
        ("neq", "is not"),
        ("gte", "is at least"),
        ("lte", "is at most"),
        ("containsInsensitive", "contains"),
    ];

    /// <summary>Null for the table's own order.</summary>
    public string? Order { get; init; }

    public bool IsAscending { get; init; }
}
