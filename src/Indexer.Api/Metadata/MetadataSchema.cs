namespace Indexer.Api;

/// <summary>The IPFS documents that rows point to.</summary>
internal static class MetadataSchema
{
    public static void Define(Graph graph)
    {
        var metadata = graph
            .Table<MetadataRecord>(null, "Metadata")
            .Hides("attempts retry_at problem")
            .Computes(
                "image_path",
                Scalar.String,
                "indexer.ipfs_path(r.image)",
                "The image's CID and path, for a gateway's /ipfs/; null if it is not on IPFS.",
                nullable: true
            );
        metadata.IsTimeless = true;
    }

    /// <summary>Relates a row to the document that a column points to, and has such documents fetched.</summary>
    public static Entity Describes(this Entity entity, Graph graph, string column)
    {
        if (entity[column].Declared!.ComputedSql is null)
            graph.DocumentColumns.Add((entity.Table!, column));
        return entity.Relates(
            graph.Of<MetadataRecord>(),
            "metadata",
            Arity.One,
            new($"t.path = indexer.ipfs_path(p.{column})"),
            $"The document behind `{Names.Camel(column)}`. Null if that is not on IPFS, or no gateway is configured."
        );
    }
}
