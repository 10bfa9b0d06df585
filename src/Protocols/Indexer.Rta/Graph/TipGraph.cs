namespace Indexer.Rta.Graph;

/// <summary>Tips, what the Distributor pays out, and curations.</summary>
internal static class TipGraph
{
    public static void Define(GraphBuilder graph)
    {
        graph
            .Table<EventTipping>("eventTippings")
            .OnePerShow("tipping")
            .Sums(row => row.TipCount)
            .Sums(row => row.TotalTips, per: row => row.ChainId);
        graph
            .Table<Tip>("tips")
            .OfShow("tips")
            .By(row => row.Tipper, "tips")
            .Sums(row => row.Amount, per: row => row.ChainId);
        graph
            .Table<TipperTotal>("tipperTotals")
            .OfShow("tippers")
            .By(row => row.Tipper, "tipperTotals")
            .Sums(row => row.TipCount)
            .Sums(row => row.Total, per: row => row.ChainId);
        graph
            .Table<Distribution>("distributions")
            .OnePerShow("distribution")
            .Sums(row => row.TotalDistributed, per: row => row.ChainId);
        graph
            .Table<Payout>("payouts")
            .OfShow("payouts")
            .By(row => row.Recipient, "payouts")
            .Sums(row => row.Amount, per: row => row.ChainId);
        graph
            .Table<Curation>("curations")
            .OnePerShow("curation")
            .By(row => row.Curator, "curations")
            .Sums(
                row => new
                {
                    row.TotalEarnings,
                    row.TotalWithdrawn,
                    row.PendingBalance,
                },
                per: row => row.ChainId
            );
    }
}
