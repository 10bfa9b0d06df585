namespace Indexer.Rta.Graph;

/// <summary>RTA's API. Each part declares its types, and their relations to those of the parts before it.</summary>
internal static class RtaGraph
{
    public static void Define(GraphBuilder graph)
    {
        ShowGraph.Define(graph);
        TicketGraph.Define(graph);
        TipGraph.Define(graph);
        RtaLeaderboards.Define(graph);
        DefineSearch(graph);
    }

    private static void DefineSearch(GraphBuilder graph)
    {
        var shows = graph.Of<TicketEvent>();
        var tickets = graph.Of<Ticket>();
        graph.Lookup(shows, "ticketEvent", "A show, by its number or its kiosk.", row => new
        {
            row.EventId,
            row.Kiosk,
        });
        graph.Lookup(tickets, "ticket", "A ticket, by its name.", row => row.Name);
        graph.Finds(
            shows,
            "ticketEvents",
            "The shows with this kiosk, curation contract or symbol, such as RTA5.",
            IsShow
        );
        graph.Finds(tickets, "tickets", "The tickets with this name.", (term, row) =>
            $"{row[own => own.Name]} = {term}"
        );
    }

    private static SqlText IsShow(SqlText term, SqlRow<TicketEvent> row) =>
        $"{term} in ({row[show => show.Kiosk]}, {row[show => show.Curation]}, "
        + $"'rta' || {row[show => show.EventId]}::text)";
}
