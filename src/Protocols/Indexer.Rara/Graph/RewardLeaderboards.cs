namespace Indexer.Rara.Graph;

internal enum MakerRanking
{
    Sales,
    Earnings,
}

internal enum RewardRanking
{
    Rewards,
    Earnings,
}

/// <summary>The accounts that lead by their rewards.</summary>
internal static class RewardLeaderboards
{
    private static readonly Argument<MakerRanking> MakersBy = Argument.By<MakerRanking>(
        "SALES counts paid purchases; EARNINGS sums the maker rewards in one payment token."
    );

    private static readonly Argument<RewardRanking> RewardsBy = Argument.By<RewardRanking>(
        "REWARDS counts the rewards; EARNINGS sums them in one payment token."
    );

    public static void Define(GraphBuilder graph)
    {
        var makers = graph.Record<TopMaker>("A maker's place.").By(entry => entry.Maker);
        graph.Leaderboard(
            makers,
            "topMakers",
            "The makers whose reactions sold best.",
            [MakersBy, RankedToken.Argument],
            ranking => Makers(makers, ranking),
            RankedToken.IsOnSeveralChains
        );

        var rewarded = graph.Record<TopRewarded>("A creator's or a referrer's place.").By(entry => entry.Owner);
        DefineKind(
            rewarded,
            RewardKind.Creator,
            "topCreators",
            "The creators with the most cuts of purchases and withdrawals."
        );
        DefineKind(rewarded, RewardKind.Referrer, "topReferrers", "Who referred the most purchases and spends.");

        var earners = graph.Record<TopEarner>("An earner's place.").By(entry => entry.Owner);
        graph.Leaderboard(
            earners,
            "topEarners",
            "Who was granted the most in one token, as maker, creator and referrer together.",
            [RankedToken.Argument with { IsRequired = true }],
            ranking => Earners(earners, ranking),
            RankedToken.IsOnSeveralChains
        );
    }

    private static void DefineKind(Entity<TopRewarded> entries, RewardKind kind, string name, string description)
    {
        entries.Graph.Leaderboard(
            entries,
            name,
            description,
            [RewardsBy, RankedToken.Argument],
            Rank,
            RankedToken.IsOnSeveralChains
        );

        Board Rank(Ranking ranking)
        {
            var byEarnings = ranking.Arguments.Get(RewardsBy) == RewardRanking.Earnings;
            return new(
                byEarnings ? entries.Columns(entry => entry.Earnings) : entries.Columns(entry => entry.RewardCount),
                entries.Columns(entry => entry.Owner),
                RewardsOf(kind, ranking, byEarnings)
            );
        }
    }

    private static Board Makers(Entity<TopMaker> entries, Ranking ranking)
    {
        var byEarnings = ranking.Arguments.Get(MakersBy) == MakerRanking.Earnings;
        var rewards = RewardsOf(RewardKind.Maker, ranking, byEarnings);
        return new(
            byEarnings ? entries.Columns(entry => entry.Earnings) : entries.Columns(entry => entry.SaleCount),
            entries.Columns(entry => entry.Maker),
            $"select owner as maker, reward_count as sale_count, earnings from ({rewards}) made"
        );
    }

    private static SqlText RewardsOf(RewardKind kind, Ranking ranking, bool byEarnings)
    {
        var earnings = RankedToken.Sum($"amount", RankedToken.Of(ranking, isNeeded: byEarnings));
        var isListed = byEarnings ? $"{earnings} > 0" : SqlText.Raw("true");
        return $"""
            select owner, count(*) as reward_count, {earnings} as earnings
            from {SqlText.Table<Reward>()} reward where kind = {SnakeCase.Of(kind)} and {ranking.InWindow("reward")}
            group by 1 having {isListed}
            """;
    }

    private static Board Earners(Entity<TopEarner> entries, Ranking ranking)
    {
        // Balances keep what was ever earned, even once it is all claimed.
        SqlText ofAllTime = $"(select *, earned as amount from {SqlText.StoredTable<RewardBalance>()} balance)";
        var rewards = ranking.Window == Window.All ? ofAllTime : SqlText.Table<Reward>();
        return new(
            entries.Columns(entry => entry.Earnings),
            entries.Columns(entry => entry.Owner),
            $"""
            select owner, sum(amount) as earnings from {rewards} reward
            where payment_token = {RankedToken.Of(ranking, isNeeded: true)} and {ranking.InWindow("reward")}
            group by 1 having sum(amount) > 0
            """
        );
    }

    private sealed record TopMaker(
        [Doc(Board.RankDoc)] int Rank,
        [Doc("The registered owner of the NFTs that the reactions are made from.")] Address Maker,
        [Doc("The paid purchases of those reactions in the window.")] long SaleCount,
        [Doc("The maker rewards in the window, counting `paymentToken` alone; null without that argument.")]
            BigInteger? Earnings
    );

    private sealed record TopRewarded(
        [Doc(Board.RankDoc)] int Rank,
        [Doc("Who earned the rewards.")] Address Owner,
        [Doc("Its rewards of this kind in the window.")] long RewardCount,
        [Doc("Their sum, counting `paymentToken` alone; null without that argument.")] BigInteger? Earnings
    );

    private sealed record TopEarner(
        [Doc(Board.RankDoc)] int Rank,
        [Doc("Who earned the rewards.")] Address Owner,
        [Doc("The rewards in the window, in `paymentToken`.")] BigInteger Earnings
    );
}
