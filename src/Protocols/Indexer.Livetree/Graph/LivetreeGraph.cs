namespace Indexer.Livetree.Graph;

/// <summary>
/// Livetree's API. Each part declares its types, and their relations to those of the parts before it.
/// </summary>
internal static class LivetreeGraph
{
    public static void Define(GraphBuilder graph)
    {
        CollectiveGraph.Define(graph);
        NftGraph.Define(graph);
        MarketGraph.Define(graph);
        GovernanceGraph.Define(graph);
        TreasuryGraph.Define(graph);
        CollectiveLeaderboard.Define(graph);
        CollectiveSearch.Define(graph);
    }
}
