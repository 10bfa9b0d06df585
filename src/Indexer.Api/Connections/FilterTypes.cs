namespace Indexer.Api.Connections;

/// <summary>The input types of the <c>where</c> argument.</summary>
internal static class FilterTypes
{
    public static string Define(ApiSchema schema, Entity entity)
    {
        var name = $"{entity.Name}Filter";
        Input OfLeaf(Leaf leaf) =>
            new(schema.NamesOf(entity)[leaf], Comparisons.Define(schema, leaf.Scalar), leaf.Description);
        return schema.Input(name, $"Conditions on {entity.Name} rows. All that are given must hold.", () =>
            [
                .. entity.Leaves.Select(OfLeaf),
                .. entity.Relations.Select(relation => OfRelation(schema, relation)),
                new("and", $"[{name}!]", "All of these hold."),
                new("or", $"[{name}!]", "At least one of these holds."),
                new("not", name, "This does not hold."),
            ]
        );
    }

    private static Input OfRelation(ApiSchema schema, Relation relation) =>
        new(
            relation.Name,
            relation.Arity == Arity.One ? Define(schema, relation.Target) : DefineList(schema, relation.Target),
            $"Conditions on its {GraphNames.Words(relation.Name)}."
        );

    private static string DefineList(ApiSchema schema, Entity entity) =>
        schema.Input($"{entity.Name}ListFilter", $"Conditions on a list of {entity.Name} rows.", () =>
            [
                new("some", Define(schema, entity), "At least one row meets this."),
                new("none", Define(schema, entity), "No row meets this."),
                new("every", Define(schema, entity), "Each row meets this, or there is none."),
            ]
        );
}
