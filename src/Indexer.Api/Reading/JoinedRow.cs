namespace Indexer.Api.Reading;

/// <summary>
/// A row of a statement, from which relations to one row can be followed. Each adds at most one join.
/// </summary>
/// <param name="joins">
/// The joins of the row that all were reached from, to be written once their columns are known.
/// </param>
/// <param name="exists">The condition that the row is there.</param>
internal sealed class JoinedRow(Statement sql, Scope column, List<Func<string>> joins, string exists = "true")
{
    private readonly Dictionary<Relation, JoinedRow> followed = [];

    public Scope Column => column;

    public string Exists => exists;

    public string this[ColumnPath path]
    {
        get
        {
            var row = path.Via.Aggregate(this, (owner, relation) => owner.Follow(relation));
            return path.Leaf is null ? $"({row.Exists})::boolean" : row.Column(path.Leaf);
        }
    }

    public JoinedRow Follow(Relation relation)
    {
        if (followed.TryGetValue(relation, out var known))
            return known;
        if (relation.Target.Table is null)
            return followed[relation] = Keyed(relation, otherColumn: (leaf, row) => sql.Write(leaf.Expression!, row));

        var found = Join(relation);
        return followed[relation] = relation.Target.HasStandIn ? Keyed(relation, OrStandIn) : found;

        string OrStandIn(Leaf leaf, Scope row) =>
            leaf.StandIn is null
                ? found.Column(leaf)
                : $"case when {found.Exists} then {found.Column(leaf)} else {sql.Write(leaf.StandIn, row)} end";
    }

    /// <summary>A row that exists wherever the owner has its key.</summary>
    private JoinedRow Keyed(Relation relation, Func<Leaf, Scope, string> otherColumn)
    {
        var hasKey = relation.Keys.Where(key => key.IsNullable).Select(key => $"{column(key)} is not null");
        var isThere = string.Join(" and ", hasKey.Prepend(exists));
        return new(sql, ColumnOf, joins, isThere);

        string ColumnOf(Leaf leaf)
        {
            var value = relation.OwnColumnFor(leaf) is { } own ? column(own) : otherColumn(leaf, ColumnOf);
            return isThere == "true" ? $"({value})" : $"(case when {isThere} then {value} end)";
        }
    }

    private JoinedRow Join(Relation relation)
    {
        if (joins.Count == Limits.Joins)
            throw Refusal.Limit($"An order or a grouping passes the limit of {Limits.Joins} relations. Use fewer.");
        sql.Availability.Require(relation.Target, relation);

        var target = sql.Name(relation.Target, includeEmpty: true);
        var link = sql.Write(relation.Link.Condition, column, target.Column);
        if (relation.IsUnique())
            joins.Add(() => $"left join {target.From} on {link}");
        else
        {
            var order = Ordering.Of(relation).Sql(target);
            string First() => $"select {target.Alias}.* from {target.From} where {link} order by {order} limit 1";
            joins.Add(() => $"left join lateral ({First()}) {target.Alias} on true");
        }

        var isThere = $"{target.Column(relation.Target.Key().First())} is not null";
        string ColumnOf(Leaf leaf) =>
            leaf.Expression is null ? target.Column(leaf) : $"(case when {isThere} then {target.Column(leaf)} end)";
        return new(sql, ColumnOf, joins, isThere);
    }
}
