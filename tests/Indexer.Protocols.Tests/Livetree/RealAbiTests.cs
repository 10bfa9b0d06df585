using Indexer.Livetree;
using static Indexer.Livetree.LivetreeContracts;

namespace Indexer.Protocols.Tests;

/// <summary>What happens when a real contract contradicts the inferred layouts.</summary>
public sealed class RealAbiTests : LivetreeScenario
{
    private const string Unread = "select contract, topic, undecodable, count from indexer.unread_logs";

    private static readonly EventLayout RealOffer = Layout(
        "OfferMade",
        "address indexed erc20Token",
        "uint64 expiry",
        "uint256 tokenAmount",
        "address _buyer",
        "bytes32 extra",
        "string offerId",
        "uint256 indexed amountERC20"
    );

    private static readonly EventLayout IndexedDeposit = Layout(
        "Deposit",
        "address indexed senderAddr",
        "address[] tokenAddresses",
        "uint256[] tokenRoyalties"
    );

    private static readonly Dictionary<ContractKind, AbiOverride> RealAbis = new()
    {
        [Treasury] = new("treasury.json", [IndexedDeposit], new Dictionary<string, EventRenaming>()),
        [BuyInManager] = new(
            "buy-in.json",
            [RealOffer],
            new Dictionary<string, EventRenaming>
            {
                ["MakeBuyInOffer"] = new(
                    "OfferMade",
                    new Dictionary<string, string>
                    {
                        ["offerToken"] = "erc20Token",
                        ["buyAmount"] = "tokenAmount",
                        ["offerAmount"] = "amountERC20",
                    }
                ),
            }
        ),
    };

    public RealAbiTests()
    {
        Mine(Minting(Elm));
        Chain.Mine(
            Offer("first"),
            Offer("second"),
            Logs.Of(TheTreasury, IndexedDeposit, Dave, new[] { Elm.Manager }, new BigInteger[] { 5 })
        );
    }

    [Fact]
    public async Task Without_the_real_ABI_the_logs_are_counted_and_change_nothing()
    {
        Chain.Mine(
            Logs.Of(Elm.Vault, Layout("Unforeseen", "bool flag"), true),
            Logs.Of(Named("stranger"), Layout("Unforeseen", "bool flag"), true)
        );

        await Expect(
            Unread,
            $"BuyInManager | {RealOffer.Topic} | f | 2",
            $"Treasury | {IndexedDeposit.Topic} | t | 1",
            $"NftVault | {Hash.Keccak("Unforeseen(bool)")} | f | 1"
        );
        await Expect(
            "select offer_id from livetree.buy_in_offers union all select account from livetree.treasury_balances"
        );
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task The_real_ABI_wins_with_its_own_order_names_and_indexed_flags(bool isGivenAfterSync)
    {
        if (isGivenAfterSync)
            await Expect("select sum(count) from indexer.unread_logs", "3");
        Configure(RealAbis);
        Mine((Elm.BuyIn, new AcceptBuyInOffer("second", Alice)));

        await Expect(
            "select offer_id, buyer, buy_amount, offer_amount, offer_token, expiry, state from livetree.buy_in_offers",
            "first | bob | 10 | 99 | dai | 1800000000 | pending",
            "second | bob | 10 | 99 | dai | 1800000000 | accepted"
        );
        await Expect("select account, sender, amount from livetree.deposits", "elm | dave | 5");
        await Expect(Unread);
    }

    [Fact]
    public void An_ABI_that_lacks_a_field_is_refused_with_the_fix()
    {
        var unmapped = new AbiOverride(
            "buy-in.json",
            [RealOffer with { Name = "MakeBuyInOffer" }],
            new Dictionary<string, EventRenaming>()
        );

        var refusal = Assert.Throws<ConfigurationException>(() => Configure(new() { [BuyInManager] = unmapped }));

        Assert.Contains("buy-in.json", refusal.Message, StringComparison.Ordinal);
        Assert.Contains("no field for 'buyAmount'", refusal.Message, StringComparison.Ordinal);
    }

    private static ReplayLog Offer(string id) =>
        Logs.Of(
            Elm.BuyIn,
            RealOffer,
            Named("dai"),
            (BigInteger)1800000000,
            (BigInteger)10,
            Bob,
            Hash.Keccak("extra"),
            id,
            (BigInteger)99
        );

    private static EventLayout Layout(string name, params string[] fields) =>
        new(
            name,
            [
                .. fields
                    .Select(field => field.Split(' '))
                    .Select(words => new EventField(words[^1], AbiType.Parse(words[0]), words.Length == 3)),
            ]
        );
}
