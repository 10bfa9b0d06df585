namespace Indexer.Livetree.Projections;

/// <summary>The steps of a buy-in offer, which are the same in both generations.</summary>
internal static class Offers
{
    public static BuyInOffer KeyOf(Address collective, ChainText id) =>
        new(collective, Hash.Keccak(id.Bytes.Span)) { OfferId = id.ToString(), OfferIdBytes = id.Bytes.ToArray() };

    public static BuyInOffer Open(IProjection rows, Address collective, int generation, MakeBuyInOffer terms)
    {
        Token.Describe(rows, terms.OfferToken);
        var offer = rows.Edit(KeyOf(collective, terms.OfferId));
        offer.Generation = generation;
        offer.Buyer = terms.Buyer;
        offer.Expiry = terms.Expiry;
        offer.BuyAmount = terms.BuyAmount;
        offer.OfferAmount = terms.OfferAmount;
        offer.OfferToken = terms.OfferToken;
        offer.State = OfferState.Pending;
        offer.Seller = null;
        offer.FilledAmount = 0;
        return offer;
    }

    public static void RecordMade(IProjection rows, BuyInOffer offer) =>
        Record(rows, offer, OfferChangeKind.Made, LivetreeActivity.OfferMade);

    public static void Fill(IProjection rows, BuyInOffer offer, Address? seller, BigInteger tokens)
    {
        StopAwaiting(rows, offer);
        offer.State = OfferState.Accepted;
        offer.Seller = seller;
        offer.FilledAmount = tokens;
        Record(rows, offer, OfferChangeKind.Accepted, LivetreeActivity.OfferAccepted);
    }

    public static void Refund(IProjection rows, BuyInOffer offer)
    {
        StopAwaiting(rows, offer);
        offer.State = OfferState.Refunded;
        Record(rows, offer, OfferChangeKind.Refunded, LivetreeActivity.OfferRefunded);
    }

    private static void StopAwaiting(IProjection rows, BuyInOffer offer)
    {
        if (offer.Generation == 1 && rows.Find(AwaitedFill.Of(offer)) is not null)
            rows.Edit(AwaitedFill.Of(offer)).Drop(offer);
    }

    private static void Record(IProjection rows, BuyInOffer offer, OfferChangeKind kind, LivetreeActivity activity)
    {
        rows.Add(
            new OfferChange
            {
                Collective = offer.Collective,
                OfferKey = offer.OfferKey,
                Kind = kind,
                Buyer = offer.Buyer,
                Seller = offer.Seller,
                FilledAmount = offer.FilledAmount,
                OfferAmount = offer.OfferAmount,
                OfferToken = offer.OfferToken,
            }
        );
        rows.Announce(
            activity,
            offer.Seller ?? offer.Buyer,
            offer.Collective.ToString(),
            offer.OfferAmount,
            offer.OfferToken,
            offer.Seller is null ? null : offer.Buyer
        );
    }
}
