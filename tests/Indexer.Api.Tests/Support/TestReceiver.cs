using System.Collections.Concurrent;
using Indexer.Feed.Webhooks;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace Indexer.Api.Tests;

/// <summary>One attempt, as a receiver saw it.</summary>
internal sealed record Attempt(string Path, string Id, string Signatures, JsonNode Body, DateTimeOffset At)
{
    public JsonNode Item => Body["data"]!;
}

/// <summary>A receiver of webhooks on a loopback port.</summary>
internal sealed class TestReceiver(WebApplication app) : IAsyncDisposable
{
    private readonly ConcurrentQueue<Attempt> attempts = [];

    public static byte[] Secret { get; } = [.. "a secret of thirty-two letters.."u8];

    public Uri Url => new($"{app.Urls.Single()}/private-path?private-query");

    /// <summary>Answers an attempt, which is noted first.</summary>
    public Func<HttpContext, Task> Answer { get; set; } = With(StatusCodes.Status200OK);

    public List<Attempt> Attempts => [.. attempts];

    /// <summary>The items of the distinct messages, as a receiver that drops repeated ids has them.</summary>
    public List<JsonNode> Items => [.. attempts.DistinctBy(attempt => attempt.Id).Select(attempt => attempt.Item)];

    public static Func<HttpContext, Task> With(int status, string header = "X-None", string value = "") =>
        context =>
        {
            context.Response.StatusCode = status;
            context.Response.Headers[header] = value;
            return Task.CompletedTask;
        };

    public static async Task<TestReceiver> StartAsync()
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        var app = builder.Build();
        var receiver = new TestReceiver(app);
        app.Run(receiver.ReceiveAsync);
        app.Urls.Add("http://127.0.0.1:0");
        await app.StartAsync();
        return receiver;
    }

    public Webhook Webhook(bool fromStart = true) => new(Url, [Secret]) { FromStart = fromStart };

    /// <summary>Waits for so many distinct messages, and tells them as <see cref="FeedTests.Story"/> does.</summary>
    public async Task<List<string>> StoryAsync(int count)
    {
        await Wait.UntilAsync($"{count} messages have come", () => Task.FromResult(Items.Count >= count));
        return FeedTests.Story(Items);
    }

    public Task AttemptsAsync(int count) =>
        Wait.UntilAsync($"{count} attempts were made", () => Task.FromResult(attempts.Count >= count));

    public ValueTask DisposeAsync() => app.DisposeAsync();

    private async Task ReceiveAsync(HttpContext context)
    {
        var answer = Answer;
        var headers = context.Request.Headers;
        var body = await JsonNode.ParseAsync(context.Request.Body);
        attempts.Enqueue(
            new(
                context.Request.Path,
                headers["webhook-id"]!,
                headers["webhook-signature"]!,
                body!,
                DateTimeOffset.UtcNow
            )
        );
        await answer(context);
    }
}
