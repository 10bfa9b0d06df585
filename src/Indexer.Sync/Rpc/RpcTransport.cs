using System.Buffers;
using System.Collections.Concurrent;
using System.Net;
using System.Net.Http.Headers;
using System.Text;
using System.Text.Json;

namespace Indexer.Sync.Rpc;

/// <summary>
/// Sends calls to one endpoint in one HTTP request. It never throws for a failure: each call gets its fault.
/// </summary>
internal sealed class RpcTransport : IDisposable
{
    public const int LargestReply = 64 << 20;

    // Where blocks turn dense and the node has no limit of its own, a shorter range costs less than the memory would.
    private const int LargestRangeReply = 16 << 20;

    private const int SmallReply = 64 << 10;

    // More streams than this would not fill a link any better, and each needs megabytes. The others wait in their
    // sockets.
    private const int LargeRepliesAtOnce = 2;

    private static readonly ArrayPool<byte> Buffers = ArrayPool<byte>.Create(
        LargestReply,
        maxArraysPerBucket: LargeRepliesAtOnce
    );

    // Some gateways refuse a request that has none.
    public static readonly string UserAgent =
        $"evm-indexer/{typeof(RpcTransport).Assembly.GetName().Version!.ToString(3)}";

    // Thousands of addresses make a request too large to allocate each time.
    private static readonly ConcurrentStack<ArrayBufferWriter<byte>> RequestBodies = [];

    private readonly HttpClient http;
    private readonly SemaphoreSlim largeReplies = new(LargeRepliesAtOnce);
    private readonly Uri url;
    private readonly Secrets secrets;
    private readonly ReplyParser parser;
    private readonly TimeSpan timeout;

    public RpcTransport(EndpointSettings settings, TimeSpan timeout)
    {
        url = settings.Url;
        this.timeout = timeout;
        // A redirect would carry the headers' keys to another host.
        var handler = new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            UseCookies = false,
            UseProxy = !url.IsLoopback,
            AutomaticDecompression = DecompressionMethods.All,
            PooledConnectionLifetime = TimeSpan.FromMinutes(5),
        };
        http = new HttpClient(handler) { Timeout = Timeout.InfiniteTimeSpan };
        http.DefaultRequestHeaders.Add("User-Agent", UserAgent);
        if (url.UserInfo.Length > 0)
            http.DefaultRequestHeaders.Authorization = new(
                "Basic",
                Convert.ToBase64String(Encoding.UTF8.GetBytes(Uri.UnescapeDataString(url.UserInfo)))
            );
        foreach (var (name, value) in settings.Headers)
        {
            http.DefaultRequestHeaders.Remove(name);
            http.DefaultRequestHeaders.TryAddWithoutValidation(name, value);
        }

        var credentials = http.DefaultRequestHeaders.Authorization?.Parameter ?? "";
        secrets = new Secrets(url, [credentials, .. settings.Headers.Values]);
        parser = new ReplyParser(secrets.RemoveFrom);
    }

    public async Task SendAsync(IReadOnlyList<RpcCall> calls, CancellationToken cancel)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        deadline.CancelAfter(timeout);
        var body = RequestBodies.TryPop(out var spare) ? spare : new();
        try
        {
            using var request = new HttpRequestMessage(HttpMethod.Post, url) { Content = Encode(calls, body) };
            using var response = await http.SendAsync(
                request,
                HttpCompletionOption.ResponseHeadersRead,
                deadline.Token
            );
            await ReadAsync(response, calls, deadline.Token);
            // Not after a failure, when it may still be in use.
            body.ResetWrittenCount();
            RequestBodies.Push(body);
            if (
                response.Headers.RetryAfter is { } retry
                && (retry.Delta ?? retry.Date - DateTimeOffset.UtcNow) is { } wait
            )
            {
                foreach (var call in calls.Where(call => call.Fault is not null))
                    call.Fault = call.Fault! with { RetryAfter = wait };
            }
        }
        catch (Exception error)
            when (error is HttpRequestException or IOException or InvalidDataException or OperationCanceledException)
        {
            cancel.ThrowIfCancellationRequested();
            Fail(
                calls,
                new(
                    FaultKind.Transport,
                    error is OperationCanceledException
                        ? $"no answer within {timeout.TotalSeconds:0.#} s"
                        : secrets.RemoveFrom(error.GetBaseException().Message)
                )
            );
        }
    }

    public void Dispose() => http.Dispose();

    private static ReadOnlyMemoryContent Encode(IReadOnlyList<RpcCall> calls, ArrayBufferWriter<byte> body)
    {
        using (var json = new Utf8JsonWriter(body))
        {
            if (calls.Count > 1)
                json.WriteStartArray();
            foreach (var (position, call) in calls.Index())
            {
                json.WriteStartObject();
                json.WriteString("jsonrpc", "2.0");
                json.WriteNumber("id", position + 1);
                json.WriteString("method", call.Method);
                json.WriteStartArray("params");
                call.WriteParameters(json);
                json.WriteEndArray();
                json.WriteEndObject();
            }
            if (calls.Count > 1)
                json.WriteEndArray();
        }
        return new ReadOnlyMemoryContent(body.WrittenMemory)
        {
            Headers = { ContentType = new MediaTypeHeaderValue("application/json") },
        };
    }

    private async Task ReadAsync(HttpResponseMessage response, IReadOnlyList<RpcCall> calls, CancellationToken cancel)
    {
        var limit = calls.Any(call => call is LogsCall { Blocks: > 1 }) ? LargestRangeReply : LargestReply;
        var buffer = ArrayPool<byte>.Shared.Rent(SmallReply);
        var isLarge = false;
        try
        {
            await using var stream = await response.Content.ReadAsStreamAsync(cancel);
            for (var length = 0; length < limit && !(response.Content.Headers.ContentLength >= limit); )
            {
                if (length == buffer.Length)
                {
                    await (isLarge ? Task.CompletedTask : largeReplies.WaitAsync(cancel));
                    // Only the pages that a reply reaches take memory, so one long buffer costs less than a series.
                    var larger = Buffers.Rent(isLarge ? LargestReply : LargestRangeReply);
                    buffer.CopyTo(larger, 0);
                    (isLarge ? Buffers : ArrayPool<byte>.Shared).Return(buffer);
                    buffer = larger;
                    isLarge = true;
                }
                var read = await stream.ReadAsync(buffer.AsMemory(length), cancel);
                length += read;
                if (read > 0)
                    continue;
                parser.Parse(buffer.AsSpan(0, length), (int)response.StatusCode, calls);
                return;
            }
            foreach (var call in calls)
                call.Fault = new(FaultKind.TooLarge, $"the reply reached the limit of {limit >> 20} MB")
                {
                    Hint = call is LogsCall { Blocks: > 1 } logs ? (logs.From, logs.From + logs.Blocks / 4) : null,
                };
        }
        finally
        {
            (isLarge ? Buffers : ArrayPool<byte>.Shared).Return(buffer);
            if (isLarge)
                largeReplies.Release();
        }
    }

    private static void Fail(IReadOnlyList<RpcCall> calls, RpcFault fault)
    {
        foreach (var call in calls)
            call.Fault = fault;
    }
}
