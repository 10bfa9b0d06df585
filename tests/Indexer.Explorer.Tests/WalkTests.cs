using System.Net.Http.Json;
using System.Text.Json;

namespace Indexer.Explorer.Tests;

public sealed class WalkTests(Stage stage)
{
    // Each link is on the page that the one before it leads to.
    private static readonly (string Link, string Panel)[] Tour =
    [
        ("#nfts a.thing", "#curves .present"),
        ("#holders .hex a", "#positions td"),
        ("#activity td[data-label=Transaction] a", "#activity td"),
        (".top nav a:text('Collectives')", "#collectives td"),
        ("#collectives a.thing", "#ownership circle"),
        (".top nav a:text('Shows')", "#shows td"),
        (".tabs a:has-text('Most sold')", "#shows td"),
        ("#shows a.thing", "#sales .bar"),
        (".top nav a:text('Leaderboards')", "#nfts td"),
        (".top nav a:text('Protocols')", "#protocols td"),
        ("#protocols a.thing", "#over-time .bar"),
        ("#tables a.thing", "#rows td"),
        (".top nav a:text('Status')", "#endpoints td"),
        (".brand", "#feed li"),
    ];

    [Theory]
    [InlineData(1280, ColorScheme.Light)]
    [InlineData(375, ColorScheme.Dark)]
    public async Task Links_lead_from_home_to_every_kind_of_page_and_each_is_sound(int width, ColorScheme scheme)
    {
        await using var visitor = await stage.VisitAsync(
            options: new()
            {
                ViewportSize = new() { Width = width, Height = 800 },
                ColorScheme = scheme,
            }
        );
        await WalkAsync(visitor, async () =>
        {
            await visitor.AssertSoundAsync();
            await visitor.AssertAccessibleAsync();
        });
    }

    [Fact]
    public async Task Without_script_every_page_is_reached_and_its_queries_and_files_work()
    {
        var site = await stage.SampleAsync();
        await using var visitor = await stage.VisitAsync(options: new() { JavaScriptEnabled = false });
        await WalkAsync(visitor, async () =>
        {
            var queries = await visitor.Page.Locator(".query code").AllTextContentsAsync();
            Assert.Equal(await visitor.Page.Locator("section.panel").CountAsync(), queries.Count);
            foreach (var query in queries)
            {
                using var response = await site.Http.PostAsJsonAsync("/graphql", new { query }, Site.Cancel);
                var answer = new Json(await response.Content.ReadFromJsonAsync<JsonElement>(Site.Cancel));
                Assert.True(answer["errors"].IsNull && !answer["data"].IsNull, $"{answer["errors"].Text} for {query}");
            }
            foreach (var link in await visitor.Page.Locator(".tools a").AllAsync())
                Assert.NotEmpty(await site.CsvAsync((await link.GetAttributeAsync("href"))!));
        });
    }

    [Fact]
    public async Task Every_leaderboard_has_entries_under_every_ranking()
    {
        await using var visitor = await stage.VisitAsync();
        Task<string[]> LinksAsync(string label) =>
            visitor
                .Page.Locator($"nav[aria-label='{label}'] a")
                .EvaluateAllAsync<string[]>("links => links.map(link => link.href)");
        await visitor.Page.GotoAsync("/leaderboards");
        var boards = await LinksAsync("Leaderboard");
        Assert.Equal(10, boards.Length);
        foreach (var board in boards)
        {
            await visitor.Page.GotoAsync(board);
            foreach (var ranking in (await LinksAsync("Rank by")).Append(board))
                Assert.Equal(
                    "1",
                    (
                        await (await stage.SampleAsync()).CsvAsync(
                            $"{ranking}&csv={await visitor.Page.Locator("section.panel").GetAttributeAsync("id")}"
                        )
                    )[0]["Rank"]
                );
            await visitor.AssertSoundAsync();
        }
    }

