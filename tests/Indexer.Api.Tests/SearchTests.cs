namespace Indexer.Api.Tests;

public sealed class SearchTests(SampleApi sample)
{
    private const string Search = """
        query ($text: String!) { search(text: $text) {
          account { address } collectives { nodes { address } } ticketEvents { nodes { eventId } } tickets { nodes { name } }
          reactedNfts { totalCount } activity { nodes { txHash } } } }
        """;

    [Fact]
    public async Task Search_finds_each_kind_in_any_letter_case()
    {
        var api = await sample.WholeAsync();
        Task<JsonNode> FindAsync(string text) => api.GetAsync(Search, new { text = $" {text.ToUpperInvariant()} " });
        var collective = ContractTests.Expected("livetree.collectives")[0];
        var show = ContractTests.Expected("rta.events")[5];
        var nfts = ContractTests
            .Expected("rara.nft_reaction_totals")
            .CountBy(nft => nft.Text("nft_address"))
            .MaxBy(contract => contract.Value);
        var transaction = (await api.GetAsync("{ activity(first: 1) { nodes { txHash } } }"))
            .List("nodes")[0]
            .Text("txHash");

        Assert.Contains(
            collective.Text("address"),
            (await FindAsync(collective.Text("hashtag"))).List("collectives.nodes").Lines("address")
        );
        Assert.Equal(
            [collective.Text("address")],
            (await FindAsync(collective.Text("address"))).List("collectives.nodes").Lines("address")
        );
        Assert.Equal(
            [show.Text("event_id")],
            (await FindAsync(show.Text("kiosk"))).List("ticketEvents.nodes").Lines("eventId")
        );
        Assert.Equal(["rta0_ticket1"], (await FindAsync("rta0_ticket1")).List("tickets.nodes").Lines("name"));
        Assert.Equal(
            $"{nfts.Key} {nfts.Value}",
            (await FindAsync(nfts.Key)).Line("account.address reactedNfts.totalCount")
        );
        Assert.Equal([transaction], (await FindAsync(transaction)).List("activity.nodes").Lines("txHash").Distinct());
        Assert.Empty((await FindAsync("")).List("collectives.nodes"));
    }

    [Fact]
    public async Task Every_hashtag_finds_its_collective_and_a_name_its_ticket()
    {
        var api = await sample.WholeAsync();
        var collectives = ContractTests.Expected("livetree.collectives").Lines("address");
        foreach (
            var record in ContractTests
                .Expected("livetree.hashtags")
                .Where(record =>
                    record["hashtag"] is not null
                    && !record.Text("hashtag").Contains('\uFFFD', StringComparison.Ordinal)
                )
        )
        {
            var found = await api.DataAsync(
                "query ($hashtag: String) { collective(hashtag: $hashtag) { address } }",
                new { hashtag = record.Text("hashtag") }
            );
            Assert.Equal(
                collectives.Contains(record.Text("target")) ? record.Text("target") : "null",
                found.Text("collective.address")
            );
        }

        Assert.Equal(
            "0 1",
            (await api.GetAsync("{ ticket(name: \"rta0_ticket1\") { eventId ticketId } }")).Line("eventId ticketId")
        );
        Assert.Equal(
            "ForestGreen1",
            (
                await api.GetAsync(
                    "{ collective(hashtag: \"#nftForestGreen1\", asOf: { chainId: 1, block: 300 }) { name } }"
                )
            ).Text("name")
        );
        Assert.Contains("needs address or hashtag", await api.ErrorAsync("{ collective { name } }"));
    }
}
