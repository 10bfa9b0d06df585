namespace Indexer.Rta;

internal static class RtaContracts
{
    public static readonly ContractKind EventFactory = new(nameof(EventFactory)),
        EventManager = new(nameof(EventManager)),
        LiveTipping = new(nameof(LiveTipping)),
        Distributor = new(nameof(Distributor)),
        TicketKiosk = new(nameof(TicketKiosk)) { IsDiscovered = true },
        CurationContract = new("Curation") { IsDiscovered = true };

    public static readonly ContractKind[] All =
    [
        EventFactory,
        EventManager,
        LiveTipping,
        Distributor,
        TicketKiosk,
        CurationContract,
    ];
}
