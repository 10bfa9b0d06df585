using Indexer.Rta;
using static Indexer.Api.Leaderboards;

namespace Indexer.Api;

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
    public static void Define(Graph graph)
    {
        graph.Leaderboard(
            graph.Record<TopShow>("A show's place among those that sold a ticket.").OfShow(graph, null),
            "topShows",
            "The shows that sold best.",
            [
                graph.By<ShowRanking>(
                    "TICKETS counts the tickets sold; REVENUE sums their prices, in the show's own chain's coin."
                ),
            ],
            ranking =>
                Task.FromResult(
                    new Board(
                        ranking.Batch.Member<ShowRanking>("by") == ShowRanking.Revenue ? "revenue" : "tickets_sold",
                        "chain_id deployment event_id",
                        _ =>
                            $"select chain_id, deployment, event_id, count(*) as tickets_sold, sum(price) as revenue from rta.purchases s where {ranking.Holds("s")} group by 1, 2, 3"
                    )
                )
        );
        graph.Leaderboard(
            graph
                .Record<TopTipper>("A tipper's place. Each chain has its own coin, so a tipper has one entry for each.")
                .By(graph, "tipper", null),
            "topTippers",
            "Who tipped most.",
            [graph.By<TipperRanking>("AMOUNT sums the tips; TIPS counts them.")],
            ranking =>
                Task.FromResult(
                    new Board(
                        ranking.Batch.Member<TipperRanking>("by") == TipperRanking.Tips ? "tip_count" : "amount",
                        "chain_id tipper",
                        _ =>
                            $"select chain_id, tipper, count(*) as tip_count, sum(amount) as amount from rta.tips s where {ranking.Holds("s")} group by 1, 2"
                    )
                )
        );
    }

    private sealed record TopShow(
        [Doc(RankDoc)] int Rank,
        [Doc(ChainDoc)] long ChainId,
        [Doc(DeploymentDoc)] Address Deployment,
        [Doc(TicketEvent.Reference)] BigInteger EventId,
        [Doc("The tickets sold in the window.")] long TicketsSold,
        [Doc("What they were sold for, in the native coin.")] BigInteger Revenue
    );

    private sealed record TopTipper(
        [Doc(RankDoc)] int Rank,
        [Doc(ChainDoc)] long ChainId,
        [Doc("Who tipped.")] Address Tipper,
        [Doc("The number of tips in the window.")] long TipCount,
        [Doc("Their sum, in the native coin.")] BigInteger Amount
    );
}
