using System.Net.WebSockets;
using System.Text;
using static Indexer.Engine.Tests.Market;

namespace Indexer.Engine.Tests;

/// <summary>Endpoints that refuse openly, and what the pool learns of them.</summary>
public sealed class LimitTests
{
    [Fact]
    public async Task Range_address_and_batch_limits_are_learnt_and_kept_to()
    {
        await using var rig = await Rig.BusyAsync(200);
        rig.Gateway.Refuse = call =>
            call.To - call.From >= 9 ? Call.Error(-32602, "exceed maximum block range 10")
            : call.AddressCount > 5
                ? Call.Error(-32602, "query exceeds the maximum of 5 addresses or topics per search position")
            : null;
        rig.Gateway.Intercept = async (context, body) =>
            body is JsonArray { Count: > 3 }
            && await Gateway.ReplyAsync(
                context,
                200,
                """[{"id":1,"error":{"code":-32600,"message":"batch too large"}}]"""
            );
        await rig.SyncAndAssertCanonicalAsync();
        Assert.Equal(
            "9 5 true",
            await rig.ValueAsync(
                "select max_range || ' ' || max_addresses || ' ' || (max_batch <= 3) from indexer.endpoints"
            )
        );
    }

    [Fact]
    public async Task An_endpoint_that_takes_no_batches_and_explains_nothing_is_narrowed_until_it_answers()
    {
        await using var rig = await Rig.BusyAsync();
        rig.Gateway.Refuse = call => call.To - call.From > 6 ? Call.Error(-32000, "computer says no") : null;
        rig.Gateway.Intercept = async (context, body) =>
            body is JsonArray
            && await Gateway.ReplyAsync(context, 200, """{"id":null,"error":{"code":-32600,"message":"nope"}}""");
        await rig.SyncAndAssertCanonicalAsync();
    }

    [Theory]
    [InlineData(
        200,
        """{"id":null,"error":{"code":-32000,"message":"exceed max addresses or topics per search position"}}"""
    )]
    [InlineData(200, """{"id":null,"error":{"code":-32000,"message":"computer says no"}}""")]
    [InlineData(413, "Request Entity Too Large")]
    [InlineData(502, "Bad Gateway")]
    public async Task However_a_long_list_of_addresses_is_refused_the_usual_thousand_are_tried_next(
        int status,
        string refusal
    )
    {
        await using var rig = await Rig.StartAsync();
        rig.Chain.Mine([
            .. Enumerable
                .Range(0x1000, 1500)
                .Select(child => new ReplayTransaction(Deploy(At(child)), Like(At(child), 1, Alice))),
        ]);
        rig.Chain.MineActivity(40);
        rig.Gateway.Intercept = async (context, body) =>
            Gateway.CallsIn(body).Any(call => call.AddressCount > 1000)
            && await Gateway.ReplyAsync(context, status, refusal);
        await rig.SyncAndAssertCanonicalAsync();
        Assert.Equal("1000", await rig.ValueAsync("select max_addresses from indexer.endpoints"));
    }

    [Fact]
    public async Task A_block_with_too_many_logs_is_split_by_address_and_then_read_from_receipts()
    {
        await using var rig = await Rig.BusyAsync(30);
        rig.Chain.Mine([
            .. Enumerable
                .Range(0, 30)
                .Select(_ => new ReplayTransaction(Mint(Alice, 1), Reward(Bob, 1), Like(At(0xBAD), 1, Bob))),
        ]);
        rig.Gateway.Answer = async call =>
            await call.ForwardAsync() is var reply
            && call.Filter is not null
            && reply["result"] is JsonArray { Count: > 20 }
                ? Call.Error(-32005, "query returned more than 20 results")
                : reply;
        await rig.SyncAndAssertCanonicalAsync();
        Assert.Contains(rig.Gateway.Calls, call => call.Method == "eth_getBlockReceipts");
    }

