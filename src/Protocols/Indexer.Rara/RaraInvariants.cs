using static Indexer.Rara.RaraContracts;

namespace Indexer.Rara;

/// <summary>What must hold between RARA's tables, with no node asked.</summary>
internal static class RaraInvariants
{
    private static readonly string Nobody = $"'{Address.Zero}'";

    public static void Define(ProtocolBuilder builder)
    {
        DefineSums(builder);
        DefineImpossibleRows(builder);
    }

    private static void DefineSums(ProtocolBuilder builder)
    {
        builder.Invariant<Curve>(
            "supply equals the sum of balances",
            Sums.Equal("curator_token_id", "rara.curves", "supply", "rara.curator_accounts", "balance")
        );
        builder.Invariant<PositionCount>(
            "the count equals the positions",
            """
            select chain_id, deployment as key, coalesce(positions, 0)::numeric as ours,
                coalesce(found, 0)::numeric as expected
            from rara.position_counts
            full join (select chain_id, deployment, count(*) as found from rara.curator_positions group by 1, 2) held
              using (chain_id, deployment)
            """
        );
        builder.Invariant<Reaction>(
            "unspent reactions equal the sum of balances",
            Sums.Equal(
                "reaction_id",
                "rara.reactions",
                "sold_quantity - spent_quantity",
                "rara.reaction_balances",
                "balance"
            )
        );
        builder.Invariant<RewardBalance>(
            "balance equals rewards less claims",
            Sums.Equal(
                "owner, payment_token",
                "rara.reward_accounts",
                "balance",
                """
                (select chain_id, deployment, owner, payment_token, amount from rara.rewards
                 union all select chain_id, deployment, owner, payment_token, -amount from rara.claims) moves
                """,
                "amount"
            )
        );
        builder.Invariant<TakerReward>(
            "earned equals the spends' taker tokens",
            Sums.Equal(
                "curator_token_id, vault",
                "rara.taker_accounts",
                "balance + claimed",
                "rara.spends",
                "taker_tokens"
            )
        );
        builder.Invariant<NftReactionTotal>(
            "the counts equal the spends",
            Sums.Equal(
                "nft_chain_id, nft_address, nft_id",
                "rara.nft_reaction_totals",
                "paid_count + free_count",
                "rara.spends",
                "1"
            )
        );
        builder.Invariant<NftVolume>(
            "the volume equals the spends'",
            Sums.Equal(
                "nft_chain_id, nft_address, nft_id, payment_token",
                "rara.nft_volumes",
                "volume",
                "rara.spends",
                "volume"
            )
        );
        builder.Invariant<SpendTotal>(
            "the volume equals the spends'",
            Sums.Equal("payment_token", "rara.spend_totals", "volume", "rara.spends", "volume")
        );
        builder.Invariant<CuratorReactionTotal>(
            "the counts equal the spends",
            Sums.Equal("curator", "rara.curator_reaction_totals", "paid_count + free_count", "rara.spends", "1")
        );
        builder.Invariant<RewardBalance>(
            "earnings by kind equal the rewards",
            Sums.Equal(
                "owner, payment_token, kind",
                """
                (select * from rara.reward_accounts, lateral (
                   values ('maker', earned_as_maker), ('creator', earned_as_creator), ('referrer', earned_as_referrer)
                 ) part (kind, amount)) parts
                """,
                "amount",
                "rara.rewards",
                "amount"
            )
        );
    }

    private static void DefineImpossibleRows(ProtocolBuilder builder)
    {
        builder.Impossible<CuratorPosition>("a negative balance", "r.balance < 0", CuratorToken1155);
        builder.Impossible<ReactionBalance>("a negative balance", "r.balance < 0", ReactionNft1155);
        builder.Impossible<RewardBalance>("a negative balance", "r.balance < 0", ReactionVault);
        builder.Impossible<TakerReward>(
            "a negative balance",
            "r.balance < 0",
            SigmoidCuratorVault,
            SigmoidCuratorVault2,
            ReactionVault
        );
        builder.Impossible<Curve>(
            "a negative supply",
            "r.supply < 0",
            SigmoidCuratorVault,
            SigmoidCuratorVault2,
            ReactionVault
        );
        builder.Impossible<Reaction>(
            "no payment token",
            $"r.payment_token = {Nobody}",
            ParameterManager,
            ReactionVault
        );
        builder.Impossible<Reaction>(
            "more spent than sold",
            "r.spent_quantity > r.sold_quantity",
            ReactionNft1155,
            ReactionVault
        );
        builder.Impossible<Sale>("no seller", $"r.seller = {Nobody}", CuratorToken1155);
        builder.Impossible<RegisteredNft>("no owner", $"r.owner = {Nobody}", MakerRegistrar);
    }
}
