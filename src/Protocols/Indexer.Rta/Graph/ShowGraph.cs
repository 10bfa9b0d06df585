namespace Indexer.Rta.Graph;

/// <summary>Shows, their kiosks, and who may manage them. All of RTA's money is the chain's native coin.</summary>
internal static class ShowGraph
{
    public static void Define(GraphBuilder graph)
    {
        var shows = graph
            .Table<TicketEvent>("ticketEvents")
            .By(row => row.Creator, "createdEvents")
            .By(row => row.Owner, "ownedEvents")
            .Describes(row => row.MetadataUri)
            .Sums(row => new
            {
                row.Sold,
                row.Capacity,
                row.Remaining,
            })
            .Sums(
                row => new
                {
                    row.Revenue,
                    row.CreatorRevenue,
                    row.TreasuryRevenue,
                },
                per: row => row.ChainId
            );
        graph
            .Table<ShowChange>("ticketEventChanges", "TicketEventChange")
            .OfShow("changes")
            .Describes(row => row.MetadataUri);
        shows.Has(
            Arity.One,
            graph.Table<ShowFactory>("eventFactories", "EventFactory"),
            "factory",
            (show, factory) => show.Deployment == factory.Address,
            "Its factory, which tells whether tips and payouts are paused."
        );
        var kiosks = graph.Table<Kiosk>("kiosks").OnePerShow("kiosk");
        graph
            .Table<TicketMetadata>("ticketMetadata")
            .PairsWith(kiosks, "kiosk", (row, kiosk) => row.Kiosk == kiosk.Address, "ticketMetadata")
            .Describes(row => row.MetadataUri);
        graph.Table<Delegation>("delegations").OnePerShow("delegation").By(row => row.Delegate, "delegations");
        graph.Table<Role>("roles").By(row => row.Account, "roles");
        graph
            .Of<Activity>()
            .BelongsTo(shows, "event", (item, show) => item.Subject == show.Kiosk.ToString(), "activity");
    }

    /// <summary>Relates a row that has the column <c>event_id</c> to its show.</summary>
    /// <param name="back">The show's connection of these rows; null for none.</param>
    public static Entity<T> OfShow<T>(this Entity<T> entity, string? back = null)
    {
        var shows = entity.Graph.Of<TicketEvent>();
        entity.As<TicketEvent>().BelongsTo(shows, "event", (row, show) => row.EventId == show.EventId, back);
        return entity;
    }

    /// <summary>As <see cref="OfShow"/>, for a row of which a show has one at most.</summary>
    public static Entity<T> OnePerShow<T>(this Entity<T> entity, string back)
    {
        var shows = entity.Graph.Of<TicketEvent>();
        entity.As<TicketEvent>().PairsWith(shows, "event", (row, show) => row.EventId == show.EventId, back);
        return entity;
    }
}
