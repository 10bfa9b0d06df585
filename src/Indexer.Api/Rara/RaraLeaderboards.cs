using Indexer.Rara;
using static Indexer.Api.Leaderboards;

namespace Indexer.Api;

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

internal enum MakerRanking
{
    Sales,
    Earnings,
}

/// <summary>The NFTs, curators, makers, earners and reactions that lead.</summary>
internal static class RaraLeaderboards
{
    private const string NftKey = "nft_chain_id nft_address nft_id";
    private const string SpendsDoc = "The spends in the window, free ones included, whatever their quantity.";
    private const string VolumeDoc =
        "What the reactions of those spends had cost, counting `paymentToken` alone; null without that argument.";

    private static readonly Input PaymentToken = new(
        "paymentToken",
        "Address",
        "The one token that amounts are counted in. Ranking by an amount needs it."
    );

    public static void Define(Graph graph)
    {
        graph.Leaderboard(
            graph.Record<TrendingNft>("An NFT's place among those that had reactions.").OfNft(graph, null),
            "trendingNfts",
            "The NFTs that had the most reactions.",
            [
                graph.By<NftRanking>(
                    "HOT weighs recent spends more; REACTIONS counts spends; CURATORS counts distinct curators; VOLUME sums one payment token."
                ),
                PaymentToken,
            ],
            TrendingAsync
        );
        graph.Leaderboard(
            graph.Record<TopCurator>("A curator's place.").By(graph, "curator", null),
            "topCurators",
            "The curators who reacted most.",
            [
                graph.By<CuratorRanking>(
                    "REACTIONS counts spends; NFTS counts distinct NFTs; VOLUME sums one payment token."
                ),
                PaymentToken,
            ],
            CuratorsAsync
        );
        graph.Leaderboard(
            graph.Record<TopMaker>("A maker's place.").By(graph, "maker", null),
            "topMakers",
            "The makers whose reactions sold best.",
            [
                graph.By<MakerRanking>(
                    "SALES counts paid purchases; EARNINGS sums the maker rewards in one payment token."
                ),
                PaymentToken,
            ],
            MakersAsync
        );
        graph.Leaderboard(
            graph.Record<TopEarner>("An earner's place.").By(graph, "owner", null),
            "topEarners",
            "Who was granted the most in one token, as maker, creator and referrer together.",
            [PaymentToken with { Type = "Address!" }],
            EarnersAsync
        );
        graph.Leaderboard(
            graph
                .Record<TopReaction>("A reaction's place.")
                .BelongsTo(graph.Of<Reaction>(), "reaction", "reaction_id", null),
            "topReactions",
            "The reactions that were used most.",
            [],
            ranking =>
                Task.FromResult(
                    new Board("spend_count", "chain_id deployment reaction_id", _ =>
                        ranking.Window == Window.All
                            ? $"select * from rara.reactions s where spend_count > 0 and {ranking.Holds("s")}"
                            : $"select chain_id, deployment, reaction_id, count(*) as spend_count from rara.spends s where {ranking.Holds("s")} group by 1, 2, 3"
                    )
                )
        );
    }

    private static async Task<Board> TrendingAsync(Ranking ranking)
    {
        var by = ranking.Batch.Member<NftRanking>("by");
        var scores = by switch
        {
            NftRanking.Reactions => "reaction_count",
            NftRanking.Curators => "curator_count",
            NftRanking.Volume => "volume",
            _ => "hot_score reaction_count",
        };
        return new(
            scores,
            NftKey,
            (await SpendQueries.ForAsync(ranking, await TokenAsync(ranking, by == NftRanking.Volume), scores)).Nfts
        );
    }

    private static async Task<Board> CuratorsAsync(Ranking ranking)
    {
        var by = ranking.Batch.Member<CuratorRanking>("by");
        var score = by switch
        {
            CuratorRanking.Nfts => "nft_count",
            CuratorRanking.Volume => "volume",
            _ => "reaction_count",
        };
        return new(
            score,
            "curator",
            (
                await SpendQueries.ForAsync(ranking, await TokenAsync(ranking, by == CuratorRanking.Volume), score)
            ).Curators
        );
    }

