using Indexer.Livetree;
using static Indexer.Livetree.LivetreeGetters;

namespace Indexer.Protocols.Tests;

public sealed class MarketTests : LivetreeScenario
{
    private const string Offers =
        "select offer_id, state, seller, buy_amount, filled_amount from livetree.buy_in_offers";

    private static readonly Address Sedc = Named("sedc");

    public MarketTests()
    {
        Answer(Elm.Factory, SeedCToken, Sedc);
        Mine([.. Minting(Oak), .. Minting(Elm)]);
    }

    [Fact]
    public async Task An_offer_lapses_with_no_log_and_stays_pending_until_it_is_refunded()
    {
        const long Expiry = ReplayChain.GenesisTime + 100;
        const string States = "select offer_id, state, lapsed from livetree.buy_in_offers";
        Mine(
            Making("soon", expiry: Expiry),
            Making("never"),
            Making("taken", expiry: Expiry),
            (Elm.BuyIn, new AcceptBuyInOffer("taken", Carol))
        );
        Chain.MineAt(Expiry - 1);
        await Expect(States, "soon | pending | f", "never | pending | f", "taken | accepted | f");

        Chain.MineAt(Expiry);
        await Expect(States, "soon | pending | t", "never | pending | f", "taken | accepted | f");

        Mine((Elm.BuyIn, new RefundBuyInOffer("soon", Bob)));
        await Expect(
            Offers,
            "soon | refunded | null | 10 | 0",
            "never | pending | null | 10 | 0",
            "taken | accepted | carol | 10 | 10"
        );
        await Expect(
            "select kind from livetree.offer_changes order by block_number, log_index",
            "made",
            "made",
            "made",
            "accepted",
            "refunded"
        );
    }

    [Fact]
    public async Task Offer_ids_that_read_alike_are_kept_apart_by_their_bytes()
    {
        Mine(Making(BrokenText), Making(MendedText), (Elm.BuyIn, new RefundBuyInOffer(BrokenText, Bob)));

        await Expect(
            "select offer_id, state from livetree.buy_in_offers",
            $"{MendedText} | refunded",
            $"{MendedText} | pending"
        );
    }

    [Fact]
    public async Task An_offer_in_SEDC_is_filled_at_once_with_what_the_transfer_says()
    {
        Answer(Sedc, new Getter<ChainText>("symbol()"), "SEDC");
        Mine(
            (Elm.Manager, new TokenTransfer(Alice, Bob, 33)),
            (Elm.Manager, new DelegateVotesChanged(Alice, 1000, 967)),
            Making("auto", Sedc)
        );
        Mine((Elm.BuyIn, new AcceptBuyInOffer("auto", Alice)));

        await Expect(Offers, "auto | accepted | alice | 10 | 33");
        await Expect("select kind from livetree.offer_changes", "made", "accepted");
        await Expect("select address, symbol from indexer.tokens", "sedc | SEDC");
    }

    [Fact]
    public async Task A_transfer_just_before_an_offer_in_another_token_does_not_fill_it()
    {
        Mine((Elm.Manager, new TokenTransfer(Alice, Bob, 33)), Making("batched"));

        await Expect(Offers, "batched | pending | null | 10 | 0");
    }

    [Fact]
    public async Task A_first_generation_fill_is_read_from_the_transaction_that_called_the_manager()
    {
        var fill = Tx((Oak.Manager, new TokenTransfer(Alice, Bob, 33))) with { To = Oak.Manager };
        foreach (var id in new[] { "accepted", "sedc", "by wallet" })
            Answer(Oak.Manager, OfferV1, new(id, 7, 99, 10, MaxUint, 2, Bob, Nobody), (ChainText)id);
        Chain.Mine(
            fill with
            {
                Input = Call("acceptBuyInOffer(string)", (ChainText)"accepted"),
            },
            fill with
            {
                Input = MakingV1("sedc", Sedc),
            },
            fill with
            {
                Input = Call("acceptBuyInOffer(string)", (ChainText)"by wallet"),
                To = Named("wallet"),
            },
            fill with
            {
                Input = Call("transfer(address,uint256)", Bob, (BigInteger)33),
            }
        );

        await Expect(Offers, "accepted | accepted | alice | 10 | 33", "sedc | accepted | alice | 10 | 33");
        await Expect("select distinct generation, buyer, offer_amount from livetree.buy_in_offers", "1 | bob | 99");
    }

