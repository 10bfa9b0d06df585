namespace Indexer.Rara.Rows;

[Table("rara.bridge_messages", "Each registration and deregistration that was sent into the bridge on the root chain.")]
[Index(nameof(MessageHash)), Index(nameof(StateId)), Index(nameof(NftId)), Index(nameof(Sender))]
internal sealed record BridgeMessage : NftHistoryRow
{
    public const string StateIdDoc = "The bridge's number for the message.";
    public const string KindDoc = "Whether it registers or deregisters the NFT.";
    public const string OwnerDoc = "The NFT's holder, who sent it.";
    public const string SourceIdDoc = "The hash of the NFT's chain, contract and token id.";
    public const string CreatorsDoc = "The creators; null for a deregistration.";
    public const string BasisPointsDoc = "Each creator's share, in basis points; null for a deregistration.";
    public const string OptionBitsDoc = "The maker's options; null for a deregistration.";
    public const string MetadataDoc = "The IPFS hash of its metadata; null for a deregistration.";

    [Doc(StateIdDoc)]
    public BigInteger StateId { get; init; }

    [Doc(KindDoc)]
    public RegistrationKind Kind { get; init; }

    [Doc(OwnerDoc)]
    public Address Owner { get; init; }

    [Doc(SourceIdDoc)]
    public BigInteger SourceId { get; init; }

    [Doc(CreatorsDoc)]
    public Address[]? Creators { get; init; }

    [Doc(BasisPointsDoc)]
    public BigInteger[]? CreatorBasisPoints { get; init; }

    [Doc(OptionBitsDoc)]
    public BigInteger? OptionBits { get; init; }

    [Doc(MetadataDoc)]
    public string? IpfsMetadataHash { get; init; }

    [Doc("The RootRegistrar that sent it.")]
    public Address Sender { get; init; }

    [Doc("The ChildRegistrar that it is for.")]
    public Address Receiver { get; init; }

    [Doc("The bridge's contract on the child chain.")]
    public Address FxChild { get; init; }

    [Doc("The hash of its bytes. Identical messages share it.")]
    public Hash MessageHash { get; init; }
}

[Table("rara.bridge_arrivals", "Each message that the bridge delivered to the ChildRegistrar.")]
internal sealed record BridgeArrival : HistoryRow
{
    [Doc("The contract that sent it on the root chain.")]
    public Address Sender { get; init; }

    [Doc("The ChildRegistrar.")]
    public Address Receiver { get; init; }

    [Doc("The hash of its bytes.")]
    public Hash MessageHash { get; init; }
}

[Table(
    "rara.bridge_outcomes",
    "What the child chain reported of a message: each delivery of ours, and each failure of anyone's. "
        + "Early blocks report nothing."
)]
[Index(nameof(StateId))]
internal sealed record BridgeOutcome : HistoryRow
{
    [Doc(BridgeMessage.StateIdDoc)]
    public BigInteger StateId { get; init; }

    [Doc("The bridge's contract on this chain.")]
    public Address FxChild { get; init; }

    [Doc("False if the message was refused.")]
    public bool Success { get; init; }
}

internal enum BridgeStatus
{
    Pending,
    Delivered,
    Failed,
}

[Table("rara.bridge_registrations", "Each bridge message, with what became of it on the child chain.")]
internal sealed record BridgeRegistration([Doc(BridgeMessage.StateIdDoc)] BigInteger StateId) : ViewRow
{
    [Doc(BridgeMessage.KindDoc)]
    public RegistrationKind Kind { get; init; }

    [Doc(BridgeMessage.OwnerDoc)]
    public Address Owner { get; init; }

    [Doc(NftReference.ChainDoc)]
    public BigInteger NftChainId { get; init; }

    [Doc(NftReference.AddressDoc)]
    public Address NftAddress { get; init; }

    [Doc(NftReference.IdDoc)]
    public BigInteger NftId { get; init; }

    [Doc(BridgeMessage.SourceIdDoc)]
    public BigInteger SourceId { get; init; }

    [Doc(BridgeMessage.CreatorsDoc)]
    public Address[]? Creators { get; init; }

    [Doc(BridgeMessage.BasisPointsDoc)]
    public BigInteger[]? CreatorBasisPoints { get; init; }

    [Doc(BridgeMessage.OptionBitsDoc)]
    public BigInteger? OptionBits { get; init; }

    [Doc(BridgeMessage.MetadataDoc)]
    public string? IpfsMetadataHash { get; init; }

    [Doc("The block that sent it.")]
    public long L1Block { get; init; }

    [Doc("The transaction that sent it.")]
    public Hash L1TxHash { get; init; }

    [Doc("Failed if the child chain refused it or delivered a later one first; pending until either is indexed.")]
    public BridgeStatus Status { get; init; }

    [Doc("The chain that it was delivered on.")]
    public long? L2ChainId { get; init; }

    [Doc("The block that delivered it.")]
    public long? L2Block { get; init; }

    [Doc("The transaction that delivered it.")]
    public Hash? L2TxHash { get; init; }
}

[Table(
    "rara.bridge_routes",
    "Where each RootRegistrar's messages go, which pairs it with a deployment on the child chain.",
    Past = Past.Kept
)]
internal sealed record BridgeRoute([Doc("The RootRegistrar.")] Address Sender) : TimedRow
{
    [Doc("The ChildRegistrar.")]
    public Address Receiver { get; set; }

    [Doc("The bridge's contract on the child chain.")]
    public Address FxChild { get; set; }
}
