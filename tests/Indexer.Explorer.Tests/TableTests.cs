using static Indexer.Explorer.Tests.Expected;

namespace Indexer.Explorer.Tests;

/// <summary>The pages that any table has.</summary>
public sealed class TableTests(Stage stage)
{
    [Fact]
    public async Task Every_protocol_and_stored_table_has_a_page()
    {
        var site = await stage.SampleAsync();
        var paths = Migrations.Product.Catalog.Protocols.SelectMany(protocol =>
            protocol
                .Tables.Where(table => table.Kind != Core.TableKind.View)
                .Select(table => $"/table/{table.Name}")
                .Append($"/protocol/{protocol.Name}")
        );

        foreach (var path in paths)
            Assert.Equal((path, 200), (path, (await site.GetAsync(path)).Status));
        Assert.Equal(404, (await site.GetAsync("/table/indexer.raw_segments")).Status);
        Assert.Equal(404, (await site.GetAsync("/protocol/none")).Status);
    }

    [Fact]
    public async Task A_visitor_filters_and_orders_a_table_with_its_form()
    {
        var tips = Rows("rta.tips").GroupBy(tip => tip["tipper"].Text).MaxBy(own => own.Count())!;
        await using var visitor = await stage.VisitAsync();
        await visitor.Page.GotoAsync("/table/rta.tips");

        await visitor.Page.GetByLabel("Column", new() { Exact = true }).SelectOptionAsync("tipper");
        await visitor.Page.GetByLabel("Value", new() { Exact = true }).FillAsync(tips.Key);
        await visitor.Page.GetByLabel("Order by").SelectOptionAsync("amount");
        await visitor.Page.Locator("form.filter button").ClickAsync();
        await visitor.Page.WaitForURLAsync(url => url.Contains("order=amount", StringComparison.Ordinal));

        var site = await stage.SampleAsync();
        var rows = await site.CsvAsync(visitor.Page.Url + "&csv=rows");
        Assert.Equal(
            tips.Select(tip => tip["amount"].Whole).OrderDescending().Select(amount => amount.ToString(provider: null)),
            rows.Select(row => row["amount"])
        );
        Assert.Equal(rows.Take(25).Select(row => row["amount"]), await visitor.ColumnAsync("rows", "amount"));
        await visitor.AssertSoundAsync();
        await visitor.AssertAccessibleAsync();
    }

    [Theory]
    [InlineData("column=none&is=eq&value=1", "has no column none")]
    [InlineData("column=tipper&is=eq&value=0x12", "is of the type Address")]
    [InlineData("column=amount&is=eq&value=1.5", "is of the type BigInt")]
    [InlineData("column=amount&is=containsInsensitive&value=1", "cannot be compared that way")]
    public async Task A_filter_that_does_not_fit_is_named_and_the_form_stays(string filter, string message)
    {
        var (status, html) = await (await stage.SampleAsync()).GetAsync($"/table/rta.tips?{filter}");

        Assert.Equal(400, status);
        Assert.Contains(message, html, StringComparison.Ordinal);
        Assert.Contains("aria-label=\"Filter\"", html, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_filters_text_is_only_a_value()
    {
        var site = await stage.SampleAsync();
        string PathOf(string text) => $"/table/rta.tips?column=message&is=eq&value={Uri.EscapeDataString(text)}";

        Assert.Equal(
            Rows("rta.tips", "message", Markup).Count(),
            (await site.CsvAsync(PathOf(Markup) + "&csv=rows")).Count
        );
        Assert.Empty(await site.CsvAsync(PathOf("\" } }] }) { $after") + "&csv=rows"));
        Assert.DoesNotContain(Markup, (await site.GetAsync(PathOf(Markup))).Html, StringComparison.Ordinal);
    }
}
