using System.Text.Json;

namespace Indexer.Sync.Rpc;

/// <summary>Asks for all receipts of a block. Many endpoints have none to give, so the caller deals with a refusal.</summary>
internal sealed class ReceiptsCall(long block) : RpcCall("eth_getBlockReceipts", block)
{
    public List<Log> Result { get; private set; } = [];

    public override void WriteParameters(Utf8JsonWriter json) => json.WriteStringValue(JsonValues.Quantity(block));

    public override RpcFault NullResult() => new(FaultKind.Unsupported, $"block {block} has no receipts");

    public override bool Accepts(RpcFault fault) =>
        fault.Kind is FaultKind.Unsupported or FaultKind.Persistent or FaultKind.Pruned or FaultKind.TooLarge;

    public override void ReadResult(ref Utf8JsonReader json)
    {
        var reader = new LogReader();
        var logs = new List<Log>();
        json.Expect(JsonTokenType.StartArray);
        while (json.NextItem())
        {
            json.Expect(JsonTokenType.StartObject);
            while (json.NextProperty(out var name))
            {
                if (name.SequenceEqual("logs"u8))
                    reader.ReadAll(ref json, logs);
                else
                    json.Skip();
            }
        }
        if (logs.Exists(log => log.Block.Number != block))
            throw new InvalidReplyException("a receipt is another block's");
        Result = logs;
    }
}