    [Fact]
    public async Task No_error_null_or_cut_reply_counts_as_no_logs()
    {
        await using var rig = await Rig.BusyAsync(120);
        rig.Settings = rig.Settings with { MaxRange = 6 };
        var requests = 0;
        var queries = 0;
        rig.Gateway.Refuse = call =>
            call.Filter is not null && Interlocked.Increment(ref queries) % 7 == 0
                ? queries % 2 == 0
                    ? Call.Result(null)
                    : []
                : null;
        rig.Gateway.Intercept = (context, _) =>
            (Interlocked.Increment(ref requests) % 30) switch
            {
                3 => Gateway.ReplyAsync(context, 200, """[{"id":2,"result":[]},{"id":1,"res"""),
                8 => Gateway.ReplyAsync(context, 503, "<html>Service Unavailable</html>"),
                13 => Gateway.ReplyAsync(context, 200, ""),
                18 => Gateway.ReplyAsync(context, 200, "[]"),
                23 => Task.Run(() =>
                {
                    context.Abort();
                    return true;
                }),
                _ => Task.FromResult(false),
            };
        await rig.SyncAndAssertCanonicalAsync();
    }

    [Fact]
    public async Task Retry_after_and_the_request_budget_are_honoured()
    {
        await using var rig = await Rig.BusyAsync(10);
        var arrivals = new List<DateTimeOffset>();
        rig.Gateway.Intercept = async (context, _) =>
        {
            lock (arrivals)
                arrivals.Add(DateTimeOffset.UtcNow);
            context.Response.Headers.RetryAfter = "1";
            return arrivals.Count == 1 && await Gateway.ReplyAsync(context, 429, "slow down");
        };
        rig.Settings = rig.Settings with
        {
            Time = TimeProvider.System,
            Endpoints = [new(rig.Gateway.Url) { RequestsPerSecond = 20 }],
        };
        await rig.SyncAsync();
        // Lower bounds, which a slow machine can only widen. Timers may fire a few milliseconds early.
        Assert.True(arrivals[1] - arrivals[0] > TimeSpan.FromMilliseconds(950));
        Assert.True(arrivals[^1] - arrivals[0] > TimeSpan.FromMilliseconds(950 + 48 * (arrivals.Count - 2)));
    }

