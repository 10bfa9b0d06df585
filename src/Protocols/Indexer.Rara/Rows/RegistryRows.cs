namespace Indexer.Rara.Rows;

[Table(
    "rara.registered_nfts",
    "NFTs that makers have registered, so that reactions can be made from them.",
    Past = Past.Kept
)]
[Index(nameof(Owner)), Index(nameof(NftId)), Index(nameof(NftAddress))]
internal sealed record RegisteredNft([Doc("The hash of the NFT's chain, contract and token id.")] BigInteger SourceId)
    : NftStateRow
{
    [Doc("False after a deregistration.")]
    public bool Registered { get; set; }

    [Doc("Who registered it last, and earns from it even after selling the NFT.")]
    public Address Owner { get; set; }

    [Doc("The creators who share its earnings; one zero address when there is none.")]
    public Address[] Creators { get; set; } = [];

    [Doc("Each creator's share, in basis points.")]
    public BigInteger[] CreatorBasisPoints { get; set; } = [];

    [Doc("The options of the last registration.")]
    public BigInteger OptionBits { get; set; }

    [Doc("The transform of the last registration.")]
    public BigInteger TransformId { get; set; }

    [Doc("The IPFS hash of the last registration's metadata.")]
    public string IpfsMetadataHash { get; set; } = "";
}

[Table(
    "rara.transforms",
    "The variants of a registered NFT that reactions can be bought from, while it stays registered.",
    Past = Past.Kept
)]
[Index(nameof(SourceId))]
internal sealed record Transform([Doc("The hash of the source and the option bits.")] BigInteger TransformId)
    : CreatedRow
{
    [Doc("The registered NFT.")]
    public BigInteger SourceId { get; set; }

    [Doc("The maker's options.")]
    public BigInteger OptionBits { get; set; }

    [Doc("The IPFS hash of its metadata, which names the reaction.")]
    public string IpfsMetadataHash { get; set; } = "";
}

internal enum RegistrationKind
{
    Register,
    Deregister,
}

[Table("rara.registrations", "Each registration and deregistration of an NFT.")]
[Index(nameof(SourceId)), Index(nameof(NftId)), Index(nameof(Owner)), Index(nameof(TransformId))]
internal sealed record Registration : NftHistoryRow
{
    [Doc("Whether it registered or deregistered the NFT.")]
    public RegistrationKind Kind { get; init; }

    [Doc("The NFT's holder at that moment.")]
    public Address Owner { get; init; }

    [Doc("The registered NFT.")]
    public BigInteger SourceId { get; init; }

    [Doc("The transform that it made; null for a deregistration.")]
    public BigInteger? TransformId { get; init; }

    [Doc("The IPFS hash of its metadata; null for a deregistration.")]
    public string? IpfsMetadataHash { get; init; }

    [Doc(BridgeMessage.CreatorsDoc)]
    public Address[]? Creators { get; init; }

    [Doc(BridgeMessage.BasisPointsDoc)]
    public BigInteger[]? CreatorBasisPoints { get; init; }

    [Doc(BridgeMessage.OptionBitsDoc)]
    public BigInteger? OptionBits { get; init; }
}

[Table("rara.dispatchers", "Who may react and register in another account's name.", Past = Past.Kept)]
[Index(nameof(Dispatcher))]
internal sealed record DispatcherGrant(
    [Doc("The account that gave the permission.")] Address Account,
    [Doc("The account that may act for it.")] Address Dispatcher
) : TimedRow;
