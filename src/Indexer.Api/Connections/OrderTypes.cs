using HotChocolate.Language;

namespace Indexer.Api.Connections;

internal enum SortDirection
{
    Asc,
    Desc,
}

/// <summary>The <c>orderBy</c> argument: its input types, and what it asks for.</summary>
internal static class OrderTypes
{
    public static string Define(ApiSchema schema, Entity entity)
    {
        var direction = schema.Enum<SortDirection>("Rising or falling. Nulls come last in both.");
        Input OfLeaf(Leaf leaf) => new(schema.NamesOf(entity)[leaf], direction, leaf.Description);
        Input OfRelation(Relation relation) =>
            new(relation.Name, Define(schema, relation.Target), $"A field of its {GraphNames.Words(relation.Name)}.");
        return schema.Input(
            $"{entity.Name}Order",
            $"One step of an order of {entity.Name} rows. Give one field; the next step breaks its ties.",
            () =>
                [
                    .. entity.Leaves.Where(leaf => leaf.Scalar.IsSimple).Select(OfLeaf),
                    .. entity.Relations.Where(relation => relation.Arity == Arity.One).Select(OfRelation),
                ]
        );
    }

    public static Ordering Read(ApiSchema schema, Entity entity, IValueNode? orderBy)
    {
        var steps = orderBy?.Items() ?? [];
        return Ordering.Of(entity, [.. steps.Select(step => SortOf(schema, entity, step, via: [])).OfType<Sort>()]);
    }

    /// <summary>Null for a step that names no field.</summary>
    private static Sort? SortOf(ApiSchema schema, Entity entity, IValueNode step, IReadOnlyList<Relation> via)
    {
        var given = step.Given().ToList();
        // An input object's fields have no order, so one with several could not say which comes first.
        if (given.Count > 1)
            throw Refusal.BadInput("Each item of orderBy takes one field. Write [{ a: ASC }, { b: DESC }].");
        if (given is not [var (name, value)])
            return null;
        if (schema.NamesOf(entity).Find(name) is { } leaf)
            return new(new(via, leaf), Descending: value.Value is "DESC");
        if (via.Count == Limits.FilterDepth)
            throw Refusal.Limit($"An order passes the depth limit of {Limits.FilterDepth} relations.");
        var relation = entity.Relations.Single(relation => relation.Name == name);
        return SortOf(schema, relation.Target, value, [.. via, relation]);
    }
}
