using static Indexer.Livetree.LivetreeContracts;
using static Indexer.Livetree.LivetreeGetters;

namespace Indexer.Livetree;

/// <summary>Buy-in offers: from events in generation 2, and from transaction input in generation 1, which logs none.</summary>
internal static class OfferProjection
{
    private static readonly Function AcceptV1 = new("acceptBuyInOffer(string)"),
        MakeV1 = new("makeBuyInOffer(uint256,string,uint256,uint256,uint256,address)");

    public static void Define(ProtocolBuilder builder)
    {
        builder.Prefetch<TokenTransfer>(ManagerV1, (transfer, context) => OfferFilledBy(transfer, context));
        builder.On<TokenTransfer>(ManagerV1, FillV1);
        builder.On<MakeBuyInOffer>(BuyInManager, Make);
        builder.On<AcceptBuyInOffer>(BuyInManager, Accept);
        builder.On<RefundBuyInOffer>(BuyInManager, Refund);
    }

    private static StoredOfferV1? OfferFilledBy(TokenTransfer transfer, ILogContext context)
    {
        // An offer can be paid in the collective's own token, which then moves to or from the manager.
        var manager = context.Emitter.Address;
        if (
            transfer.From.IsZero
            || transfer.To.IsZero
            || transfer.From == manager
            || context.Transaction() is not { } call
            || call.To != manager
        )
            return null;
        ChainText? id =
            AcceptV1.TryDecodeCall<ChainText>(call.Input.Span, out var accepted) ? accepted
            : MakeV1.TryDecodeCall<MakeArguments>(call.Input.Span, out var made) ? made.OfferId
            : default(ChainText?);
        return
            id is { } offerId
            && context.Call(manager, OfferV1, offerId) is { IsAccepted: true } offer
            && offer.Buyer == transfer.To
            ? offer with
            {
                OfferId = offerId,
            }
            : null;
    }

    private static void FillV1(TokenTransfer transfer, IProjection rows)
    {
        if (OfferFilledBy(transfer, rows) is not { } stored)
            return;
        var terms = new MakeBuyInOffer(
            stored.OfferId,
            stored.Buyer,
            stored.BuyAmount,
            stored.OfferAmount,
            stored.Expiry,
            stored.OfferToken
        );
        Fill(rows, Open(rows, rows.Emitter.Address, generation: 1, terms), transfer.From, transfer.Value);
    }

    private static void Make(MakeBuyInOffer made, IProjection rows)
    {
        var manager = rows.Emitter.Parent;
        var offer = Open(rows, manager, generation: 2, made);
        Record(rows, offer, OfferChangeKind.Made, LivetreeActivity.OfferMade);

        // The curator fills an offer in SEDC at once, at a ratio that changes with no event. Only the transfer tells the amount.
        if (
            rows.Earlier.FirstOrDefault(earlier => earlier.Event is not DelegateVotesChanged)
                is ({ } token, TokenTransfer transfer)
            && token.Address == manager
            && transfer.To == made.Buyer
            && made.OfferToken == rows.Call(token.Parent, SeedCToken)
        )
        {
            Fill(rows, offer, transfer.From, transfer.Value);
        }
    }

    private static void Accept(AcceptBuyInOffer accepted, IProjection rows)
    {
        // An offer in SEDC is filled already, should a real contract log this for it too.
        var offer = rows.Edit(KeyOf(rows.Emitter.Parent, accepted.OfferId));
        if (offer.State != OfferState.Accepted)
            Fill(rows, offer, accepted.Seller, offer.BuyAmount);
    }

    private static void Refund(RefundBuyInOffer refunded, IProjection rows)
    {
        var offer = rows.Edit(KeyOf(rows.Emitter.Parent, refunded.OfferId));
        offer.State = OfferState.Refunded;
        Record(rows, offer, OfferChangeKind.Refunded, LivetreeActivity.OfferRefunded);
    }

    private static BuyInOffer Open(IProjection rows, Address collective, int generation, MakeBuyInOffer terms)
    {
        Token.Describe(rows, terms.OfferToken);
        var offer = rows.Edit(KeyOf(collective, terms.OfferId));
        (offer.Generation, offer.Buyer, offer.Expiry) = (generation, terms.Buyer, terms.Expiry);
        (offer.BuyAmount, offer.OfferAmount, offer.OfferToken) = (terms.BuyAmount, terms.OfferAmount, terms.OfferToken);
        (offer.State, offer.Seller, offer.FilledAmount) = (OfferState.Pending, null, 0);
        return offer;
    }

    private static void Fill(IProjection rows, BuyInOffer offer, Address seller, BigInteger tokens)
    {
        (offer.State, offer.Seller, offer.FilledAmount) = (OfferState.Accepted, seller, tokens);
        Record(rows, offer, OfferChangeKind.Accepted, LivetreeActivity.OfferAccepted);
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

    private static BuyInOffer KeyOf(Address collective, ChainText id) =>
        new(collective, Hash.Keccak(id.Bytes.Span)) { OfferId = id.ToString(), OfferIdBytes = id.Bytes.ToArray() };

    private sealed record MakeArguments(BigInteger ItemId, ChainText OfferId);
}
