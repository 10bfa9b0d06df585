using System.IO.Compression;
using System.Net;
using System.Net.Http.Json;
using System.Security.Cryptography;
using System.Text;

namespace Indexer.Api.Tests;

public sealed class TransportTests(SampleApi sample)
{
    private const string Subscription = "subscription { activity { id } }";

    [Fact]
    public async Task A_persisted_query_is_learnt_only_under_its_own_hash()
    {
        const string Query = "{ persisted: status { chainId } }";
        var api = await sample.WholeAsync();
        var hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Query)));
        var extensions = new { persistedQuery = new { version = 1, sha256Hash = hash } };

        await PostAsync(api, new { query = "{ impostor: __typename }", extensions });
        Assert.Contains("PersistedQueryNotFound", (await PostAsync(api, new { extensions })).ToJsonString());
        await PostAsync(api, new { query = Query, extensions });

        Assert.Equal(2, (await PostAsync(api, new { extensions })).List("data.persisted").Count);
    }

    [Fact]
    public async Task A_batch_is_answered_in_order_with_each_error_in_its_place()
    {
        string[] queries = ["{ status { chainId } }", "{ nothing }", Subscription, "{ __typename }"];

        var answers = (await PostAsync(await sample.WholeAsync(), queries.Select(query => new { query }))).List();

        Assert.Equal([false, true, true, false], answers.Select(answer => answer["errors"] is not null));
        Assert.Equal("Query", answers[3].Text("data.__typename"));
    }

    [Theory]
    [InlineData(1, null), InlineData(3, "cost limit"), InlineData(101, "batch size limit")]
    public async Task A_batch_is_priced_as_a_whole(int count, string? limit)
    {
        var request = new
        {
            query = "{ curves(first: 1000) { nodes { spends(first: 100) { nodes { item logIndex } } } } }",
        };

        var answers = (await PostAsync(await sample.WholeAsync(), Enumerable.Repeat(request, count))).List();

        Assert.Equal(count, answers.Count);
        Assert.All(answers, answer => Assert.Equal(limit is null, answer["data"] is not null));
        Assert.All(answers, answer => Assert.Contains(limit ?? "logIndex", answer.ToJsonString()));
    }

    [Fact]
    public async Task A_large_answer_is_compressed()
    {
        var api = await sample.WholeAsync();
        using var request = new HttpRequestMessage(HttpMethod.Post, api.Url)
        {
            Content = JsonContent.Create(new { query = "{ spends(first: 500) { nodes { txHash } } }" }),
            Headers = { { "Accept-Encoding", "gzip" } },
        };
        using var response = await api.Http.SendAsync(request, TestApi.Cancel);
        await using var plain = new GZipStream(
            await response.Content.ReadAsStreamAsync(TestApi.Cancel),
            CompressionMode.Decompress
        );

        Assert.Equal(500, JsonNode.Parse(plain).List("data.spends.nodes").Count);
    }

    [Theory]
    [InlineData("POST", "multipart/mixed;boundary=graphql;subscriptionSpec=1.0,application/json")]
    [InlineData("POST", "application/json")]
    [InlineData("PUT", "*/*")]
    public async Task Another_transport_is_refused_with_the_name_of_ours(string method, string accept)
    {
        var api = await sample.WholeAsync();
        using var request = new HttpRequestMessage(new(method), api.Url)
        {
            Content = JsonContent.Create(new { query = Subscription }),
        };
        request.Headers.TryAddWithoutValidation("Accept", accept);
        using var response = await api.Http.SendAsync(request, TestApi.Cancel);

        Assert.Contains("graphql-ws", await response.Content.ReadAsStringAsync(TestApi.Cancel));
        Assert.NotEqual(HttpStatusCode.InternalServerError, response.StatusCode);
    }

    [Fact]
    public async Task A_subscriptions_variables_hold_for_every_item()
    {
        var api = await sample.WholeAsync();
        const string Query = """
            subscription($kinds: [ActivityKind!], $where: TipFilter) {
              activity(fromStart: true, kinds: $kinds) { event { tips(where: $where) { nodes { amount } } } } }
            """;
        var where = new { amount = new { eq = "1000000000000000000" } };
        await using var subscriber = await Subscriber.StartAsync(api, Query, new { kinds = "TIP_SENT", where });

        var amounts = (await subscriber.TakeAsync(30))
            .SelectMany(item => item.List("event.tips.nodes"))
            .Lines("amount");

        Assert.Equal([where.amount.eq], amounts.Distinct());
    }

    private static async Task<JsonNode> PostAsync(TestApi api, object body)
    {
        using var response = await api.Http.PostAsJsonAsync(api.Url, body, TestApi.Cancel);
        return JsonNode.Parse(await response.Content.ReadAsStringAsync(TestApi.Cancel))!;
    }
}
