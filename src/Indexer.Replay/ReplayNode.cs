using System.Net;
using System.Text.Json;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.AspNetCore.Server.Kestrel.Transport.Sockets;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;

namespace Indexer.Replay;

/// <summary>Serves a chain over JSON-RPC, on a free loopback port.</summary>
public sealed class ReplayNode : IHttpApplication<HttpContext>, IAsyncDisposable
{
    private readonly Func<IChainView> view;
    private readonly KestrelServer server;
    private ListenOptions? listener;
    private long requests,
        calls,
        logQueries;

    // Kestrel alone, with no host: a host would take over the process's signals.
    private ReplayNode(Func<IChainView> view, int port)
    {
        this.view = view;
        var options = new KestrelServerOptions();
        options.Limits.MinResponseDataRate = options.Limits.MinRequestBodyDataRate = null;
        options.Listen(IPAddress.Loopback, port, bound => listener = bound);
        server = new(
            Options.Create(options),
            new SocketTransportFactory(Options.Create(new SocketTransportOptions()), NullLoggerFactory.Instance),
            NullLoggerFactory.Instance
        );
    }

    public Uri Url => new($"http://{listener!.IPEndPoint}");

    /// <summary>The HTTP requests so far.</summary>
    public long Requests => Interlocked.Read(ref requests);

    /// <summary>The JSON-RPC calls so far; a batch holds several.</summary>
    public long Calls => Interlocked.Read(ref calls);

    public long LogQueries => Interlocked.Read(ref logQueries);

    public LogLimits Limits { get; set; } = new();

    /// <summary>The delay of every answer.</summary>
    public TimeSpan Latency { get; set; }

    /// <summary>Whether logs carry <c>blockTimestamp</c>, as those of newer nodes do.</summary>
    public bool LogTimestamps { get; set; } = true;

    public static Task<ReplayNode> StartAsync(ReplayChain chain, int port = 0) => StartAsync(() => chain.View, port);

    /// <param name="view">Asked once for each HTTP request.</param>
    public static async Task<ReplayNode> StartAsync(Func<IChainView> view, int port = 0)
    {
        var node = new ReplayNode(view, port);
        await node.server.StartAsync(node, CancellationToken.None);
        return node;
    }

    public async ValueTask DisposeAsync()
    {
        await server.StopAsync(new CancellationToken(canceled: true));
        server.Dispose();
    }

    HttpContext IHttpApplication<HttpContext>.CreateContext(IFeatureCollection contextFeatures) =>
        new DefaultHttpContext(contextFeatures);

    void IHttpApplication<HttpContext>.DisposeContext(HttpContext context, Exception? exception)
    {
        // A context holds nothing of its own.
    }

    async Task IHttpApplication<HttpContext>.ProcessRequestAsync(HttpContext context)
    {
        Interlocked.Increment(ref requests);
        context.Response.ContentType = "application/json";
        using var request = await ReadAsync(context.Request);
        await Task.Delay(Latency);
        using (var json = new Utf8JsonWriter(context.Response.BodyWriter, new() { SkipValidation = true }))
        {
            var methods = new RpcMethods(view(), Limits);
            var results = new ChainJson(json, LogTimestamps);
            if (request.RootElement.ValueKind == JsonValueKind.Array)
            {
                json.WriteStartArray();
                foreach (var call in request.RootElement.EnumerateArray())
                    Answer(call, methods, json, results);
                json.WriteEndArray();
            }
            else
            {
                Answer(request.RootElement, methods, json, results);
            }
        }
        await context.Response.BodyWriter.FlushAsync();
    }

    private static async Task<JsonDocument> ReadAsync(HttpRequest request)
    {
        try
        {
            return await JsonDocument.ParseAsync(request.Body);
        }
        catch (JsonException)
        {
            return JsonDocument.Parse("null");
        }
    }

    private void Answer(JsonElement call, RpcMethods methods, Utf8JsonWriter json, ChainJson results)
    {
        json.WriteStartObject();
        json.WriteString("jsonrpc"u8, "2.0"u8);
        json.WritePropertyName("id"u8);
        json.WriteRawValue(
            call.ValueKind == JsonValueKind.Object && call.TryGetProperty("id", out var id) ? id.GetRawText() : "null"
        );
        try
        {
            var write = Prepare(call, methods);
            json.WritePropertyName("result"u8);
            write(results);
        }
        catch (RpcRefusal refusal)
        {
            json.WriteStartObject("error"u8);
            json.WriteNumber("code"u8, refusal.Code);
            json.WriteString("message"u8, refusal.Message);
            if (refusal.RevertData is { } data)
                json.WriteString("data"u8, Hex.Encode(data));
            json.WriteEndObject();
        }
        json.WriteEndObject();
    }

    private Action<ChainJson> Prepare(JsonElement call, RpcMethods methods)
    {
        try
        {
            var method = call.GetProperty("method").GetString()!;
            Interlocked.Increment(ref calls);
            Interlocked.Add(ref logQueries, method == "eth_getLogs" ? 1 : 0);
            return methods.Prepare(method, call.TryGetProperty("params", out var parameters) ? parameters : default);
        }
        catch (Exception bad)
            when (bad
                    is FormatException
                        or InvalidOperationException
                        or KeyNotFoundException
                        or IndexOutOfRangeException
                        or ArgumentException
                        or OverflowException
            )
        {
            throw new RpcRefusal(-32602, $"invalid params: {bad.Message}");
        }
    }
}
