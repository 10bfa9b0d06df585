using System.Net.WebSockets;
using System.Text.Json;
using System.Threading.Channels;

namespace Indexer.Sync;

/// <summary>Hears of new heads over a WebSocket. A head is only a hint: all that follows from it is checked over HTTP.</summary>
internal sealed class HeadsSocket(Uri url, ChainSettings chain, ILogger log)
{
    private const int LargestMessage = 1 << 20;

    private static readonly byte[] Subscribe =
        """{"jsonrpc":"2.0","id":1,"method":"eth_subscribe","params":["newHeads"]}"""u8.ToArray();

    // Null wakes the reader when the socket closes.
    private readonly Channel<Header?> heads = Channel.CreateBounded<Header?>(
        new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropOldest }
    );

    /// <summary>True from the first head until the socket closes.</summary>
    public bool IsOpen { get; private set; }

    /// <returns>Null if none came in time.</returns>
    public async Task<Header?> NextAsync(TimeSpan patience, CancellationToken cancel)
    {
        if (heads.Reader.TryRead(out var head))
            return head;
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        deadline.CancelAfter(patience);
        await ((Task)heads.Reader.WaitToReadAsync(deadline.Token).AsTask()).ConfigureAwait(
            ConfigureAwaitOptions.SuppressThrowing
        );
        return heads.Reader.TryRead(out head) ? head : null;
    }

    public async Task RunAsync(CancellationToken cancel)
    {
        for (var warned = false; ; await Task.Delay(5 * chain.Second, cancel))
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
            (IsOpen, warned) = (false, true);
            heads.Writer.TryWrite(null);
        }
    }

    private async Task ListenAsync(CancellationToken cancel)
    {
        using var socket = new ClientWebSocket();
        socket.Options.KeepAliveInterval = socket.Options.KeepAliveTimeout = TimeSpan.FromSeconds(15);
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
                IsOpen = heads.Writer.TryWrite(head);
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
