namespace Indexer.Livetree;

[Table("livetree.nft_contracts", "The NFT contracts of collectives: one for each item.")]
[Index(nameof(Collective))]
internal sealed record NftContract([Doc("The contract.")] Address Address) : StateRow
{
    public const string RightsOwnerDoc = "Who holds the rights to the work.";
    public const string LicenseDoc = "The URL of the present licence; empty if there is none.";

    [Doc(Livetree.Collective.Reference)]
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
    StoredAs = "livetree.nft_records"
)]
[Index(nameof(Collective)), Index(nameof(Owner))]
internal sealed record CollectiveNft(
    [Doc("The NFT's contract.")] Address Contract,
    [Doc("The NFT's token id.")] BigInteger TokenId
) : StateRow
{
    private const string OfContract =
        " from {livetree.nft_contracts} n where n.address = r.contract and n.chain_id = r.chain_id and n.deployment = r.deployment";

    [Doc(Livetree.Collective.Reference)]
    public Address Collective { get; set; }

    [Doc("Who holds it; zero once it is unwrapped.")]
    public Address Owner { get; set; }

    [Doc("True while the collective's vault holds it.")]
    public bool InVault { get; set; }

    [Doc("The URL of its metadata when it was minted; null once it is unwrapped.")]
    public string? TokenUri { get; set; }

    [Doc(NftContract.RightsOwnerDoc), Computed("select n.rights_owner" + OfContract)]
    public Address RightsOwner { get; init; }

    [Doc(NftContract.LicenseDoc), Computed("select n.license_url" + OfContract)]
    public string LicenseUrl { get; init; } = "";
}

[Table("livetree.licenses", "Every licence that an NFT contract has had.")]
internal sealed record License(
    [Doc("The NFT contract.")] Address Contract,
    [Doc("Its place in the contract's history, from 0.")] long LicenseIndex
) : StateRow
{
    [Doc("The URL of its text.")]
    public string Url { get; set; } = "";

    [Doc("When it was set.")]
    public DateTimeOffset SetAt { get; set; }

    [Doc("True for the contract's last licence.")]
    public bool IsCurrent { get; set; }
}

[Table("livetree.nft_transfers", "Each movement of a collective's NFT, mints and burns included.")]
[Index(nameof(Contract))]
internal sealed record CollectiveNftTransfer : HistoryRow
{
    [Doc(Livetree.Collective.Reference)]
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
