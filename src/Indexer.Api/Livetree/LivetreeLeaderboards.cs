using static Indexer.Api.Leaderboards;

namespace Indexer.Api;

internal enum CollectiveRanking
{
    Holders,
    Treasury,
}

/// <summary>The collectives that lead.</summary>
internal static class LivetreeLeaderboards
{
    public static void Define(Graph graph) =>
        graph.Leaderboard(
            graph.Record<TopCollective>("A collective's place.").OfCollective(graph, null),
            "topCollectives",
            "The collectives that grew most in the window. For ALL, those are the largest.",
            [
                graph.By<CollectiveRanking>(
                    "HOLDERS ranks by the accounts that hold its tokens; TREASURY by its treasury balance, in its own chain's coin."
                ),
            ],
            async ranking =>
            {
                var start = ranking.Length is { } length
                    ? await ranking.End.AtAsync(ranking.Batch, chain => chain.Time!.Value - length)
                    : new Moment([]);
                var scores =
                    ranking.Batch.Member<CollectiveRanking>("by") == CollectiveRanking.Treasury
                        ? "treasury_change treasury_balance"
                        : "holder_change holder_count";
                return new Board(scores, "chain_id deployment collective", sql => $"""
                        select chain_id, deployment, address as collective, present.holder_count, present.treasury_balance,
                               present.holder_count - coalesce(earlier.holder_count, 0) as holder_change,
                               present.treasury_balance - coalesce(earlier.treasury_balance, 0) as treasury_change
                        from livetree.collectives present left join {sql.Expand(
                            "{livetree.collectives}",
                            start
                        )} earlier using (address, chain_id, deployment)
                        where {ranking.End.Where("present", _ => "true")}
                        """);
            }
        );

    private sealed record TopCollective(
        [Doc(RankDoc)] int Rank,
        [Doc(ChainDoc)] long ChainId,
        [Doc(DeploymentDoc)] Address Deployment,
        [Doc(Livetree.Collective.Reference)] Address Collective,
        [Doc("The accounts that hold its tokens now.")] long HolderCount,
        [Doc("How many more that is than at the window's start. May be negative.")] long HolderChange,
        [Doc("Its treasury balance now, in the native coin.")] BigInteger TreasuryBalance,
        [Doc("How much more that is than at the window's start. May be negative.")] BigInteger TreasuryChange
    );
}
