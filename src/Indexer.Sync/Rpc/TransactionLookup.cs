using System.Text.Json;

namespace Indexer.Sync.Rpc;

/// <summary>
/// Finds what a transaction called: by its hash, or, given its block, among that block's transactions.
/// </summary>
internal sealed class TransactionLookup(Hash transaction, Block? block = null)
    : RpcCall(block is null ? "eth_getTransactionByHash" : "eth_getBlockByHash", block?.Number)
{
    public TransactionCall? Result { get; private set; }

    public override void WriteParameters(Utf8JsonWriter json)
    {
        json.WriteStringValue((block?.Hash ?? transaction).ToString());
        if (block is not null)
            json.WriteBooleanValue(true);
    }

    public override RpcFault? NullResult() =>
        block is null ? null : new(FaultKind.UnknownBlock, "the block is unknown");

    public override bool Accepts(RpcFault fault) =>
        block is null && fault.Kind is FaultKind.Persistent or FaultKind.Unsupported or FaultKind.Pruned;

    public override void ReadResult(ref Utf8JsonReader json)
    {
        using var document = JsonDocument.ParseValue(ref json);
        IEnumerable<JsonElement> candidates = block is null
            ? [document.RootElement]
            : document.RootElement.GetProperty("transactions").EnumerateArray();
        foreach (var found in candidates.Where(IsWanted))
        {
            var to = found.TryGetProperty("to", out var value) ? value.GetString() : null;
            var input = Convert.FromHexString(found.GetProperty("input").GetString().AsSpan(2));
            Result = new(to is null ? null : Address.Parse(to), input);
        }
    }

    private bool IsWanted(JsonElement candidate) =>
        Hash.Parse(candidate.GetProperty("hash").GetString()!) == transaction;
}
