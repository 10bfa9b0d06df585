namespace Indexer.Livetree.Rows;

[Table("livetree.nft_contracts", "The NFT contracts of collectives: one for each item.", Past = Past.Kept)]
[Index(nameof(Collective))]
internal sealed record NftContract([Doc("The contract.")] Address Address) : CreatedRow
{
    public const string RightsOwnerDoc = "Who holds the rights to the work.";
    public const string LicenseDoc = "The URL of the present licence; empty if there is none.";

    [Doc(Rows.Collective.Reference)]
    public Address Collective { get; set; }

    [Doc(RightsOwnerDoc)]
    public Address RightsOwner { get; set; }

    [Doc(LicenseDoc)]
    public string LicenseUrl { get; set; } = "";

    [Doc("How many licences it has had.")]
    public long LicenseCount { get; set; }

    [Doc("The NFT contract that the collective got before this one; null for its first.")]
    public Address? PreviousContract { get; set; }
}

[Table(
    "livetree.nfts",
    "Each NFT of a collective. Those with in_vault are its vault's contents.",
    StoredAs = "livetree.nft_records",
    Past = Past.Kept
)]
[Index(nameof(Collective)), Index(nameof(Owner))]
internal sealed record CollectiveNft(
    [Doc("The NFT's contract.")] Address Contract,
    [Doc("The NFT's token id.")] BigInteger TokenId
) : CreatedRow
{
    private const string OfContract =
        " from {livetree.nft_contracts} n where n.address = r.contract and n.chain_id = r.chain_id "
        + "and n.deployment = r.deployment";

    [Doc(Rows.Collective.Reference)]
    public Address Collective { get; set; }

    [Doc("Who holds it; zero once it is unwrapped.")]
    public Address Owner { get; set; }

    [Doc("True while the collective's vault holds it.")]
    public bool InVault { get; set; }

    [Doc("The URL of its metadata, read at its mint and at each move; null once it is unwrapped.")]
    public string? TokenUri { get; set; }

    [Doc(NftContract.RightsOwnerDoc), Computed("select n.rights_owner" + OfContract)]
    public Address RightsOwner { get; init; }

    [Doc(NftContract.LicenseDoc), Computed("select n.license_url" + OfContract)]
    public string LicenseUrl { get; init; } = "";

    [Doc("The rights owner's share of a sale, read with the token URI; null if the contract does not say.")]
    public BigInteger? RoyaltyBasisPoints { get; set; }

    [Doc("The contract of the outside NFT that it wraps; null if there is none, or a contract wrapped it.")]
    public Address? WrappedContract { get; set; }

    [Doc("That NFT's token id.")]
    public BigInteger? WrappedTokenId { get; set; }

    [Doc("The URL of its picture; null unless it was minted by a direct call to the factory.")]
    public string? PictureUrl { get; set; }

    [Doc("The URL of its viewing statistics; null likewise.")]
    public string? StatsUrl { get; set; }

    [Doc("Its link into the Livetree app; null likewise.")]
    public string? AppLinkUrl { get; set; }
}

[Table("livetree.licenses", "Every licence that an NFT contract has had.", Past = Past.Kept)]
internal sealed record License(
    [Doc("The NFT contract.")] Address Contract,
    [Doc("Its place in the contract's history, from 0.")] long LicenseIndex
) : TimedRow
{
    [Doc("The URL of its text.")]
    public string Url { get; set; } = "";

    [Doc("When it was set.")]
    public DateTimeOffset SetAt { get; set; }

    [Doc("True for the contract's last licence.")]
    public bool IsCurrent { get; set; }
}

[Table("livetree.nft_transfers", "Each movement of a collective's NFT, mints and burns included.")]
[Index(nameof(Contract)), Index(nameof(Collective))]
internal sealed record CollectiveNftTransfer : HistoryRow
{
    [Doc(Rows.Collective.Reference)]
    public Address Collective { get; init; }

    [Doc("The NFT's contract.")]
    public Address Contract { get; init; }

    [Doc("The NFT's token id.")]
    public BigInteger TokenId { get; init; }

    [Doc("Who held it; zero for a mint.")]
    public Address Sender { get; init; }

    [Doc("Who got it; zero for a burn.")]
    public Address Receiver { get; init; }
}
