using System.Text.Json;

namespace Indexer.Sync.Rpc;

/// <summary>
/// The parts of a receipt that its block's header commits to. What a node leaves out stays empty, and fails the proof.
/// </summary>
internal sealed class Receipt
{
    public Hash TransactionHash { get; private set; }

    public long Type { get; private set; }

    public long Status { get; private set; }

    /// <summary>The state root that stood in place of the status before Byzantium.</summary>
    public byte[] Root { get; private set; } = [];

    public long CumulativeGas { get; private set; }

    public byte[] Bloom { get; private set; } = [];

    public long? DepositNonce { get; private set; }

    public long? DepositVersion { get; private set; }

    public List<Log> Logs { get; } = [];

    public static Receipt Read(ref Utf8JsonReader json, LogReader logs, long block)
    {
        json.Expect(JsonTokenType.StartObject);
        var receipt = new Receipt();
        while (json.NextProperty(out var name))
        {
            if (json.TokenType != JsonTokenType.Null)
                receipt.ReadField(name, ref json, logs);
        }
        return receipt.Logs.TrueForAll(log => log.Block.Number == block)
            ? receipt
            : throw new InvalidReplyException("a receipt is another block's");
    }

    private void ReadField(scoped ReadOnlySpan<byte> name, ref Utf8JsonReader json, LogReader logs)
    {
        if (name.SequenceEqual("logs"u8))
            logs.ReadAll(ref json, Logs);
        else if (name.SequenceEqual("transactionHash"u8))
            TransactionHash = json.Hash();
        else if (name.SequenceEqual("type"u8))
            Type = json.Quantity();
        else if (name.SequenceEqual("status"u8))
            Status = json.Quantity();
        else if (name.SequenceEqual("root"u8))
            Root = json.Bytes();
        else if (name.SequenceEqual("cumulativeGasUsed"u8))
            CumulativeGas = json.Quantity();
        else if (name.SequenceEqual("logsBloom"u8))
            Bloom = json.Bytes();
        else if (name.SequenceEqual("depositNonce"u8))
            DepositNonce = json.Quantity();
        else if (name.SequenceEqual("depositReceiptVersion"u8))
            DepositVersion = json.Quantity();
        else
            json.Skip();
    }
}

/// <summary>
/// Asks for all receipts of a block, or for one transaction's. Many endpoints have none to give, so the caller deals
/// with a refusal.
/// </summary>
internal sealed class ReceiptsCall(long block, Hash? transaction = null)
    : RpcCall(transaction is null ? OfBlock : OfTransaction, block)
{
    public const string OfBlock = "eth_getBlockReceipts";
    public const string OfTransaction = "eth_getTransactionReceipt";

    public List<Receipt> Receipts { get; private set; } = [];

    public List<Log> Result => [.. Receipts.SelectMany(receipt => receipt.Logs)];

    public override void WriteParameters(Utf8JsonWriter json) =>
        json.WriteStringValue(transaction?.ToString() ?? JsonValues.Quantity(block));

    public override RpcFault NullResult() => new(FaultKind.Pruned, $"block {block} has no receipts");

    public override bool Accepts(RpcFault fault) =>
        fault.Kind
            is FaultKind.Unsupported
                or FaultKind.Persistent
                or FaultKind.Pruned
                or FaultKind.NoState
                or FaultKind.TooLarge;

    public override void ReadResult(ref Utf8JsonReader json)
    {
        var logs = new LogReader();
        if (transaction is not null)
        {
            Receipts = [Receipt.Read(ref json, logs, block)];
            return;
        }
        Receipts = [];
        json.Expect(JsonTokenType.StartArray);
        while (json.NextItem())
            Receipts.Add(Receipt.Read(ref json, logs, block));
    }
}
