using HotChocolate.Language;

namespace Indexer.Api;

/// <summary>The rows that a field is about, before they are ordered, paged, counted or summed.</summary>
internal sealed record RowSet(Entity Entity, Moment? AsOf)
{
    /// <summary>How they belong to a parent; null at the root.</summary>
    public Relation? Relation { get; init; }

    public IValueNode? Filter { get; init; }

    public bool IncludeEmpty { get; init; }

    /// <summary>Writes the query that computes the rows, where no table holds them.</summary>
    public Func<Statement, string>? Query { get; init; }

    /// <param name="write">Writes the columns, and what follows the rows' own <c>where</c> condition.</param>
    public Task<List<Node>[]> ReadAsync(
        Batch batch,
        IReadOnlyList<Node?> parents,
        Func<Statement, Scope, Select> write
    ) => batch.ReadAsync(parents, Relation?.Keys ?? [], AsOf, (sql, parent) =>
        {
            var (alias, row) = sql.Name(Entity);
            var source = Query is null ? sql.Source(Entity, IncludeEmpty) : $"({Query(sql)})";
            var link = Relation?.Condition(sql, parent, row) ?? "true";
            var filter = Filter is null ? "true" : Filters.Sql(sql, Entity, row, Filter);
            var select = write(sql, row);
            return select with { Rest = $"from {source} {alias} where ({link}) and {filter} {select.Rest}" };
        });
}

/// <summary>The value of a connection field.</summary>
/// <param name="Parent">The row that it is a relation of; null at the root.</param>
internal sealed record Page(
    RowSet Rows,
    Node? Parent,
    IReadOnlyList<Node> Nodes,
    Func<Node, string> CursorOf,
    bool HasPrevious,
    bool HasNext
)
{
    /// <summary>The number of all rows, where the page shows it.</summary>
    public int? KnownCount { get; init; }
}
