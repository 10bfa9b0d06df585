namespace Indexer.Rara.Graph;

/// <summary>Registrations that cross the bridge.</summary>
internal static class BridgeGraph
{
    public static void Define(GraphBuilder graph)
    {
        var registrations = graph
            .Table<BridgeRegistration>("bridgeRegistrations")
            .OfNft("bridgeRegistrations")
            .By(row => row.Owner, "bridgeRegistrations");
        registrations.Untyped.SpansChains = true;
        var routes = graph.Table<BridgeRoute>("bridgeRoutes");
        graph
            .Table<BridgeMessage>("bridgeMessages")
            .OfNft("bridgeMessages")
            .PairsWith(registrations, "registration", (row, outcome) => row.StateId == outcome.StateId, "message")
            .BelongsTo(routes, "route", (row, route) => row.Sender == route.Sender, "messages");
        graph.Table<BridgeArrival>("bridgeArrivals");
        graph.Table<BridgeOutcome>("bridgeOutcomes");
    }
}
