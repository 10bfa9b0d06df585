namespace Indexer.Livetree;

/// <summary>The getters that indexing reads. Those that are not immutable need an archive node for old blocks.</summary>
internal static class LivetreeGetters
{
    // Factory
    public static readonly Getter<Address> ManagerAt = new("managers(uint256)"),
        SeedCToken = new("seedCToken()");

    // Manager
    public static readonly Getter<ChainText> Name = new("name()", Stability.Immutable),
        Symbol = new("symbol()", Stability.Immutable);
    public static readonly Getter<Address> GovernorOf = new("governor()", Stability.Immutable),
        VaultOf = new("nftVault()", Stability.Immutable),
        BuyInManagerOf = new("buyInManager()", Stability.Immutable),
        CuratorOf = new("curator()");
    public static readonly Getter<BigInteger> BuyOutFeeOf = new("buyoutFee()");
    public static readonly Getter<StoredOfferV1> OfferV1 = new("buyInOffers(string)");

    // Vault and NFT
    public static readonly Getter<Address[]> VaultTokens = new("getTokens()");
    public static readonly Getter<Address> ManagerOf = new("manager()", Stability.Immutable),
        RightsOwnerOf = new("getRightsOwner()"),
        NftOwner = new("ownerOf(uint256)");
    public static readonly Getter<ChainText> TokenUri = new("tokenURI(uint256)");
    public static readonly Getter<StoredLicense> LicenseOf = new("license()");

    // Treasury
    public static readonly Getter<BigInteger[]> TreasuryBalances = new("GetHashtagNFTBalances(address[])");

    public static BigInteger TreasuryBalanceOf(this IContractReader reader, Address account) =>
        reader.Call(reader.Deployment[LivetreeContracts.Treasury], TreasuryBalances, new[] { account }) is [var balance]
            ? balance
            : throw new IndexerException(
                $"the treasury gave no single balance for {account}. Check the Treasury address."
            );
}

internal sealed record StoredLicense(ChainText Url, BigInteger Timestamp);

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
}
