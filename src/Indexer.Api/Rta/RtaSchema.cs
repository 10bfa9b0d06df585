using Indexer.Rta;

namespace Indexer.Api;

/// <summary>RTA's types, and how they relate.</summary>
internal static class RtaSchema
{
    private const string InCoin = "chain_id";

    public static void Define(Graph graph)
    {
        var show = graph
            .Table<TicketEvent>("ticketEvents")
            .By(graph, "creator", "createdEvents")
            .By(graph, "owner", "ownedEvents")
            .Describes(graph, "metadata_uri")
            .Sums("sold capacity remaining")
            .Sums("revenue creator_revenue treasury_revenue", InCoin);
        graph.Table<Kiosk>("kiosks").PairsWith(show, "event", "event_id", "kiosk");
        graph
            .Table<TicketMetadata>("ticketMetadata")
            .PairsWith(graph.Of<Kiosk>(), "kiosk", "kiosk=address", "ticketMetadata")
            .Describes(graph, "metadata_uri");
        graph
            .Table<Delegation>("delegations")
            .PairsWith(show, "event", "event_id", "delegation")
            .By(graph, "delegate", "delegations");
        graph.Table<Role>("roles").By(graph, "account", "roles");
        graph.Of<Activity>().BelongsTo(show, "event", "subject=kiosk", "activity");

        var ticket = graph
            .Table<Ticket>("tickets")
            .OfShow(graph, "tickets")
            .By(graph, "owner", "tickets")
            .Describes(graph, "metadata_uri")
            .Sums("price", InCoin);
        graph
            .Table<TicketHolder>("ticketHolders")
            .OfShow(graph, "holders")
            .By(graph, "account", "ticketHoldings")
            .Sums("balance purchased");
        graph
            .Table<TicketPurchase>("ticketPurchases")
            .OfShow(graph, "purchases")
            .By(graph, "buyer", "ticketPurchases")
            .PairsWith(ticket, "ticket", "event_id ticket_id", "purchase")
            .Sums("price creator_amount treasury_amount", InCoin);
        graph
            .Table<TicketTransfer>("ticketTransfers")
            .OfShow(graph, "transfers")
            .By(graph, "sender", "ticketTransfersSent")
            .By(graph, "receiver", "ticketTransfersReceived")
            .BelongsTo(ticket, "ticket", "event_id ticket_id", "transfers");

        graph
            .Table<EventTipping>("eventTippings")
            .PairsWith(show, "event", "event_id", "tipping")
            .Sums("tip_count")
            .Sums("total_tips", InCoin);
        graph.Table<Tip>("tips").OfShow(graph, "tips").By(graph, "tipper", "tips").Sums("amount", InCoin);
        graph
            .Table<TipperTotal>("tipperTotals")
            .OfShow(graph, "tippers")
            .By(graph, "tipper", "tipperTotals")
            .Sums("tip_count")
            .Sums("total", InCoin);
        graph
            .Table<Distribution>("distributions")
            .PairsWith(show, "event", "event_id", "distribution")
            .Sums("total_distributed", InCoin);
        graph
            .Table<Payout>("payouts")
            .OfShow(graph, "payouts")
            .By(graph, "recipient", "payouts")
            .Sums("amount", InCoin);
        graph
            .Table<Curation>("curations")
            .PairsWith(show, "event", "event_id", "curation")
            .By(graph, "curator", "curations")
            .Sums("total_earnings total_withdrawn pending_balance", InCoin);
        RtaLeaderboards.Define(graph);

        graph.Lookup(show, "ticketEvent", "event_id kiosk", "A show, by its number or its kiosk.");
        graph.Lookup(ticket, "ticket", "name", "A ticket, by its name.");
        graph.Finds(
            show,
            "ticketEvents",
            $"{SearchSchema.Term} in (t.kiosk, t.curation, 'rta' || t.event_id::text)",
            "The shows with this kiosk, curation contract or symbol, such as RTA5."
        );
        graph.Finds(ticket, "tickets", $"t.name = {SearchSchema.Term}", "The tickets with this name.");
    }

    public static Entity OfShow(this Entity entity, Graph graph, string? back) =>
        entity.BelongsTo(graph.Of<TicketEvent>(), "event", "event_id", back);
}
