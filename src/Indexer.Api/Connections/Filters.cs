using HotChocolate.Language;

namespace Indexer.Api.Connections;

/// <summary>
/// Writes the SQL of a <c>where</c> argument. A comparison that has no value gives null, and so does whatever holds
/// nothing else: it is as if it had not been written. A filter that is written empty holds for every row.
/// </summary>
/// <param name="depth">The relations that it has gone through.</param>
internal sealed class Filters(Statement sql, int depth = 0)
{
    public string? Write(Entity entity, JoinedRow row, IValueNode? filter) =>
        filter is null ? null : All(filter.Fields(), part => Write(entity, row, part.Name, part.Value));

    private string? Write(Entity entity, JoinedRow row, string name, IValueNode value)
    {
        if (value is NullValueNode)
            return null;
        string? Inner(IValueNode filter) => Write(entity, row, filter);
        return name switch
        {
            "and" => All(value.Items(), Inner),
            "or" => Join(" or ", ifEmpty: "false", value.Items(), Inner),
            "not" => Inner(value) is { } denied ? $"({denied} is not true)" : null,
            _ when sql.Schema.NamesOf(entity).Find(name) is { } leaf => Compare(leaf, row, value),
            _ => Deeper().Through(entity.Relations.Single(relation => relation.Name == name), row, value),
        };
    }

    private string? Compare(Leaf leaf, JoinedRow row, IValueNode comparisons) =>
        Join(" and ", ifEmpty: null, comparisons.Fields(), comparison =>
            Comparisons.Sql(sql, leaf.Scalar, () => row.Column(leaf), comparison.Name, comparison.Value)
        );

    private Filters Deeper() =>
        depth < Limits.FilterDepth
            ? new(sql, depth + 1)
            : throw Refusal.Limit(
                $"A filter passes the depth limit of {Limits.FilterDepth} relations. "
                    + "Start from a list that is closer to what you filter by."
            );

    private string? Through(Relation relation, JoinedRow owner, IValueNode filter)
    {
        if (relation.Arity != Arity.One)
            return All(filter.Fields(), part => Quantify(relation, owner, part.Name, part.Value));
        if (relation.Target is { Table: not null, HasStandIn: false })
            return Exists(relation, owner, filter);

        var target = owner.Follow(relation);
        return Write(relation.Target, target, filter) is { } condition ? $"({target.Exists} and {condition})" : null;
    }

    private string? Quantify(Relation relation, JoinedRow owner, string quantifier, IValueNode filter)
    {
        if (filter is NullValueNode)
            return null;
        var exists = Exists(relation, owner, filter, isFailing: quantifier == "every");
        return exists is null || quantifier == "some" ? exists : $"not {exists}";
    }

    /// <param name="isFailing">True to look for a row that does not meet the filter.</param>
    private string? Exists(Relation relation, JoinedRow owner, IValueNode filter, bool isFailing = false)
    {
        sql.Availability.Require(relation.Target, relation, isFailing ? null : filter);
        var rows = new RelatedRows(sql, relation, includeEmpty: relation.Arity == Arity.One);
        if (Write(relation.Target, rows.Row.Joins, filter) is not { } condition)
            return null;
        var link = rows.BelongTo(owner.Column);
        var test = isFailing ? $"{condition} is not true" : condition;
        return $"exists (select from {rows.From} where {link} and {test})";
    }

    private string? All<T>(IEnumerable<T> parts, Func<T, string?> write) =>
        Join(" and ", ifEmpty: "true", parts, write);

    private string? Join<T>(string separator, string? ifEmpty, IEnumerable<T> parts, Func<T, string?> write)
    {
        List<string?> written = [];
        foreach (var part in parts)
        {
            if (++sql.Conditions > Limits.FilterSize)
                throw Refusal.Limit(
                    $"A filter passes the size limit of {Limits.FilterSize} parts. Use `in` for a list of values."
                );
            written.Add(write(part));
        }
        if (written.Count == 0)
            return ifEmpty;
        written.RemoveAll(condition => condition is null);
        return written.Count == 0 ? null : $"({string.Join(separator, written)})";
    }
}
