using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using static Indexer.Explorer.Tests.Expected;

namespace Indexer.Explorer.Tests;

public sealed class HostileTextTests(Stage stage)
{
    [Theory]
    [InlineData(1280)]
    [InlineData(375)]
    public async Task Markup_long_text_and_huge_numbers_stay_text_and_break_no_layout(int width)
    {
        string[] withMarkup =
        [
            CollectivePath(Rows("livetree.collectives", "symbol", Markup).First()["address"].Text),
            CollectivePath(Rows("livetree.proposals", "description", Markup).First()["collective"].Text),
            ShowPath(Rows("rta.tips", "message", Markup).First()["event_id"].Text),
            $"/search?q={Uri.EscapeDataString($"\">{Markup}\0$after")}",
        ];
        string[] oversized =
        [
            CollectivePath(Rows("livetree.collectives").MaxBy(row => row["hashtag"].Text.Length)["address"].Text),
            CollectivePath(Rows("livetree.collectives").MaxBy(row => row["total_supply"].Whole)["address"].Text),
            ShowPath(Rows("rta.tips").MaxBy(row => row["message"].Text.Length)["event_id"].Text),
            ShowPath(Rows("rta.events").MaxBy(row => row["art_category"].Text.Length)["event_id"].Text),
            ShowPath(Rows("rta.events").MaxBy(row => row["end_date"].Whole)["event_id"].Text),
            NftPath(Rows("rara.nft_reaction_totals").MaxBy(row => row["nft_id"].Whole)),
        ];
        await using var visitor = await stage.VisitAsync(
            options: new()
            {
                ViewportSize = new() { Width = width, Height = 800 },
            }
        );
        foreach (var path in withMarkup.Concat(oversized))
        {
            await visitor.Page.GotoAsync(path);
            if (withMarkup.Contains(path))
                await Expect(visitor.Page.Locator("main")).ToContainTextAsync(Markup[..20]);
            await Expect(visitor.Page.Locator("body script, [style], style")).ToHaveCountAsync(0);
            await visitor.AssertSoundAsync();
        }
    }

    [Fact]
    public async Task Every_collective_and_show_of_the_sample_has_a_page_with_a_strict_policy()
    {
        var site = await stage.SampleAsync();
        foreach (
            var path in Rows("livetree.collectives")
                .Select(row => CollectivePath(row["address"].Text))
                .Concat(Rows("rta.events").Select(row => ShowPath(row["event_id"].Text)))
        )
        {
            using var response = await site.Http.GetAsync(path, Site.Cancel);
            Assert.True(response.StatusCode == HttpStatusCode.OK, $"{path} answered {response.StatusCode}.");
            Assert.DoesNotContain("<script>", await response.Content.ReadAsStringAsync(Site.Cancel));
            var sources = response
                .Headers.GetValues("Content-Security-Policy")
                .Single()
                .Split("; ")
                .Select(rule => rule.Split(' ', 2))
                .ToDictionary(rule => rule[0], rule => rule[1]);
            Assert.Equal("'none'", sources["default-src"]);
            Assert.Equal(["'none'", "'self'"], sources.Values.Distinct().Order());
        }
    }

    [Fact]
    public async Task Text_in_a_file_never_becomes_a_formula()
    {
        string[] formulas = ["=1+1", "+1", "-1+1", "@SUM(A1)", "\t=1", "  =1", "\u200b=1", "＝1"],
            harmless = ["a\",=1", "a\n=1", "1=1"];
        var database = await Sample.CloneDatabaseAsync();
        var show = Rows("rta.tips").CountBy(row => row["event_id"].Text).MaxBy(tips => tips.Value).Key;
        await using var site = await Site.StartAsync(database);
        foreach (var text in formulas.Concat(harmless))
        {
            await TestSql.ExecuteAsync(database, $"update rta.tips set message = '{text}' where event_id = {show}");
            var messages = (await site.CsvAsync($"{ShowPath(show)}?csv=tips")).Select(row => row["Message"]);
            Assert.Equal(formulas.Contains(text) ? $"'{text}" : text, Assert.Single(messages.Distinct()));
        }
    }

    [Fact]
    public async Task Images_come_from_the_operators_gateway_and_from_no_other_host()
    {
        const string Cid = "QmYwAPJzv5CZsnA625s3Xf2nemtYgPpHdWEz79ojWnPbdG";
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        await using var gateway = builder.Build();
        gateway.MapGet($"/ipfs/{Cid}/cover.svg", () =>
            Results.Text("<svg xmlns='http://www.w3.org/2000/svg' width='7' height='7'/>", "image/svg+xml")
        );
        gateway.Urls.Add("http://127.0.0.1:0");
        await gateway.StartAsync(Site.Cancel);
        var database = await Sample.CloneDatabaseAsync();
        var url = gateway.Urls.Single();
        await TestSql.ExecuteAsync(
            database,
            $"""
            update rta.event_records set metadata_uri = 'ipfs://{Cid}/' || event_id where event_id in (0, 1);
            insert into indexer.metadata (path, state, name, tags, image, attempts)
            values ('{Cid}/0', 'fetched', '{Markup}', array[]::text[], 'ipfs://{Cid}/cover.svg', 1), ('{Cid}/1', 'fetched', 'Elsewhere', array[]::text[], '{url}/elsewhere.png', 1)
            """
        );
        await using var site = await Site.StartAsync(database, new() { IpfsGateway = new(url) });
        await using var visitor = await stage.VisitAsync(site);

        await visitor.Page.GotoAsync(ShowPath("1"));
        await Expect(visitor.Page.Locator("h1")).ToHaveTextAsync("Elsewhere");
        await visitor.AssertSoundAsync();

        await visitor.Page.GotoAsync(ShowPath("0"));
        await Expect(visitor.Page.Locator("h1")).ToHaveTextAsync(Markup);
        await Expect(visitor.Page.Locator(".heading img")).ToHaveJSPropertyAsync("naturalWidth", 7);
        Assert.EndsWith($"request: {url}/ipfs/{Cid}/cover.svg", Assert.Single(visitor.Problems));
    }
}
