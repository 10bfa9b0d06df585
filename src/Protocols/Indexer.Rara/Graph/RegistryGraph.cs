namespace Indexer.Rara.Graph;

/// <summary>Registered NFTs, their transforms, and dispatchers.</summary>
internal static class RegistryGraph
{
    public static void Define(GraphBuilder graph)
    {
        var sources = graph
            .Table<RegisteredNft>("registeredNfts")
            .OfNft("registeredNfts")
            .By(row => row.Owner, "registeredNfts")
            .Describes(row => row.IpfsMetadataHash);
        var transforms = graph
            .Table<Transform>("transforms")
            .BelongsTo(sources, "source", (row, source) => row.SourceId == source.SourceId, "transforms")
            .Describes(row => row.IpfsMetadataHash);
        graph
            .Table<Registration>("registrations")
            .OfNft("registrations")
            .By(row => row.Owner, "registrations")
            .BelongsTo(sources, "source", (row, source) => row.SourceId == source.SourceId, "registrations")
            .BelongsTo(transforms, "transform", (row, made) => row.TransformId == made.TransformId, "registrations");
        graph
            .Table<DispatcherGrant>("dispatchers")
            .By(row => row.Account, "dispatchers")
            .By(row => row.Dispatcher, "dispatchesFor");
    }
}
