using Indexer.Rara;
using Indexer.Rara.Rows;
using static Indexer.Rara.RaraContracts;

namespace Indexer.Protocols.Tests;

public sealed class ReactionTests : RaraScenario
{
    [Fact]
    public async Task A_free_reaction_is_no_sale_and_opens_no_curve()
    {
        Mine([.. ReactingFree(Alice, 1, Art), .. ReactingFree(Alice, 0, Art)]);

        await Expect(
            "select curator, quantity, is_free, volume, vault from rara.spends",
            "alice | 1 | t | 0 | null",
            "alice | 0 | t | 0 | null"
        );
        await Expect(
            "select paid_count, free_count, free_quantity, curator_count from rara.nft_reaction_totals",
            "0 | 2 | 1 | 1"
        );
        await Expect(
            "select buyer from rara.purchases union all select vault from rara.curves union all select holder from "
                + "rara.reaction_balances"
        );
    }

    [Fact]
    public async Task A_paid_spend_that_buys_no_tokens_is_not_free()
    {
        Mine(Reacting(Alice, tokens: 0));

        await Expect("select is_free, volume, curator_tokens from rara.spends", "f | 100 | 0");
    }

    [Fact]
    public async Task Each_spend_of_a_relayed_transaction_has_its_own_curator()
    {
        Mine([
            .. Buying(Carol, 3),
            .. Reacting(Alice, 100),
            .. ReactingFree(Bob, 1, Art),
            .. Spending(Carol, 50),
            .. Spending(Carol, 50),
        ]);

        await Expect(
            "select curator, is_free from rara.spends order by log_index",
            "alice | f",
            "bob | t",
            "carol | f",
            "carol | f"
        );
        await Expect(
            "select curator, paid_count, free_count, nft_count from rara.curator_reaction_totals",
            "alice | 1 | 0 | 1",
            "bob | 0 | 1 | 1",
            "carol | 2 | 0 | 1"
        );
        await Expect("select buyer, amount from rara.purchases", "carol | 300", "alice | 100");
        await Expect("select holder, balance from rara.reaction_balances", "carol | 1");
    }

    [Fact]
    public async Task A_purchase_has_the_price_at_its_log_and_a_spend_that_of_its_purchase()
    {
        Mine([
            .. Buying(Alice, 1),
            (Settings, new ReactionPriceUpdated(7)),
            .. Buying(Bob, 2, reaction: 99),
            .. Spending(Alice, 100),
        ]);

        await Expect("select buyer, amount from rara.purchases", "alice | 100", "bob | 14");
        await Expect("select volume from rara.spends", "100");
    }

    [Fact]
    public async Task Any_NFT_can_be_named_and_totals_may_pass_256_bits()
    {
        var odd = new NftReference(MaxUint, Nobody, MaxUint);
        Mine([
            .. ReactingFree(Alice, MaxUint, odd),
            .. ReactingFree(Bob, MaxUint, odd),
            .. ReactingFree(Bob, 1, new(0, Nobody, 0)),
        ]);

        await Expect(
            "select nft_chain_id, nft_address, free_quantity from rara.nft_reaction_totals",
            $"{MaxUint} | 0x0 | {MaxUint * 2}",
            "0 | 0x0 | 1"
        );
    }

    [Fact]
    public async Task Rewards_are_kept_for_each_token_and_a_claim_empties_one()
    {
        var wmatic = Named("wmatic");
        Mine(
            (Vault, new CreatorRewardsGranted(Alice, Usdc, 3, ReactionId)),
            (Vault, new CreatorRewardsGranted(Alice, Usdc, 4, ReactionId)),
            (Vault, new MakerRewardsGranted(Alice, wmatic, 50, ReactionId)),
            (Vault, new ReferrerRewardsGranted(Bob, Usdc, 0, ReactionId))
        );
        await Expect(
            "select owner, payment_token, balance from rara.reward_balances",
            "alice | usdc | 7",
            "alice | wmatic | 50"
        );

        await Expect(
            "select payment_token, earned_as_maker, earned_as_creator, earned_as_referrer from rara.reward_balances",
            "usdc | 0 | 7 | 0",
            "wmatic | 50 | 0 | 0"
        );

        Mine((Vault, new ERC20RewardsClaimed(Usdc, 7, Alice)));
        await Expect("select owner, payment_token, balance from rara.reward_balances", "alice | wmatic | 50");
    }

    [Fact]
    public async Task Deregistering_keeps_the_stored_owner_and_registering_again_keeps_old_transforms()
    {
        Mine(Registering(Alice), (Registrar, new Deregistered(Art.ChainId, Art.Address, Art.Id, Bob, Art.SourceId)));
        await Expect(
            "select registered, owner, creators, ipfs_metadata_hash from rara.registered_nfts",
            $"f | alice | {{0x0}} | {MendedText}"
        );

        Mine(Registering(Bob, optionBits: 1, transformId: 20));
        await Expect(
            "select registered, owner, option_bits, transform_id from rara.registered_nfts",
            "t | bob | 1 | 20"
        );
        await Expect("select transform_id, created_block from rara.transforms", "12 | 2", "20 | 3");
        await Expect(
            "select kind, creators, creator_basis_points, option_bits from rara.registrations",
            "register | {0x0} | {0} | 0",
            "deregister | null | null | null",
            "register | {0x0} | {0} | 1"
        );
    }

    [Fact]
    public async Task A_like_is_minted_with_its_contract_and_unliking_leaves_the_totals()
    {
        var likes = Named("likes");
        Mine([
            (At(LikeTokenFactory), new TokenDeployed(Art.ChainId, Art.Address, Art.Id, likes)),
            Moving(likes, Nobody, Alice, 1, 1),
            .. ReactingFree(Alice, 1, Art),
        ]);
        Mine([Moving(likes, Nobody, Bob, 2, 1), .. ReactingFree(Bob, 1, Art)]);
        Mine(Moving(likes, Alice, Nobody, 1, 1), Moving(Named("fake likes"), Nobody, Dave, 3, 1));

        await Expect("select like_token, token_id, holder, nft_address from rara.likes", "likes | 2 | bob | art");
        await Expect("select free_count from rara.nft_reaction_totals", "2");

        Mine([
            Moving(likes, Nobody, Bob, 3, 1),
            Moving(likes, Bob, Nobody, 2, 1),
            .. ReactingFree(Bob, 1, Art),
            .. ReactingFree(Carol, 1, Art),
        ]);
        await Expect(
            "select curator, like_token, like_token_id from rara.spends",
            "alice | likes | 1",
            "bob | likes | 2",
            "bob | likes | 3",
            "carol | null | null"
        );
    }

    [Fact]
    public async Task Dispatchers_and_approved_vaults_come_and_go()
    {
        var dispatchers = At(DispatcherManager);
        Mine(
            (dispatchers, new DispatcherAdded(Alice, Bob)),
            (dispatchers, new DispatcherAdded(Alice, Carol)),
            (dispatchers, new DispatcherRemoved(Alice, Bob))
        );
        Mine([
            .. new[] { (Curve2, true), (Dave, true), (Curve1, true), (Curve2, true), (Dave, false) }.Select(set =>
                (Settings, (object)new ApprovedCuratorVaultsUpdated(set.Item1, set.Item2))
            ),
        ]);

        await Expect("select account, dispatcher from rara.dispatchers", "alice | carol");
        await Expect(
            "select approved_curator_vaults, free_reaction_limit from rara.parameters",
            "{SigmoidCuratorVault,SigmoidCuratorVault2} | 0"
        );
    }
}
