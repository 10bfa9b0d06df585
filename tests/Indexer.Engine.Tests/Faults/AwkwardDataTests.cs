using static Indexer.Engine.Tests.Market;

namespace Indexer.Engine.Tests;

/// <summary>What a contract's caller can put into a log. The numbers are those of docs/reliability.md.</summary>
public sealed class AwkwardDataTests
{
    [Fact]
    public async Task Fault20_a_string_holds_nul_and_broken_utf8()
    {
        await using var rig = await Rig.StartAsync();
        byte[] raw = [(byte)'a', 0, 0xFF, (byte)'\'', (byte)'\\'];
        rig.Chain.Mine(Register(1, new ChainText(raw)));
        await rig.SyncAsync();
        Assert.Equal("a\uFFFD\uFFFD'\\", await rig.ValueAsync("select ipfs_metadata_hash from rara.registered_nfts"));
        var stored = SegmentCodec.DecodeLogs(
            await TestSql.ScalarAsync<byte[]>(rig.Database.ConnectionString, "select logs from indexer.raw_segments")
        );
        Assert.True(stored.Single().Data.IndexOf(raw) >= 0);
    }

    [Fact]
    public async Task Fault21_a_long_string_breaks_no_index()
    {
        await using var rig = await Rig.StartAsync();
        var noise = new byte[40_000];
        new Random(1).NextBytes(noise);
        rig.Chain.Mine(Register(1, Convert.ToBase64String(noise)));
        await rig.SyncAsync();
        Assert.Equal(
            Convert.ToBase64String(noise),
            await rig.ValueAsync("select ipfs_metadata_hash from rara.registered_nfts")
        );

        var protocolTables = Product.Catalog.Tables.Where(table =>
            !table.Name.StartsWith("indexer.", StringComparison.Ordinal)
        );
        var ordered = protocolTables.SelectMany(table =>
            table.Key.Concat(table.Indexes.Where(index => !index.IsHashed).SelectMany(index => index.Columns))
        );
        Assert.DoesNotContain(ordered, column => column.Type == typeof(string) || column.Type.IsArray);
    }

    [Fact]
    public async Task Fault22_amounts_and_sums_pass_every_machine_type()
    {
        await using var rig = await Rig.StartAsync();
        var largest = BigInteger.Pow(2, 256) - 1;
        for (var i = 0; i < 20; i++)
            rig.Chain.Mine(Reward(Alice, largest), Logs.Of(Vault, new ERC20RewardsClaimed(Coin, largest, Alice)));
        rig.Chain.Mine(Reward(Alice, largest));
        await rig.SyncAsync();
        Assert.Equal(
            $"{largest} {21 * largest}",
            await rig.ValueAsync("select balance || ' ' || earned from rara.reward_balances")
        );
    }

    [Fact]
    public async Task Fault23_logs_of_another_layout_are_kept_and_counted()
    {
        await using var rig = await Rig.StartAsync();
        var mint = Mint(Alice, 5);
        var unknown = Hash.Keccak("Surprise()");
        rig.Chain.Mine(
            mint with
            {
                Topics = mint.Topics[..3],
            },
            mint with
            {
                Data = mint.Data[..40],
            },
            new ReplayLog(Tokens, [unknown], []),
            new ReplayLog(Tokens, [], [1]),
            mint
        );
        await rig.SyncAsync();
        Assert.Equal("5", await rig.BalanceAsync(Alice));
        Assert.Equal(
            new[] { $"{default(Hash)} false 1", $"{unknown} false 1", $"{mint.Topics[0]} true 2" }.Order(
                StringComparer.Ordinal
            ),
            await rig.ListAsync(
                "select topic || ' ' || undecodable || ' ' || count from indexer.unread_logs order by topic"
            )
        );
        Assert.Equal("5", await rig.ValueAsync("select sum(log_count) from indexer.raw_segments"));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public async Task Fault24_batch_size_restarts_cache_size_and_reorg_history_never_change_a_row(int seed)
    {
        await using var rig = await Rig.StartAsync();
        var random = new Random(seed);
        for (var life = 0; life < 4; life++)
        {
            rig.Settings = rig.Settings with
            {
                MaxRange = 1 + random.Next(12),
                CachedRows = random.Next(2) == 0 ? 4 : 1000,
            };
            rig.Chain.MineActivity(10, random.Next());
            await using var following = rig.Follow();
            for (var step = 0; step < 4; step++)
            {
                var depth = random.Next(2) * (int)Math.Min(rig.Chain.Head, 1 + random.Next(24));
                rig.Chain.Rewind(rig.Chain.Head - depth);
                // A fork may be shorter than what it replaces. One that ends below all stored hashes looks like lag
                // until it grows.
                rig.Chain.MineActivity(Math.Max(1, depth - 3) + random.Next(12), random.Next());
                if (random.Next(3) > 0)
                    await rig.AtHeadAsync();
            }
            await following.Indexer.CompactAsync(Rig.Cancel);
        }
        await rig.SyncAndAssertCanonicalAsync();
        Assert.Empty((await rig.RebuildAsync()).Tables);
    }
}
