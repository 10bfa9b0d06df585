using static Indexer.Rta.RtaContracts;

namespace Indexer.Rta;

/// <summary>What must hold between RTA's tables, with no node asked.</summary>
internal static class RtaInvariants
{
    public static void Define(ProtocolBuilder builder)
    {
        DefineSums(builder);
        DefineImpossibleRows(builder);
    }

    private static void DefineSums(ProtocolBuilder builder)
    {
        const string Shows = "rta.event_records";
        builder.Invariant<TicketEvent>(
            "sold plus remaining equals capacity",
            Sums.Equal("event_id", Shows, "sold + remaining", Shows, "capacity")
        );
        builder.Invariant<TicketEvent>(
            "sold equals the tickets",
            Sums.Equal("event_id", Shows, "sold", "rta.ticket_records", "1")
        );
        builder.Invariant<TicketEvent>(
            "revenue equals the purchases",
            Sums.Equal("event_id", Shows, "revenue", "rta.purchases", "price")
        );
        builder.Invariant<TicketEvent>(
            "the creator's revenue is 80% of each ticket",
            Sums.Equal("event_id", Shows, "creator_revenue", "rta.ticket_records", "div(price * 80, 100)")
        );
        builder.Invariant<TicketEvent>(
            "the two parts add up to the revenue",
            Sums.Equal("event_id", Shows, "creator_revenue + treasury_revenue", Shows, "revenue")
        );
        builder.Invariant<TicketEvent>(
            "the holder count equals the holders",
            Sums.Equal("event_id", Shows, "holder_count", "rta.ticket_holders", "least(balance, 1)")
        );
        builder.Invariant<TicketHolder>(
            "balance equals the tickets owned",
            Sums.Equal(
                "event_id, account",
                "rta.ticket_holders",
                "balance",
                "(select chain_id, deployment, event_id, owner as account from rta.ticket_records) owned",
                "1"
            )
        );
        builder.Invariant<EventTipping>(
            "the total equals the tips",
            Sums.Equal("event_id", "rta.event_tipping", "total_tips", "rta.tips", "amount")
        );
        builder.Invariant<TipperTotal>(
            "the total equals the tips",
            Sums.Equal("event_id, tipper", "rta.tippers", "total", "rta.tips", "amount")
        );
        builder.Invariant<Distribution>(
            "the total equals the payouts",
            Sums.Equal("event_id", "rta.distributions", "total_distributed", "rta.payouts", "amount")
        );
    }

    private static void DefineImpossibleRows(ProtocolBuilder builder)
    {
        builder.Impossible<TicketEvent>("no creation", $"r.kiosk = '{Address.Zero}'", EventFactory);
        builder.Impossible<TicketEvent>(
            "no show before it",
            """
            r.event_id > 0 and not exists (
              select from {rta.event_records} earlier
              where (earlier.event_id, earlier.chain_id, earlier.deployment)
                  = (r.event_id - 1, r.chain_id, r.deployment))
            """,
            EventFactory
        );

        // A show is registered with both contracts as it is created, and never with a reserve or a share of zero.
        builder.Impossible<EventTipping>("no registration", "r.reserve_price = 0", LiveTipping);
        builder.Impossible<Distribution>("no registration", "r.creator_share_bps = 0", Distributor);
    }
}