    [Fact]
    public async Task Headers_are_sent_and_keys_are_never_repeated()
    {
        await using var rig = await Rig.BusyAsync(10);
        rig.Gateway.Intercept = async (context, _) =>
            context.Request.Headers.Authorization != "Bearer right-token"
            && await Gateway.ReplyAsync(
                context,
                401,
                $"bad key {context.Request.Path} "
                    + $"{context.Request.QueryString}\n\u001b[31m{context.Request.Headers.Authorization}"
            );
        EndpointSettings With(string token) =>
            new(new Uri(rig.Gateway.Url, "/v2/path-secret?key=query-secret"))
            {
                Headers = new Dictionary<string, string> { ["Authorization"] = $"Bearer {token}" },
            };

        rig.Settings = rig.Settings with { Endpoints = [With("wrong-token")] };
        var refused = await Assert.ThrowsAnyAsync<IndexerException>(rig.SyncAsync);
        Assert.Contains("HTTP 401 bad key", refused.Message, StringComparison.Ordinal);
        Assert.DoesNotMatch("secret|-token|\\p{Cc}", refused.Message + string.Concat(rig.Messages));

        rig.Settings = rig.Settings with { Endpoints = [With("right-token")] };
        await rig.SyncAsync();
        Assert.DoesNotContain(
            "secret",
            await rig.ValueAsync(
                "select string_agg(e::text || s.endpoints::text, '') from indexer.endpoints e, indexer.raw_segments s"
            ),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task An_endless_reply_is_cut_off_at_the_limit()
    {
        await using var rig = await Rig.StartAsync();
        rig.Gateway.Intercept = async (context, _) =>
        {
            for (
                var spaces = Encoding.UTF8.GetBytes(new string(' ', 1 << 20));
                !context.RequestAborted.IsCancellationRequested;
                await Task.Yield()
            )
                await context.Response.Body.WriteAsync(spaces);
            return true;
        };
        using var transport = new RpcTransport(new(rig.Gateway.Url), Wait.Patience);
        var call = new ChainIdCall();
        await transport.SendAsync([call], Rig.Cancel);
        Assert.Equal(new RpcFault(FaultKind.TooLarge, "the reply reached the limit of 64 MB"), call.Fault);
    }

    [Fact]
    public async Task A_huge_reply_is_taken_for_one_block_and_shortens_a_longer_range()
    {
        await using var rig = await Rig.StartAsync();
        rig.Gateway.Intercept = async (context, _) =>
            await Gateway.ReplyAsync(context, 200, """{"id":1,"result":[]}""".PadLeft(17 << 20));
        using var transport = new RpcTransport(new(rig.Gateway.Url), Wait.Patience);
        var filter = new Sync.Rpc.LogFilter([Vault], []);
        var block = new LogsCall(filter, 100, 100);
        var range = new LogsCall(filter, 100, 199);
        await transport.SendAsync([block], Rig.Cancel);
        await transport.SendAsync([range], Rig.Cancel);
        Assert.Null(block.Fault);
        Assert.Equal(
            new RpcFault(FaultKind.TooLarge, "the reply reached the limit of 16 MB") { Hint = (100, 125) },
            range.Fault
        );
    }

    [Fact]
    public async Task Immutable_reads_need_no_archive_and_historic_ones_name_their_block()
    {
        await using var rig = await Rig.BusyAsync(200);
        rig.Gateway.Refuse = call =>
            call.Method == "eth_call" && Call.Number(call.Parameters[1] as JsonValue) < 100
                ? Call.Error(-32000, "missing trie node abc")
                : null;
        await rig.SyncAndAssertCanonicalAsync();

        using var services = new ChainServices(rig.Settings, rig);
        var range = new BlockRange(7, 7);
        var context = new LogContext(137, new WatchList([], [], rig.NoStops), range);
        context.MoveTo(new Log(new(new Block(7, rig.Chain[7].Hash, 1), 0, default), 0, Curves, 0, default), null!);
        context.Want(Curves, CurveA);
        await services.Reads.FetchAsync(range.Reads, byHash: false, Rig.Cancel);
        Assert.Contains(
            "must be read at block 7, and no endpoint has the state of that block. Add an archive node",
            Assert.Throws<ReadFailedException>(() => context.Call(Curves, CurveA)).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task A_socket_for_heads_replaces_polling()
    {
        await using var rig = await Rig.BusyAsync(5);
        var opened = new TaskCompletionSource<WebSocket>();
        rig.Gateway.Intercept = async (context, _) =>
        {
            if (!context.WebSockets.IsWebSocketRequest)
                return false;
            opened.SetResult(await context.WebSockets.AcceptWebSocketAsync());
            await Task.Delay(Timeout.Infinite, context.RequestAborted)
                .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            return true;
        };
        rig.Settings = rig.Settings with { HeadsUrl = new UriBuilder(rig.Gateway.Url) { Scheme = "ws" }.Uri };
        rig.Follow();
        await rig.AtHeadAsync();

        // From here on, a poll never tells of a new block.
        var stale = await HeaderAsync();
        rig.Gateway.Refuse = call =>
            call.Parameters.Count > 0 && call.Parameters[0]!.ToJsonString() == "\"latest\""
                ? Call.Result(stale.DeepClone())
                : null;
        rig.Chain.Mine(Mint(Alice, 3));
        var notice = new JsonObject
        {
            ["method"] = "eth_subscription",
            ["params"] = new JsonObject { ["subscription"] = "0x1", ["result"] = await HeaderAsync() },
        };
        await (await opened.Task).SendAsync(
            Encoding.UTF8.GetBytes(notice.ToJsonString()),
            WebSocketMessageType.Text,
            true,
            Rig.Cancel
        );
        await rig.AtHeadAsync();
        Assert.Equal("3", await rig.BalanceAsync(Alice));

        async Task<JsonNode> HeaderAsync() =>
            (
                await Gateway.SendAsync(
                    rig.Node.Url,
                    new()
                    {
                        ["id"] = 1,
                        ["method"] = "eth_getBlockByNumber",
                        ["params"] = new JsonArray("latest", false),
                    }
                )
            )["result"]!.DeepClone();
    }
}
