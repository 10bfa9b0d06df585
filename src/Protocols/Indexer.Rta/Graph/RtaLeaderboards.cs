namespace Indexer.Rta.Graph;

internal enum ShowRanking
{
    Tickets,
    Revenue,
}

internal enum TipperRanking
{
    Amount,
    Tips,
}

/// <summary>The shows and tippers that lead.</summary>
internal static class RtaLeaderboards
{
    private static readonly Argument<ShowRanking> ShowsBy = Argument.By<ShowRanking>(
        "TICKETS counts the tickets sold; REVENUE sums their prices, in the show's own chain's coin."
    );

    private static readonly Argument<TipperRanking> TippersBy = Argument.By<TipperRanking>(
        "AMOUNT sums the tips; TIPS counts them."
    );

    public static void Define(GraphBuilder graph)
    {
        var shows = graph.Record<TopShow>("A show's place among those that sold a ticket.").OfShow();
        graph.Leaderboard(shows, "topShows", "The shows that sold best.", [ShowsBy], ranking => Shows(shows, ranking));

        var tippers = graph
            .Record<TopTipper>("A tipper's place. Each chain has its own coin, so a tipper has one entry for each.")
            .By(entry => entry.Tipper);
        graph.Leaderboard(tippers, "topTippers", "Who tipped most.", [TippersBy], ranking => Tippers(tippers, ranking));
    }

    private static Board Shows(Entity<TopShow> entries, Ranking ranking) =>
        new(
            ranking.Arguments.Get(ShowsBy) == ShowRanking.Revenue
                ? entries.Columns(entry => entry.Revenue)
                : entries.Columns(entry => entry.TicketsSold),
            entries.Columns(entry => new
            {
                entry.ChainId,
                entry.Deployment,
                entry.EventId,
            }),
            $"""
            select chain_id, deployment, event_id, count(*) as tickets_sold, sum(price) as revenue
            from {SqlText.Table<TicketPurchase>()} sale where {ranking.InWindow("sale")} group by 1, 2, 3
            """
        );

    private static Board Tippers(Entity<TopTipper> entries, Ranking ranking) =>
        new(
            ranking.Arguments.Get(TippersBy) == TipperRanking.Tips
                ? entries.Columns(entry => entry.TipCount)
                : entries.Columns(entry => entry.Amount),
            entries.Columns(entry => new { entry.ChainId, entry.Tipper }),
            $"""
            select chain_id, tipper, count(*) as tip_count, sum(amount) as amount
            from {SqlText.Table<Tip>()} tip where {ranking.InWindow("tip")} group by 1, 2
            """
        );

    private sealed record TopShow(
        [Doc(Board.RankDoc)] int Rank,
        [Doc(Board.ChainDoc)] long ChainId,
        [Doc(Board.DeploymentDoc)] Address Deployment,
        [Doc(TicketEvent.Reference)] BigInteger EventId,
        [Doc("The tickets sold in the window.")] long TicketsSold,
        [Doc("What they were sold for, in the native coin.")] BigInteger Revenue
    );

    private sealed record TopTipper(
        [Doc(Board.RankDoc)] int Rank,
        [Doc(Board.ChainDoc)] long ChainId,
        [Doc("Who tipped.")] Address Tipper,
        [Doc("The number of tips in the window.")] long TipCount,
        [Doc("Their sum, in the native coin.")] BigInteger Amount
    );
}
