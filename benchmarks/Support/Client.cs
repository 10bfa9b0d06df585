using System.Net.WebSockets;
using System.Text;

namespace Indexer.Benchmarks;

internal sealed record Throughput(double PerSecond, List<double> Milliseconds);

/// <summary>A GraphQL client on loopback. An answer with errors fails the benchmark.</summary>
internal sealed class Client(int port, HttpClient? own = null)
{
    private static readonly HttpClient Http = new(new SocketsHttpHandler { UseProxy = false, UseCookies = false });

    public Uri Url { get; } = new($"http://127.0.0.1:{port}");

    public static byte[] Request(string query, object? variables = null) =>
        JsonSerializer.SerializeToUtf8Bytes(new { query, variables });

    public async Task<bool> IsUpAsync()
    {
        try
        {
            await PostAsync(Request("{ __typename }"));
            return true;
        }
        catch (HttpRequestException)
        {
            return false;
        }
    }

    public async Task<byte[]> PostAsync(byte[] request)
    {
        using var content = new ByteArrayContent(request) { Headers = { ContentType = new("application/json") } };
        using var response = await (own ?? Http).PostAsync(new Uri(Url, "/graphql"), content);
        var body = await response.Content.ReadAsByteArrayAsync();
        return response.IsSuccessStatusCode && body.AsSpan().IndexOf("\"errors\""u8) < 0
            ? body
            : throw new HttpRequestException(Encoding.UTF8.GetString(body));
    }

    public async Task<JsonElement> QueryAsync(string query, object? variables = null) =>
        JsonElement.Parse(await PostAsync(Request(query, variables))).GetProperty("data");

    public Task<string> PageAsync(string path) => Http.GetStringAsync(new Uri(Url, path));

    /// <summary>Sends requests back to back on several connections, for a fixed time.</summary>
    public static async Task<Throughput> HammerAsync(int connections, double seconds, Func<Task> request)
    {
        var clock = Stopwatch.StartNew();
        var times = await Task.WhenAll(
            Enumerable
                .Range(0, connections)
                .Select(_ =>
                    Task.Run(async () =>
                    {
                        var own = new List<double>();
                        for (var started = clock.Elapsed; started.TotalSeconds < seconds; started = clock.Elapsed)
                        {
                            await request();
                            own.Add((clock.Elapsed - started).TotalMilliseconds);
                        }
                        return own;
                    })
                )
        );
        return new(times.Sum(own => own.Count) / clock.Elapsed.TotalSeconds, [.. times.SelectMany(own => own)]);
    }

    /// <summary>
    /// Subscribes to the activity feed over graphql-ws, and passes on each item's block number until the socket is
    /// disposed.
    /// </summary>
    public async Task<IDisposable> SubscribeAsync(Action<long> received)
    {
        var socket = new ClientWebSocket();
        socket.Options.AddSubProtocol("graphql-transport-ws");
        await socket.ConnectAsync(new Uri($"ws://{Url.Authority}/graphql"), CancellationToken.None);
        var buffer = new byte[4096];
        await SendAsync("""{"type":"connection_init"}""");
        await socket.ReceiveAsync(buffer, CancellationToken.None);
        await SendAsync(
            """{"id":"1","type":"subscribe","payload":{"query":"subscription { activity { id chainId blockNumber kind account removed } }"}}"""
        );
        _ = Task.Run(async () =>
        {
            while (true)
            {
                var message = buffer.AsMemory(0, (await socket.ReceiveAsync(buffer, CancellationToken.None)).Count);
                var json = new Utf8JsonReader(message.Span);
                while (json.Read())
                {
                    if (
                        json.TokenType == JsonTokenType.PropertyName
                        && json.ValueTextEquals("blockNumber"u8)
                        && json.Read()
                    )
                        received(long.Parse(json.ValueSpan, provider: null));
                }
                if (message.Span.IndexOf("\"ping\""u8) >= 0)
                    await SendAsync("""{"type":"pong"}""");
            }
        });
        return socket;

        Task SendAsync(string text) =>
            socket.SendAsync(
                Encoding.UTF8.GetBytes(text),
                WebSocketMessageType.Text,
                endOfMessage: true,
                CancellationToken.None
            );
    }
}
