namespace Indexer.Explorer.Tests;

public sealed class LiveFeedTests(Stage stage)
{
    [Fact]
    public async Task An_item_arrives_live_and_visibly_leaves_when_a_reorg_takes_it_back()
    {
        var block = await TestSql.ScalarAsync<long>(
            await Sample.SharedDatabaseAsync(),
            "select max(block_number) from indexer.activity where chain_id = 1"
        );
        var database = await TestPostgres.CreateDatabaseAsync();
        await using var nodes = await Sample.StartNodesAsync(chain => chain == 1 ? block - 1 : 0);
        var chain = nodes[1].Chain;
        var settings = nodes[1].Settings();
        await Sample.SyncAsync(database, settings);
        await using var site = await Site.StartAsync(database);
        await using var visitor = await stage.VisitAsync(site);
        await visitor.Page.GotoAsync("/");
        await Expect(visitor.Page.Locator("#feed")).ToHaveAttributeAsync("data-live", "Connected");
        var newest = visitor.Page.Locator("#feed li").First;
        var item = visitor.Page.Locator($"#feed li[data-id^='1-{block}-']");
        var before = (await newest.GetAttributeAsync("data-id"))!;
        await Expect(item).ToHaveCountAsync(0);

        chain.PlayTo(block);
        await Sample.SyncAsync(database, settings);
        await Expect(item.First).ToBeVisibleAsync();

        // The farewell lasts a few seconds, so the page itself watches for it.
        await item.First.EvaluateAsync(
            "item => new MutationObserver(() => window.farewell ??= item.querySelector('.why')?.checkVisibility() "
                + "? item.innerText : null).observe(item, { childList: true })"
        );
        chain.Rewind(block - 1);
        chain.MineEmpty(2);
        await Sample.SyncAsync(database, settings);
        await Expect(item).ToHaveCountAsync(0);
        Assert.Contains("Taken back by a reorg", await visitor.Page.EvaluateAsync<string>("window.farewell"));
        await Expect(newest).ToHaveAttributeAsync("data-id", before);

        await visitor.FollowAsync(".health");
        Assert.Single(await visitor.ColumnAsync("reorgs", "Depth"));
        await visitor.AssertSoundAsync();
    }
}
