using System.Net.Http.Json;
using System.Net.ServerSentEvents;

namespace Indexer.Api.Tests;

/// <summary>One subscription over server-sent events. It reads only when it is asked to.</summary>
internal sealed class Subscriber(HttpResponseMessage response, IAsyncEnumerator<SseItem<string>> events)
    : IAsyncDisposable
{
    public const string Fields = "id cursor removed chainId blockNumber account";

    public static Task<Subscriber> ToActivityAsync(TestApi api, string arguments) =>
        StartAsync(api, $"subscription {{ activity({arguments}) {{ {Fields} }} }}");

    public static async Task<Subscriber> StartAsync(TestApi api, string query, object? variables = null)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, api.Url)
        {
            Content = JsonContent.Create(new { query, variables }),
            Headers = { { "Accept", "text/event-stream" } },
        };
        var response = await api.Http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, TestApi.Cancel);
        return new(
            response,
            SseParser
                .Create(await response.Content.ReadAsStreamAsync(TestApi.Cancel))
                .EnumerateAsync(TestApi.Cancel)
                .GetAsyncEnumerator()
        );
    }

    /// <summary>
    /// The ids that a client holds after these items. It must never get one twice, nor lose one that it lacks.
    /// </summary>
    public static List<string> Held(IEnumerable<JsonNode> items)
    {
        var held = new HashSet<string>();
        foreach (var item in items)
            Assert.True(
                (bool)item["removed"]! ? held.Remove(item.Text("id")) : held.Add(item.Text("id")),
                $"Out of turn: {item.ToJsonString()}"
            );
        return held.Sorted();
    }

    public async Task<JsonNode> NextAnswerAsync()
    {
        Assert.True(
            await events.MoveNextAsync().AsTask().WaitAsync(Wait.Patience, TestApi.Cancel),
            "The stream ended."
        );
        return JsonNode.Parse(events.Current.Data)!;
    }

    public async Task<List<JsonNode>> TakeAsync(int count)
    {
        var items = new List<JsonNode>();
        while (items.Count < count)
        {
            var answer = await NextAnswerAsync();
            items.Add(answer.At("data.activity") ?? throw new InvalidOperationException(answer.ToJsonString()));
        }
        return items;
    }

    public async ValueTask DisposeAsync()
    {
        await events.DisposeAsync();
        response.Dispose();
    }
}
