using Indexer.Livetree;
using static Indexer.Livetree.LivetreeContracts;
using static Indexer.Livetree.LivetreeGetters;

namespace Indexer.Protocols.Tests;

public sealed class CollectiveTests : LivetreeScenario
{
    [Fact]
    public async Task Children_that_log_before_and_after_Mint_all_count()
    {
        Chain.Mine(Tx(Minting(Oak)), Tx(Minting(Elm)));

        await Expect(
            "select address, generation, factory, hashtag, creator, imported, curator, owner, governor, nft_vault, "
                + "buy_in_manager from livetree.collectives",
            "oak | 1 | FactoryV1 | #nftoak | alice | f | alice | FactoryV1 | oak governor | oak vault | null",
            "elm | 2 | FactoryV2 | #nftelm | alice | f | alice | FactoryV2 | elm governor | elm vault | elm buy-in"
        );
        await Expect(
            "select distinct total_supply, buy_out_fee, voting_period, proposal_threshold, "
                + "quorum_numerator from livetree.collectives",
            "1000 | 50 | 100 | 65 | 51"
        );
        await Expect(
            "select collective, contract, token_id, in_vault, token_uri from livetree.nfts",
            "oak | oak nft | 7 | t | meta.json",
            "elm | elm nft | 7 | t | meta.json"
        );
    }

    [Fact]
    public async Task An_import_is_found_from_its_hashtag_and_numbered_among_the_mints()
    {
        Chain.Mine(
            Tx(Minting(Elm)),
            Tx(Importing(new("ash", FactoryV2), vaultId: 1)),
            Tx(Minting(new("fir", FactoryV2), vaultId: 2)),
            Tx(Importing(Oak, vaultId: 0))
        );

        await Expect(
            "select address, generation, vault_id, imported, creator from livetree.collectives",
            "elm | 2 | 0 | f | alice",
            "ash | 2 | 1 | t | alice",
            "fir | 2 | 2 | f | alice",
            "oak | 1 | 0 | t | alice"
        );
        await Expect(
            "select collective, kind from livetree.mints order by log_index",
            "elm | collective",
            "ash | import",
            "fir | collective",
            "oak | import"
        );
        await Expect(
            "select contract, in_vault, license_url = '' from livetree.nfts where token_id = 1",
            "ash nft | t | t",
            "oak nft | t | t"
        );
        await Expect("select contract from livetree.licenses", "elm nft", "fir nft");
    }

    [Fact]
    public async Task A_look_alike_with_a_hashtag_is_no_collective()
    {
        var copy = Importing(Oak, vaultId: 0);
        Answer(Oak.Factory, ManagerAt, Nobody, BigInteger.Zero);
        Mine([.. copy, (Named("fake factory"), new Mint(Oak.FirstNft, 1, Oak.Manager, 0, Alice, Nobody, 0))]);

        await Expect("select target from livetree.hashtags", "oak");
        await Expect(
            "select address from livetree.collectives union all select holder from livetree.holdings union all "
                + "select contract from livetree.nfts"
        );
    }

    [Fact]
    public async Task A_collective_whose_creation_is_reorged_away_takes_its_children_along()
    {
        Chain.MineEmpty();
        Mine(Minting(Elm));
        await Expect("select address from livetree.collectives", "elm");

        Chain.Rewind(1);
        Mine(Importing(new("ash", FactoryV2), vaultId: 0));
        Mine(
            (Elm.Manager, new TokenTransfer(Alice, Bob, 1)),
            (Elm.FirstNft, new NftTransfer(Alice, Bob, 7)),
            Proposing(Elm, 1, 5)
        );

        await Expect("select address, vault_id from livetree.collectives", "ash | 0");
        await Expect(
            "select collective from livetree.holdings union select collective from livetree.nfts union select "
                + "collective from livetree.proposals",
            "ash"
        );
    }

    [Fact]
    public async Task Only_a_hand_over_changes_the_curator_and_the_rights()
    {
        var second = Named("second nft");
        Mine([.. Minting(Elm), .. MintingNft(Elm, second, 8)]);
        Mine((Elm.Manager, new OwnershipTransferred(Elm.Factory, Dave)));
        await Expect("select owner, curator from livetree.collectives", "dave | alice");

        Answer(Elm.Manager, CuratorOf, Bob);
        Answer(Elm.FirstNft, RightsOwnerOf, Bob);
        Answer(second, RightsOwnerOf, Bob);
        Mine((Elm.Manager, new TokenTransfer(Alice, Bob, 1000)), (Elm.Manager, new OwnershipTransferred(Dave, Bob)));

        await Expect("select owner, curator, creator from livetree.collectives", "bob | bob | alice");
        await Expect("select contract, rights_owner from livetree.nfts", "elm nft | bob", "second nft | bob");
    }

    [Fact]
    public async Task A_hand_over_after_the_owner_has_renounced_is_no_creation()
    {
        Mine(Minting(Oak));
        Mine((Oak.Manager, new OwnershipTransferred(Oak.Factory, Nobody)));
        Answer(Oak.Manager, CuratorOf, Bob);
        Answer(Oak.FirstNft, RightsOwnerOf, Bob);
        Mine((Oak.Manager, new OwnershipTransferred(Nobody, Bob)));

        await Expect("select curator, created_block, updated_block from livetree.collectives", "bob | 1 | 3");
        await Expect("select rights_owner from livetree.nfts", "bob");
    }

