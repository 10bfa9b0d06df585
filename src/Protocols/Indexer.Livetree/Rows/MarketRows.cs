namespace Indexer.Livetree.Rows;

internal enum OfferState
{
    Pending,
    Accepted,
    Refunded,
}

[Table(
    "livetree.buy_in_offers",
    "Offers to buy a collective's tokens. Generation 1 logs none: "
        + "without scanTransactions, only those that a direct call filled are here.",
    StoredAs = "livetree.buy_in_offer_records",
    Past = Past.Kept
)]
[Index(nameof(Buyer)), Index(nameof(OfferToken))]
internal sealed record BuyInOffer(
    [Doc(Rows.Collective.Reference)] Address Collective,
    [Doc(BuyInOffer.KeyDoc)] Hash OfferKey
) : CreatedRow
{
    public const string KeyDoc = "The Keccak-256 hash of the offer id's raw bytes.";
    public const string BuyerDoc = "Who made the offer.";
    public const string SellerDoc = "Whose tokens filled it; null until it is accepted, or if that cannot be known.";
    public const string FilledDoc =
        "The tokens that the buyer got; 0 until it is accepted. An offer in SEDC ignores the amount asked for.";
    public const string AmountDoc = "What the buyer pays, in the offer's token.";
    public const string TokenDoc = "The token that the buyer pays in; zero for the native coin.";

    [Doc("The buyer's own text for it, unique within the collective.")]
    public string OfferId { get; set; } = "";

    [Doc("The offer id's raw bytes, as the contract's functions take them.")]
    public byte[] OfferIdBytes { get; set; } = [];

    [Doc("The collective's generation, 1 or 2.")]
    public int Generation { get; set; }

    [Doc(BuyerDoc)]
    public Address Buyer { get; set; }

    [Doc("The collective's tokens asked for.")]
    public BigInteger BuyAmount { get; set; }

    [Doc(AmountDoc)]
    public BigInteger OfferAmount { get; set; }

    [Doc(TokenDoc)]
    public Address OfferToken { get; set; }

    [Doc("When it lapses, in Unix seconds.")]
    public BigInteger Expiry { get; set; }

    [Doc("A lapsed offer stays pending until it is refunded.")]
    public OfferState State { get; set; }

    [Doc("True if it is pending and its expiry is not after the indexed block's time.")]
    [Computed("r.state = 'pending' and r.expiry <= coalesce(extract(epoch from c.indexed_at), 0)")]
    public bool Lapsed { get; init; }

    [Doc(SellerDoc)]
    public Address? Seller { get; set; }

    [Doc(FilledDoc)]
    public BigInteger FilledAmount { get; set; }
}

[Table(
    "livetree.awaited_fills",
    "Generation 1's pending offers, by the transfer that would fill them. It is empty without scanTransactions."
)]
internal sealed record AwaitedFill(
    [Doc(Rows.Collective.Reference)] Address Collective,
    [Doc(BuyInOffer.BuyerDoc)] Address Buyer,
    [Doc("The collective's tokens asked for.")] BigInteger BuyAmount
) : StateRow
{
    [Doc("The offers' keys, oldest first.")]
    public Hash[] OfferKeys { get; set; } = [];

    public override bool IsEmpty => OfferKeys.Length == 0;

    public static AwaitedFill Of(BuyInOffer offer) => new(offer.Collective, offer.Buyer, offer.BuyAmount);

    public void Add(BuyInOffer offer) => OfferKeys = [.. OfferKeys.Union([offer.OfferKey])];

    public void Drop(BuyInOffer offer) => OfferKeys = [.. OfferKeys.Except([offer.OfferKey])];
}

internal enum OfferChangeKind
{
    Made,
    Accepted,
    Refunded,
}

[Table(
    "livetree.offer_changes",
    "Each time that an offer was made, accepted or refunded. "
        + "Without scanTransactions, generation 1 has only acceptances."
)]
[Index(nameof(Collective))]
internal sealed record OfferChange : HistoryRow
{
    [Doc(Rows.Collective.Reference)]
    public Address Collective { get; init; }

