namespace Indexer.Api.Tests;

/// <summary>Answers that are never wrong or cut in silence.</summary>
public sealed class AnswerTests(SampleApi sample)
{
    [Theory]
    [InlineData("Address", "{ or: [{ curator: { eq: $v } }, { isFree: { eq: true } }] }", "{ isFree: { eq: true } }")]
    [InlineData("Address", "{ not: { curator: { eq: $v } } }", "{}")]
    [InlineData("BigInt", "{ curve: { supply: { gte: $v } } }", "{}")]
    [InlineData("AddressComparison", "{ not: { curator: $v } }", "{}")]
    [InlineData("LikeFilter", "{ nft: { likes: { none: $v } } }", "{}")]
    [InlineData("BigInt", "{ not: { quantity: { gte: $v, lt: \"2\" } } }", "{ quantity: { gte: \"2\" } }")]
    public async Task A_variable_that_is_left_out_is_ignored(string type, string where, string without)
    {
        var api = await sample.WholeAsync();
        var expected = await api.GetAsync($"{{ spends(where: {without}) {{ totalCount }} }}");
        var actual = await api.GetAsync($"query($v: {type}) {{ spends(where: {where}) {{ totalCount }} }}");

        Assert.Equal(expected.Number("totalCount"), actual.Number("totalCount"));
    }

    [Fact]
    public async Task A_series_is_grouped_by_a_related_rows_field()
    {
        var api = await sample.WholeAsync();
        var purchases = await api.AllAsync("ticketPurchases", "", "event { artCategory }");
        var buckets = (
            await api.GetAsync("{ ticketPurchases { series { time count by { event { artCategory } } } } }")
        ).List("series");

        Assert.Distinct(buckets.Lines("time by.event.artCategory"));
        Assert.Equal(
            purchases.Lines("event.artCategory").Sorted(),
            buckets
                .SelectMany(bucket =>
                    Enumerable.Repeat(bucket.Text("by.event.artCategory"), (int)bucket.Number("count"))
                )
                .Sorted()
        );
    }

    [Fact]
    public async Task All_groups_come_or_their_limit_is_named()
    {
        var api = await sample.WholeAsync();
        var byBlock = await api.GetAsync("{ spends { totalCount aggregates { by { blockNumber } count } } }");

        Assert.True(byBlock.List("aggregates").Count > 100);
        Assert.Equal(byBlock.Number("totalCount"), byBlock.List("aggregates").Sum(group => group.Number("count")));
        Assert.Contains("limit of 1000 groups", await api.ErrorAsync("{ activity { aggregates { by { id } } } }"));
        Assert.Equal(
            3,
            (await api.GetAsync("{ activity { aggregates(first: 3) { by { id } } } }")).List("aggregates").Count
        );
    }

    [Fact]
    public async Task A_curve_has_no_price_before_it_exists()
    {
        var curves = await (await sample.WholeAsync()).GetAsync(
            """
            { curves(first: 5) { nodes {
                all: priceSeries { time }
                wide: priceSeries(from: "2026-01-01") { time }
                early: priceSeries(from: "2020-01-01", to: "2020-01-05") { time } } } }
            """
        );

        Assert.All(curves.List("nodes"), curve =>
        {
            Assert.NotEmpty(curve.List("all"));
            Assert.Equal(curve.List("all").Lines("time"), curve.List("wide").Lines("time"));
            Assert.Empty(curve.List("early"));
        });
    }

    [Fact]
    public async Task A_series_is_priced_by_its_real_length()
    {
        var aliases = string.Join(' ', Enumerable.Range(0, 200).Select(i => $"a{i}: time"));
        var query = $$"""
            { spends { series(interval: HOUR, from: "2026-06-01", to: "2026-08-01") { by { isFree } {{aliases}} } } }
            """;

        Assert.Contains("cost limit of 500000 values", await (await sample.WholeAsync()).ErrorAsync(query));
    }

    [Theory]
    [InlineData("{{ spends(first: 1000) {{ nodes {{ {0}: quantity }} }} }}", "answer size limit of 32 MiB")]
    [InlineData(
        "{{ spends(first: 1000) {{ nodes {{ token {{ {0}: __typename }} }} }} }}",
        "answer size limit of 32 MiB"
    )]
    [InlineData("{{ __schema {{ types {{ fields {{ {0}: name }} }} }} }}", "cost limit")]
    public async Task A_long_alias_counts_as_often_as_it_is_repeated(string query, string limit) =>
        Assert.Contains(
            limit,
            await (await sample.WholeAsync()).ErrorAsync(string.Format(null, query, new string('a', 100_000)))
        );
}
