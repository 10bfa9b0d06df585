using static Indexer.Rta.RtaContracts;
using static Indexer.Rta.RtaGetters;

namespace Indexer.Rta.Projections;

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
        {
            var show = rows.Edit(new TicketEvent(set.EventId));
            show.MetadataUri = set.NewMetadataURI.ToString();
            RecordChange(show, ShowChangeKind.Metadata, rows);
        });
        builder.On<ReservePriceUpdated>(EventFactory, (set, rows) =>
        {
            var show = rows.Edit(new TicketEvent(set.EventId));
            show.ReservePrice = set.NewPrice;
            RecordChange(show, ShowChangeKind.ReservePrice, rows);
        });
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
            delegation.Delegate = created.Delegatee;
            delegation.Proxy = created.ProxyAddress;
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
        rows.Find(new TicketEvent(eventId))?.Kiosk.NullIfZero()?.ToString();

    // The creator's wallet gets the show's NFT first, and may act on it. What the creation stores overwrites that.
    private static void Create(EventCreated created, IProjection rows)
    {
        var show = rows.Edit(new TicketEvent(created.EventId));
        show.Creator = created.Creator;
        show.Kiosk = created.TicketKioskAddress;
        show.ReservePrice = created.ReservePrice;
        show.MetadataUri = created.MetadataURI.ToString();
        show.ArtCategory = created.ArtCategory.ToString();
        show.StartDate = created.StartDate;
        show.DurationMinutes = MinutesOf(show.EventId, rows);
        show.EndDate = show.StartDate + 60 * show.DurationMinutes;
        show.Capacity = rows.Call(show.Kiosk, Capacity);
        show.Price = rows.Call(show.Kiosk, TicketPrice);
        show.Remaining = show.Capacity;
        show.SoldOut = show.Capacity.IsZero;

        OpenKiosk(show, rows);
        RecordChange(show, ShowChangeKind.Created, rows);
        rows.Announce(RtaActivity.ShowCreated, show.Creator, show.Kiosk.ToString());
    }

    private static void OpenKiosk(TicketEvent show, IProjection rows)
    {
        var kiosk = rows.Edit(new Kiosk(show.Kiosk));
        kiosk.EventId = show.EventId;
        kiosk.Creator = show.Creator;
        kiosk.Treasury = rows.Call(show.Kiosk, TreasuryOf);
        kiosk.Name = $"RTA_Kiosk{show.EventId} Tickets{show.Capacity}";
        kiosk.Symbol = $"RTA{show.EventId}";
        rows.Edit(new TicketMetadata(show.Kiosk)).MetadataUri = show.MetadataUri;
    }

    // Only LiveTipping logs the end, and it need not be configured.
    private static BigInteger MinutesOf(BigInteger eventId, IProjection rows)
    {
        var registrations = rows.Earlier.Select(earlier => earlier.Event).OfType<TippingRegistered>();
        return registrations.FirstOrDefault(registered => registered.EventId == eventId) is { } times
            ? (times.EndDate - times.StartDate) / 60
            : rows.Call(rows.Emitter.Address, ShowDuration, eventId).Show.Duration;
    }

    private static void RecordChange(TicketEvent show, ShowChangeKind kind, IProjection rows) =>
        rows.Add(
            new ShowChange
            {
                EventId = show.EventId,
                Kind = kind,
                MetadataUri = show.MetadataUri,
                ReservePrice = show.ReservePrice,
            }
        );

    private static void Close(IProjection rows, BigInteger eventId, Address? winner)
    {
        var show = rows.Edit(new TicketEvent(eventId));
        show.Finalized = true;
        show.FinalizedAt = rows.BlockTime;
        show.Winner = winner;
        rows.Announce(RtaActivity.ShowFinalized, show.Creator, rows.SubjectOf(eventId), counterparty: winner);
    }
}
