namespace Indexer.Api.Rows;

/// <summary>The fields that lead from a row to other rows.</summary>
internal static class RelationFields
{
    /// <summary>The length that the cost limit expects of a plain list.</summary>
    public const int ExpectedOfFew = 3;

    public static Field Of(ApiSchema schema, Relation relation)
    {
        var field = relation.Arity switch
        {
            Arity.Many => ConnectionFields.Nested(schema, relation),
            Arity.Few => ToFew(relation),
            _ => ToOne(relation),
        };
        return field with { Needs = relation.Keys };
    }

    private static Field ToFew(Relation relation) =>
        new(relation.Name, $"[{relation.Target.Name}!]!", relation.Description)
        {
            ExpectedItems = ExpectedOfFew,
            Load = async batch => await ReadAsync(batch, relation, Limits.PageSize),
        };

    private static Field ToOne(Relation relation)
    {
        var type = relation.Target.Name + (relation.IsCertain ? "!" : "");
        var field = new Field(relation.Name, type, relation.Description) { ToOne = relation };
        return relation.Target.Table is null
            ? field with
            {
                Read = KeyedBy(relation),
            }
            : field with
            {
                Load = batch => ReadOneAsync(batch, relation),
            };
    }

    /// <summary>A target that exists by its key alone, which the owner holds.</summary>
    private static Func<object, Node?> KeyedBy(Relation relation)
    {
        var keys = relation.Keys.ToArray();
        var pairs = relation.Link.Pairs.ToArray();
        var places = Node.PlacesOf(pairs.Select(pair => pair.Related.Column));
        return parent =>
        {
            var owner = (Node)parent;
            if (owner.HasJoined(relation))
                return owner.Joined(relation);
            return Array.Exists(keys, key => owner[key] is null)
                ? null
                : new Node(places, Array.ConvertAll(pairs, pair => owner[pair.Own]), owner.AsOf);
        };
    }

    private static async Task<IEnumerable<object?>> ReadOneAsync(Batch batch, Relation relation)
    {
        var owners = batch.Parents<Node>();
        if (owners[0].HasJoined(relation))
            return owners.Select(owner => owner.Joined(relation));
        var found = relation.Target.HasStandIn
            ? await ReadOrStandInAsync(batch, relation)
            : await ReadAsync(batch, relation, limit: 1);
        return found.Select(rows => rows.FirstOrDefault());
    }

    private static Task<List<Node>[]> ReadAsync(Batch batch, Relation relation, int limit)
    {
        var owners = batch.Parents<Node>();
        var rows = new RowSet(relation.Target, owners[0].AsOf)
        {
            Relation = relation,
            IncludeEmpty = relation.Arity == Arity.One,
        };
        return rows.ReadAsync(batch, owners, (_, row) =>
            new Select(row.Column, batch.Wanted(), $"order by {Ordering.Of(relation).Sql(row)} limit {limit}")
        );
    }

    private static Task<List<Node>[]> ReadOrStandInAsync(Batch batch, Relation relation)
    {
        var owners = batch.Parents<Node>();
        return batch.ReadAsync(owners, relation.Keys, owners[0].AsOf, (sql, owner) =>
        {
            List<Func<string>> joins = [];
            var target = new JoinedRow(sql, owner, joins).Follow(relation);
            var columns = new Select(target.Column, batch.Wanted(), "");
            return columns with { Rest = $"from (select) one {joins[0]()} where {target.Exists} limit 1" };
        });
    }
}
