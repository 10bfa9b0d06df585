using System.Text.Json;

namespace Indexer.Sync.Scanning;

/// <summary>Asks whether a transaction succeeded: by its hash, or among the receipts of its block.</summary>
internal sealed class OutcomeCall(Transaction transaction, bool byBlock)
    : RpcCall(byBlock ? "eth_getBlockReceipts" : "eth_getTransactionReceipt", transaction.Block.Number)
{
    /// <summary>Null if the node does not find it by its hash, as when it lags or has pruned its index.</summary>
    public Outcome? Result { get; private set; }

    public override void WriteParameters(Utf8JsonWriter json) =>
        json.WriteStringValue(byBlock ? JsonValues.Quantity(transaction.Block.Number) : transaction.Hash.ToString());

    public override RpcFault? NullResult() =>
        byBlock ? new(FaultKind.UnknownBlock, $"block {Block} has no receipts") : null;

    public override bool Accepts(RpcFault fault) =>
        !byBlock && fault.Kind is FaultKind.Persistent or FaultKind.Unsupported or FaultKind.Pruned;

    public override void ReadResult(ref Utf8JsonReader json)
    {
        if (!byBlock)
        {
            ReadReceipt(ref json);
            return;
        }
        json.Expect(JsonTokenType.StartArray);
        while (json.NextItem())
            ReadReceipt(ref json);
    }

    private void ReadReceipt(ref Utf8JsonReader json)
    {
        Hash? hash = null;
        Hash? blockHash = null;
        // Receipts from before the Byzantium fork have no status.
        var succeeded = true;
        json.Expect(JsonTokenType.StartObject);
        while (json.NextProperty(out var name))
        {
            if (json.TokenType == JsonTokenType.Null)
                continue;
            if (name.SequenceEqual("transactionHash"u8))
                hash = json.Hash();
            else if (name.SequenceEqual("blockHash"u8))
                blockHash = json.Hash();
            else if (name.SequenceEqual("status"u8))
                succeeded = json.Quantity() != 0;
            else
                json.Skip();
        }
        if (hash == transaction.Hash && blockHash is { } home)
            Result = new(home, succeeded);
    }
}

/// <param name="BlockHash">The block in which the transaction came out that way.</param>
internal sealed record Outcome(Hash BlockHash, bool Succeeded);
