using Indexer.Rta;

namespace Indexer.Protocols.Tests;

public sealed class TipTests : RtaScenario
{
    public TipTests() => Mine(Creation(capacity: 3, price: 10));

    [Fact]
    public async Task The_leader_has_the_highest_total_and_a_tie_keeps_the_earlier_one()
    {
        Mine(
            (Tipping, new NewHighestTipper(0, Nobody, Bob, 30)),
            (Tipping, new TipReceived(0, Bob, 30, BrokenText, 0))
        );
        Mine((Tipping, new NewHighestTipper(0, Bob, Bob, 50)), (Tipping, new TipReceived(0, Bob, 20, "again", 1)));
        Mine((Tipping, new TipReceived(0, Carol, 50, "tie", 2)));

        await Expect(
            "select total_tips, tip_count, tipper_count, highest_tipper, highest_tip, "
                + "reserve_met from rta.event_tipping",
            "100 | 3 | 2 | bob | 50 | null"
        );
        await Expect("select tipper, total, tip_count from rta.tippers", "bob | 50 | 2", "carol | 50 | 1");
        await Expect("select tip_id, message from rta.tips", $"0 | {MendedText}", "1 | again", "2 | tie");
    }

    [Fact]
    public async Task The_two_finalisations_use_different_reserves_and_may_disagree()
    {
        Mine((Tipping, new NewHighestTipper(0, Nobody, Bob, 30)), (Tipping, new TipReceived(0, Bob, 30, "", 0)));
        Mine((Factory, new ReservePriceUpdated(0, 20)));
        Mine((Tipping, new TippingFinalized(0, Alice, 30, false)));
        await Expect("select finalized, winner from rta.events", "f | null");

        Mine((Factory, new NftTransfer(Alice, Bob, 0)), (Factory, new EventFinalizedAndTransferred(0, Bob)));
        Mine((Factory, new NftTransfer(Bob, Carol, 0)));

        await Expect(
            "select reserve_price, finalized, winner, owner, creator from rta.events",
            "20 | t | bob | carol | alice"
        );
        await Expect(
            "select reserve_price, finalized, reserve_met, highest_tipper from rta.event_tipping",
            "100 | t | f | bob"
        );
    }

    [Fact]
    public async Task The_factorys_plain_finalisation_has_no_winner_and_leaves_tipping_open()
    {
        Mine((Factory, new EventFinalized(0)));

        await Expect(
            "select e.finalized, e.winner, t.finalized from rta.events e, rta.event_tipping t",
            "t | null | f"
        );
    }

    [Fact]
    public async Task A_curations_real_fee_is_the_distributors_and_not_its_scopes()
    {
        const string Fees =
            "select c.fee, c.scope_fee_bps, c.paid_fee_bps, c.active, d.curator, d.curation_fee_bps, "
            + "d.curation_enabled from rta.curations c, rta.distributions d";
        Mine(CurationOf(scope: 2));
        Mine((TheCuration, new CurationDeactivated(0, Alice)));
        await Expect(Fees, "3 | 700 | 3 | f | alice | 3 | t");

        Mine((Payer, new CurationEnabled(0, Bob, 250, 1)));
        await Expect(Fees, "3 | 700 | 0 | f | bob | 250 | t");

        Mine((Payer, new CurationDisabled(0)));
        await Expect(Fees, "3 | 700 | 0 | f | null | 0 | f");
    }

    [Fact]
    public async Task Payouts_touch_neither_the_tips_nor_the_curations_funds()
    {
        Mine(CurationOf(scope: 1));
        Mine(
            (Payer, new TipDistributed(0, Alice, 8500, "creator")),
            (Payer, new TipDistributed(0, Dave, 1497, "treasury")),
            (Payer, new TipDistributed(0, Alice, 3, "curation"))
        );
        Mine((Payer, new TipDistributed(0, Dave, 1, "treasury")));

        await Expect(
            "select payout_index, kind, amount from rta.payouts",
            "0 | creator | 8500",
            "1 | treasury | 1497",
            "2 | curation | 3",
            "3 | treasury | 1"
        );
        await Expect(
            "select total_distributed, total_tips, total_earnings from rta.distributions, rta.event_tipping, "
                + "rta.curations",
            "10001 | 0 | 0"
        );
    }

    [Fact]
    public async Task A_curation_keeps_its_curator_through_a_new_owner_and_counts_its_funds()
    {
        Mine([.. CurationOf(scope: 3), (TheCuration, new FundsReceived(0, Alice, 90))]);
        Mine(
            (TheCuration, new OwnershipTransferred(Alice, Bob)),
            (TheCuration, new FundsWithdrawn(0, Alice, 90)),
            (TheCuration, new FundsReceived(0, Alice, 5))
        );

        await Expect(
            "select curator, owner, description, total_earnings, total_withdrawn, pending_balance, start_date, "
                + "end_date from rta.curations",
            "alice | bob | Planning | 95 | 90 | 5 | 1700000004 | 1731536004"
        );
        await Expect("select curation from rta.events", "curation");
    }

    [Fact]
    public async Task The_curation_events_that_todays_contract_cannot_emit_are_followed_too()
    {
        Mine(CurationOf(scope: 1));
        Mine(
            (TheCuration, new CurationUpdated(0, 8, 3)),
            (TheCuration, new CurationActivated(0, Alice, 1, 1, 500, 900))
        );

        await Expect(
            "select fee, scope, scope_fee_bps, start_date, end_date from rta.curations",
            "8 | 3 | 1000 | 500 | 900"
        );
    }

    [Fact]
    public async Task A_delegation_shows_only_while_it_has_a_delegate_and_keeps_its_proxy()
    {
        Mine(
            (Manager, new DelegationProxyCreated(0, Named("proxy"), Bob)),
            (Manager, new DelegateUpdated(0, Nobody)),
            (Manager, new DelegateUpdated(1, Dave))
        );
        await Expect("select event_id, delegate, proxy from rta.delegations", "1 | dave | null");

        Mine((Manager, new DelegateUpdated(0, Carol)));
        await Expect("select event_id, delegate, proxy from rta.delegations", "0 | carol | proxy", "1 | dave | null");
    }

    [Fact]
    public async Task An_account_is_listed_only_while_it_holds_a_role()
    {
        Mine(
            (Manager, new GlobalWhitelistUpdated(Bob, true)),
            (Manager, new GlobalWhitelistUpdated(Carol, true)),
            (Payer, new CuratorWhitelisted(Bob, 2)),
            (Payer, new CuratorWhitelisted(Dave, 3))
        );
        Mine((Manager, new GlobalWhitelistUpdated(Carol, false)), (Payer, new CuratorRemoved(Bob)));

        await Expect(
            "select account, global_agent, curator, curator_max_scope from rta.roles",
            "bob | t | f | 0",
            "dave | f | t | 3"
        );
    }

    [Fact]
    public async Task Tips_and_payouts_are_paused_separately()
    {
        const string Pauses = "select tipping_paused, payouts_paused from rta.factories";
        await Expect(Pauses, "f | f");

        Mine((Tipping, new Paused(Dave)), (Payer, new Paused(Dave)));
        Mine((Payer, new Unpaused(Dave)));
        await Expect(Pauses, "t | f");
    }
}
