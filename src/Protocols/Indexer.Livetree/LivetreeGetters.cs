namespace Indexer.Livetree;

/// <summary>
/// The getters that indexing reads. Those that are not immutable need an archive node for old blocks.
/// </summary>
internal static class LivetreeGetters
{
    // Factory
    public static readonly Getter<Address> ManagerAt = new("managers(uint256)");
    public static readonly Getter<Address> SeedCToken = new("seedCToken()");
    public static readonly Getter<Address> SeedCTokenV1 = new("getSeedCToken()", Stability.Latest);

    // Manager
    public static readonly Getter<ChainText> Name = new("name()", Stability.Immutable);
    public static readonly Getter<ChainText> Symbol = new("symbol()", Stability.Immutable);
    public static readonly Getter<Address> GovernorOf = new("governor()", Stability.Immutable);
    public static readonly Getter<Address> VaultOf = new("nftVault()", Stability.Immutable);
    public static readonly Getter<Address> BuyInManagerOf = new("buyInManager()", Stability.Immutable);
    public static readonly Getter<Address> CuratorOf = new("curator()");
    public static readonly Getter<BigInteger> BuyOutFeeOf = new("buyoutFee()");
    public static readonly Getter<StoredOfferV1> OfferV1 = new("buyInOffers(string)");

    // The manager in generation 1, and the buy-in manager in generation 2
    public static readonly Getter<BigInteger> AutoSaleNumerator = new("autoSaleRatioNumerator()", Stability.Latest);
    public static readonly Getter<BigInteger> AutoSaleDenominator = new("autoSaleRatioDenominator()", Stability.Latest);
    public static readonly Getter<BigInteger> AutoSaleLimit = new("autoSaleLimit()", Stability.Latest);

    // Vault and NFT
    public static readonly Getter<Address[]> VaultTokens = new("getTokens()");
    public static readonly Getter<Address> ManagerOf = new("manager()", Stability.Immutable);
    public static readonly Getter<Address> RightsOwnerOf = new("getRightsOwner()");
    public static readonly Getter<Address> NftOwner = new("ownerOf(uint256)");
    public static readonly Getter<ChainText> TokenUri = new("tokenURI(uint256)");
    public static readonly Getter<ChainText> LaterTokenUri = new("tokenURI(uint256)", Stability.Latest);
    public static readonly Getter<Royalty> RoyaltyOf = new("royaltyInfo(uint256,uint256)", Stability.Latest);
    public static readonly Getter<LicenseInfo> Licenses = new("getLicenseInfo()", Stability.Latest);
    public static readonly Getter<StoredLicense> LicenseOf = new("license()");

    // Treasury
    public static readonly Getter<BigInteger[]> TreasuryBalances = new("GetHashtagNFTBalances(address[])");

    /// <summary>The sale price at which a royalty is in basis points.</summary>
    public static readonly BigInteger WholePrice = 10_000;

    public static BigInteger? RoyaltyBasisPoints(this IContractReader reader, Address contract, BigInteger tokenId) =>
        reader.TryCall(contract, RoyaltyOf, out var royalty, tokenId, WholePrice) ? royalty.Amount : null;

    public static BigInteger TreasuryBalanceOf(this IContractReader reader, Address account) =>
        reader.Call(reader.Deployment[LivetreeContracts.Treasury], TreasuryBalances, new[] { account }) is [var balance]
            ? balance
            : throw new IndexerException(
                $"the treasury gave no single balance for {account}. Check the Treasury address."
            );
}

internal sealed record StoredLicense(ChainText Url, BigInteger Timestamp);

internal sealed record Royalty(Address Receiver, BigInteger Amount);

/// <summary>
/// Each licence is its URL and its time in decimal. A wrapper starts with an empty one, which counts as none.
/// </summary>
internal sealed record LicenseInfo(ChainText[] Current, ChainText[][] History)
{
    public List<ChainText[]> All => [.. History.Append(Current).Where(IsLicense)];

    private static bool IsLicense(ChainText[] license, int index) =>
        license is [var url, _] && (index > 0 || !url.Bytes.IsEmpty);
}

/// <summary>Generation 1 numbers its states 0 pending, 1 rejected (never set), 2 accepted and 3 refunded.</summary>
internal sealed record StoredOfferV1(
    ChainText OfferId,
    BigInteger ItemId,
    BigInteger OfferAmount,
    BigInteger BuyAmount,
    BigInteger Expiry,
    byte State,
    Address Buyer,
    Address OfferToken
)
{
    public bool IsAccepted => State == 2;

    public bool IsRefunded => State == 3;

    public MakeBuyInOffer Terms => new(OfferId, Buyer, BuyAmount, OfferAmount, Expiry, OfferToken);
}