    [Doc(BuyInOffer.KeyDoc)]
    public Hash OfferKey { get; init; }

    [Doc("What happened to the offer.")]
    public OfferChangeKind Kind { get; init; }

    [Doc(BuyInOffer.BuyerDoc)]
    public Address Buyer { get; init; }

    [Doc(BuyInOffer.SellerDoc)]
    public Address? Seller { get; init; }

    [Doc(BuyInOffer.FilledDoc)]
    public BigInteger FilledAmount { get; init; }

    [Doc(BuyInOffer.AmountDoc)]
    public BigInteger OfferAmount { get; init; }

    [Doc(BuyInOffer.TokenDoc)]
    public Address OfferToken { get; init; }
}

[Table(
    "livetree.auto_sales",
    "The terms on which each curator fills offers in SEDC. They change with no log, and are read at each such fill.",
    Past = Past.Kept
)]
internal sealed record AutoSale([Doc(Rows.Collective.Reference)] Address Collective) : TimedRow
{
    [Doc("The collective's tokens that are given for the denominator's SEDC.")]
    public BigInteger RatioNumerator { get; set; }

    [Doc("The SEDC that buy the numerator's tokens.")]
    public BigInteger RatioDenominator { get; set; }

    [Doc("The most tokens that are sold this way, in all.")]
    public BigInteger SaleLimit { get; set; }

    [Doc("The block at whose end the terms were last read.")]
    public long ReadBlock { get; set; }
}

/// <summary>In the order of the contract's enum.</summary>
internal enum AuctionState
{
    Active,
    ClosedNoWinner,
    ClosedWithWinner,
    ClosedWinnerClaimed,
}

[Table("livetree.auctions", "Auctions of collectives' NFTs. They have no end time and no minimum.", Past = Past.Kept)]
[Index(nameof(Collective)), Index(nameof(Winner)), Index(nameof(NftContract))]
internal sealed record Auction([Doc("Its number in the marketplace, from 1.")] BigInteger AuctionId) : CreatedRow
{
    [Doc(Rows.Collective.Reference)]
    public Address Collective { get; set; }

    [Doc("The NFT's contract.")]
    public Address NftContract { get; set; }

    [Doc("The NFT's token id.")]
    public BigInteger TokenId { get; set; }

    [Doc("The proposal that started it; 0 if the curator did.")]
    public BigInteger ProposalId { get; set; }

    [Doc("How far it has come.")]
    public AuctionState State { get; set; }

    [Doc("The bid that was chosen, which need not be the highest; null if none was.")]
    public BigInteger? WinBidId { get; set; }

    [Doc("Who made that bid.")]
    public Address? Winner { get; set; }

    [Doc("The number of bids.")]
    public long BidCount { get; set; }

    [Doc("When it started.")]
    public DateTimeOffset StartedAt { get; set; }

    [Doc("When it was closed; null while it is active.")]
    public DateTimeOffset? EndedAt { get; set; }
}

/// <summary>In the order of the contract's enum.</summary>
internal enum BidState
{
    Deposit,
    Withdrawn,
}

[Table("livetree.bids", "The bids of each auction. They may be in different tokens.", Past = Past.Kept)]
[Index(nameof(Buyer)), Index(nameof(BidToken))]
internal sealed record Bid(
    [Doc("The auction.")] BigInteger AuctionId,
    [Doc("Its number in the auction, from 0.")] BigInteger BidId
) : CreatedRow
{
    [Doc("Who made it.")]
    public Address Buyer { get; set; }

    [Doc("The token that it is in; zero for the native coin.")]
    public Address BidToken { get; set; }

    [Doc("The amount, in that token.")]
    public BigInteger BidAmount { get; set; }

    [Doc("Deposit while the marketplace holds the money; withdrawn once it is refunded or has paid for the NFT.")]
    public BidState State { get; set; }

    [Doc("When it was made.")]
    public DateTimeOffset PlacedAt { get; set; }
}
