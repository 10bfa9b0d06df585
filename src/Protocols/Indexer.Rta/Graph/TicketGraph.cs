namespace Indexer.Rta.Graph;

/// <summary>Tickets: who holds them, their sales and their transfers.</summary>
internal static class TicketGraph
{
    public static void Define(GraphBuilder graph)
    {
        var tickets = graph
            .Table<Ticket>("tickets")
            .OfShow("tickets")
            .By(row => row.Owner, "tickets")
            .Describes(row => row.MetadataUri)
            .Sums(row => row.Price, per: row => row.ChainId);
        graph
            .Table<TicketHolder>("ticketHolders")
            .OfShow("holders")
            .By(row => row.Account, "ticketHoldings")
            .Sums(row => new { row.Balance, row.Purchased });
        graph
            .Table<TicketPurchase>("ticketPurchases")
            .OfShow("purchases")
            .By(row => row.Buyer, "ticketPurchases")
            .PairsWith(
                tickets,
                "ticket",
                (row, ticket) => row.EventId == ticket.EventId && row.TicketId == ticket.TicketId,
                "purchase"
            )
            .Sums(
                row => new
                {
                    row.Price,
                    row.CreatorAmount,
                    row.TreasuryAmount,
                },
                per: row => row.ChainId
            );
        graph
            .Table<TicketTransfer>("ticketTransfers")
            .OfShow("transfers")
            .By(row => row.Sender, "ticketTransfersSent")
            .By(row => row.Receiver, "ticketTransfersReceived")
            .BelongsTo(
                tickets,
                "ticket",
                (row, ticket) => row.EventId == ticket.EventId && row.TicketId == ticket.TicketId,
                "transfers"
            );
    }
}
