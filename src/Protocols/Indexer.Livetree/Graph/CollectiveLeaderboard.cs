namespace Indexer.Livetree.Graph;

internal enum CollectiveRanking
{
    Holders,
    Treasury,
}

/// <summary>The collectives that lead.</summary>
internal static class CollectiveLeaderboard
{
    private static readonly Argument<CollectiveRanking> By = Argument.By<CollectiveRanking>(
        "HOLDERS ranks by the accounts that hold its tokens; TREASURY by its treasury balance, in its own chain's coin."
    );

    public static void Define(GraphBuilder graph)
    {
        var entries = graph.Record<TopCollective>("A collective's place.").OfCollective();
        var script = graph.Script("collective_growth.sql");
        graph.Leaderboard(
            entries,
            "topCollectives",
            "The collectives that grew most in the window. For ALL, those are the largest.",
            [By],
            ranking => new Board(
                ranking.Arguments.Get(By) == CollectiveRanking.Treasury
                    ? entries.Columns(entry => new { entry.TreasuryChange, entry.TreasuryBalance })
                    : entries.Columns(entry => new { entry.HolderChange, entry.HolderCount }),
                entries.Columns(entry => new
                {
                    entry.ChainId,
                    entry.Deployment,
                    entry.Collective,
                }),
                script.Fill(("at_start", Ranking.AtStart<Collective>()), ("on_chains", ranking.OnChains("present")))
            )
        );
    }

    private sealed record TopCollective(
        [Doc(Board.RankDoc)] int Rank,
        [Doc(Board.ChainDoc)] long ChainId,
        [Doc(Board.DeploymentDoc)] Address Deployment,
        [Doc(Rows.Collective.Reference)] Address Collective,
        [Doc("The accounts that hold its tokens now.")] long HolderCount,
        [Doc("How many more that is than at the window's start. May be negative.")] long HolderChange,
        [Doc("Its treasury balance now, in the native coin.")] BigInteger TreasuryBalance,
        [Doc("How much more that is than at the window's start. May be negative.")] BigInteger TreasuryChange
    );
}
