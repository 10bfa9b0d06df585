namespace Indexer.Rara.Graph;

/// <summary>RARA's API. Each part declares its types, and their relations to those of the parts before it.</summary>
internal static class RaraGraph
{
    public static void Define(GraphBuilder graph)
    {
        NftGraph.Define(graph);
        RegistryGraph.Define(graph);
        SettingGraph.Define(graph);
        CurveGraph.Define(graph);
        ReactionGraph.Define(graph);
        RewardGraph.Define(graph);
        BridgeGraph.Define(graph);
        PriceGraph.Define(graph);
        SpendLeaderboards.Define(graph);
        RewardLeaderboards.Define(graph);
        DefineSearch(graph);
    }

    private static void DefineSearch(GraphBuilder graph)
    {
        graph.Finds(
            graph.Of<NftReactionTotal>(),
            "reactedNfts",
            "The NFTs of this contract that have had a reaction.",
            (term, row) => $"{row[total => total.NftAddress]} = {term}"
        );
        graph.Finds(graph.Of<RegisteredNft>(), "registeredNfts", "The registered NFTs of this contract.", (term, row) =>
            $"{row[source => source.NftAddress]} = {term}"
        );
    }
}