    [Fact]
    public async Task Paying_for_a_first_generation_offer_in_the_collectives_own_token_is_no_fill()
    {
        var token = Oak.Manager;
        Mine((token, new TokenTransfer(Alice, Bob, 99)));
        Answer(token, OfferV1, new("own", 7, 99, 10, MaxUint, 2, Bob, token), (ChainText)"own");
        Chain.Mine(
            Tx((token, new TokenTransfer(Bob, token, 99))) with
            {
                To = token,
                Input = MakingV1("own", token),
            },
            Tx((token, new TokenTransfer(Alice, Bob, 10)), (token, new TokenTransfer(token, Alice, 99))) with
            {
                To = token,
                Input = Call("acceptBuyInOffer(string)", (ChainText)"own"),
            }
        );

        await Expect("select seller, filled_amount from livetree.offer_changes", "alice | 10");
    }

    [Fact]
    public async Task A_buyers_own_token_can_neither_fake_a_fill_nor_overwrite_one()
    {
        var manager = Oak.Manager;
        var own = Named("own token");
        Answer(Oak.Factory, SeedCTokenV1, Sedc);
        Answer(manager, OfferV1, new("sly", 7, 99, 10, MaxUint, 2, Bob, own), (ChainText)"sly");
        Emitted byToken = (manager, new TokenTransfer(own, Bob, 0));
        Chain.Mine(
            Tx(byToken) with
            {
                To = manager,
                Input = MakingV1("sly", own),
            },
            Tx((manager, new TokenTransfer(Alice, Bob, 10)), byToken) with
            {
                To = manager,
                Input = Call("acceptBuyInOffer(string)", (ChainText)"sly"),
            }
        );

        await Expect(Offers, "sly | accepted | alice | 10 | 10");
        await Expect("select seller from livetree.offer_changes", "alice");
    }

    [Fact]
    public async Task The_terms_of_auto_sales_are_read_at_a_creation_and_when_they_are_used()
    {
        const string Terms =
            "select collective, ratio_numerator, ratio_denominator, sale_limit, read_block from livetree.auto_sales";
        var ash = new Club("ash", LivetreeContracts.FactoryV1);
        foreach (var keeper in new[] { ash.Manager, Elm.BuyIn })
        {
            Answer(keeper, AutoSaleNumerator, 3);
            Answer(keeper, AutoSaleDenominator, 4);
            Answer(keeper, AutoSaleLimit, 500);
        }
        Mine(Minting(ash, vaultId: 1));
        await Expect(Terms, "ash | 3 | 4 | 500 | 2");

        Mine((Elm.Manager, new TokenTransfer(Alice, Bob, 33)), Making("auto", Sedc));
        await Expect(Terms, "ash | 3 | 4 | 500 | 2", "elm | 3 | 4 | 500 | 3");
    }

    [Fact]
    public async Task A_bidders_own_token_may_have_the_bid_refunded_before_it_is_logged()
    {
        Mine((Market, new StartAuction(1, Elm.FirstNft, 7, Elm.Manager, 0)));
        Mine((Market, new RefundBid(1, 0)), (Market, new PlaceBid(1, 0, Bob, Named("own token"), 5)));

        await Expect("select buyer, bid_amount, state from livetree.bids", "bob | 5 | withdrawn");
    }

