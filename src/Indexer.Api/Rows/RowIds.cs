using HotChocolate.Language;

namespace Indexer.Api.Rows;

/// <summary>Relay's object identification: an <c>id</c> on every row, and <c>node</c> to find it again.</summary>
internal static class RowIds
{
    public const string Interface = "Node";
    public const string Type = "ID!";
    public const string Description = "Names the row, for a client's cache and for `node`. Under asOf it is another.";

    public static bool IsId(Field field) => field is { Name: FieldNames.Id, Type: Type };

    /// <summary>Null if the value is no id.</summary>
    public static string? TypeNameOf(IValueNode? id) => Decode(id)?.Type;

    public static void Define(ApiSchema schema)
    {
        var entries = schema.Model.Roots.OfType<EntryField>().Select(entry => entry.Entity);
        var identified = schema
            .Model.Entities.Where(entity => entity.Table is not null)
            .Union(entries)
            .Where(entity => entity != schema.Model.Activity)
            .ToDictionary(entity => entity.Name);
        foreach (var entity in identified.Values)
            schema.Shapes[entity.Name].Fields.Insert(0, IdOf(entity));
        MarkPastActivity(schema);

        schema.Query.Fields.Add(
            new("node", Interface, "The row that has an id, at the moment that it was read for. Null if it is gone.")
            {
                Arguments = [new(FieldNames.Id, Type, "The `id` of any row.")],
                Load = async batch => [await FindAsync(batch, identified)],
            }
        );
    }

    private static RowId? Decode(IValueNode? id) => id?.Value is string text ? Cursors.Decode<RowId>(text) : null;

    // After a reorg, another log can have the place of a history's row.
    private static List<Leaf> IdentityOf(Entity entity) =>
        entity.Table?.Kind == TableKind.History && entity.Has("tx_hash")
            ? [.. entity.Key(), entity["tx_hash"]]
            : [.. entity.Key()];

    private static Field IdOf(Entity entity)
    {
        var identity = IdentityOf(entity);
        string Read(Node node) =>
            Cursors.Encode(
                new RowId(entity.Name, [.. identity.Select(leaf => node.Text(leaf.Column))], RowId.PartsOf(node.AsOf))
            );
        return Field.Of<Node>(FieldNames.Id, Type, Description, Read) with { Needs = identity };
    }

    // The feed's items have an id of their own, which is a String, and so they cannot be Nodes.
    private static void MarkPastActivity(ApiSchema schema)
    {
        var fields = schema.Shapes[schema.Model.Activity.Name].Fields;
        var place = fields.FindIndex(field => field.Name == FieldNames.Id);
        static object? Read(Node item) =>
            item.AsOf is null
                ? item[FieldNames.Id]
                : $"{item[FieldNames.Id]}@{Cursors.Encode(RowId.PartsOf(item.AsOf))}";
        fields[place] = fields[place] with { Read = item => Read((Node)item) };
    }

    private static async Task<Node?> FindAsync(Batch batch, Dictionary<string, Entity> entities)
    {
        var id = Decode(batch.Literal(FieldNames.Id));
        if (id is not { Type: { } type, Key: { } texts } || !entities.TryGetValue(type, out var entity))
            throw Invalid();
        var identity = IdentityOf(entity);
        if (texts.Length != identity.Count)
            throw Invalid();
        var values = identity.Zip(texts, (leaf, text) =>
            (leaf.Column, (object?)(leaf.Scalar.Normalize(text ?? throw Invalid()) ?? throw Invalid()))
        );

        var asOf = id.AsOf is null ? null : id.MomentOn(await batch.Snapshot.ChainsAsync(batch.Cancel));
        if (id.AsOf is not null && asOf is null)
            return null;
        var key = Node.Of(asOf, [.. values]);
        return entity.Table is null ? key : await ReadAsync(batch, entity, identity, key);
    }

    private static async Task<Node?> ReadAsync(Batch batch, Entity entity, List<Leaf> identity, Node key)
    {
        var chainId = entity.Has(Entity.ChainColumn) ? key.Number(Entity.ChainColumn) : (long?)null;
        var link = Link.Of(identity.ConvertAll(leaf => (leaf, leaf)));
        var found = await batch.ReadAsync([key], identity, key.AsOf, (sql, given) =>
        {
            sql.Availability.Require(entity, filter: ChainFilter.Only(chainId));
            List<Func<string>> joins = [];
            var row = new JoinedRow(sql, given, joins).Follow(new Relation(entity, entity, "node", Arity.One, link));
            var columns = new Select(row.Column, batch.Wanted(), "");
            return columns with { Rest = $"from (select) one {joins[0]()} where {row.Exists}" };
        });
        return found[0].FirstOrDefault();
    }

    private static HotChocolate.GraphQLException Invalid() =>
        Refusal.BadInput("This id is not valid here. Pass the `id` of a row, unchanged.");
}
