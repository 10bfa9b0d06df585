namespace Indexer.Rta;

/// <summary>The getters that indexing reads. None needs an archive node.</summary>
internal static class RtaGetters
{
    // Indexing takes only the duration from it, which never changes.
    public static readonly Getter<ShowLookup> ShowDuration = new("getEvent(uint256)", Stability.Immutable);

    public static readonly Getter<BigInteger> Capacity = new("ticketsAmount()", Stability.Immutable);
    public static readonly Getter<BigInteger> TicketPrice = new("ticketPrice()", Stability.Immutable);
    public static readonly Getter<BigInteger> EventIdOf = new("eventId()", Stability.Immutable);
    public static readonly Getter<Address> TreasuryOf = new("treasuryReceiver()", Stability.Immutable);
    public static readonly Getter<ChainText> DescriptionOf = new("description()", Stability.Immutable);
    public static readonly Getter<ChainText> TicketUri = new("eventMetadataURI()", Stability.Latest);
}

internal sealed record ShowLookup(StoredShow Show);

internal sealed record StoredShow(
    Address Creator,
    Address Kiosk,
    Address Curation,
    BigInteger StartDate,
    BigInteger Duration,
    BigInteger ReservePrice,
    bool Finalized,
    ChainText MetadataUri,
    ChainText ArtCategory
);
