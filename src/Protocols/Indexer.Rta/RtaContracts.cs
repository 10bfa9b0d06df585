namespace Indexer.Rta;

internal static class RtaContracts
{
    public static readonly ContractKind EventFactory = new(nameof(EventFactory));
    public static readonly ContractKind EventManager = new(nameof(EventManager));
    public static readonly ContractKind LiveTipping = new(nameof(LiveTipping));
    public static readonly ContractKind Distributor = new(nameof(Distributor));
    public static readonly ContractKind TicketKiosk = new(nameof(TicketKiosk)) { IsDiscovered = true };
    public static readonly ContractKind CurationContract = new("Curation") { IsDiscovered = true };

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
