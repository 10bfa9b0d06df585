namespace Indexer.Rara.Graph;

internal enum NftRanking
{
    Hot,
    Reactions,
    Curators,
    Volume,
}

internal enum CuratorRanking
{
    Reactions,
    Nfts,
    Volume,
}

/// <summary>The NFTs, curators and reactions that lead by their spends.</summary>
internal static class SpendLeaderboards
{
    private const string SpendsDoc = "The spends in the window, free ones included, whatever their quantity.";
    private const string VolumeDoc =
        "What the reactions of those spends had cost, counting `paymentToken` alone; null without that argument.";
    private const string HotScoreDoc =
        "The sum over those spends of 0.5 ^ (age / half-life). "
        + "The half-life is a quarter of the window, and for ALL that of MONTH.";

    private static readonly Argument<NftRanking> NftsBy = Argument.By<NftRanking>(
        "HOT weighs recent spends more; REACTIONS counts spends; CURATORS counts distinct curators; "
            + "VOLUME sums one payment token."
    );

    private static readonly Argument<CuratorRanking> CuratorsBy = Argument.By<CuratorRanking>(
        "REACTIONS counts spends; NFTS counts distinct NFTs; VOLUME sums one payment token."
    );

    public static void Define(GraphBuilder graph)
    {
        var scripts = new SpendScripts(graph);
        var nfts = graph.Record<TrendingNft>("An NFT's place among those that had reactions.").OfNft();
        graph.Leaderboard(
            nfts,
            "trendingNfts",
            "The NFTs that had the most reactions.",
            [NftsBy, RankedToken.Argument],
            ranking => Nfts(nfts, scripts, ranking),
            SpendQueries.Facts
        );

        var curators = graph.Record<TopCurator>("A curator's place.").By(entry => entry.Curator);
        graph.Leaderboard(
            curators,
            "topCurators",
            "The curators who reacted most.",
            [CuratorsBy, RankedToken.Argument],
            ranking => Curators(curators, scripts, ranking),
            SpendQueries.Facts
        );

        var reactions = graph
            .Record<TopReaction>("A reaction's place.")
            .BelongsTo(graph.Of<Reaction>(), "reaction", (entry, reaction) => entry.ReactionId == reaction.ReactionId);
        graph.Leaderboard(reactions, "topReactions", "The reactions that were used most.", [], ranking =>
            Reactions(reactions, ranking)
        );
    }

    private static Board Nfts(Entity<TrendingNft> entries, SpendScripts scripts, Ranking ranking)
    {
        var by = ranking.Arguments.Get(NftsBy);
        var scores = by switch
        {
            NftRanking.Reactions => entries.Columns(entry => entry.ReactionCount),
            NftRanking.Curators => entries.Columns(entry => entry.CuratorCount),
            NftRanking.Volume => entries.Columns(entry => entry.Volume),
            _ => entries.Columns(entry => new { entry.HotScore, entry.ReactionCount }),
        };
        var queries = new SpendQueries(scripts, ranking, byVolume: by == NftRanking.Volume);
        var key = entries.Columns(entry => new
        {
            entry.NftChainId,
            entry.NftAddress,
            entry.NftId,
        });
        return new(scores, key, queries.Nfts(scores[0]));
    }

    private static Board Curators(Entity<TopCurator> entries, SpendScripts scripts, Ranking ranking)
    {
        var by = ranking.Arguments.Get(CuratorsBy);
        var score = by switch
        {
            CuratorRanking.Nfts => entries.Columns(entry => entry.NftCount),
            CuratorRanking.Volume => entries.Columns(entry => entry.Volume),
            _ => entries.Columns(entry => entry.ReactionCount),
        };
        var queries = new SpendQueries(scripts, ranking, byVolume: by == CuratorRanking.Volume);
        return new(score, entries.Columns(entry => entry.Curator), queries.Curators());
    }

    private static Board Reactions(Entity<TopReaction> entries, Ranking ranking)
    {
        SqlText ofAllTime = $"""
            select * from {SqlText.Table<Reaction>()} reaction where spend_count > 0 and {ranking.OnChains("reaction")}
            """;
        SqlText ofWindow = $"""
            select chain_id, deployment, reaction_id, count(*) as spend_count
            from {SqlText.Table<Spend>()} spend where {ranking.InWindow("spend")} group by 1, 2, 3
            """;
        return new(
            entries.Columns(entry => entry.SpendCount),
            entries.Columns(entry => new
            {
                entry.ChainId,
                entry.Deployment,
                entry.ReactionId,
            }),
            ranking.Window == Window.All ? ofAllTime : ofWindow
        );
    }

    private sealed record TrendingNft(
        [Doc(Board.RankDoc)] int Rank,
        [Doc(NftReference.ChainDoc)] BigInteger NftChainId,
        [Doc(NftReference.AddressDoc)] Address NftAddress,
        [Doc(NftReference.IdDoc)] BigInteger NftId,
        [Doc(SpendsDoc)] long ReactionCount,
        [Doc("The distinct curators of those spends.")] long CuratorCount,
        [Doc(VolumeDoc)] BigInteger? Volume,
        [Doc(HotScoreDoc)] double HotScore
    );

    private sealed record TopCurator(
        [Doc(Board.RankDoc)] int Rank,
        [Doc("The curator.")] Address Curator,
        [Doc(SpendsDoc)] long ReactionCount,
        [Doc("The distinct NFTs of those spends.")] long NftCount,
        [Doc(VolumeDoc)] BigInteger? Volume
    );

    private sealed record TopReaction(
        [Doc(Board.RankDoc)] int Rank,
        [Doc(Board.ChainDoc)] long ChainId,
        [Doc(Board.DeploymentDoc)] Address Deployment,
        [Doc("The reaction's ERC-1155 id.")] BigInteger ReactionId,
        [Doc(SpendsDoc)] long SpendCount
    );
}
