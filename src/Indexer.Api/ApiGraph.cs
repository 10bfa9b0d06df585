namespace Indexer.Api;

/// <summary>The whole schema. A new protocol adds its folder and one line here.</summary>
internal static class ApiGraph
{
    public static Graph Declare(Catalog catalog)
    {
        var graph = new Graph(catalog);
        StatusSchema.Define(graph);
        Accounts.Define(graph);
        FeedSchema.Define(graph);
        SearchSchema.Define(graph);
        MetadataSchema.Define(graph);

        RaraSchema.Define(graph);
        LivetreeSchema.Define(graph);
        RtaSchema.Define(graph);

        foreach (var entity in graph.Entities)
            EntityFields.Add(graph, entity);
        foreach (var entity in graph.Paged)
            Connections.Define(graph, entity);
        return graph;
    }
}