    [Fact]
    public async Task Next_page_links_lead_through_a_whole_list()
    {
        await using var visitor = await stage.VisitAsync();
        List<string> seen = [];
        await visitor.Page.GotoAsync("/collectives");
        while (true)
        {
            seen.AddRange(
                await visitor
                    .Page.Locator("a.thing")
                    .EvaluateAllAsync<string[]>("links => links.map(link => link.pathname)")
            );
            if (await visitor.Page.Locator("a[rel=next]").CountAsync() == 0)
                break;
            await visitor.FollowAsync("a[rel=next]");
        }
        await Expect(visitor.Page.GetByText("First page")).ToBeVisibleAsync();
        Assert.Equal(
            Expected.Rows("livetree.collectives").Select(row => Expected.CollectivePath(row["address"].Text)).Order(),
            seen.Order()
        );
    }

    [Fact]
    public async Task Search_finds_each_kind_of_thing_in_any_letter_case()
    {
        var collective = Expected.Rows("livetree.collectives").First();
        var ticket = Expected.Rows("rta.tickets").First();
        var hash = await TestSql.ScalarAsync<string>(
            await Sample.SharedDatabaseAsync(),
            "select min(tx_hash) from rta.tips where event_id = 0"
        );
        await using var visitor = await stage.VisitAsync();
        await visitor.Page.GotoAsync("/");
        foreach (
            var (text, target) in new[]
            {
                (collective["hashtag"].Text, Expected.CollectivePath(collective["address"].Text)),
                (collective["curator"].Text, $"/account/{collective["curator"].Text}"),
                (ticket["name"].Text, Expected.ShowPath(ticket["event_id"].Text)),
                (hash, Expected.ShowPath("0")),
            }
        )
        {
            await visitor.Page.GetByRole(AriaRole.Searchbox).FillAsync($" {text.ToUpperInvariant()} ");
            await visitor.Page.Keyboard.PressAsync("Enter");
            await Expect(visitor.Page.Locator("h1")).ToHaveTextAsync(text.ToUpperInvariant());
            await Expect(visitor.Page.Locator($"main a[href='{target}']").First).ToBeVisibleAsync();
        }
        await visitor.AssertSoundAsync();
    }

    [Fact]
    public async Task The_controls_work_by_keyboard_and_charts_give_values_on_hover()
    {
        await using var visitor = await stage.VisitAsync();
        var page = visitor.Page;
        Task ClipboardHoldsAsync(string? text) =>
            Wait.UntilAsync($"the clipboard holds {text}", async () =>
                await page.EvaluateAsync<string>("navigator.clipboard.readText()") == text
            );
        await page.GotoAsync("/");
        await page.Keyboard.PressAsync("Tab");
        await Expect(page.GetByText("Skip to the content")).ToBeFocusedAsync();

        await page.Locator("#curators .copy").First.PressAsync("Enter");
        await ClipboardHoldsAsync(
            (await page.Locator("#curators .hex a").First.GetAttributeAsync("href"))!["/account/".Length..]
        );

        await page.Locator("#nfts .tools button").PressAsync("Enter");
        await Expect(page.Locator("#nfts code")).ToContainTextAsync("trendingNfts(window: MONTH, by: HOT, first: 10");
        await page.Locator("#nfts button[data-copy-query]").PressAsync("Enter");
        await ClipboardHoldsAsync(await page.Locator("#nfts code").TextContentAsync());
        await page.Keyboard.PressAsync("Escape");

        var point = page.Locator("#reactions .point").First;
        await Expect(point.Locator("text")).ToBeHiddenAsync();
        await point.Locator(".reach").HoverAsync(new() { Force = true });
        await Expect(point.Locator("text")).ToBeVisibleAsync();

        await page.Locator(".theme").PressAsync("Enter");
        await page.ReloadAsync();
        await Expect(page.Locator("html")).ToHaveCSSAsync("color-scheme", "dark");
        await visitor.AssertSoundAsync();
    }

    private static async Task WalkAsync(Visitor visitor, Func<Task> check)
    {
        await visitor.Page.GotoAsync("/?by=reactions");
        foreach (var (link, panel) in Tour)
        {
            await visitor.FollowAsync(link);
            await Expect(visitor.Page.Locator(panel).First).ToBeAttachedAsync();
            await check();
        }
    }
}
