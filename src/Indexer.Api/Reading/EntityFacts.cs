namespace Indexer.Api.Reading;

/// <summary>What follows from an entity's declaration.</summary>
internal static class EntityFacts
{
    public static string Quoted(this Leaf leaf) => SqlNames.Identifier(leaf.Column);

    /// <summary>The columns that tell its rows apart.</summary>
    public static IEnumerable<Leaf> Key(this Entity entity) =>
        entity.Table?.Key.Select(column => entity[column.Name]) ?? entity.Leaves.Where(leaf => leaf.Expression is null);

    /// <summary>True if its link names the target's whole key, so that it cannot find two rows.</summary>
    public static bool IsUnique(this Relation relation) =>
        !relation.Target.Key().Except(relation.Link.Pairs.Select(pair => pair.Related)).Any();

    /// <summary>
    /// The owner's column that the relation holds equal to one of its target's; null if there is none.
    /// </summary>
    public static Leaf? OwnColumnFor(this Relation relation, Leaf related) =>
        relation.Link.Pairs.FirstOrDefault(pair => pair.Related == related).Own;
}
