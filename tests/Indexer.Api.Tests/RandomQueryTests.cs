using Indexer.Core.Graph;
using Microsoft.Extensions.DependencyInjection;

namespace Indexer.Api.Tests;

/// <summary>
/// Random filters, orders and groupings of every list, against a plain evaluation of its rows in memory.
/// </summary>
public sealed class RandomQueryTests(SampleApi sample)
{
    private const int Seed = 16;
    private const int QueriesOfEachList = 3;

    [Fact]
    public async Task Random_queries_equal_their_evaluation_in_memory()
    {
        var api = await sample.WholeAsync();
        var random = new Random(Seed);
        var selective = 0;
        foreach (var list in api.Services.GetRequiredService<GraphModel>().Roots.OfType<ConnectionField>())
        {
            var queries = await RandomQueries.LoadAsync(api, list, random);
            for (var i = 0; i < QueriesOfEachList && queries.Rows.Count > 0; i++)
            {
                var filter = queries.Filter();
                var kept = queries.Rows.FindAll(filter.Holds ?? (_ => true));
                await AssertOrderAsync(api, list, filter, kept, queries.Order());
                await AssertGroupsAsync(api, list, filter, kept, queries.Grouping());
                selective += kept.Count > 0 && kept.Count < queries.Rows.Count ? 1 : 0;
            }
        }
        Assert.True(selective > 30, $"Only {selective} filters told rows apart.");
    }

    private static async Task AssertOrderAsync(
        TestApi api,
        ConnectionField list,
        RandomFilter filter,
        List<JsonNode> kept,
        List<(RandomColumn Column, bool Descending)> order
    )
    {
        var steps = order.Select(step => step.Column.Input(step.Descending ? "DESC" : "ASC"));
        var query = $$"""
            query($after: String {{filter.Variables}}) {
              {{list.Name}}(where: {{filter.Text}}, orderBy: [{{string.Join(' ', steps)}}], first: {{Math.Min(
                kept.Count / 3 + 1,
                1000
            )}}, after: $after) {
                totalCount pageInfo { hasNextPage endCursor } nodes { id } } }
            """;
        var ids = (await api.AllAsync(query)).Lines("id");
        Assert.True(
            kept.Lines("id").Sorted().SequenceEqual(ids.Sorted()),
            $"Other rows than the {kept.Count} of {query}"
        );

        var byId = kept.ToDictionary(row => row.Text("id"));
        int Compare(JsonNode earlier, JsonNode later) =>
            order
                .Select(step => step.Column.Compare(earlier, later, step.Descending))
                .FirstOrDefault(sign => sign != 0);
        Assert.True(
            ids.Zip(ids.Skip(1)).All(pair => Compare(byId[pair.First], byId[pair.Second]) <= 0),
            $"Unsorted: {query}"
        );
    }

    private static async Task AssertGroupsAsync(
        TestApi api,
        ConnectionField list,
        RandomFilter filter,
        List<JsonNode> kept,
        List<RandomColumn> grouping
    )
    {
        var query = $$"""
            query($first: Int {{filter.Variables}}) {
              {{list.Name}}(where: {{filter.Text}}) {
                aggregates(first: $first) { count by { {{string.Join(
                ' ',
                grouping.Select(column => column.Selection)
            )}} } } } }
            """;
        string KeyOf(JsonNode? row) => string.Join(' ', grouping.Select(column => column.KeyOf(row)));
        var expected = kept.CountBy(KeyOf).Select(group => $"{group.Key}: {group.Value}").Sorted();
        if (expected.Count > 1000)
        {
            Assert.Contains("limit of 1000 groups", await api.ErrorAsync(query));
            return;
        }
        var groups = (await api.GetAsync(query))
            .List("aggregates")
            .Select(group => $"{KeyOf(group["by"])}: {group["count"]}");
        Assert.True(expected.SequenceEqual(groups.Sorted()), $"Other groups than the {expected.Count} of {query}");
    }
}
