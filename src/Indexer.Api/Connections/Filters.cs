using HotChocolate.Language;

namespace Indexer.Api;

/// <summary>The <c>where</c> argument of any entity: its input types, and its SQL.</summary>
internal static class Filters
{
    public static string Define(Graph graph, Entity entity)
    {
        var name = $"{entity.Name}Filter";
        return graph.Input(name, $"Conditions on {entity.Name} rows. All that are given must hold.", () =>
            [
                .. entity.Leaves.Select(leaf => new Input(
                    entity.NameOf(leaf),
                    Comparisons.Define(graph, leaf.Scalar),
                    leaf.Description
                )),
                .. entity.Relations.Select(relation => new Input(
                    relation.Name,
                    relation.Arity == Arity.One ? Define(graph, relation.Target) : DefineList(graph, relation.Target),
                    $"Conditions on its {Names.Words(relation.Name)}."
                )),
                new("and", $"[{name}!]", "All of these hold."),
                new("or", $"[{name}!]", "At least one of these holds."),
                new("not", name, "This does not hold."),
            ]
        );
    }

    public static string Sql(Statement sql, Entity entity, Scope row, IValueNode filter, int depth = 0) =>
        All(sql, filter.Given(), part => part.Name switch
            {
                "and" => All(sql, part.Value.Items(), item => Sql(sql, entity, row, item, depth)),
                "or" => Join(sql, " or ", "false", part.Value.Items(), item => Sql(sql, entity, row, item, depth)),
                "not" => $"({Sql(sql, entity, row, part.Value, depth)} is not true)",
                _ when entity.Relations.Find(relation => relation.Name == part.Name) is { } relation => Through(
                    sql,
                    relation,
                    row,
                    part.Value,
                    depth + 1
                ),
                _ => Compare(sql, entity.Leaves.Single(leaf => entity.NameOf(leaf) == part.Name), row, part.Value),
            });

    private static string DefineList(Graph graph, Entity entity) =>
        graph.Input($"{entity.Name}ListFilter", $"Conditions on a list of {entity.Name} rows.", () =>
            [
                new("some", Define(graph, entity), "At least one row meets this."),
                new("none", Define(graph, entity), "No row meets this."),
                new("every", Define(graph, entity), "Each row meets this, or there is none."),
            ]
        );

    private static string Compare(Statement sql, Leaf leaf, Scope row, IValueNode comparisons) =>
        All(sql, ((ObjectValueNode)comparisons).Fields, comparison =>
            Comparisons.Sql(sql, leaf.Scalar, row(leaf), comparison.Name.Value, comparison.Value)
        );

    private static string Through(Statement sql, Relation relation, Scope owner, IValueNode filter, int depth)
    {
        if (depth > Limits.FilterDepth)
            throw Refusal.Limit(
                $"A filter passes the depth limit of {Limits.FilterDepth} relations. Start from a list that is closer to what you filter by."
            );
        var target = relation.Target;
        if (target.Table is null)
            return Sql(
                sql,
                target,
                leaf => owner(relation.Owner[relation.Link.Pairs.Single(pair => pair.Target == leaf.Column).Parent]),
                filter,
                depth
            );

        string Exists(IValueNode inner, string test = "")
        {
            var (alias, row) = sql.Name(target);
            return $"exists (select from {sql.Source(target, relation.Arity == Arity.One)} {alias} where ({relation.Condition(sql, owner, row)}) and {Sql(sql, target, row, inner, depth)}{test})";
        }
        return relation.Arity == Arity.One ? Exists(filter) : All(sql, filter.Given(), part => part.Name switch
                {
                    "some" => Exists(part.Value),
                    "none" => $"not {Exists(part.Value)}",
                    _ => $"not {Exists(part.Value, " is not true")}",
                });
    }

    private static string All<T>(Statement sql, IEnumerable<T> parts, Func<T, string> write) =>
        Join(sql, " and ", "true", parts, write);

    private static string Join<T>(
        Statement sql,
        string separator,
        string ifNone,
        IEnumerable<T> parts,
        Func<T, string> write
    )
    {
        var conditions = parts.Select(part =>
            ++sql.Conditions <= Limits.FilterSize
                ? write(part)
                : throw Refusal.Limit(
                    $"A filter passes the size limit of {Limits.FilterSize} parts. Use `in` for a list of values."
                )
        );
        return $"({string.Join(separator, conditions.DefaultIfEmpty(ifNone))})";
    }
}
