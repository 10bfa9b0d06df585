using System.Net.WebSockets;
using System.Text.Json;
using System.Threading.Channels;

namespace Indexer.Sync.Following;

/// <summary>
/// Hears of new heads over a WebSocket. An announcement only wakes sync: its header may be hollow, and its block not
/// yet served.
/// </summary>
internal sealed class HeadsSocket(Uri url, ChainSettings chain, ILogger log)
{
    private const int LargestMessage = 1 << 20;

    private static readonly byte[] Subscribe =
        """{"jsonrpc":"2.0","id":1,"method":"eth_subscribe","params":["newHeads"]}"""u8.ToArray();

    private static readonly TimeSpan Reconnect = TimeSpan.FromSeconds(5);

    private readonly Since sinceAnnounced = new(chain.Time);

    // True for a head, and false when the socket closes.
    private readonly Channel<bool> wakeUps = Channel.CreateBounded<bool>(
        new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropOldest }
    );

    /// <summary>True from the first head until the socket closes.</summary>
    public bool IsOpen => Announced is not null;

    /// <summary>The block of the last announcement.</summary>
    public long? Announced { get; private set; }

    public TimeSpan SinceAnnounced => sinceAnnounced.Elapsed;

    /// <returns>True if a head was announced before the time was up.</returns>
    public async Task<bool> WaitAsync(TimeSpan patience, CancellationToken cancel)
    {
        using var deadline = new CancellationTokenSource(Timing.Longer(patience, TimeSpan.Zero), chain.Time);
        using var either = CancellationTokenSource.CreateLinkedTokenSource(deadline.Token, cancel);
        Task waiting = wakeUps.Reader.WaitToReadAsync(either.Token).AsTask();
        await waiting.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        cancel.ThrowIfCancellationRequested();
        return wakeUps.Reader.TryRead(out var isHead) && isHead;
    }

    public async Task RunAsync(CancellationToken cancel)
    {
        for (var warned = false; ; await chain.Time.DelayAsync(Reconnect, cancel))
        {
            try
            {
                await ListenAsync(cancel);
            }
            catch (Exception error)
                when (error is WebSocketException or JsonException or InvalidReplyException or InvalidOperationException
                )
            {
                // Its message may hold the URL, so it is not passed on.
            }
            cancel.ThrowIfCancellationRequested();
            if (IsOpen || !warned)
                log.HeadsSocketClosed(chain.Id);
            Announced = null;
            warned = true;
            wakeUps.Writer.TryWrite(false);
        }
    }

    private async Task ListenAsync(CancellationToken cancel)
    {
        using var socket = new ClientWebSocket();
        socket.Options.KeepAliveInterval = socket.Options.KeepAliveTimeout = TimeSpan.FromSeconds(15);
        socket.Options.SetRequestHeader("User-Agent", RpcTransport.UserAgent);
        await socket.ConnectAsync(url, cancel);
        await socket.SendAsync(Subscribe, WebSocketMessageType.Text, endOfMessage: true, cancel);
        var buffer = new byte[LargestMessage];
        for (var length = 0; length < buffer.Length; )
        {
            var received = await socket.ReceiveAsync(buffer.AsMemory(length), cancel);
            if (received.MessageType == WebSocketMessageType.Close)
                return;
            length += received.Count;
            if (!received.EndOfMessage)
                continue;
            if (Parse(buffer.AsSpan(0, length)) is { } head)
            {
                Announced = head.Number;
                sinceAnnounced.Restart();
                wakeUps.Writer.TryWrite(true);
            }
            length = 0;
        }
    }

    private static Header? Parse(ReadOnlySpan<byte> message)
    {
        var json = new Utf8JsonReader(message, new JsonReaderOptions { MaxDepth = ReplyParser.DeepestNesting });
        while (json.Read())
        {
            if (
                json is { TokenType: JsonTokenType.PropertyName, CurrentDepth: 2 }
                && json.ValueTextEquals("result"u8)
                && json.Read()
            )
                return Header.Read(ref json);
        }
        return null;
    }
}
