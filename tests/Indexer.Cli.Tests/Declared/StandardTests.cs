using static Indexer.Cli.Tests.DeclaredRig;

namespace Indexer.Cli.Tests;

public sealed class StandardTests
{
    private static readonly Address Zero = Address.Zero;

    [Fact]
    public async Task Erc20_mints_and_burns_by_the_zero_address_and_weth_by_its_own_events()
    {
        await using var rig = await StartAsync(
            """{ "contracts": { "Coin": { "standard": "erc20" }, "Weth": { "standard": "weth" } } }""",
            ("Coin", new[] { 1, 3 }),
            ("Weth", 2)
        );
        rig.Chain.Answer(At(1), new Getter<ChainText>("name()"), (ChainText)"A coin");
        rig.Chain.Answer(At(1), new Getter<Hash>("symbol()"), new Hash([.. "MKR"u8, .. new byte[29]]));
        rig.Chain.Mine(
            Log(At(1), Erc20Transfer, Zero, Zero, 1000),
            Log(At(1), Erc20Transfer, Zero, Alice, 10),
            Log(At(1), Erc20Transfer, Alice, Alice, 10),
            Log(At(1), Erc20Transfer, Alice, Bob, 7),
            Log(At(1), Erc20Transfer, Alice, Zero, 3),
            Log(At(3), Erc20Transfer, Zero, Bob, 4),
            Log(At(3), Erc20Transfer, Bob, Zero, 4),
            Log(At(2), "event Deposit(address indexed, uint256)", Alice, 9),
            Log(At(2), Erc20Transfer, Alice, Zero, 2),
            Log(At(2), "event Withdrawal(address indexed, uint256)", Alice, 1)
        );
        await rig.SyncAsync();

        await rig.ExpectAsync(
            "select token, holder, balance from app.erc20_balances",
            "0x1 0x0 1000",
            "0x1 0xb0 7",
            "0x2 0xa1 6",
            "0x2 0x0 2"
        );
        await rig.ExpectAsync("select token, supply from app.erc20_supplies", "0x1 1007", "0x2 8");
        await rig.ExpectAsync(
            "select address, name, symbol from indexer.tokens",
            "0x1 A coin MKR",
            "0x2 null null",
            "0x3 null null"
        );

        var balanceOf = new Getter<BigInteger>("balanceOf(address)");
        var totalSupply = new Getter<BigInteger>("totalSupply()");
        rig.Chain.Answer(At(1), balanceOf, 7, [Bob]);
        rig.Chain.Answer(At(1), balanceOf, 1000, [Zero]);
        rig.Chain.Answer(At(1), totalSupply, 1007);
        rig.Chain.Answer(At(2), balanceOf, 6, [Alice]);
        rig.Chain.Answer(At(2), balanceOf, 2, [Zero]);
        rig.Chain.Answer(At(2), totalSupply, 8);
        Assert.Equal(0, await rig.VerifyAsync());
        rig.Chain.Answer(At(2), balanceOf, 5, [Alice], fromBlock: 2);
        rig.Chain.MineEmpty();
        await rig.SyncAsync();
        Assert.Equal(1, await rig.VerifyAsync());
    }

    [Fact]
    public async Task Balances_are_exact_on_both_sides_of_128_bits_and_beyond_256()
    {
        var edge = BigInteger.One << 127;
        var most = (BigInteger.One << 256) - 1;
        await using var rig = await StartAsync("""{ "contracts": { "Coin": { "standard": "erc20" } } }""", ("Coin", 1));
        const string Balances = "select holder, balance from app.erc20_balances";

        // Alice was never minted any, as after a late start block.
        await TransferAsync(Alice, Bob, edge - 1);
        await rig.ExpectAsync(Balances, $"0xa1 {1 - edge}", $"0xb0 {edge - 1}");
        await TransferAsync(Alice, Bob, 2);
        await rig.ExpectAsync(Balances, $"0xa1 {-edge - 1}", $"0xb0 {edge + 1}");
        await TransferAsync(Zero, Bob, most);
        await rig.ExpectAsync(Balances, $"0xa1 {-edge - 1}", $"0xb0 {most + edge + 1}");
        await TransferAsync(Bob, Alice, edge + 1);
        await rig.ExpectAsync(Balances, $"0xb0 {most}");

        Task TransferAsync(Address from, Address to, BigInteger amount)
        {
            rig.Chain.Mine(Log(At(1), Erc20Transfer, from, to, amount));
            return rig.SyncAsync();
        }
    }

    [Fact]
    public async Task Burnt_nfts_and_empty_balances_have_no_row_until_a_reorg_brings_them_back()
    {
        const string Batch =
            "event TransferBatch(address indexed, address indexed, address indexed, uint256[], uint256[])";
        const string Single =
            "event TransferSingle(address indexed, address indexed, address indexed, uint256, uint256)";
        await using var rig = await StartAsync(
            """{ "contracts": { "Art": { "standard": "erc721" }, "Items": { "standard": "erc1155" } } }""",
            ("Art", 1),
            ("Items", 2)
        );
        rig.Chain.Mine(
            Log(At(1), Erc721Transfer, Zero, Alice, 0),
            Log(At(1), Erc721Transfer, Zero, Alice, 1),
            Log(At(2), Batch, Alice, Zero, Alice, new[] { 7, 8, 7 }, new[] { 1, 2, 3 })
        );
        rig.Chain.Mine(
            Log(At(1), Erc721Transfer, Alice, Zero, 0),
            Log(At(1), Erc721Transfer, Alice, Bob, 1),
            Log(At(2), Single, Alice, Alice, Bob, 8, 2)
        );
        await rig.SyncAsync();
        await rig.ExpectAsync("select token_id, owner from app.erc721_owners", "1 0xb0");
        await rig.ExpectAsync("select token_id, holder, balance from app.erc1155_balances", "7 0xa1 4", "8 0xb0 2");

        rig.Chain.Rewind(1);
        rig.Chain.MineEmpty(2);
        await rig.SyncAsync();
        await rig.ExpectAsync("select token_id, owner from app.erc721_owners", "0 0xa1", "1 0xa1");
        await rig.ExpectAsync("select token_id, holder, balance from app.erc1155_balances", "7 0xa1 4", "8 0xa1 2");
    }
}
