using Indexer.Livetree;

namespace Indexer.Protocols.Tests;

public sealed class GovernanceTests : LivetreeScenario
{
    public GovernanceTests() => Mine([.. Minting(Oak), .. Minting(Elm)]);

    [Fact]
    public async Task A_proposals_state_moves_with_the_blocks_alone()
    {
        Mine(Proposing(Oak, 1, start: 3));
        Chain.MineEmpty();
        await Expect("select state from livetree.proposals", "pending");

        Mine(Voting(Oak, 1, Alice, support: 1, 510));
        Chain.MineEmpty();
        await Expect("select state from livetree.proposals", "active");

        Chain.MineEmpty();
        await Expect("select state, quorum from livetree.proposals", "succeeded | 510");
    }

    [Fact]
    public async Task Success_takes_a_majority_and_a_quorum_that_abstentions_count_towards()
    {
        Mine([.. Enumerable.Range(1, 5).Select(id => Proposing(Oak, id, start: 2))]);
        Mine(
            Voting(Oak, 1, Alice, support: 1, 1),
            Voting(Oak, 1, Bob, support: 2, 509),
            Voting(Oak, 2, Alice, support: 1, 509),
            Voting(Oak, 2, Bob, support: 0, 100),
            Voting(Oak, 3, Alice, support: 1, 300),
            Voting(Oak, 3, Bob, support: 0, 300),
            Voting(Oak, 3, Carol, support: 2, 400),
            Voting(Oak, 4, Alice, support: 1, 1000),
            (Oak.Governor, new ProposalCanceled(4))
        );
        Chain.MineEmpty(2);

        await Expect(
            "select proposal_id, state, for_votes, against_votes, abstain_votes from livetree.proposals",
            "1 | succeeded | 1 | 0 | 509",
            "2 | defeated | 509 | 100 | 0",
            "3 | defeated | 300 | 300 | 400",
            "4 | canceled | 1000 | 0 | 0",
            "5 | defeated | 0 | 0 | 0"
        );
    }

    [Fact]
    public async Task The_quorum_takes_the_start_blocks_supply_and_todays_percentage()
    {
        Emitted Minted(int amount) => (Elm.Manager, new TokenTransfer(Nobody, Bob, amount));
        Mine(Proposing(Elm, 1, start: 3), Proposing(Elm, 2, start: 3));
        Mine(Minted(199));
        Mine(Minted(5000), Voting(Elm, 1, Alice, support: 1, 700), Voting(Elm, 2, Alice, support: 1, 700));
        Chain.MineEmpty(2);
        await Expect("select state, quorum from livetree.proposals", "succeeded | 611", "succeeded | 611");

        Mine((Elm.Governor, new ProposalExecuted(2)), (Elm.Governor, new QuorumNumeratorUpdated(51, 60)));
        await Expect(
            "select proposal_id, state, quorum from livetree.proposals",
            "1 | defeated | 719",
            "2 | executed | 719"
        );
    }

    [Fact]
    public async Task One_proposal_id_is_kept_apart_in_two_governors()
    {
        Mine(Proposing(Oak, 1, start: 2), Proposing(Elm, 1, start: 2));
        Mine(Voting(Oak, 1, Alice, support: 1, 5), Voting(Elm, 1, Alice, support: 0, 0));

        await Expect("select collective, for_votes from livetree.proposals", "oak | 5", "elm | 0");
        await Expect(
            "select governor, support, weight, reason from livetree.votes",
            $"oak governor | 1 | 5 | {MendedText}",
            $"elm governor | 0 | 0 | {MendedText}"
        );
    }

    [Fact]
    public async Task A_proposals_kind_is_the_function_that_all_its_calls_share()
    {
        string[][] calls =
        [
            ["WithdrawFromTreasuryToAddress(address,uint256)"],
            ["setBuyOutAmount(uint256)"],
            ["setLicense(string)", "setLicense(string)"],
            ["buyOut(address)"],
            ["setProposalThreshold(uint256)"],
            ["updateQuorumNumerator(uint256)"],
            ["setItemForSale(address,uint256)"],
            ["setLicense(string)", "buyOut(address)"],
            [],
        ];
        Mine([
            .. calls.Select(
                (signatures, id) =>
                    Proposing(
                        Elm,
                        id,
                        start: 2,
                        [.. signatures.Select(signature => (Dave, BigInteger.Zero, Call(signature)))]
                    )
            ),
        ]);
        Mine(Proposing(Elm, 99, start: 3, (Dave, 1, [])));

        await Expect(
            "select kind from livetree.proposals order by proposal_id",
            "claim_royalty",
            "set_buy_out_price",
            "set_license",
            "buy_out",
            "set_proposal_threshold",
            "update_quorum_numerator",
            "nft_sale",
            "custom",
            "custom",
            "custom"
        );
    }

