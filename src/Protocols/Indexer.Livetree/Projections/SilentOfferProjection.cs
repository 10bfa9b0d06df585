using static Indexer.Livetree.LivetreeCalls;
using static Indexer.Livetree.LivetreeContracts;
using static Indexer.Livetree.LivetreeGetters;

namespace Indexer.Livetree.Projections;

/// <summary>
/// The buy-in offers of generation 1, which logs none. A fill shows as a transfer in a call to the manager.
/// </summary>
internal static class SilentOfferProjection
{
    public static void Define(ProtocolBuilder builder)
    {
        builder.Prefetch<TokenTransfer>(ManagerV1, (transfer, context) => FillBy(transfer, context));
        builder.On<TokenTransfer>(ManagerV1, Fill);
    }

    private static void Fill(TokenTransfer transfer, IProjection rows)
    {
        // The manager moves the tokens before it calls anyone.
        // Any later transfer is the doing of the buyer's own token.
        var manager = rows.Emitter.Address;
        if (rows.Earlier.Any(earlier => earlier.Emitter.Address == manager && earlier.Event is TokenTransfer))
            return;
        if (FillBy(transfer, rows) is not { } fill)
            return;
        Offers.Fill(rows, Offers.Open(rows, manager, generation: 1, fill.Terms), transfer.From, transfer.Value);
        if (fill.IsAutoSale)
            AutoSaleProjection.Read(manager, rows);
    }

    private static DirectFill? FillBy(TokenTransfer transfer, ILogContext context)
    {
        var manager = context.Emitter.Address;
        if (transfer.From.IsZero || transfer.To.IsZero)
            return null;
        var made = context.DirectCall<OfferArguments>(manager, MakeOfferCall);
        if ((made?.OfferId ?? context.DirectCall<AcceptArguments>(manager, AcceptOfferCall)?.OfferId) is not { } id)
            return null;

        var offer = context.Call(manager, OfferV1, id);
        if (!offer.IsAccepted || offer.Buyer != transfer.To)
            return null;

        // Only SEDC is filled as it is offered. Another token may fake a transfer, and be accepted later in the block.
        if (made is not null && IsNoSedc(offer.OfferToken, context))
            return null;
        return new(offer.Terms with { OfferId = id }, IsAutoSale: made is not null);
    }

    private static bool IsNoSedc(Address token, ILogContext context) =>
        context.TryCall(context.Emitter.Parent, SeedCTokenV1, out var sedc) && token != sedc;

    private sealed record AcceptArguments(ChainText OfferId);

    private sealed record DirectFill(MakeBuyInOffer Terms, bool IsAutoSale);
}
