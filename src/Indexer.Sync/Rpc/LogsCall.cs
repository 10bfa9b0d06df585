using System.Text.Json;

namespace Indexer.Sync.Rpc;

/// <summary>
/// Asks for the logs of a block range, or of one block by its hash. A reply that breaks the filter is refused whole.
/// </summary>
internal sealed class LogsCall(LogFilter filter, long from, long to, Hash? blockHash = null)
    : RpcCall("eth_getLogs", from)
{
    public LogFilter Filter => filter;

    public long From => from;

    public long To => to;

    public override Hash? BlockHash => blockHash;

    public long Blocks => to - from + 1;

    public List<Log> Result { get; private set; } = [];

    public override void WriteParameters(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        if (blockHash is null || AvoidsHash)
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

    public override bool Accepts(RpcFault fault) =>
        fault.Kind switch
        {
            FaultKind.Range => Blocks > 1,
            FaultKind.Addresses => filter.Addresses.Count > 1 || filter.IsOptional,
            FaultKind.NeedsAddress or FaultKind.Persistent => filter.IsOptional,
            FaultKind.TooLarge => true,
            _ => false,
        };

    public override string ToString() => Blocks == 1 ? base.ToString() : $"{Method} for blocks {from} to {to}";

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
