using static Indexer.Rta.RtaContracts;
using static Indexer.Rta.RtaGetters;

namespace Indexer.Rta.Projections;

/// <summary>
/// Tickets, their holders and revenue. A buyer's wallet can pass a ticket on before <c>TicketMinted</c> is logged.
/// </summary>
internal static class TicketProjection
{
    public static void Define(ProtocolBuilder builder)
    {
        builder.On<NftTransfer>(TicketKiosk, Move);
        builder.On<TicketMinted>(TicketKiosk, Sell);
        builder.On<RevenueDistributed>(TicketKiosk, Split);
        builder.Prefetch<MetadataUpdate>(TicketKiosk, (update, context) => NewUri(update, context));
        builder.On<MetadataUpdate>(TicketKiosk, (update, rows) =>
        {
            if (NewUri(update, rows) is { } uri)
                rows.Edit(new TicketMetadata(rows.Emitter.Address)).MetadataUri = uri;
        });
    }

    // The first sale and every later change log ticket 1, and all tickets share the URI, so the other logs need no
    // read.
    private static string? NewUri(MetadataUpdate update, ILogContext context) =>
        update.TokenId.IsOne ? context.Call(context.Emitter.Address, TicketUri).ToString() : null;

    // A kiosk's logs carry no event id.
    private static TicketEvent ShowOf(IProjection rows)
    {
        var kiosk = rows.Find(new Kiosk(rows.Emitter.Address));
        var eventId = kiosk is { Creator.IsZero: false } ? kiosk.EventId : rows.Call(rows.Emitter.Address, EventIdOf);
        return rows.Edit(new TicketEvent(eventId));
    }

    private static void Move(NftTransfer transfer, IProjection rows)
    {
        var show = ShowOf(rows);
        var kiosk = rows.Emitter.Address;
        rows.Edit(new Ticket(show.EventId, transfer.TokenId) { Kiosk = kiosk }).Owner = transfer.To;
        if (rows.Edit(new TicketHolder(show.EventId, transfer.To)).Balance++ == 0)
            show.HolderCount++;
        if (transfer.From.IsZero)
            return;

        if (--rows.Edit(new TicketHolder(show.EventId, transfer.From)).Balance == 0)
            show.HolderCount--;
        rows.Add(
            new TicketTransfer
            {
                EventId = show.EventId,
                TicketId = transfer.TokenId,
                Kiosk = kiosk,
                Sender = transfer.From,
                Receiver = transfer.To,
            }
        );
        rows.Announce(RtaActivity.TicketTransferred, transfer.From, kiosk.ToString(), counterparty: transfer.To);
    }

    private static void Sell(TicketMinted minted, IProjection rows)
    {
        var show = ShowOf(rows);
        show.Sold++;
        show.SoldOut = (--show.Remaining).IsZero;
        show.Revenue += minted.Price;

        var ticket = rows.Edit(new Ticket(show.EventId, minted.TicketId));
        ticket.OriginalOwner = minted.Buyer;
        ticket.Price = minted.Price;
        ticket.PurchasedAt = rows.BlockTime;
        ticket.Name = minted.TicketName.ToString();
        ticket.ArtCategory = minted.ArtCategory.ToString();

        var buyer = rows.Edit(new TicketHolder(show.EventId, minted.Buyer));
        buyer.Purchased++;
        buyer.HasTicket = true;
        rows.Announce(
            RtaActivity.TicketPurchased,
            minted.Buyer,
            rows.Emitter.Address.ToString(),
            minted.Price,
            Address.Zero
        );
    }

    // Summed from the logs, since each ticket is rounded on its own.
    private static void Split(RevenueDistributed split, IProjection rows)
    {
        var show = ShowOf(rows);
        show.CreatorRevenue += split.CreatorAmount;
        show.TreasuryRevenue += split.TreasuryAmount;

        var kiosk = rows.Emitter.Address;
        var minted = rows.Earlier.Where(earlier => earlier.Emitter.Address == kiosk)
            .Select(earlier => earlier.Event)
            .OfType<TicketMinted>()
            .FirstOrDefault()
            ?? throw new IndexerException(
                "no TicketMinted precedes it in its transaction. Give the kiosk's real ABI in the configuration."
            );
        rows.Add(
            new TicketPurchase
            {
                EventId = show.EventId,
                TicketId = minted.TicketId,
                Kiosk = kiosk,
                Buyer = minted.Buyer,
                Price = minted.Price,
                CreatorAmount = split.CreatorAmount,
                TreasuryAmount = split.TreasuryAmount,
            }
        );
    }
}
