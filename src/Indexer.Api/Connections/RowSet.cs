using HotChocolate.Language;

namespace Indexer.Api.Connections;

/// <summary>The rows that a field is about, before they are ordered, paged, counted or summed.</summary>
internal sealed record RowSet(Entity Entity, Moment? AsOf)
{
    /// <summary>How they belong to a parent; null at the root.</summary>
    public Relation? Relation { get; init; }

    public IValueNode? Filter { get; init; }

    public bool IncludeEmpty { get; init; }

    /// <summary>Writes the query that computes the rows, where no table holds them.</summary>
    public Func<Statement, string>? Query { get; init; }

    /// <summary>True if they are just the rows of the entity's table.</summary>
    public bool IsWholeTable => this is { Relation: null, Filter: null, Query: null, IncludeEmpty: false };

    /// <param name="write">Writes the columns, and what follows the rows' own <c>where</c> condition.</param>
    public Task<List<Node>[]> ReadAsync(
        Batch batch,
        IReadOnlyList<Node?> parents,
        Func<Statement, NamedRow, Select> write
    ) => batch.ReadAsync(parents, Relation?.Keys ?? [], AsOf, (sql, parent) => Write(sql, parent, write));

    /// <summary>For rows that have no parent.</summary>
    public async Task<List<Node>> ReadAsync(Batch batch, Func<Statement, NamedRow, Select> write) =>
        (await ReadAsync(batch, [null], write))[0];

    private Select Write(Statement sql, Scope parent, Func<Statement, NamedRow, Select> write)
    {
        // A query's author knows which chains it reads, and has checked them.
        if (Query is null)
            sql.Availability.Require(Entity, Relation, Filter);

        var related = Relation is null ? null : new RelatedRows(sql, Relation, IncludeEmpty);
        var row = related?.Row
            ?? (Query is null ? sql.Name(Entity, IncludeEmpty) : sql.Name(Entity, $"({Query(sql)}\n)"));
        var filter = new Filters(sql).Write(Entity, row.Joins, Filter) ?? "true";
        var select = write(sql, row);
        var link = related?.BelongTo(parent) ?? "true";
        var rows = $"from {related?.From ?? row.From} where {link} and {filter}";
        return select with { Rest = $"{rows} {select.Rest}" };
    }
}
