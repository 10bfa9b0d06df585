using System.Collections.Concurrent;
using System.Net;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace Indexer.Engine.Tests;

/// <summary>One JSON-RPC call on its way through a <see cref="Gateway"/>.</summary>
internal sealed class Call(JsonObject request, Func<JsonObject, Task<JsonObject>> forward)
{
    public JsonObject Request => request;

    public string Method => (string)request["method"]!;

    public JsonArray Parameters => request["params"]!.AsArray();

    public JsonObject? Filter => Method == "eth_getLogs" ? Parameters[0]!.AsObject() : null;

    public long? From => Number(Filter?["fromBlock"]);

    public long? To => Number(Filter?["toBlock"]);

    /// <summary>A contract read's input.</summary>
    public string? Data => Method == "eth_call" ? (string?)Parameters[0]!["data"] : null;

    public int AddressCount => Filter?["address"]?.AsArray().Count ?? 0;

    public static long? Number(JsonNode? hex) =>
        (string?)hex is ['0', 'x', _, ..] and { Length: < 18 } text ? Convert.ToInt64(text, 16) : null;

    public static JsonObject Result(JsonNode? value) => new() { ["result"] = value };

    public static JsonObject Error(int code, string message) =>
        new()
        {
            ["error"] = new JsonObject { ["code"] = code, ["message"] = message },
        };

    public Task<JsonObject> ForwardAsync() => forward(request);

    /// <summary>The node's answer, with its list of logs changed if this is a log query.</summary>
    public async Task<JsonObject> ForwardAsync(Func<IEnumerable<JsonNode>, IEnumerable<JsonNode>> change) =>
        await ForwardAsync() is var reply && Filter is not null && reply["result"] is JsonArray logs
            ? Result(new JsonArray([.. change(logs.OfType<JsonNode>()).Select(log => log.DeepClone())]))
            : reply;

    /// <summary>The node's answer without some logs, whether it is a list of logs or of receipts.</summary>
    public async Task<JsonObject> WithoutAsync(Func<JsonNode, bool> isLost)
    {
        var reply = await ForwardAsync(logs => logs.Where(log => !isLost(log)));
        IEnumerable<JsonNode?> receipts = Method switch
        {
            "eth_getBlockReceipts" => reply["result"]?.AsArray() ?? [],
            "eth_getTransactionReceipt" => [reply["result"]],
            _ => [],
        };
        foreach (var receipt in receipts)
            receipt?["logs"]!.AsArray().RemoveAll(log => isLost(log!));
        return reply;
    }
}

/// <summary>
/// An HTTP proxy in front of a node, where a test plays a provider's faults. It splits batches, as balancers may.
/// </summary>
internal sealed class Gateway : IAsyncDisposable
{
    private static readonly HttpClient Http = new(new SocketsHttpHandler { UseProxy = false });

    private readonly WebApplication app;
    private readonly Uri node;
    private int requests;

    private Gateway(Uri node)
    {
        this.node = node;
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        app = builder.Build();
        app.UseWebSockets();
        app.Run(ServeAsync);
    }

    public Uri Url => new(app.Urls.Single());

    public int Requests => requests;

    public ConcurrentQueue<Call> Calls { get; } = new();

    /// <summary>Answers a call in the node's place, or returns null to leave it to the node.</summary>
    public Func<Call, JsonObject?> Refuse { get; set; } = _ => null;

    public Func<Call, Task<JsonObject>> Answer { get; set; } = call => call.ForwardAsync();

    /// <summary>Sees each HTTP request first, with its body, and returns true if it has dealt with it.</summary>
    public Func<HttpContext, JsonNode?, Task<bool>> Intercept { get; set; } = (_, _) => Task.FromResult(false);

    public static async Task<Gateway> StartAsync(Uri node)
    {
        var gateway = new Gateway(node);
        await gateway.app.StartAsync();
        return gateway;
    }

    /// <summary>The calls of a request's body, to look at.</summary>
    public static IEnumerable<Call> CallsIn(JsonNode? body) =>
        (body as JsonArray ?? (IEnumerable<JsonNode?>)[body]).Select(request => new Call(request!.AsObject(), null!));

    public static async Task<JsonObject> SendAsync(Uri url, JsonObject request)
    {
        using var response = await Http.PostAsync(
            url,
            new StringContent(request.ToJsonString(), Encoding.UTF8, "application/json")
        );
        return JsonNode.Parse(await response.Content.ReadAsStringAsync())!.AsObject();
    }

    public static async Task<bool> ReplyAsync(HttpContext context, int status, string body)
    {
        context.Response.StatusCode = status;
        await context.Response.WriteAsync(body);
        return true;
    }

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync(new CancellationToken(canceled: true));
        await app.DisposeAsync();
    }

    private async Task ServeAsync(HttpContext context)
    {
        Interlocked.Increment(ref requests);
        var body = context.WebSockets.IsWebSocketRequest ? null : await JsonNode.ParseAsync(context.Request.Body);
        if (await Intercept(context, body))
            return;
        var replies = new List<JsonNode>();
        foreach (var request in body as JsonArray ?? (IEnumerable<JsonNode?>)[body])
        {
            var call = new Call(request!.AsObject(), forwarded => SendAsync(node, forwarded));
            Calls.Enqueue(call);
            var reply = Refuse(call) ?? await Answer(call);
            reply["id"] = request["id"]!.DeepClone();
            replies.Add(reply);
        }
        // Batch items may come in any order.
        await context.Response.WriteAsync(
            (body is JsonArray ? new JsonArray([.. replies.AsEnumerable().Reverse()]) : replies[0]).ToJsonString()
        );
    }
}
