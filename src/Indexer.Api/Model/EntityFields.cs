namespace Indexer.Api;

/// <summary>The fields that follow from an entity's columns and relations.</summary>
internal static class EntityFields
{
    private const int MostOfFew = 100;

    /// <summary>Call it once every feature has declared its part.</summary>
    public static void Add(Graph graph, Entity entity)
    {
        foreach (var leaf in entity.Leaves)
            graph.Use(leaf.Scalar);
        entity.Fields.InsertRange(
            0,
            [
                .. entity.Leaves.Select(leaf =>
                    Field.Of<Node>(entity.NameOf(leaf), leaf.Type, leaf.Description, node => node[leaf.Column]) with
                    {
                        Needs = [leaf],
                    }
                ),
                .. entity.Relations.Select(relation => Of(graph, relation) with { Needs = relation.Keys }),
            ]
        );
    }

    private static Field Of(Graph graph, Relation relation)
    {
        if (relation.Arity == Arity.Many)
            return Connections.Nested(graph, relation);
        if (relation.Arity == Arity.Few)
            return new(relation.Name, $"[{relation.Target.Name}!]!", relation.Description)
            {
                ExpectedItems = 3,
                Load = async batch => await ReadAsync(batch, relation, MostOfFew),
            };

        var isCertain =
            (relation.Target.Table is null || relation.Target.StandIn is not null)
            && !relation.Keys.Any(key => key.IsNullable);
        var type = relation.Target.Name + (isCertain ? "!" : "");
        if (relation.Target.Table is null)
            return Field.Of<Node>(relation.Name, type, relation.Description, relation.Named);
        return new(relation.Name, type, relation.Description)
        {
            Load = async batch =>
                (await ReadAsync(batch, relation, 1)).Zip(batch.Parents<Node>(), (rows, owner) =>
                    rows.FirstOrDefault()
                    ?? (
                        relation.Target.StandIn is { } standIn && relation.Named(owner) is { } key ? standIn(key) : null
                    )
                ),
        };
    }

    private static Task<List<Node>[]> ReadAsync(Batch batch, Relation relation, int limit)
    {
        var owners = batch.Parents<Node>();
        var rows = new RowSet(relation.Target, owners[0].AsOf)
        {
            Relation = relation,
            IncludeEmpty = relation.Arity == Arity.One,
        };
        var order = new Ordering(
            relation.Target,
            [
                .. relation.Target.NaturalOrder.Select(sort =>
                    sort with
                    {
                        Descending = relation.Arity == Arity.One && sort.Descending,
                    }
                ),
            ]
        );
        return rows.ReadAsync(batch, owners, (_, row) =>
            new Select(row, batch.Wanted(), $"order by {order.Sql(row)} limit {limit}")
        );
    }
}
