using System.Linq.Expressions;

namespace Indexer.Rara.Graph;

/// <summary>What makers, creators and referrers have earned and claimed.</summary>
internal static class RewardGraph
{
    public static void Define(GraphBuilder graph)
    {
        var balances = graph
            .Table<RewardBalance>("rewardBalances")
            .SumsRewards(per: row => new { row.ChainId, row.PaymentToken })
            .Sums(
                row => new
                {
                    row.EarnedAsMaker,
                    row.EarnedAsCreator,
                    row.EarnedAsReferrer,
                },
                per: row => new { row.ChainId, row.PaymentToken }
            )
            .By(row => row.Owner, "rewardBalances")
            .PaidIn(row => row.PaymentToken, "rewardBalances");
        graph
            .Table<Reward>("rewards")
            .By(row => row.Owner, "rewards")
            .PaidIn(row => row.PaymentToken)
            .BelongsTo(
                balances,
                "rewardBalance",
                (row, balance) => row.Owner == balance.Owner && row.PaymentToken == balance.PaymentToken,
                "rewards"
            )
            .BelongsTo(graph.Of<Reaction>(), "reaction", (row, used) => row.ReactionId == used.ReactionId, "rewards")
            .BelongsTo(
                graph.Of<RegisteredNft>(),
                "source",
                (row, source) => row.SourceId == source.SourceId,
                "withdrawalRewards"
            )
            .Sums(row => row.Amount, per: row => new { row.ChainId, row.PaymentToken });
        graph
            .Table<Claim>("claims")
            .By(row => row.Owner, "claims")
            .PaidIn(row => row.PaymentToken)
            .BelongsTo(
                balances,
                "rewardBalance",
                (row, balance) => row.Owner == balance.Owner && row.PaymentToken == balance.PaymentToken,
                "claims"
            )
            .Sums(row => row.Amount, per: row => new { row.ChainId, row.PaymentToken });
    }

    /// <summary>Gives a balance of rewards its second name, <c>claimable</c>, and sums all its amounts.</summary>
    public static Entity<T> SumsRewards<T>(this Entity<T> entity, Expression<Func<T, object?>> per)
    {
        var rewards = entity
            .As<Rewards>()
            .Computes<BigInteger>("claimable", "The balance: what was earned and is not claimed yet.", row =>
                row[own => own.Balance]
            );
        var amounts = rewards.Columns(row => new
        {
            row.Balance,
            row.Claimable,
            row.Earned,
            row.Claimed,
        });
        entity.Untyped.Sums(amounts, entity.Columns(per));
        return entity;
    }

    /// <summary>The columns that reward balances and taker rewards share.</summary>
    private sealed record Rewards(BigInteger Balance, BigInteger Claimable, BigInteger Earned, BigInteger Claimed);
}
