using static Indexer.Livetree.LivetreeContracts;
using static Indexer.Livetree.LivetreeGetters;

namespace Indexer.Livetree.Projections;

/// <summary>The buy-in offers of generation 2, from its events.</summary>
internal static class OfferProjection
{
    public static void Define(ProtocolBuilder builder)
    {
        builder.On<MakeBuyInOffer>(BuyInManager, Make);
        builder.On<AcceptBuyInOffer>(BuyInManager, Accept);
        builder.On<RefundBuyInOffer>(BuyInManager, (refunded, rows) =>
            Offers.Refund(rows, rows.Edit(Offers.KeyOf(rows.Emitter.Parent, refunded.OfferId)))
        );
    }

    private static void Make(MakeBuyInOffer made, IProjection rows)
    {
        var manager = rows.Emitter.Parent;
        var offer = Offers.Open(rows, manager, generation: 2, made);
        Offers.RecordMade(rows, offer);

        // The curator fills an offer in SEDC at once, at a ratio that changes with no event.
        // Only the transfer tells the amount.
        var (token, before) = rows.Earlier.FirstOrDefault(earlier => earlier.Event is not DelegateVotesChanged);
        if (before is not TokenTransfer transfer || token.Address != manager || transfer.To != made.Buyer)
            return;
        if (made.OfferToken != rows.Call(token.Parent, SeedCToken))
            return;
        Offers.Fill(rows, offer, transfer.From, transfer.Value);
        AutoSaleProjection.Read(manager, rows);
    }

    private static void Accept(AcceptBuyInOffer accepted, IProjection rows)
    {
        // An offer in SEDC is filled already, should a real contract log this for it too.
        var offer = rows.Edit(Offers.KeyOf(rows.Emitter.Parent, accepted.OfferId));
        if (offer.State != OfferState.Accepted)
            Offers.Fill(rows, offer, accepted.Seller, offer.BuyAmount);
    }
}
