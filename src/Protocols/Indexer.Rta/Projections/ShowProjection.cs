using static Indexer.Rta.RtaContracts;
using static Indexer.Rta.RtaGetters;

namespace Indexer.Rta;

/// <summary>Shows, their kiosks, and who may manage them. <c>EventCreated</c> is the last log of a creation.</summary>
internal static class ShowProjection
{
    public static void Define(ProtocolBuilder builder)
    {
        builder.Discover<EventCreated>(EventFactory, (created, discovery) =>
            discovery.Watch(TicketKiosk, created.TicketKioskAddress, discovery.Emitter.Address)
        );
        builder.Prefetch<EventCreated>(EventFactory, (created, context) =>
        {
            context.Want(created.TicketKioskAddress, Capacity);
            context.Want(created.TicketKioskAddress, TicketPrice);
            context.Want(created.TicketKioskAddress, TreasuryOf);
        });
        builder.On<EventCreated>(EventFactory, Create);
        builder.On<NftTransfer>(EventFactory, (transfer, rows) =>
            rows.Edit(new TicketEvent(transfer.TokenId)).Owner = transfer.To
        );
        builder.On<MetadataUpdated>(EventFactory, (set, rows) =>
            rows.Edit(new TicketEvent(set.EventId)).MetadataUri = set.NewMetadataURI.ToString()
        );
        builder.On<ReservePriceUpdated>(EventFactory, (set, rows) =>
            rows.Edit(new TicketEvent(set.EventId)).ReservePrice = set.NewPrice
        );
        builder.On<EventFinalizedAndTransferred>(EventFactory, (closed, rows) =>
            Close(rows, closed.EventId, closed.HighestTipper)
        );
        builder.On<EventFinalized>(EventFactory, (closed, rows) => Close(rows, closed.EventId, winner: null));
        builder.On<OwnershipTransferred>(TicketKiosk, (change, rows) =>
            rows.Edit(new Kiosk(rows.Emitter.Address)).Owner = change.NewOwner
        );

        builder.On<DelegationProxyCreated>(EventManager, (created, rows) =>
        {
            var delegation = rows.Edit(new Delegation(created.EventId));
            (delegation.Delegate, delegation.Proxy) = (created.Delegatee, created.ProxyAddress);
        });
        builder.On<DelegateUpdated>(EventManager, (set, rows) =>
            rows.Edit(new Delegation(set.EventId)).Delegate = set.NewDelegatee
        );
        builder.On<GlobalWhitelistUpdated>(EventManager, (set, rows) =>
            rows.Edit(new Role(set.Agent)).GlobalAgent = set.Whitelisted
        );
    }

    /// <summary>A show's subject in the activity feed: its kiosk, since ids repeat between factories.</summary>
    public static string? SubjectOf(this IProjection rows, BigInteger eventId) =>
        rows.Find(new TicketEvent(eventId))?.Kiosk.ToString();

    private static void Create(EventCreated created, IProjection rows)
    {
        var (id, address) = (created.EventId, created.TicketKioskAddress);
        var show = rows.Edit(new TicketEvent(id));
        (show.Creator, show.Kiosk, show.CreatedAt) = (created.Creator, address, rows.BlockTime);
        (show.ReservePrice, show.MetadataUri, show.ArtCategory) = (
            created.ReservePrice,
            created.MetadataURI.ToString(),
            created.ArtCategory.ToString()
        );
        (show.StartDate, show.DurationMinutes) = (created.StartDate, MinutesOf(id, rows));
        show.EndDate = show.StartDate + 60 * show.DurationMinutes;
        (show.Capacity, show.Price) = (rows.Call(address, Capacity), rows.Call(address, TicketPrice));
        (show.Remaining, show.SoldOut) = (show.Capacity, show.Capacity.IsZero);

        var kiosk = rows.Edit(new Kiosk(address));
        (kiosk.EventId, kiosk.Creator, kiosk.Treasury) = (id, created.Creator, rows.Call(address, TreasuryOf));
        (kiosk.Name, kiosk.Symbol) = ($"RTA_Kiosk{id} Tickets{show.Capacity}", $"RTA{id}");
        rows.Announce(RtaActivity.ShowCreated, created.Creator, address.ToString());
    }

    // Only LiveTipping logs the end, and it need not be configured.
    private static BigInteger MinutesOf(BigInteger eventId, IProjection rows) =>
        rows
            .Earlier.Select(earlier => earlier.Event)
            .OfType<TippingRegistered>()
            .FirstOrDefault(registered => registered.EventId == eventId)
            is { } times
            ? (times.EndDate - times.StartDate) / 60
            : rows.Call(rows.Emitter.Address, ShowDuration, eventId).Show.Duration;

    private static void Close(IProjection rows, BigInteger eventId, Address? winner)
    {
        var show = rows.Edit(new TicketEvent(eventId));
        (show.Finalized, show.Winner) = (true, winner);
        rows.Announce(RtaActivity.ShowFinalized, show.Creator, show.Kiosk.ToString(), counterparty: winner);
    }
}
