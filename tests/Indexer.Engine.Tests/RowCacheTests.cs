using static Indexer.Engine.Tests.Market;

namespace Indexer.Engine.Tests;

/// <summary>The cache must never take a stored row for a missing one.</summary>
public sealed class RowCacheTests
{
    [Theory]
    [InlineData(600)]
    [InlineData(250_000)]
    public async Task A_restarted_sync_finds_every_stored_row_whether_or_not_the_table_fits(int cachedRows)
    {
        await using var rig = await Rig.StartAsync();
        rig.Settings = rig.Settings with { CachedRows = cachedRows };
        rig.Chain.Mine(MintTo(2500));
        await rig.SyncAsync();
        rig.Chain.Mine(MintTo(2600));
        await rig.SyncAsync();
        Assert.Equal(
            ["1 100", "2 2500"],
            await rig.ListAsync(
                "select balance || ' ' || count(*) from rara.curator_positions group by balance order by balance"
            )
        );
    }

    [Theory]
    [InlineData(4, false)]
    [InlineData(250_000, false)]
    [InlineData(250_000, true)]
    public async Task A_row_whose_removal_is_reorged_away_is_found_again(int cachedRows, bool restart)
    {
        await using var rig = await Rig.StartAsync();
        rig.Settings = rig.Settings with { CachedRows = cachedRows };
        rig.Chain.Mine(new ReplayTransaction(Mint(Alice, 5)));
        rig.Chain.Mine(new ReplayTransaction(Move(Alice, Bob, 5)));
        if (restart)
            await rig.SyncAsync();

        rig.Follow();
        // Enough rows to push the removed one out of a small cache, and to make a cold one read the whole table.
        foreach (var holders in (int[])[0, 150, 160])
        {
            rig.Chain.Mine(MintTo(holders));
            await rig.AtHeadAsync();
        }
        rig.Chain.Rewind(1);
        for (var block = 0; block < 5; block++)
            rig.Chain.Mine(new ReplayTransaction(Mint(Alice, 1)));
        await rig.AtHeadAsync();

        Assert.Equal("10", await rig.BalanceAsync(Alice));
        await rig.AssertCanonicalAsync();
    }

    [Fact]
    public async Task Rows_that_logs_hint_at_need_no_query_once_they_are_prefetched()
    {
        await using var rig = await Rig.StartAsync();
        rig.Chain.Mine(new ReplayTransaction(Mint(Alice, 5)));
        await rig.SyncAsync();
        var deployment = Deployment();
        var transaction = new Transaction(new(2, default, 0), 0, default);
        List<Log> logs =
        [
            .. new[] { Mint(Alice, 1), Mint(Bob, 1) }.Select(
                (log, index) =>
                    new Log(
                        transaction,
                        index,
                        log.Address,
                        log.Topics.Length,
                        (byte[])[.. log.Topics.SelectMany(topic => topic.ToArray()), .. log.Data]
                    )
            ),
        ];

        using var gate = new SemaphoreSlim(1);
        RowStore rows;
        await using (var connection = await rig.Database.OpenSessionAsync("reader", Rig.Cancel))
        {
            rows = new(rig.Chain.Id, new RowSource(connection, gate, name => name), capacity: 100, startsAt: 1);
            new RowPrefetch(new WatchList([deployment], [], rig.NoStops), rows).Run(logs);
        }

        Assert.Equal(5, PositionOf(Alice)!.Balance);
        Assert.Null(PositionOf(Bob));
        Assert.ThrowsAny<InvalidOperationException>(() => PositionOf(Coin));

        CuratorPosition? PositionOf(Address holder) =>
            (CuratorPosition?)rows.Find(new CuratorPosition(1, holder) { Deployment = deployment.Id });
    }

    private static ReplayTransaction MintTo(int holders) =>
        new([.. Enumerable.Range(0x1000, holders).Select(holder => Mint(At(holder), 1))]);
}
