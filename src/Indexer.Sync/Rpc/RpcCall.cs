using System.Text.Json;

namespace Indexer.Sync;

/// <summary>One JSON-RPC call, and how its last attempt went.</summary>
internal abstract class RpcCall(string method)
{
    public string Method { get; } = method;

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
    /// <param name="failures">The attempts that have failed so far, this one included.</param>
    public virtual bool Accepts(RpcFault fault, int failures) => false;
}

internal sealed class ChainIdCall() : RpcCall("eth_chainId")
{
    public long Result { get; private set; }

    public override void ReadResult(ref Utf8JsonReader json) => Result = json.Quantity();
}

/// <summary>Asks for a contract's answer at a block, named by hash or by number, and never as "latest".</summary>
internal sealed class ContractCall(Address to, string data, long block, Hash? blockHash) : RpcCall("eth_call")
{
    public byte[] Result { get; private set; } = [];

    public override void WriteParameters(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteString("to", to.ToString());
        json.WriteString("data", data);
        json.WriteEndObject();
        if (blockHash is null)
        {
            json.WriteStringValue(JsonValues.Quantity(block));
            return;
        }
        json.WriteStartObject();
        json.WriteString("blockHash", blockHash.ToString());
        json.WriteEndObject();
    }

    public override void ReadResult(ref Utf8JsonReader json) => Result = json.Bytes();

    public override bool Accepts(RpcFault fault, int failures) =>
        fault.Kind is FaultKind.Revert or FaultKind.NoState or FaultKind.Pruned
        || (fault.Kind == FaultKind.Unsupported && blockHash is not null);
}

/// <summary>Finds what a transaction called: by its hash, or, given its block's hash, among that block's transactions.</summary>
internal sealed class TransactionLookup(Hash transaction, Hash? block = null)
    : RpcCall(block is null ? "eth_getTransactionByHash" : "eth_getBlockByHash")
{
    public TransactionCall? Result { get; private set; }

    public override void WriteParameters(Utf8JsonWriter json)
    {
        json.WriteStringValue((block ?? transaction).ToString());
        if (block is not null)
            json.WriteBooleanValue(true);
    }

    public override RpcFault? NullResult() =>
        block is null ? null : new(FaultKind.UnknownBlock, "the block is unknown");

    public override bool Accepts(RpcFault fault, int failures) =>
        block is null && fault.Kind is FaultKind.Unknown or FaultKind.Unsupported or FaultKind.Pruned;

    public override void ReadResult(ref Utf8JsonReader json)
    {
        using var document = JsonDocument.ParseValue(ref json);
        IEnumerable<JsonElement> candidates = block is null
            ? [document.RootElement]
            : document.RootElement.GetProperty("transactions").EnumerateArray();
        foreach (
            var found in candidates.Where(candidate =>
                Hash.Parse(candidate.GetProperty("hash").GetString()!) == transaction
            )
        )
        {
            var to = found.TryGetProperty("to", out var value) ? value.GetString() : null;
            Result = new(
                to is null ? null : Address.Parse(to),
                Convert.FromHexString(found.GetProperty("input").GetString().AsSpan(2))
            );
        }
    }
}

/// <summary>Asks for an account's balance, only to learn whether the node has that block's state.</summary>
internal sealed class BalanceCall(Address account, long block) : RpcCall("eth_getBalance")
{
    public override void WriteParameters(Utf8JsonWriter json)
    {
        json.WriteStringValue(account.ToString());
        json.WriteStringValue(JsonValues.Quantity(block));
    }

    public override void ReadResult(ref Utf8JsonReader json) => json.Expect(JsonTokenType.String);
}
