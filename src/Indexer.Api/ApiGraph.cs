using Indexer.Api.Leaderboards;
using Indexer.Api.Metadata;
using Indexer.Api.Rows;
using Indexer.Api.Status;
using Indexer.Api.Subscriptions;

namespace Indexer.Api;

/// <summary>The whole schema of a catalog: what its protocols declare, and the engine's own status and feed.</summary>
internal static class ApiGraph
{
    public static GraphModel ModelOf(Catalog catalog)
    {
        var model = GraphModel.Of(catalog, graph =>
        {
            StatusSchema.Declare(graph);
            WebhookSchema.Declare(graph);
            MetadataSchema.Declare(graph);
        });
        MetadataSchema.RelateDocuments(model);
        return model;
    }

    public static ApiSchema SchemaOf(GraphModel model)
    {
        var schema = new ApiSchema(model);
        foreach (var entity in model.Entities)
            EntityFields.Add(schema, entity);
        StatusSchema.Define(schema);
        WebhookSchema.Define(schema);
        FeedSchema.Define(schema);
        RowIds.Define(schema);
        schema.Query.Fields.AddRange(model.Roots.Select(root => FieldOf(schema, root)));
        foreach (var entity in schema.Paged)
            ConnectionFields.Define(schema, entity);
        return schema;
    }

    private static Field FieldOf(ApiSchema schema, RootField root) =>
        root switch
        {
            ConnectionField connection => ConnectionFields.Root(schema, connection),
            EntryField entry => Lookups.Entry(schema, entry),
            LookupField lookup => Lookups.Lookup(schema, lookup),
            LeaderboardField leaderboard => LeaderboardFields.Of(schema, leaderboard),
            _ => throw new NotSupportedException($"The API cannot serve a {root.GetType().Name}."),
        };
}
