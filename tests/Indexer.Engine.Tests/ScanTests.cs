using Indexer.Livetree;

namespace Indexer.Engine.Tests;

/// <summary>
/// The scan of transactions, seen through a call that sets a Livetree factory's voting period and logs nothing.
/// </summary>
public sealed class ScanTests
{
    private const string Period = "select coalesce((select voting_period from livetree.factories), 0)";

    private static readonly Address Factory = Market.At(0xFAC);
    private static readonly Function SetDefaults = new("setGovernorSettings(uint256,uint256,string)");

    [Fact]
    public async Task It_is_off_by_default_and_turning_it_on_scans_each_stored_block_once()
    {
        await using var rig = await StartAsync(scans: false);
        rig.Chain.MineEmpty(300);
        rig.Chain.Mine(Setting(7));
        rig.Chain.MineEmpty(30);
        await rig.SyncAsync();
        Assert.Equal("0", await rig.ValueAsync(Period));
        Assert.Empty(FullBlocks(rig));

        Configure(rig, scans: true);
        await rig.SyncAsync();
        Assert.Equal("7", await rig.ValueAsync(Period));
        Assert.Equal(Enumerable.Range(1, 331).Select(number => (long?)number), FullBlocks(rig).Order());

        rig.Gateway.Calls.Clear();
        await rig.RebuildAsync();
        Assert.Equal("7", await rig.ValueAsync(Period));
        Assert.Empty(FullBlocks(rig));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Only_successful_calls_of_watched_contracts_count(bool findsByHash)
    {
        await using var rig = await StartAsync(scans: true);
        var block = rig.Chain.Mine(
            Setting(1),
            Setting(2),
            Setting(3),
            Setting(4) with
            {
                To = Market.At(0xBAD),
            },
            Setting(5) with
            {
                To = null,
            },
            Setting(6) with
            {
                Input = [1, 2],
            }
        );
        rig.Gateway.Answer = async call =>
        {
            if (!call.Method.Contains("Receipt", StringComparison.Ordinal))
                return await call.ForwardAsync();
            var receipts = Receipts(block, failed: 2);
            return Call.Result(
                call.Method == "eth_getBlockReceipts" ? receipts
                : findsByHash
                    ? receipts
                        .Single(one => (string?)one!["transactionHash"] == (string?)call.Parameters[0])!
                        .DeepClone()
                : null
            );
        };

        await rig.SyncAsync();

        Assert.Equal("2", await rig.ValueAsync(Period));
        Assert.Equal(3, rig.Gateway.Calls.Count(call => call.Method == "eth_getTransactionReceipt"));
    }

    [Fact]
    public async Task A_reorg_takes_calls_back_and_a_rebuild_does_not_bring_them_again()
    {
        await using var rig = await StartAsync(scans: true);
        rig.Chain.MineEmpty(20);
        var kept = rig.Chain.Mine(Setting(1));
        rig.Chain.Mine(Setting(2));
        await rig.SyncAsync();
        Assert.Equal("2", await rig.ValueAsync(Period));

        rig.Chain.Rewind(kept.Number);
        rig.Chain.MineEmpty(3);
        await rig.SyncAsync();
        Assert.Equal("1", await rig.ValueAsync(Period));

        await rig.RebuildAsync();
        Assert.Equal("1", await rig.ValueAsync(Period));
    }

    [Fact]
    public async Task A_block_of_another_fork_is_not_believed()
    {
        await using var rig = await StartAsync(scans: true);
        rig.Chain.Mine(Setting(1));
        var hidden = rig.Chain.Mine(Setting(2));
        rig.Chain.MineEmpty(40);
        var lies = 0;
        rig.Gateway.Answer = async call =>
        {
            var reply = await call.ForwardAsync();
            if (FullBlock(call) == hidden.Number && Interlocked.Increment(ref lies) == 1)
            {
                reply["result"]!["hash"] = Hash.Keccak("another fork").ToString();
                reply["result"]!["transactions"] = new JsonArray();
            }
            return reply;
        };

        await rig.SyncAsync();

        Assert.Equal("2", await rig.ValueAsync(Period));
    }

    [Fact]
    public async Task A_call_whose_arguments_do_not_fit_is_counted_and_stops_nothing()
    {
        await using var rig = await StartAsync(scans: true);
        rig.Chain.Mine(Setting(1), Setting(2) with { Input = SetDefaults.Encode() });

        await rig.SyncAsync();

        Assert.Equal("1", await rig.ValueAsync(Period));
        Assert.StartsWith(
            SetDefaults.Signature,
            await rig.ValueAsync("select reason from indexer.unread_logs"),
            StringComparison.Ordinal
        );
    }

    private static async Task<Rig> StartAsync(bool scans)
    {
        var rig = await Rig.StartAsync();
        Configure(rig, scans);
        return rig;
    }

    private static void Configure(Rig rig, bool scans)
    {
        var livetree = Product.Catalog.Protocols.Single(protocol => protocol is LivetreeProtocol);
        Deployment deployment = new(livetree, [new(LivetreeContracts.FactoryV2, Factory, 1)])
        {
            ScansTransactions = scans,
        };
        rig.Settings = rig.Settings with { Deployments = [deployment] };
    }

    private static ReplayTransaction Setting(BigInteger period) =>
        new() { To = Factory, Input = SetDefaults.Encode(period, BigInteger.One, (ChainText)"licence") };

    private static long? FullBlock(Call call) =>
        call.Method == "eth_getBlockByNumber" && (bool)call.Parameters[1]! ? Call.Number(call.Parameters[0]) : null;

    private static IEnumerable<long?> FullBlocks(Rig rig) =>
        rig.Gateway.Calls.Select(FullBlock).Where(number => number is not null);

    private static JsonArray Receipts(ReplayBlock block, int failed) =>
        [
            .. block.Transactions.Select(
                (transaction, index) =>
                    new JsonObject
                    {
                        ["transactionHash"] = transaction.Hash.ToString(),
                        ["blockHash"] = block.Hash.ToString(),
                        ["status"] = index == failed ? "0x0" : "0x1",
                        ["logs"] = new JsonArray(),
                    }
            ),
        ];
}
