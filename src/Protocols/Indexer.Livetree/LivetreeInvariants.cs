using static Indexer.Livetree.LivetreeContracts;

namespace Indexer.Livetree;

/// <summary>What must hold between Livetree's tables, with no node asked.</summary>
internal static class LivetreeInvariants
{
    public static void Define(ProtocolBuilder builder)
    {
        DefineSums(builder);
        DefineImpossibleRows(builder);
    }

    private static void DefineSums(ProtocolBuilder builder)
    {
        const string Collectives = "(select *, address as collective from livetree.collective_records) collectives";
        builder.Invariant<Collective>(
            "supply equals the sum of balances",
            Sums.Equal("collective", Collectives, "total_supply", "livetree.holdings", "balance")
        );
        builder.Invariant<Collective>(
            "the holder count equals the holdings",
            Sums.Equal("collective", Collectives, "holder_count", "livetree.holdings", "sign(balance)")
        );
        builder.Invariant<Holding>(
            "voting power equals the delegated balances",
            Sums.Equal(
                "collective, holder",
                "livetree.holdings",
                "voting_power",
                """
                (select chain_id, deployment, collective, delegate as holder, balance
                 from livetree.holdings where delegate is not null) delegated
                """,
                "balance"
            )
        );
        builder.Invariant<Auction>(
            "the bid count equals the bids",
            Sums.Equal("auction_id", "livetree.auctions", "bid_count", "livetree.bids", "1")
        );
        builder.Invariant<NftContract>(
            "the licence count equals the licences",
            Sums.Equal(
                "contract",
                "(select *, address as contract from livetree.nft_contracts) contracts",
                "license_count",
                "livetree.licenses",
                "1"
            )
        );
        builder.Invariant<Proposal>(
            "the tallies equal the votes",
            Sums.Equal(
                "governor, proposal_id, support",
                """
                (select * from livetree.proposal_records,
                 lateral (values (0, against_votes), (1, for_votes), (2, abstain_votes))
                     tally (support, weight)) tallies
                """,
                "weight",
                "livetree.votes",
                "weight"
            )
        );
        builder.Invariant<TreasuryBalance>(
            "balance equals deposits less withdrawals and cash-outs",
            """
            select b.chain_id, b.account as key, b.balance as ours, coalesce(sum(moves.amount), 0) as expected
            from livetree.treasury_balances b left join (
              select chain_id, deployment, account, amount, false as cashed from livetree.deposits
              union all select chain_id, deployment, account, -amount, false from livetree.withdrawals
              union all select chain_id, deployment, account, -amount, true from livetree.cash_outs) moves
                  using (chain_id, deployment, account)
            group by b.chain_id, b.deployment, b.account, b.balance, b.read_block
            having b.read_block is null or bool_or(moves.cashed)
            """
        );
    }

    // A collective's own contracts are watched from their creation, or not at all.
    private static void DefineImpossibleRows(ProtocolBuilder builder)
    {
        builder.Impossible<TreasuryBalance>("a negative balance", "r.balance < 0", Treasury);
        builder.Impossible<TreasuryBalance>("money that no deposit brought", "r.unlogged_change > 0", Treasury);
        builder.Impossible<TreasuryWithdrawal>("a negative balance after it", "r.balance < 0", Treasury);
        builder.Impossible<Auction>("no start", $"r.collective = '{Address.Zero}'", Marketplace);
        builder.Impossible<CollectiveFactory>(
            "more collectives than are indexed",
            """
            r.collective_count > (select count(*) from {livetree.collective_records} made
                                  where (made.factory, made.chain_id, made.deployment)
                                      = (r.address, r.chain_id, r.deployment))
            and exists (select from {livetree.hashtags} resolved
                        where (resolved.chain_id, resolved.deployment) = (r.chain_id, r.deployment))
            """,
            FactoryV1,
            FactoryV2,
            Resolver
        );
    }
}
