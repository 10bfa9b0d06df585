using Indexer.Api.Aggregates;

namespace Indexer.Api.Rows;

/// <summary>The object type that follows from an entity's declaration.</summary>
internal static class EntityFields
{
    public static void Add(ApiSchema schema, Entity entity) =>
        schema.Object(
            entity.Name,
            entity.Description,
            [
                .. entity.Leaves.Select(leaf => Of(schema, entity, leaf)),
                .. entity.Relations.Select(relation => RelationFields.Of(schema, relation)),
                // A document is served as a relation.
                .. entity
                    .Fields.Where(field => field is not Document)
                    .Select(field => Of(schema, field) with { Needs = field.Needs }),
            ]
        );

    private static Field Of(ApiSchema schema, Entity entity, Leaf leaf)
    {
        schema.Use(leaf.Scalar);
        var name = schema.NamesOf(entity)[leaf];
        return Field.Of<Node>(name, leaf.Type, leaf.Description, node => leaf.Scalar.Show(node[leaf])) with
        {
            Needs = [leaf],
        };
    }

    private static Field Of(ApiSchema schema, EntityField field) =>
        field switch
        {
            DerivedValue value => Of(schema, value),
            DerivedEntity derived => Field.Of<Node>(field.Name, derived.Target.Name, field.Description, node =>
                Derive(derived, node)
            ),
            ComputedList list => new(list.Name, $"[{list.Target.Name}!]!", list.Description)
            {
                Arguments = [.. list.Arguments.Select(schema.Use)],
                ExpectedItems = RelationFields.ExpectedOfFew,
                Load = batch => ReadAsync(batch, list),
            },
            CandleSeries series => Candles.Of(schema, series),
            _ => throw new NotSupportedException($"The API cannot serve a {field.GetType().Name}."),
        };

    // Resolved ahead, so that a protocol's code runs once for each row, and its failure is the field's alone.
    private static Field Of(ApiSchema schema, DerivedValue value) =>
        new(value.Name, schema.Use(value.Scalar) + (value.IsNullable ? "" : "!"), value.Description)
        {
            Load = batch =>
                Task.FromResult(
                    batch.Parents<Node>().Select(node => value.Scalar.Show(value.Derive(NeedsOf(value, node))))
                ),
        };

    private static object?[] NeedsOf(EntityField field, Node node) => [.. field.Needs.Select(leaf => node[leaf])];

    private static Node? Derive(DerivedEntity field, Node node) =>
        field.Derive(NeedsOf(field, node)) is { } values
            ? Node.Of(node.AsOf, [.. field.Target.Leaves.Select(leaf => leaf.Column).Zip(values)])
            : null;

    private static async Task<IEnumerable<object?>> ReadAsync(Batch batch, ComputedList list)
    {
        var owners = batch.Parents<Node>();
        var query = list.Query(batch.Arguments());
        var order = new Ordering(list.Target, [.. list.Order.Select(leaf => Sort.By(leaf))]);
        return await batch.ReadAsync(owners, list.Needs, owners[0].AsOf, (sql, owner) =>
        {
            sql.Availability.Require(list.Target);
            var row = sql.Name(list.Target, $"({sql.Write(query, owner)}\n)");
            return new Select(row.Column, batch.Wanted(), $"from {row.From} order by {order.Sql(row)}");
        });
    }
}
