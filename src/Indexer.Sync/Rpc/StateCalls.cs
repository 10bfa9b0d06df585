using System.Text.Json;

namespace Indexer.Sync.Rpc;

/// <summary>Asks for a contract's answer at a block, named by hash or by number, and never as "latest".</summary>
/// <param name="to">Null runs <paramref name="data"/> itself as code.</param>
internal sealed class ContractCall(Address? to, string data, long block, Hash? blockHash = null)
    : RpcCall("eth_call", block)
{
    /// <summary>The most gas that it may use; by default, what the node allows.</summary>
    public long? Gas { get; init; }

    public override Hash? BlockHash => blockHash;

    public byte[] Result { get; private set; } = [];

    public bool HasData => Fault is null && Result.Length > 0;

    /// <summary>Code ran. A node with no state says "0x", or fails in some other way.</summary>
    public bool ShowsCode => HasData || Fault?.Kind == FaultKind.Revert;

    public override void WriteParameters(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        if (to is not null)
            json.WriteString("to", to.ToString());
        json.WriteString("data", data);
        if (Gas is { } gas)
            json.WriteString("gas", JsonValues.Quantity(gas));
        json.WriteEndObject();
        if (blockHash is null || AvoidsHash)
        {
            json.WriteStringValue(JsonValues.Quantity(block));
            return;
        }
        json.WriteStartObject();
        json.WriteString("blockHash", blockHash.ToString());
        json.WriteEndObject();
    }

    public override void ReadResult(ref Utf8JsonReader json) => Result = json.Bytes();

    public override bool Accepts(RpcFault fault) =>
        fault.Kind switch
        {
            FaultKind.Revert or FaultKind.NoState or FaultKind.Pruned or FaultKind.Persistent => true,
            // Far behind the head, that is how some nodes say that they have no state.
            FaultKind.UnknownBlock => blockHash is null,
            _ => false,
        };

    public override string ToString() => $"{Method} to {to} for block {block}";
}

/// <summary>
/// Asks whether an account has code at a block. It is never essential, so the caller deals with a refusal.
/// </summary>
internal sealed class CodeCall(Address account, long block) : RpcCall("eth_getCode", block)
{
    public bool HasCode { get; private set; }

    public override void WriteParameters(Utf8JsonWriter json)
    {
        json.WriteStringValue(account.ToString());
        json.WriteStringValue(JsonValues.Quantity(block));
    }

    public override void ReadResult(ref Utf8JsonReader json) => HasCode = !json.Digits().IsEmpty;

    public override bool Accepts(RpcFault fault) =>
        fault.Kind is not (FaultKind.Rate or FaultKind.Quota or FaultKind.Transport or FaultKind.Batch);
}
