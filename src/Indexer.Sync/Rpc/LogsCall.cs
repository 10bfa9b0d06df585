using System.Text.Json;

namespace Indexer.Sync;

/// <summary>Asks for the logs of a block range, or of one block by its hash. A reply that breaks the filter is refused whole.</summary>
internal sealed class LogsCall(LogFilter filter, long from, long to, Hash? blockHash = null) : RpcCall("eth_getLogs")
{
    // An error that nothing explains may be a limit in words that we do not know.
    private const int FailuresBeforeNarrowing = 3;

    public LogFilter Filter => filter;

    public long From => from;

    public long To => to;

    public Hash? BlockHash => blockHash;

    public long Blocks => to - from + 1;

    public List<Log> Result { get; private set; } = [];

    public override void WriteParameters(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        if (blockHash is null)
        {
            json.WriteString("fromBlock", JsonValues.Quantity(from));
            json.WriteString("toBlock", JsonValues.Quantity(to));
        }
        else
        {
            json.WriteString("blockHash", blockHash.ToString());
        }
        filter.WriteProperties(json);
        json.WriteEndObject();
    }

    public override void ReadResult(ref Utf8JsonReader json) => Accept(new LogReader().ReadAll(ref json, []));

    public override int TryReadList(ReadOnlySpan<byte> text)
    {
        var scanner = new LogScanner(text);
        if (scanner.TryReadAll() is not { } logs)
            return 0;
        Accept(logs);
        return scanner.Position;
    }

    public override bool Accepts(RpcFault fault, int failures) =>
        fault.Kind switch
        {
            FaultKind.Range => Blocks > 1,
            FaultKind.Addresses => filter.Addresses.Count != 1,
            FaultKind.NeedsAddress => filter.Addresses.Count == 0,
            FaultKind.TooLarge => true,
            FaultKind.Unknown => failures >= FailuresBeforeNarrowing && (Blocks > 1 || filter.Addresses.Count != 1),
            FaultKind.Transport => failures >= 2 * FailuresBeforeNarrowing
                && (Blocks > 1 || filter.Addresses.Count > EndpointLimits.UsualAddresses)
                && Endpoint!.AnswersOtherCalls,
            _ => false,
        };

    private void Accept(List<Log> logs)
    {
        var outside = logs.Find(log =>
            log.Block.Number < from || log.Block.Number > to || (blockHash is { } hash && log.Block.Hash != hash)
        ) ?? filter.FindStranger(logs);
        Result = outside is null
            ? logs
            : throw new InvalidReplyException($"a log of block {outside.Block.Number} lies outside the filter");
    }
}

/// <summary>The last way to a block's logs, when even one address gives too many for a log query.</summary>
internal sealed class ReceiptsCall(long block, Hash? blockHash) : RpcCall("eth_getBlockReceipts")
{
    public List<Log> Result { get; private set; } = [];

    public override void WriteParameters(Utf8JsonWriter json) =>
        json.WriteStringValue(blockHash?.ToString() ?? JsonValues.Quantity(block));

    public override RpcFault NullResult() => new(FaultKind.UnknownBlock, $"block {block} has no receipts");

    public override void ReadResult(ref Utf8JsonReader json)
    {
        var (reader, logs) = (new LogReader(), new List<Log>());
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
        Result = logs.TrueForAll(log => log.Block.Number == block && log.Block.Hash == (blockHash ?? log.Block.Hash))
            ? logs
            : throw new InvalidReplyException("a receipt is another block's");
    }
}
