using System.Net;
using System.Net.WebSockets;
using System.Text;

namespace Indexer.Api.Tests;

public sealed class KeyTests
{
    private const string Query = "{ __typename }";

    private static readonly ApiSettings Closed = TestApi.Defaults with
    {
        ResponseCache = true,
        RequireKey = true,
        Keys = [new("open-sesame"), new("slow") { RequestsPerSecond = 1 }],
    };

    [Theory]
    [InlineData("Authorization", "Bearer open-sesame", HttpStatusCode.OK)]
    [InlineData("Authorization", "Basic OmopZW4=", HttpStatusCode.Unauthorized)]
    [InlineData("Authorization", "Basic bWU6b3Blbi1zZXNhbWU=", HttpStatusCode.OK)]
    [InlineData("X-API-Key", "open-sesame", HttpStatusCode.OK)]
    [InlineData("X-API-Key", "open-sesam", HttpStatusCode.Unauthorized)]
    [InlineData("X-Other", "open-sesame", HttpStatusCode.Unauthorized)]
    public async Task A_closed_API_answers_only_its_keys(string header, string value, HttpStatusCode status)
    {
        await using var api = await TestApi.StartAsync(await Sample.SharedDatabaseAsync(), Closed);
        api.Http.DefaultRequestHeaders.Add(header, value);

        using var response = await api.PostAsync(Query);
        using var page = await api.Http.GetAsync(new Uri(api.Url, "/any-page"), TestApi.Cancel);

        Assert.Equal(status, response.StatusCode);
        Assert.Equal(status == HttpStatusCode.OK ? HttpStatusCode.NotFound : status, page.StatusCode);
        Assert.DoesNotContain("sesam", await response.Content.ReadAsStringAsync(TestApi.Cancel));
    }

    [Theory]
    [InlineData("slow", true), InlineData("open-sesame", false)]
    public async Task A_key_has_its_own_rate(string key, bool isLimited)
    {
        await using var api = await TestApi.StartAsync(await Sample.SharedDatabaseAsync(), Closed);
        api.Http.DefaultRequestHeaders.Authorization = new("Bearer", key);

        var responses = await Task.WhenAll(Enumerable.Range(0, 60).Select(_ => api.PostAsync(Query)));

        Assert.Equal(isLimited, responses.Any(response => response.StatusCode == HttpStatusCode.TooManyRequests));
    }

    [Theory]
    [InlineData("""{ "authorization": "Bearer open-sesame" }""", "\"next\"")]
    [InlineData("""{ "headers": { "X-Api-Key": "open-sesame" } }""", "\"next\"")]
    [InlineData("""{ "apiKey": "wrong" }""", "not known")]
    [InlineData("{}", "needs a key")]
    public async Task A_socket_gives_its_key_in_the_first_message(string parameters, string expected)
    {
        await using var api = await TestApi.StartAsync(await Sample.SharedDatabaseAsync(), Closed);
        using var socket = new ClientWebSocket();
        socket.Options.AddSubProtocol("graphql-transport-ws");
        await socket.ConnectAsync(new UriBuilder(api.Url) { Scheme = "ws" }.Uri, TestApi.Cancel);
        async Task<string> AskAsync(string message)
        {
            await socket.SendAsync(
                Encoding.UTF8.GetBytes(message),
                WebSocketMessageType.Text,
                endOfMessage: true,
                TestApi.Cancel
            );
            var buffer = new byte[4096];
            var answer = await socket.ReceiveAsync(buffer, TestApi.Cancel).WaitAsync(Wait.Patience, TestApi.Cancel);
            return answer.CloseStatusDescription ?? Encoding.UTF8.GetString(buffer, 0, answer.Count);
        }

        var heard = await AskAsync($$"""{ "type": "connection_init", "payload": {{parameters}} }""");
        if (socket.State == WebSocketState.Open)
            heard = await AskAsync($$"""{ "id": "1", "type": "subscribe", "payload": { "query": "{{Query}}" } }""");

        Assert.Contains(expected, heard);
    }
}