    private static async Task<Board> MakersAsync(Ranking ranking)
    {
        var byEarnings = ranking.Batch.Member<MakerRanking>("by") == MakerRanking.Earnings;
        var token = await TokenAsync(ranking, byEarnings);
        return new(byEarnings ? "earnings" : "sale_count", "maker", sql =>
        {
            var earnings = token is null
                ? "null::numeric"
                : $"coalesce(sum(amount) filter (where payment_token = {sql.Bind(Scalar.Address, token)}), 0)";
            return $"""
                select owner as maker, count(*) as sale_count, {earnings} as earnings
                from rara.rewards s where kind = 'maker' and {ranking.Holds("s")} group by 1 {(
                    byEarnings ? $"having {earnings} > 0" : ""
                )}
                """;
        });
    }

    private static async Task<Board> EarnersAsync(Ranking ranking)
    {
        var token = await TokenAsync(ranking, isNeeded: true);
        var (table, amount) =
            ranking.Window == Window.All ? ("rara.reward_accounts", "earned") : ("rara.rewards", "amount");
        return new("earnings", "owner", sql =>
            $"select owner, sum({amount}) as earnings from {table} s where payment_token = {sql.Bind(Scalar.Address, token)} and {ranking.Holds("s")} group by 1 having sum({amount}) > 0"
        );
    }

    private static async Task<string?> TokenAsync(Ranking ranking, bool isNeeded)
    {
        if (ranking.Batch.Text(PaymentToken.Name, Scalar.Address) is not { } token)
            return isNeeded
                ? throw Refusal.BadInput(
                    "Ranking by an amount needs paymentToken, since amounts in different tokens cannot be added."
                )
                : null;
        if (ranking.End.Chains.Count <= 1)
            return token;
        var sql = ranking.Batch.NewStatement();
        var chains = new Select(
            [],
            $"from rara.reactions s where payment_token = {sql.Bind(Scalar.Address, token)} and {ranking.End.Where("s", _ => "true")} group by chain_id"
        );
        return (await sql.RunAsync(ranking.Batch.Snapshot, chains, ranking.Batch.Cancel)).Count <= 1
            ? token
            : throw Refusal.BadInput(
                "This address is a payment token on several chains, and their amounts cannot be added. Add chainId."
            );
    }

    private sealed record TrendingNft(
        [Doc(RankDoc)] int Rank,
        [Doc(NftReference.ChainDoc)] BigInteger NftChainId,
        [Doc(NftReference.AddressDoc)] Address NftAddress,
        [Doc(NftReference.IdDoc)] BigInteger NftId,
        [Doc(SpendsDoc)] long ReactionCount,
        [Doc("The distinct curators of those spends.")] long CuratorCount,
        [Doc(VolumeDoc)] BigInteger? Volume,
        [Doc(
            "The sum over those spends of 0.5 ^ (age / half-life). The half-life is a quarter of the window, and for ALL that of MONTH."
        )]
            double HotScore
    );

    private sealed record TopCurator(
        [Doc(RankDoc)] int Rank,
        [Doc("The curator.")] Address Curator,
        [Doc(SpendsDoc)] long ReactionCount,
        [Doc("The distinct NFTs of those spends.")] long NftCount,
        [Doc(VolumeDoc)] BigInteger? Volume
    );

    private sealed record TopMaker(
        [Doc(RankDoc)] int Rank,
        [Doc("The registered owner of the NFTs that the reactions are made from.")] Address Maker,
        [Doc("The paid purchases of those reactions in the window.")] long SaleCount,
        [Doc("The maker rewards in the window, counting `paymentToken` alone; null without that argument.")]
            BigInteger? Earnings
    );

    private sealed record TopEarner(
        [Doc(RankDoc)] int Rank,
        [Doc("Who earned the rewards.")] Address Owner,
        [Doc("The rewards in the window, in `paymentToken`.")] BigInteger Earnings
    );

    private sealed record TopReaction(
        [Doc(RankDoc)] int Rank,
        [Doc(ChainDoc)] long ChainId,
        [Doc(DeploymentDoc)] Address Deployment,
        [Doc("The reaction's ERC-1155 id.")] BigInteger ReactionId,
        [Doc(SpendsDoc)] long SpendCount
    );
}
