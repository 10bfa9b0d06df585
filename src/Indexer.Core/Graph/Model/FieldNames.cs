namespace Indexer.Core.Graph;

/// <summary>What an entity's columns are called in GraphQL.</summary>
public sealed class FieldNames
{
    /// <summary>The field that every row is known by.</summary>
    public const string Id = "id";

    // A filter has these beside the columns.
    private static readonly string[] Connectives = ["and", "or", "not"];

    private readonly Dictionary<Leaf, string> names = [];
    private readonly Dictionary<string, Leaf> leaves = [];

    /// <summary>A column gives way to any other field of its name, and then takes its type as a suffix.</summary>
    public FieldNames(Entity entity)
    {
        HashSet<string> others =
        [
            Id,
            .. Connectives,
            .. entity.Relations.Select(relation => relation.Name),
            .. entity.Fields.Select(field => field.Name),
        ];
        var taken = others.ToHashSet();
        foreach (var leaf in entity.Leaves)
        {
            var name = GraphNames.Camel(leaf.Column);
            var isOwnId = name == Id && entity.Protocol is null;
            names[leaf] = isOwnId
                ? Id
                : GraphNames.Claim(others.Contains(name) ? name + leaf.Scalar.Name : name, taken);
            leaves[names[leaf]] = leaf;
        }
    }

    public string this[Leaf leaf] => names[leaf];

    /// <summary>Null if no column has this name.</summary>
    public Leaf? Find(string name) => leaves.GetValueOrDefault(name);
}
