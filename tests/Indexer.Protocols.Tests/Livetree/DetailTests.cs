using Indexer.Livetree;
using static Indexer.Livetree.LivetreeGetters;

namespace Indexer.Protocols.Tests;

/// <summary>What a frontend shows beside the ledger: pauses, upgrades, links, royalties and wrapped NFTs.</summary>
public sealed class DetailTests : LivetreeScenario
{
    private static readonly Address Outside = Named("outside");

    [Fact]
    public async Task A_factory_shows_its_pause_and_what_its_newest_collective_was_given()
    {
        const string Factories =
            "select address, paused, voting_period, proposal_threshold, license_url from livetree.factories";
        Mine([.. Minting(Elm), (Oak.Factory, new Paused(Dave)), (Elm.Factory, new Paused(Dave))]);
        Mine((Elm.Factory, new Unpaused(Dave)), (Elm.Governor, new VotingPeriodSet(100, 9)));

        await Expect(Factories, "FactoryV1 | t | null | null | null", "FactoryV2 | f | 100 | 65 | first.pdf");
    }

    [Fact]
    public async Task Each_upgrade_names_its_contract_and_its_collective()
    {
        Mine(Minting(Oak));
        Mine(
            (Oak.Manager, new ProxyLogicUpdate(Bob, Carol)),
            (Oak.Governor, new ProxyLogicUpdate(Carol, Dave)),
            (TheTreasury, new Upgraded(Dave)),
            (Outside, new ProxyLogicUpdate(Bob, Carol))
        );

        await Expect(
            "select contract, contract_kind, collective, previous_logic, logic from livetree.upgrades",
            "oak | ManagerV1 | oak | bob | carol",
            "oak governor | GovernorV1 | oak | carol | dave",
            "Treasury | Treasury | null | null | dave"
        );
    }

    [Fact]
    public async Task Links_and_user_names_come_from_a_direct_call_to_the_factory()
    {
        var further = Named("further");
        var item = new ItemParameters(8, "oak", "LT", "meta", "stats 8", "picture 8", "app 8");
        Chain.Mine(
            Direct(Minting(Oak), Oak.Factory, LivetreeCalls.MintCall, new MintArguments(Given("oak"))),
            Direct(
                Minting(Elm),
                Elm.Factory,
                LivetreeCalls.MintForUserCall,
                new MintForUserArguments(Given("elm"), "erin")
            ),
            Direct(MintingNft(Oak, further, 8), Oak.Factory, LivetreeCalls.MintNftCall, new MintNftArguments(item)),
            Direct(
                Minting(Oak with { Title = "ash" }, 1),
                Named("wallet"),
                LivetreeCalls.MintCall,
                new MintArguments(Given("ash"))
            )
        );

        await Expect(
            "select collective, logo_url, media_url, picture_url, stats_url, app_link_url, user_name, "
                + "minted_for from livetree.profiles",
            $"oak | logo | media | picture | stats | app | {MendedText} | null",
            $"elm | logo | media | picture | stats | app | {MendedText} | erin"
        );
        await Expect(
            "select contract, picture_url, stats_url, app_link_url from livetree.nfts where collective <> '"
                + Elm.Manager
                + "'",
            "oak nft | picture | stats | app",
            "further | picture 8 | stats 8 | app 8",
            "ash nft | null | null | null"
        );
    }

    [Fact]
    public async Task A_wrapper_names_the_outside_NFT_of_the_call_itself_and_not_of_one_nested_in_it()
    {
        var import = new ImportArguments([Outside], [41], Given("oak"));
        var nested = Importing(Oak with { Title = "ash" }, vaultId: 0);
        Chain.Mine(Direct([.. nested, .. Importing(Oak, vaultId: 1)], Oak.Factory, LivetreeCalls.ImportCall, import));
        Emitted Wrapping(int id) => (Oak.FirstNft, new NftTransfer(Nobody, Bob, id));
        Chain.Mine(
            Direct([Wrapping(2), Wrapping(3)], Oak.FirstNft, LivetreeCalls.WrapCall, new AddressAndNumber(Outside, 42))
        );

        await Expect(
            "select contract, token_id, wrapped_contract, wrapped_token_id from livetree.nfts",
            "ash nft | 1 | null | null",
            "oak nft | 1 | outside | 41",
            "oak nft | 2 | null | null",
            "oak nft | 3 | outside | 42"
        );
        await Expect("select collective from livetree.profiles", "oak");
    }

    [Fact]
    public async Task An_NFTs_royalty_and_URI_are_read_again_when_it_moves()
    {
        const string Nfts = "select collective, royalty_basis_points, token_uri from livetree.nfts";
        BigInteger id = 7;
        Answer(Elm.FirstNft, RoyaltyOf, new(Alice, 500), id, WholePrice);
        Mine([.. Minting(Oak), .. Minting(Elm)]);
        await Expect(Nfts, "oak | null | meta.json", "elm | 500 | meta.json");

        Answer(Elm.FirstNft, RoyaltyOf, new(Alice, 700), id, WholePrice);
        Answer(Elm.FirstNft, TokenUri, "later.json", id);
        Mine((Elm.FirstNft, new NftTransfer(Elm.Vault, Bob, id)));
        await Expect(Nfts, "oak | null | meta.json", "elm | 700 | later.json");
    }

    [Fact]
    public async Task The_sample_has_a_profile_for_most_collectives_and_an_outside_NFT_for_some_wrappers()
    {
        var found = await TestSql.ListAsync<bool>(
            await Sample.SharedDatabaseAsync(),
            """
            select count(*) > (select count(*) / 2 from livetree.collectives) from livetree.profiles
            union all select count(minted_for) > 0 from livetree.profiles
            union all select count(wrapped_contract) > 0 from livetree.nfts
            union all select count(*) = (select count(*) from livetree.collectives) from livetree.auto_sales
            """
        );

        Assert.Equal([true, true, true, true], found);
    }

    private static CollectiveParameters Given(ChainText name) =>
        new(7, 1000, 0, 0, name, "LT", "logo", "media", "meta", "stats", "picture", "app", 100, 0, BrokenText, 0, "");

    private static ReplayTransaction Direct(Emitted[] events, Address to, Function function, object arguments) =>
        Tx(events) with
        {
            To = to,
            Input = Logs.Call(function, arguments),
        };
}
