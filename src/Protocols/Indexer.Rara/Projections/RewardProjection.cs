using static Indexer.Rara.RaraContracts;

namespace Indexer.Rara.Projections;

/// <summary>Claimable rewards. These four events are every change to them.</summary>
internal static class RewardProjection
{
    public static void Define(ProtocolBuilder builder)
    {
        builder.On<MakerRewardsGranted>(ReactionVault, (granted, rows) =>
            Grant(rows, RewardKind.Maker, granted.Maker, granted.PaymentToken, granted.Amount, granted.ReactionId)
        );
        builder.On<CreatorRewardsGranted>(ReactionVault, (granted, rows) =>
            Grant(rows, RewardKind.Creator, granted.Creator, granted.PaymentToken, granted.Amount, granted.ReactionId)
        );
        builder.On<ReferrerRewardsGranted>(ReactionVault, (granted, rows) =>
            Grant(rows, RewardKind.Referrer, granted.Referrer, granted.PaymentToken, granted.Amount, granted.ReactionId)
        );
        builder.On<ERC20RewardsClaimed>(ReactionVault, Pay);
    }

    private static void Grant(
        IProjection rows,
        RewardKind kind,
        Address owner,
        Address token,
        BigInteger amount,
        BigInteger id
    )
    {
        var account = rows.Edit(new RewardBalance(owner, token));
        account.Balance += amount;
        account.Earned += amount;
        if (kind == RewardKind.Maker)
            account.EarnedAsMaker += amount;
        else if (kind == RewardKind.Creator)
            account.EarnedAsCreator += amount;
        else
            account.EarnedAsReferrer += amount;

        // In a taker withdrawal, the event's reaction id holds a source id.
        var isSource = kind == RewardKind.Creator && IsInWithdrawal(rows);
        rows.Add(
            new Reward
            {
                Owner = owner,
                Kind = kind,
                PaymentToken = token,
                Amount = amount,
                ReactionId = isSource ? null : id,
                SourceId = isSource ? id : null,
            }
        );
    }

    // The creators' cuts follow the sale of the ReactionVault's tokens at once. No wallet gets a call in between.
    private static bool IsInWithdrawal(IProjection rows)
    {
        var before = rows.Earlier.FirstOrDefault(earlier => earlier.Event is not (CreatorRewardsGranted or CurveSell));
        return before.IsBurnBy(rows.Deployment[ReactionVault]);
    }

    private static void Pay(ERC20RewardsClaimed claimed, IProjection rows)
    {
        var account = rows.Edit(new RewardBalance(claimed.Recipient, claimed.Token));
        account.Balance -= claimed.Amount;
        account.Claimed += claimed.Amount;
        rows.Add(
            new Claim
            {
                Owner = claimed.Recipient,
                PaymentToken = claimed.Token,
                Amount = claimed.Amount,
            }
        );
        rows.Announce(RaraActivity.RewardsClaimed, claimed.Recipient, null, claimed.Amount, claimed.Token);
    }
}