    [Fact]
    public async Task A_licence_changes_when_its_proposal_is_executed_and_only_on_a_known_NFT()
    {
        static byte[] Setting(ChainText url) => Call("setLicense(string)", url);
        Mine(
            Proposing(Elm, 1, start: 2, (Elm.FirstNft, 0, Setting(BrokenText)), (Dave, 0, Setting("stranger.pdf"))),
            Proposing(Elm, 2, start: 2, (Elm.FirstNft, 0, Setting("never.pdf")))
        );
        Mine((Elm.Governor, new ProposalExecuted(1)));

        await Expect(
            "select contract, license_index, url, extract(epoch from set_at)::bigint, "
                + "is_current from livetree.licenses",
            "oak nft | 0 | first.pdf | 1700000002 | t",
            "elm nft | 0 | first.pdf | 1700000002 | f",
            $"elm nft | 1 | {MendedText} | 1700000006 | t"
        );
        await Expect("select collective, license_url from livetree.nfts", "oak | first.pdf", $"elm | {MendedText}");
    }

    [Fact]
    public async Task A_proposals_arguments_are_decoded_where_they_tell_all_of_it()
    {
        static byte[] Claiming(int amount) =>
            Call("WithdrawFromTreasuryToAddress(address,uint256)", Bob, (BigInteger)amount);
        var license = Call("setLicense(string)", BrokenText);
        Mine(
            Proposing(Elm, 1, start: 2, (TheTreasury, 0, Claiming(5))),
            Proposing(Elm, 2, start: 2, (Elm.Manager, 0, Call("setBuyOutAmount(uint256)", MaxUint))),
            Proposing(Elm, 3, start: 2, (Elm.FirstNft, 0, license), (Dave, 0, license)),
            Proposing(Elm, 4, start: 2, (Elm.Manager, 50, Call("buyOut(address)", Carol))),
            Proposing(Elm, 5, start: 2, (Elm.Governor, 0, Call("updateQuorumNumerator(uint256)", (BigInteger)60))),
            Proposing(
                Elm,
                6,
                start: 2,
                (Elm.Vault, 0, Call("setItemForSale(address,uint256)", Elm.FirstNft, (BigInteger)7))
            ),
            Proposing(Elm, 7, start: 2, (TheTreasury, 0, Claiming(1)), (TheTreasury, 0, Claiming(1))),
            Proposing(Elm, 8, start: 2, (TheTreasury, 0, Claiming(1)[..20]))
        );

        await Expect(
            "select concat_ws(' ', proposal_id, receiver, amount, price, license_url, nft_contract, "
                + "token_id) from livetree.proposals",
            "1 bob 5",
            $"2 {MaxUint}",
            $"3 {MendedText}",
            "4 carol 50",
            "5 60",
            "6 elm nft 7",
            "7",
            "8"
        );
    }

    [Fact]
    public async Task Licences_follow_the_contract_when_one_is_empty_or_one_proposal_executes_another()
    {
        static Emitted Licensing(int id, ChainText url) =>
            Proposing(Elm, id, start: 2, (Dave, 0, []), (Elm.FirstNft, 0, Call("setLicense(string)", url)));
        Mine(Licensing(1, ""), Licensing(2, "outer.pdf"), Licensing(3, "inner.pdf"));
        Mine((Elm.Governor, new ProposalExecuted(1)));
        Answer(
            Elm.FirstNft,
            LivetreeGetters.Licenses,
            new(
                ["outer.pdf", "0"],
                [
                    ["first.pdf", "0"],
                    ["inner.pdf", "0"],
                ]
            )
        );
        Mine((Elm.Governor, new ProposalExecuted(2)), (Elm.Governor, new ProposalExecuted(3)));

        await Expect(
            $"select url, is_current from livetree.licenses where contract = '{Elm.FirstNft}' order by license_index",
            "first.pdf | f",
            "inner.pdf | f",
            "outer.pdf | t"
        );
        await Expect("select license_url from livetree.nfts", "first.pdf", "outer.pdf");
    }

    [Fact]
    public async Task A_buy_out_is_recorded_once_in_either_generation_and_moves_no_tokens()
    {
        foreach (var club in new[] { Oak, Elm })
        {
            Emitted[] logged = club == Elm ? [(club.Manager, new BoughtOut(Bob, 50))] : [];
            Mine(Proposing(club, 1, start: Next, (club.Manager, 50, Call("buyOut(address)", Bob))));
            Answer(club.Manager, LivetreeGetters.CuratorOf, Bob);
            Mine([
                (club.Governor, new ProposalExecuted(1)),
                (TheTreasury, new Deposit(club.Manager, [club.Manager], [50])),
                (club.Manager, new OwnershipTransferred(club.Factory, Bob)),
                .. logged,
            ]);
        }

        await Expect("select collective, buyer, amount from livetree.buy_outs", "oak | bob | 50", "elm | bob | 50");
        await Expect("select curator, treasury_balance from livetree.collectives", "bob | 50", "bob | 50");
        await Expect("select holder, balance from livetree.holdings", "alice | 1000", "alice | 1000");
    }

    private static Emitted Voting(Club club, int proposal, Address voter, byte support, int weight) =>
        (club.Governor, new VoteCast(voter, proposal, support, weight, BrokenText));
}
