namespace Indexer.Livetree;

/// <summary>The functions whose arguments are read out of a transaction, since no log or getter tells them.</summary>
internal static class LivetreeCalls
{
    private const string CollectiveTuple =
        "(uint256,uint256,uint256,uint256,string,string,string,string,string,string,string,string,"
        + "uint256,uint256,string,uint256,string)";

    public static readonly Function MintCall = new($"mint({CollectiveTuple})");
    public static readonly Function MintForUserCall = new($"mintForUser({CollectiveTuple},string)");
    public static readonly Function ImportCall = new($"ImportExistingNfts(address[],uint256[],{CollectiveTuple})");
    public static readonly Function MintNftCall = new("mintNFT((uint256,string,string,string,string,string,string))");
    public static readonly Function WrapCall = new("wrapToken(address,uint256)");
    public static readonly Function MakeOfferCall = new(
        "makeBuyInOffer(uint256,string,uint256,uint256,uint256,address)"
    );
    public static readonly Function AcceptOfferCall = new("acceptBuyInOffer(string)");
    public static readonly Function RefundOfferCall = new("refundMyExpiredOffer(uint256,string)");

    /// <summary>
    /// The arguments, if the log's transaction itself called that function of that contract; else null.
    /// </summary>
    public static T? DirectCall<T>(this ILogContext context, Address contract, Function function)
        where T : class
    {
        if (context.Transaction() is not { } call || call.To != contract)
            return null;
        return function.TryDecodeCall<T>(call.Input.Span, out var arguments) ? arguments : null;
    }
}

internal sealed record MintArguments(CollectiveParameters Parameters);

internal sealed record MintForUserArguments(CollectiveParameters Parameters, ChainText Creator);

internal sealed record ImportArguments(Address[] Contracts, BigInteger[] TokenIds, CollectiveParameters Parameters);

/// <summary>The first arguments of making or refunding an offer in generation 1.</summary>
internal sealed record OfferArguments(BigInteger ItemId, ChainText OfferId);

internal sealed record MintNftArguments(ItemParameters Parameters);

/// <summary>The arguments of any function that takes an address and a number.</summary>
internal sealed record AddressAndNumber(Address Address, BigInteger Number);

internal sealed record CollectiveParameters(
    BigInteger ItemId,
    BigInteger TotalSupply,
    BigInteger ListPrice,
    BigInteger Fee,
    ChainText Name,
    ChainText Symbol,
    ChainText LogoUrl,
    ChainText MediaUrl,
    ChainText MetadataUrl,
    ChainText StatsUrl,
    ChainText PictureUrl,
    ChainText AppLinkUrl,
    BigInteger OwnerPercentage,
    BigInteger BuyerPercentage,
    ChainText UserName,
    BigInteger BuyerItemId,
    ChainText BuyerOffer
)
{
    public ItemParameters Item => new(ItemId, Name, Symbol, MetadataUrl, StatsUrl, PictureUrl, AppLinkUrl);
}

internal sealed record ItemParameters(
    BigInteger ItemId,
    ChainText Name,
    ChainText Symbol,
    ChainText MetadataUrl,
    ChainText StatsUrl,
    ChainText PictureUrl,
    ChainText AppLinkUrl
);
