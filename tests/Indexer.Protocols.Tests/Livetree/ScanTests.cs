using Indexer.Livetree;
using static Indexer.Livetree.LivetreeCalls;
using static Indexer.Livetree.LivetreeGetters;

namespace Indexer.Protocols.Tests;

/// <summary>What Livetree does with no log, in a deployment that scans transactions.</summary>
public sealed class ScanTests : LivetreeScenario
{
    private const byte Pending = 0;
    private const byte Accepted = 2;
    private const byte Refunded = 3;
    private const string Offers = "select offer_id, state, buyer, seller, filled_amount from livetree.buy_in_offers";
    private const string Changes =
        "select block_number, kind from livetree.offer_changes order by block_number, log_index, item";
    private const string Awaited = "select cardinality(offer_keys) from livetree.awaited_fills";

    private static readonly BigInteger Item = 7;
    private static readonly BigInteger Tokens = 10;

    public ScanTests()
    {
        Deployments[0] = new(Deployments[0].Protocol, Deployments[0].Contracts) { ScansTransactions = true };
        Mine([.. Minting(Oak), .. Minting(Elm)]);
    }

    [Fact]
    public async Task A_first_generation_offer_is_pending_from_its_call_until_its_refund()
    {
        Chain.Mine(Making("one"));
        await Expect(Offers, "one | pending | bob | null | 0");
        await Expect(
            "select kind, account, log_index from indexer.activity where block_number = 2",
            "offer_made | bob | 1000000"
        );

        Chain.Mine(Refunding("one"));
        await Expect(Offers, "one | refunded | bob | null | 0");
        await Expect(Changes, "2 | made", "3 | refunded");
        await Expect(Awaited);
    }

    [Fact]
    public async Task A_pending_offer_keeps_its_creation_when_a_direct_call_fills_it()
    {
        Chain.Mine(Making("one"));
        Chain.Mine(Filling("one") with { To = Oak.Manager });

        await Expect("select state, seller, created_block from livetree.buy_in_offers", "accepted | alice | 2");
        await Expect(Changes, "2 | made", "3 | accepted");
        await Expect(Awaited);
    }

    [Fact]
    public async Task A_fill_through_a_wallet_is_told_from_a_gift_of_the_same_amount()
    {
        Chain.Mine(Making("one"), Making("two"));
        Chain.Mine(Tx((Oak.Manager, new TokenTransfer(Alice, Bob, Tokens))) with { To = Named("wallet") });
        await Expect(Awaited, "2");

        Chain.Mine(Filling("two") with { To = Named("wallet") });
        await Expect(Offers, "one | pending | bob | null | 0", "two | accepted | bob | alice | 10");
        await Expect(Awaited, "1");
    }

    [Fact]
    public async Task An_offer_that_is_made_and_ended_in_one_block_ends_once()
    {
        Chain.Mine(
            Making("direct"),
            Filling("direct") with
            {
                To = Oak.Manager,
            },
            Making("by wallet"),
            Filling("by wallet") with
            {
                To = Named("wallet"),
            },
            Making("back"),
            Refunding("back")
        );

        await Expect(
            Offers,
            "direct | accepted | bob | alice | 10",
            "by wallet | accepted | bob | null | 10",
            "back | refunded | bob | null | 0"
        );
        await Expect("select count(*) from livetree.offer_changes where kind <> 'made'", "3");
        await Expect(Awaited);
    }

    [Fact]
    public async Task Terms_defaults_pauses_and_fee_refunds_follow_their_calls()
    {
        Mine(Proposing(Oak, 1, start: 2));
        foreach (var keeper in new[] { Oak.Manager, Elm.BuyIn })
        {
            Answer(keeper, AutoSaleNumerator, 3);
            Answer(keeper, AutoSaleDenominator, 2);
            Answer(keeper, AutoSaleLimit, 500);
        }
        object[] terms = [(BigInteger)3, (BigInteger)2, (BigInteger)500];
        Chain.Mine(
            Calling(Oak.Manager, Call("setAutosaleSEDCSetting(uint256,uint256,uint256)", terms)),
            Calling(Elm.BuyIn, Call("setAutosaleSEDCSettings(uint256,uint256,uint256)", terms)),
            Calling(
                Elm.Factory,
                Call("setGovernorSettings(uint256,uint256,string)", Item, Tokens, (ChainText)"new.pdf")
            ),
            Calling(Elm.Factory, Call("pauseCollective(address,bool)", Elm.Manager, true)),
            Calling(Elm.Factory, Call("pauseCollective(address,bool)", Named("stranger"), true)),
            Calling(Oak.Governor, Call("refundBuyoutFee(uint256)", BigInteger.One)),
            Calling(Oak.Governor, Call("refundBuyoutFee(uint256)", Item))
        );

        await Expect(
            "select collective, ratio_numerator, sale_limit from livetree.auto_sales",
            "oak | 3 | 500",
            "elm | 3 | 500"
        );
        await Expect(
            "select voting_period, proposal_threshold, license_url from livetree.factories",
            "100 | 65 | first.pdf",
            "7 | 10 | new.pdf"
        );
        await Expect("select address, paused from livetree.collectives", "oak | null", "elm | t");
        await Expect("select proposal_id, fee_refunded_at > created_at from livetree.proposals", "1 | t");
    }

    private static ReplayTransaction Calling(Address contract, byte[] input) => new() { To = contract, Input = input };

    private ReplayTransaction Making(ChainText id)
    {
        Store(id, Pending);
        return Calling(Oak.Manager, MakeOfferCall.Encode(Item, id, Tokens, Item, Item, Nobody));
    }

    private ReplayTransaction Refunding(ChainText id)
    {
        Store(id, Refunded);
        return Calling(Oak.Manager, RefundOfferCall.Encode(Item, id));
    }

    private ReplayTransaction Filling(ChainText id)
    {
        Store(id, Accepted);
        return Tx((Oak.Manager, new TokenTransfer(Alice, Bob, Tokens))) with { Input = AcceptOfferCall.Encode(id) };
    }

    private void Store(ChainText id, byte state) =>
        Answer(Oak.Manager, OfferV1, new(id, Item, 99, Tokens, MaxUint, state, Bob, Nobody), id);
}
