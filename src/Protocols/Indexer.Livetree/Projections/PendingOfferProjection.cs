using static Indexer.Livetree.LivetreeCalls;
using static Indexer.Livetree.LivetreeContracts;
using static Indexer.Livetree.LivetreeGetters;

namespace Indexer.Livetree.Projections;

/// <summary>
/// The offers of generation 1 that only a scan of transactions finds. Their terms and states are the getter's.
/// </summary>
internal static class PendingOfferProjection
{
    public static void Define(ProtocolBuilder builder)
    {
        builder.OnCall<OfferArguments>(ManagerV1, MakeOfferCall, Make);
        builder.OnCall<OfferArguments>(ManagerV1, RefundOfferCall, Refund);
        builder.On<TokenTransfer>(ManagerV1, FillThroughContract);
    }

    private static void Make(OfferArguments made, IProjection rows)
    {
        // A direct fill in the same block has made the row already.
        var manager = rows.Emitter.Address;
        var stored = rows.Call(manager, OfferV1, made.OfferId);
        if (stored.IsAccepted && rows.Find(Offers.KeyOf(manager, made.OfferId)) is { State: OfferState.Accepted })
            return;

        var offer = Open(rows, made.OfferId, stored);
        Offers.RecordMade(rows, offer);
        if (stored.IsAccepted)
            Offers.Fill(rows, offer, seller: null, offer.BuyAmount);
        else
            rows.Edit(AwaitedFill.Of(offer)).Add(offer);
    }

    private static void Refund(OfferArguments refunded, IProjection rows)
    {
        var stored = rows.Call(rows.Emitter.Address, OfferV1, refunded.OfferId);
        var known = rows.Find(Offers.KeyOf(rows.Emitter.Address, refunded.OfferId));
        if (stored.IsRefunded && known?.State != OfferState.Refunded)
            Offers.Refund(rows, Open(rows, refunded.OfferId, stored));
    }

    /// <summary>
    /// A fill through another contract looks like any transfer, but to a buyer who waits for just that amount.
    /// </summary>
    private static void FillThroughContract(TokenTransfer transfer, IProjection rows)
    {
        var manager = rows.Emitter.Address;
        if (transfer.From.IsZero || rows.Find(new AwaitedFill(manager, transfer.To, transfer.Value)) is not { } awaited)
            return;
        if (rows.Transaction()?.To == manager)
            return;

        var ids = awaited
            .OfferKeys.Select(key => new ChainText(rows.Find(new BuyInOffer(manager, key))!.OfferIdBytes))
            .ToList();
        ids.ForEach(id => rows.Want(manager, OfferV1, id));
        if (ids.FindAll(id => rows.Call(manager, OfferV1, id).IsAccepted) is [var filled, ..])
            Offers.Fill(rows, rows.Edit(Offers.KeyOf(manager, filled)), transfer.From, transfer.Value);
    }

    private static BuyInOffer Open(IProjection rows, ChainText id, StoredOfferV1 stored) =>
        Offers.Open(rows, rows.Emitter.Address, generation: 1, stored.Terms with { OfferId = id });
}
