using static Indexer.Explorer.Tests.Expected;

namespace Indexer.Explorer.Tests;

/// <summary>What pages show, against what the contracts reported.</summary>
public sealed class FigureTests(Stage stage)
{
    [Fact]
    public async Task Home_shows_the_totals_and_the_leaders()
    {
        var reactions = Rows("rara.nft_reaction_totals").Select(row => (long)Reactions(row)).OrderDescending().ToList();
        await using var visitor = await stage.VisitAsync();
        await visitor.Page.GotoAsync("/");
        await visitor.FollowAsync(".tabs a:has-text('All time')");
        await visitor.FollowAsync("#nfts .tabs a:has-text('Reactions')");

        Assert.Equal($"{reactions.Sum()}", await visitor.FigureAsync("Reactions", "totals"));
        Assert.Equal($"{Rows("livetree.collectives").Count()}", await visitor.FigureAsync("Collectives", "totals"));
        Assert.Equal($"{Rows("rta.tickets").Count()}", await visitor.FigureAsync("Tickets sold", "totals"));
        Assert.Equal(reactions.Take(10), (await visitor.ColumnAsync("nfts", "Reactions")).Select(long.Parse));
        Assert.Equal(
            reactions.Sum(),
            (await (await stage.SampleAsync()).CsvAsync("/?window=all&csv=reactions")).Sum(bar =>
                long.Parse(bar["Value"])
            )
        );
    }

    [Fact]
    public async Task An_nft_shows_its_reactions_curves_and_holders()
    {
        var nft = Rows("rara.nft_reaction_totals").MaxBy(Reactions);
        var curves = Rows("rara.curves").Where(curve => NftPath(curve) == NftPath(nft)).ToList();
        var balances = curves
            .Select(curve => curve["curator_token_id"].Text)
            .Distinct()
            .SelectMany(id => Rows("rara.curator_positions", "curator_token_id", id))
            .Select(row => row["balance"].Whole);
        await using var visitor = await stage.VisitAsync();
        await visitor.Page.GotoAsync(NftPath(nft));

        Assert.Equal($"{Reactions(nft)}", await visitor.FigureAsync("Reactions"));
        Assert.Equal(nft["curator_count"].Text, await visitor.FigureAsync("Curators"));
        await Expect(visitor.Page.Locator("#curves .present")).ToHaveCountAsync(curves.Count);
        await Expect(visitor.Page.Locator("#prices .line")).ToHaveCountAsync(curves.Count);
        Assert.Equal(
            balances.OrderDescending().Take(10),
            (await visitor.ColumnAsync("holders", "Curator tokens")).Select(BigInteger.Parse)
        );
    }

    [Fact]
    public async Task An_account_shows_its_positions_and_rewards()
    {
        var owner = Rows("rara.reward_balances")
            .Select(row => row["owner"].Text)
            .MaxBy(address => Rows("rara.curator_positions", "holder", address).Count())!;
        await using var visitor = await stage.VisitAsync();
        await visitor.Page.GotoAsync($"/account/{owner.ToUpperInvariant()}");

        Assert.Equal(
            $"{Rows("rara.curator_positions", "holder", owner).Count()}",
            await visitor.FigureAsync("Positions")
        );
        // The payment tokens differ in their decimals, so only the digits are compared.
        Assert.Equal(
            Rows("rara.reward_balances", "owner", owner).Select(row => row["balance"].Text.Trim('0')).Order(),
            (await visitor.ColumnAsync("rewards", "Claimable"))
                .Select(shown => shown.Replace(".", "").Trim('0'))
                .Where(digits => digits != "")
                .Order()
        );
    }

    [Fact]
    public async Task A_collective_shows_its_supply_holders_and_tallies_exactly()
    {
        var address = Rows("livetree.proposals").MaxBy(row => row["for_votes"].Whole)["collective"].Text;
        await using var visitor = await stage.VisitAsync();
        await visitor.Page.GotoAsync(CollectivePath(address));

        Assert.Equal(
            Rows("livetree.collectives", "address", address).Single()["total_supply"].Whole,
            Wei(await visitor.FigureAsync("Supply"))
        );
        Assert.Equal(
            Rows("livetree.holdings", "collective", address)
                .Select(row => row["balance"].Whole)
                .OrderDescending()
                .Take(10),
            (await visitor.ColumnAsync("holders", "Tokens")).Select(Wei)
        );
        Assert.Equal(
            Rows("livetree.proposals", "collective", address).Select(row => row["for_votes"].Whole).Order(),
            (await visitor.ColumnAsync("proposals", "For")).Select(Wei).Order()
        );

        var supply = visitor.Page.Locator("#overview dt:text-is('Supply') + dd data");
        await supply.ClickAsync();
        await Expect(supply).ToHaveTextAsync((await visitor.FigureAsync("Supply"))!);
        await visitor.AssertSoundAsync();
    }

    [Fact]
    public async Task A_show_shows_its_sales_and_their_split()
    {
        var show = Rows("rta.events").Where(row => row["revenue"].Whole > 0).MaxBy(row => row["sold"].Whole);
        var site = await stage.SampleAsync();
        var path = ShowPath(show["event_id"].Text);
        await using var visitor = await stage.VisitAsync();
        await visitor.Page.GotoAsync(path);

        await Expect(visitor.Page.Locator("#overview .meter")).ToContainTextAsync($"{show["sold"].Text} of ");
        Assert.Equal(show["revenue"].Whole, Wei(await visitor.FigureAsync("Revenue")));
        Assert.Equal(
            show["creator_revenue"].Whole,
            Wei(await visitor.Page.Locator("#revenue li:has-text('Creator') data").GetAttributeAsync("value"))
        );
        Assert.Equal(
            show["sold"].Whole,
            (await site.CsvAsync($"{path}?csv=sales")).Sum(bar => long.Parse(bar["Value"]))
        );
    }

    [Fact]
    public async Task A_file_holds_all_pages_of_its_list() =>
        Assert.Equal(
            await TestSql.ScalarAsync<long>(
                await Sample.SharedDatabaseAsync(),
                "select count(*) from indexer.activity"
            ),
            (await (await stage.SampleAsync()).CsvAsync("/?csv=feed")).Count
        );

    [Theory]
    [InlineData("0", 18, "0", "0")]
    [InlineData("100", 0, "100", "100")]
    [InlineData("-1500000", 6, "-1.5", "−1.5")]
    [InlineData("1", 18, "0.000000000000000001", "<0.0001")]
    [InlineData("1234567891", 3, "1234567.891", "1.23M")]
    [InlineData(
        "115792089237316195423570985008687907853269984665640564039457584007913129639935",
        18,
        "115792089237316195423570985008687907853269984665640564039457.584007913129639935",
        "1.16×10⁵⁹"
    )]
    public void Amounts_are_short_to_read_and_exact_at_hand(string units, int decimals, string exact, string rounded)
    {
        var money = new Money(BigInteger.Parse(units), new("X", decimals));
        Assert.Equal((exact, rounded), (money.Plain, money.Rounded));
    }
}
