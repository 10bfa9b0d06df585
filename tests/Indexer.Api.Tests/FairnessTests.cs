using System.Net;
using System.Net.Http.Json;
using Indexer.Api.Clients;
using Npgsql;

namespace Indexer.Api.Tests;

public sealed class FairnessTests
{
    private const string Forwarded = "X-Forwarded-For";

    private static readonly ApiSettings BehindProxy = TestApi.Defaults with
    {
        TrustedProxies = [IPNetwork.Parse("127.0.0.0/8")],
    };

    [Fact]
    public async Task A_place_that_comes_free_goes_to_the_client_that_holds_fewest()
    {
        var share = new FairShare(total: 4, key => key.MaxConnections);
        var greedy = Client.Of(new ApiKey("greedy") { MaxConnections = 9 });
        var modest = Client.Of(IPAddress.Parse("192.0.2.1"));
        Assert.Equal(4, Enumerable.Range(0, 9).Count(_ => share.TryTake(greedy)));
        var ofGreedy = share.TakeAsync(greedy, Wait.Patience, TestApi.Cancel).AsTask();
        var ofModest = share.TakeAsync(modest, Wait.Patience, TestApi.Cancel).AsTask();

        share.Release(greedy);

        Assert.True(await ofModest);
        Assert.False(ofGreedy.IsCompleted);
        Assert.False(await share.TakeAsync(modest, TimeSpan.Zero, TestApi.Cancel));
        share.Release(modest);
        Assert.True(await ofGreedy);
    }

    [Fact]
    public async Task A_client_whose_queries_all_hang_leaves_connections_for_others()
    {
        await using var index = await ScriptedIndex.StartAsync(BehindProxy);
        await using var blocker = new NpgsqlConnection(index.Database);
        await blocker.OpenAsync(TestApi.Cancel);
        await blocker.ExecuteAsync("begin; lock rara.spends", TestApi.Cancel);
        var heavy = Enumerable
            .Range(0, 48)
            .Select(_ => AskAsync(index.Api, "192.0.2.1", "{ spends { totalCount } }"))
            .ToList();
        await Wait.UntilAsync("the heavy client has its share", async () =>
            await blocker.ScalarAsync<long>(
                "select count(*) from pg_locks where relation = 'rara.spends'::regclass and not granted",
                [],
                TestApi.Cancel
            ) >= 8
        );

        using var light = await AskAsync(index.Api, "192.0.2.2", "{ claims { totalCount } }");

        Assert.DoesNotContain("errors", await light.Content.ReadAsStringAsync(TestApi.Cancel));
        Assert.DoesNotContain(heavy, query => query.IsCompleted);
        await blocker.ExecuteAsync("rollback", TestApi.Cancel);
        foreach (var response in await Task.WhenAll(heavy))
            Assert.DoesNotContain("errors", await response.Content.ReadAsStringAsync(TestApi.Cancel));
    }

    [Fact]
    public async Task One_client_gets_half_of_the_subscriptions()
    {
        await using var api = await TestApi.StartAsync(
            await Sample.SharedDatabaseAsync(),
            BehindProxy with
            {
                MaxSubscriptions = 4,
            }
        );
        List<Subscriber> open = [];
        async Task<string> SubscribeAsync(string address)
        {
            api.Http.DefaultRequestHeaders.Remove(Forwarded);
            api.Http.DefaultRequestHeaders.Add(Forwarded, address);
            open.Add(await Subscriber.ToActivityAsync(api, "fromStart: true"));
            return (await open[^1].NextAnswerAsync()).ToJsonString();
        }

        Assert.DoesNotContain("errors", await SubscribeAsync("2001:db8::1"));
        Assert.DoesNotContain("errors", await SubscribeAsync("2001:db8::2"));
        Assert.Contains("its share of the subscription limit of 4", await SubscribeAsync("2001:db8::3"));
        Assert.DoesNotContain("errors", await SubscribeAsync("192.0.2.2"));
        foreach (var subscriber in open)
            await subscriber.DisposeAsync();
    }

    [Theory]
    [InlineData("127.0.0.0/8", "192.0.2.{0}", false)]
    [InlineData("127.0.0.0/8", "192.0.2.{0}, 127.0.0.9", false)]
    [InlineData("127.0.0.0/8", "192.0.2.{0}, 198.51.100.7", true)]
    [InlineData("10.0.0.0/8", "192.0.2.{0}", true)]
    public async Task A_forwarded_address_counts_only_from_a_trusted_proxy(
        string trusted,
        string header,
        bool areOneClient
    )
    {
        var settings = TestApi.Defaults with { RequestsPerSecond = 1, TrustedProxies = [IPNetwork.Parse(trusted)] };
        await using var api = await TestApi.StartAsync(await Sample.SharedDatabaseAsync(), settings);

        var responses = await Task.WhenAll(
            Enumerable.Range(1, 60).Select(host => AskAsync(api, string.Format(null, header, host), "{ __typename }"))
        );

        Assert.Equal(areOneClient, responses.Any(response => response.StatusCode == HttpStatusCode.TooManyRequests));
    }

    private static async Task<HttpResponseMessage> AskAsync(TestApi api, string forwardedFor, string query)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, api.Url)
        {
            Content = JsonContent.Create(new { query }),
            Headers = { { Forwarded, forwardedFor } },
        };
        return await api.Http.SendAsync(request, TestApi.Cancel);
    }
}