    [Fact]
    public async Task Bid_0_can_win_over_a_higher_one_and_its_proceeds_count_once()
    {
        const string Auctions = "select auction_id, state, win_bid_id, winner, bid_count from livetree.auctions";
        Mine(
            (Market, new StartAuction(1, Elm.FirstNft, 7, Elm.Manager, 0)),
            (Market, new PlaceBid(1, 0, Dave, Nobody, 1)),
            (Market, new EndAuction(1, 1, 0))
        );
        Mine(
            (Elm.FirstNft, new NftTransfer(Elm.Vault, Market, 7)),
            (Market, new StartAuction(2, Elm.FirstNft, 7, Elm.Manager, 0))
        );
        Mine(
            (Market, new PlaceBid(2, 0, Bob, Nobody, 5)),
            (Market, new PlaceBid(2, 1, Carol, Sedc, 900)),
            (Market, new EndAuction(2, 2, 0))
        );
        await Expect(Auctions, "1 | closed_no_winner | null | null | 1", "2 | closed_with_winner | 0 | bob | 2");

        Mine(
            (Elm.FirstNft, new NftTransfer(Market, Bob, 7)),
            (TheTreasury, new Deposit(Market, [Elm.Manager], [5])),
            (Market, new TransferToWinner(2, 0, Bob))
        );
        Mine((Market, new RefundBid(1, 0)));

        await Expect(Auctions, "1 | closed_no_winner | null | null | 1", "2 | closed_winner_claimed | 0 | bob | 2");
        await Expect(
            "select auction_id, bid_id, state from livetree.bids",
            "1 | 0 | withdrawn",
            "2 | 0 | withdrawn",
            "2 | 1 | deposit"
        );
        await Expect(
            "select owner, in_vault, balance from livetree.nfts, livetree.treasury_balances where account = collective",
            "bob | f | 5"
        );
    }

    [Fact]
    public async Task A_deposit_may_be_empty_repeat_an_account_or_name_a_stranger()
    {
        Mine(
            (TheTreasury, new Deposit(Dave, [], [])),
            (TheTreasury, new Deposit(Dave, [Oak.Manager, Bob, Oak.Manager], [5, 0, 6]))
        );
        Mine((TheTreasury, new Withdraw(Oak.Governor, Carol, 11, Oak.Manager)));

        await Expect(
            "select account, amount, balance from livetree.deposits order by item",
            "oak | 5 | 5",
            "bob | 0 | 0",
            "oak | 6 | 11"
        );
        await Expect("select account, receiver, amount, balance from livetree.withdrawals", "oak | carol | 11 | 0");
        await Expect("select account, balance from livetree.treasury_balances", "oak | 0", "bob | 0");
    }

    [Theory]
    [InlineData(true, 0)]
    [InlineData(false, -25)]
    public async Task A_cash_out_counts_once_whether_or_not_the_treasury_logs_it(bool isLogged, int unlogged)
    {
        Emitted deposit = (TheTreasury, new Deposit(Dave, [Elm.Manager], [100]));
        Emitted[] cashOut = isLogged ? [(TheTreasury, new CashedOut(Bob, Elm.Manager, 250, 25))] : [];
        Mine(deposit, (Elm.Manager, new TokenTransfer(Alice, Bob, 250)));
        AnswerBalance(Elm, 175);
        Mine([(Elm.Manager, new TokenTransfer(Bob, Nobody, 250)), .. cashOut, deposit]);
        Mine(deposit);

        await Expect(
            "select total_supply, treasury_balance, unlogged_change from livetree.collectives join "
                + "livetree.treasury_balances on account = address",
            $"750 | 275 | {unlogged}"
        );
        await Expect(
            "select holder, burned_amount, amount, balance from livetree.cash_outs",
            isLogged ? ["bob | 250 | 25 | 75"] : []
        );
    }

    private static Emitted Making(ChainText id, Address token = default, BigInteger? expiry = null) =>
        (Elm.BuyIn, new MakeBuyInOffer(id, Bob, 10, 99, expiry ?? MaxUint, token));

    private static byte[] MakingV1(ChainText id, Address token) =>
        Call(
            "makeBuyInOffer(uint256,string,uint256,uint256,uint256,address)",
            (BigInteger)7,
            id,
            (BigInteger)10,
            (BigInteger)99,
            MaxUint,
            token
        );
}
