using static Indexer.Rta.RtaContracts;

namespace Indexer.Rta.Projections;

/// <summary>Tips and the Distributor's payouts. The two are unrelated: tips never reach the Distributor.</summary>
internal static class TipProjection
{
    public static void Define(ProtocolBuilder builder)
    {
        builder.On<TippingRegistered>(LiveTipping, (registered, rows) =>
            rows.Edit(new EventTipping(registered.EventId)).ReservePrice = registered.ReservePrice
        );
        builder.On<TipReceived>(LiveTipping, Receive);
        builder.On<NewHighestTipper>(LiveTipping, (lead, rows) =>
        {
            var tipping = rows.Edit(new EventTipping(lead.EventId));
            tipping.HighestTipper = lead.NewHighest;
            tipping.HighestTip = lead.Amount;
        });
        // Its highestTipper is the creator when the reserve is missed, so that field is left alone.
        builder.On<TippingFinalized>(LiveTipping, (closed, rows) =>
        {
            var tipping = rows.Edit(new EventTipping(closed.EventId));
            tipping.Finalized = true;
            tipping.ReserveMet = closed.ReservePriceMet;
        });

        builder.On<SharesRegistered>(Distributor, (shares, rows) =>
        {
            var distribution = rows.Edit(new Distribution(shares.EventId));
            distribution.CreatorShareBps = shares.CreatorShare;
            distribution.TreasuryShareBps = shares.TreasuryShare;
        });
        builder.On<TipDistributed>(Distributor, Pay);
    }

    private static void Receive(TipReceived tip, IProjection rows)
    {
        var tipping = rows.Edit(new EventTipping(tip.EventId));
        var tipper = rows.Edit(new TipperTotal(tip.EventId, tip.Tipper));
        tipping.TotalTips += tip.Amount;
        tipping.TipCount++;
        tipper.Total += tip.Amount;
        if (tipper.TipCount++ == 0)
            tipping.TipperCount++;

        rows.Add(
            new Tip
            {
                EventId = tip.EventId,
                TipId = tip.TipId,
                Tipper = tip.Tipper,
                Amount = tip.Amount,
                Message = tip.Message.ToString(),
                SentAt = rows.BlockTime,
            }
        );
        rows.Announce(RtaActivity.TipSent, tip.Tipper, rows.SubjectOf(tip.EventId), tip.Amount, Address.Zero);
    }

    private static void Pay(TipDistributed paid, IProjection rows)
    {
        var distribution = rows.Edit(new Distribution(paid.EventId));
        distribution.TotalDistributed += paid.Amount;
        rows.Add(
            new Payout
            {
                EventId = paid.EventId,
                PayoutIndex = distribution.PayoutCount++,
                Recipient = paid.Recipient,
                Amount = paid.Amount,
                Kind = paid.DistributionType.ToString(),
                PaidAt = rows.BlockTime,
            }
        );
        rows.Announce(RtaActivity.TipsPaidOut, paid.Recipient, rows.SubjectOf(paid.EventId), paid.Amount, Address.Zero);
    }
}
