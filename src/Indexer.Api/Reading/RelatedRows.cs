namespace Indexer.Api.Reading;

/// <summary>The rows that a relation leads to from one owner, as parts of a query.</summary>
internal sealed class RelatedRows(Statement sql, Relation relation, bool includeEmpty)
{
    private readonly NamedRow? middle = relation.Through is var (entity, _)
        ? sql.Name(entity, includeEmpty: false)
        : null;

    public NamedRow Row { get; } = sql.Name(relation.Target, includeEmpty);

    /// <inheritdoc cref="NamedRow.From"/>
    public string From => middle is null ? Row.From : $"{middle.From}, {Row.From}";

    public string BelongTo(Scope owner)
    {
        if (middle is null)
            return $"({sql.Write(relation.Link.Condition, owner, Row.Column)})";

        // A join, since PostgreSQL would run a subquery that names both ends once for each pair of them.
        var toMiddle = sql.Write(relation.Link.Condition, owner, middle.Column);
        var onward = sql.Write(relation.Through!.Value.Onward.Condition, middle.Column, Row.Column);
        return $"({toMiddle}) and ({onward})";
    }
}
