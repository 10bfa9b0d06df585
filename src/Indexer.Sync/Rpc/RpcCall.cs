using System.Text.Json;

namespace Indexer.Sync.Rpc;

/// <summary>One JSON-RPC call, and how its last attempt went.</summary>
internal abstract class RpcCall(string method, long? block = null)
{
    public string Method { get; } = method;

    /// <summary>The block that it is about, or the first of them.</summary>
    public long? Block { get; } = block;

    /// <summary>The hash by which it would rather name its block, since a number could name another fork's.</summary>
    public virtual Hash? BlockHash => null;

    /// <summary>It goes by number after all, because its endpoint takes no hash.</summary>
    public bool AvoidsHash { get; set; }

    /// <summary>Null once the call is answered.</summary>
    public RpcFault? Fault { get; set; }

    /// <summary>The endpoint of the last attempt.</summary>
    public Endpoint? Endpoint { get; set; }

    public virtual void WriteParameters(Utf8JsonWriter json) { }

    /// <summary>Reads the result, from its first token to its last.</summary>
    /// <exception cref="InvalidReplyException">It cannot be the answer to this call.</exception>
    public abstract void ReadResult(ref Utf8JsonReader json);

    /// <summary>A quicker way to read a result that is a list, from the text that starts with it.</summary>
    /// <returns>The list's length in bytes; 0 leaves it to <see cref="ReadResult"/>.</returns>
    public virtual int TryReadList(ReadOnlySpan<byte> text) => 0;

    /// <summary>The fault that a null result stands for; null if it is an answer.</summary>
    public virtual RpcFault? NullResult() => new(FaultKind.Invalid, $"{Method} was answered with null");

    /// <summary>True if the caller deals with this fault, so that the call is not sent again as it is.</summary>
    public virtual bool Accepts(RpcFault fault) => false;

    public override string ToString() => Block is null ? Method : $"{Method} for block {Block}";
}

internal sealed class ChainIdCall() : RpcCall("eth_chainId")
{
    public long Result { get; private set; }

    public override void ReadResult(ref Utf8JsonReader json) => Result = json.Quantity();
}
