namespace Indexer.Rta;

// EventFactory
internal sealed record EventCreated(
    [Indexed] BigInteger EventId,
    [Indexed] Address Creator,
    BigInteger StartDate,
    BigInteger ReservePrice,
    ChainText MetadataURI,
    ChainText ArtCategory,
    Address TicketKioskAddress
);

internal sealed record CurationDeployed(
    [Indexed] BigInteger EventId,
    [Indexed] Address Creator,
    Address CurationContract,
    BigInteger Scope
);

internal sealed record MetadataUpdated([Indexed] BigInteger EventId, ChainText NewMetadataURI);

internal sealed record ReservePriceUpdated([Indexed] BigInteger EventId, BigInteger NewPrice);

internal sealed record EventFinalizedAndTransferred([Indexed] BigInteger EventId, [Indexed] Address HighestTipper);

internal sealed record EventFinalized([Indexed] BigInteger EventId);

// TicketKiosk
internal sealed record TicketMinted(
    [Indexed] BigInteger TicketId,
    [Indexed] Address Buyer,
    ChainText TicketName,
    ChainText ArtCategory,
    BigInteger Price
);

internal sealed record RevenueDistributed(
    [Indexed] Address Creator,
    [Indexed] Address Treasury,
    BigInteger CreatorAmount,
    BigInteger TreasuryAmount
);

internal sealed record MetadataUpdate(BigInteger TokenId);

// Curation
internal sealed record FundsReceived([Indexed] BigInteger EventId, [Indexed] Address Curator, BigInteger Amount);

internal sealed record FundsWithdrawn([Indexed] BigInteger EventId, [Indexed] Address Curator, BigInteger Amount);

internal sealed record CurationDeactivated([Indexed] BigInteger EventId, [Indexed] Address Curator);

internal sealed record CurationUpdated([Indexed] BigInteger EventId, BigInteger NewFee, BigInteger NewScope);

internal sealed record CurationActivated(
    [Indexed] BigInteger EventId,
    [Indexed] Address Curator,
    BigInteger Fee,
    BigInteger Scope,
    BigInteger StartDate,
    BigInteger EndDate
);

// LiveTipping
[EventName("EventRegistered")]
internal sealed record TippingRegistered(
    [Indexed] BigInteger EventId,
    [Indexed] Address Creator,
    BigInteger StartDate,
    BigInteger EndDate,
    BigInteger ReservePrice
);

internal sealed record TipReceived(
    [Indexed] BigInteger EventId,
    [Indexed] Address Tipper,
    BigInteger Amount,
    ChainText Message,
    BigInteger TipId
);

internal sealed record NewHighestTipper(
    [Indexed] BigInteger EventId,
    [Indexed] Address PreviousHighest,
    [Indexed] Address NewHighest,
    BigInteger Amount
);

[EventName("EventFinalized")]
internal sealed record TippingFinalized(
    [Indexed] BigInteger EventId,
    [Indexed] Address HighestTipper,
    BigInteger TotalTips,
    bool ReservePriceMet
);

// Distributor
[EventName("EventRegistered")]
internal sealed record SharesRegistered(
    [Indexed] BigInteger EventId,
    [Indexed] Address Creator,
    BigInteger CreatorShare,
    BigInteger TreasuryShare
);

internal sealed record TipDistributed(
    [Indexed] BigInteger EventId,
    [Indexed] Address Recipient,
    BigInteger Amount,
    ChainText DistributionType
);

internal sealed record CurationEnabled(
    [Indexed] BigInteger EventId,
    [Indexed] Address Curator,
    BigInteger CurationFee,
    byte Scope
);

internal sealed record CurationDisabled([Indexed] BigInteger EventId);

internal sealed record CuratorWhitelisted([Indexed] Address Curator, byte MaxScope);

internal sealed record CuratorRemoved([Indexed] Address Curator);

// LiveTipping and Distributor
internal sealed record Paused(Address Account);

internal sealed record Unpaused(Address Account);

// EventManager
internal sealed record DelegationProxyCreated(
    [Indexed] BigInteger EventId,
    Address ProxyAddress,
    [Indexed] Address Delegatee
);

internal sealed record DelegateUpdated([Indexed] BigInteger EventId, [Indexed] Address NewDelegatee);

internal sealed record GlobalWhitelistUpdated([Indexed] Address Agent, [Indexed] bool Whitelisted);
