using Indexer.Core.Graph;
using Microsoft.Extensions.DependencyInjection;

namespace Indexer.Api.Tests;

public sealed class RowIdTests(SampleApi sample)
{
    [Fact]
    public async Task A_row_of_every_list_is_found_again_by_its_id()
    {
        var api = await sample.WholeAsync();
        var model = api.Services.GetRequiredService<GraphModel>();
        foreach (var list in model.Roots.OfType<ConnectionField>().Where(list => list.Entity != model.Activity))
        {
            var names = new FieldNames(list.Entity);
            var fields = $"__typename id {string.Join(' ', list.Entity.Leaves.Select(leaf => names[leaf]))}";
            foreach (
                var row in (await api.GetAsync($"{{ {list.Name}(last: 1) {{ nodes {{ {fields} }} }} }}")).List("nodes")
            )
                await AssertFoundAsync(api, row, fields);
        }
    }

    [Fact]
    public async Task Accounts_NFTs_and_the_native_coin_are_found_again()
    {
        const string Fields = "__typename id address";
        var api = await sample.WholeAsync();
        var spends = await api.GetAsync(
            $$"""
            { spends(first: 1, where: { isFree: { eq: true } }) {
                nodes { nft { {{Fields}} } curatorAccount { {{Fields}} } } } }
            """
        );
        var coin = await api.GetAsync(
            $$"""{ buyInOffers(first: 1, orderBy: { offerToken: ASC }) { nodes { token { {{Fields}} decimals } } } }"""
        );

        await AssertFoundAsync(api, spends.List("nodes")[0]["nft"]!, Fields);
        await AssertFoundAsync(api, spends.List("nodes")[0]["curatorAccount"]!, Fields);
        await AssertFoundAsync(api, coin.List("nodes")[0]["token"]!, $"{Fields} decimals");
    }

    [Fact]
    public async Task A_row_of_another_moment_has_another_id_and_keeps_its_moment()
    {
        const string Fields = "__typename id sold";
        var api = await sample.WholeAsync();
        var data = await api.DataAsync(
            $$"""
            { now: ticketEvent(eventId: "15") { {{Fields}} }
              then: ticketEvent(eventId: "15", asOf: { chainId: 137, block: {{await sample.FirstSaleAsync()}} }) { {{Fields}} }
              feed: activity(last: 1, where: { chainId: { eq: 137 } }) { nodes { id } }
              pastFeed: activity(last: 1, asOf: { chainId: 137, block: 470 }) { nodes { id } } }
            """
        );

        Assert.NotEqual(data.Text("now.id"), data.Text("then.id"));
        Assert.NotEqual(data.Text("now.sold"), data.Text("then.sold"));
        Assert.NotEqual(data.List("feed.nodes").Lines("id"), data.List("pastFeed.nodes").Lines("id"));
        await AssertFoundAsync(api, data["then"]!, Fields);
    }

    [Theory]
    [InlineData("nonsense"), InlineData("e30"), InlineData("eyJ0IjoiU3BlbmQiLCJrIjpbIngiXX0")]
    public async Task An_id_that_is_none_is_refused(string id) =>
        Assert.Contains(
            "id is not valid",
            await (await sample.WholeAsync()).ErrorAsync($"{{ node(id: \"{id}\") {{ id }} }}")
        );

    private static async Task AssertFoundAsync(TestApi api, JsonNode row, string fields)
    {
        var query = $"query($id: ID!) {{ node(id: $id) {{ ... on {row["__typename"]} {{ {fields} }} }} }}";
        Assert.Equal(row.ToJsonString(), (await api.GetAsync(query, new { id = row.Text("id") }))?.ToJsonString());
    }
}