    [Fact]
    public async Task Each_generation_logs_its_buy_out_fee_in_its_own_way()
    {
        Mine([.. Minting(Oak), .. Minting(Elm)]);
        Mine((Oak.Manager, new BuyOutFee(Oak.Governor, 60)), (Elm.Manager, new SetBuyOutAmount(MaxUint)));

        await Expect("select address, buy_out_fee from livetree.collectives", "oak | 60", $"elm | {MaxUint}");
    }

    [Fact]
    public async Task Holdings_survive_zero_and_self_transfers_and_votes_need_a_delegate()
    {
        var token = Oak.Manager;
        Mine(Minting(Oak));
        Mine(
            (token, new TokenTransfer(Alice, Bob, 300)),
            (token, new TokenTransfer(Alice, Dave, 0)),
            (token, new TokenTransfer(Bob, Bob, 300))
        );
        Mine((token, new DelegateChanged(Bob, Nobody, Carol)), (token, new DelegateVotesChanged(Carol, 0, 300)));
        await Expect(
            "select holder, balance, delegate, voting_power from livetree.holdings",
            "alice | 700 | null | 0",
            "bob | 300 | carol | 0",
            "carol | 0 | null | 300"
        );
        await Expect("select holder_count from livetree.collectives", "2");

        Mine(
            (token, new DelegateChanged(Bob, Carol, Nobody)),
            (token, new DelegateVotesChanged(Carol, 300, 0)),
            (token, new TokenTransfer(Bob, Alice, 300))
        );
        await Expect(
            "select holder, balance, holder_count from livetree.holdings, livetree.collectives",
            "alice | 1000 | 1"
        );
    }

    [Fact]
    public async Task A_hashtags_text_comes_from_the_name_or_from_a_direct_call_that_matches_its_hash()
    {
        ReplayTransaction Direct(string sent, string logged, Address target) =>
            Tx(Record(logged, target)) with
            {
                To = TheResolver,
                Input = Call("AddNftURIRecord(string,address)", (ChainText)sent, target),
            };
        Mine(Minting(Oak, name: BrokenText));
        Chain.Mine(
            Direct("#Alias", "#Alias", Oak.Manager),
            Direct("#alias", "#alias", Nobody),
            Direct("#sent", "#logged", Carol),
            Tx(Record("#by wallet", Dave))
        );
        Mine(Record("#alias", Bob));

        await Expect(
            "select hashtag, target from livetree.hashtags",
            $"#nft{MendedText} | oak",
            "#Alias | oak",
            "#alias | bob",
            "null | carol",
            "null | dave"
        );
        await Expect("select imported, (select count(*) from livetree.mints) from livetree.collectives", "f | 1");
    }

    [Fact]
    public async Task A_further_NFT_names_its_collective_only_by_a_getter()
    {
        Mine([.. Minting(Oak), .. Minting(Elm)]);
        Mine(MintingNft(Oak, Named("second nft"), MaxUint));

        await Expect(
            "select collective, token_id, owner, in_vault, license_url from livetree.nfts where token_id <> 7",
            $"oak | {MaxUint} | oak vault | t | first.pdf"
        );
        await Expect("select collective, account from livetree.mints where kind = 'nft'", "oak | dave");
    }

    [Fact]
    public async Task A_wrapped_token_loses_its_URI_when_unwrapped_even_within_one_block()
    {
        var nft = Oak.FirstNft;
        Mine(Minting(Oak));
        Answer(nft, TokenUri, "wrapped.json", BigInteger.One);
        Mine((nft, new NftTransfer(Nobody, Bob, 1)));
        await Expect(
            "select owner, in_vault, token_uri from livetree.nfts where token_id = 1",
            "bob | f | wrapped.json"
        );

        Mine(
            (nft, new NftTransfer(Bob, Nobody, 1)),
            (nft, new NftTransfer(Nobody, Bob, 2)),
            (nft, new NftTransfer(Bob, Nobody, 2))
        );
        await Expect(
            "select token_id, owner, token_uri from livetree.nfts where token_id < 7",
            "1 | 0x0 | null",
            "2 | 0x0 | null"
        );
    }

    [Fact]
    public async Task Two_deployments_may_share_a_resolver_and_a_treasury()
    {
        var protocol = Deployments[0].Protocol;
        Deployments.Clear();
        Deployments.AddRange(
            Deploy(protocol, [FactoryV1, Resolver, Treasury]),
            Deploy(protocol, [FactoryV2, Resolver, Treasury])
        );
        Mine([.. Minting(Oak), .. Importing(Elm, vaultId: 0)]);
        Mine((TheTreasury, new Deposit(Dave, [Oak.Manager, Elm.Manager], [5, 6])));

        await Expect(
            "select deployment, address, vault_id, treasury_balance from livetree.collectives",
            "FactoryV1 | oak | 0 | 5",
            "FactoryV2 | elm | 0 | 6"
        );
    }
}
