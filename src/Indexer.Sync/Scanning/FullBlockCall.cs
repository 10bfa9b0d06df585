using System.Text.Json;

namespace Indexer.Sync.Scanning;

/// <summary>Asks for a block with its transactions, and keeps those that call a function of the scan.</summary>
internal sealed class FullBlockCall(long number, ScanTargets targets) : RpcCall("eth_getBlockByNumber", number)
{
    public Header Header
    {
        get => field ?? throw new InvalidOperationException("The call has no answer.");
        private set;
    }

    /// <summary>Each as a log with no topics, whose data is the transaction's input. Some may have failed.</summary>
    public List<Log> Calls { get; private set; } = [];

    public override void WriteParameters(Utf8JsonWriter json)
    {
        json.WriteStringValue(JsonValues.Quantity(number));
        json.WriteBooleanValue(true);
    }

    public override RpcFault NullResult() => new(FaultKind.UnknownBlock, $"block {number} is unknown");

    public override void ReadResult(ref Utf8JsonReader json)
    {
        // The header's fields may follow the transactions, which need them.
        var ahead = json;
        Header = Header.Read(ref ahead);
        if (Header.Number != number)
            throw new InvalidReplyException("the block is another one");

        List<Log>? calls = null;
        while (json.NextProperty(out var name))
        {
            if (name.SequenceEqual("transactions"u8))
                calls = ReadTransactions(ref json);
            else
                json.Skip();
        }
        Calls = calls ?? throw new InvalidReplyException("a block lacks its transactions");
    }

    private List<Log> ReadTransactions(ref Utf8JsonReader json)
    {
        List<Log> calls = [];
        json.Expect(JsonTokenType.StartArray);
        for (var index = 0; json.NextItem(); index++)
        {
            if (ReadTransaction(ref json, index) is { } call)
                calls.Add(call);
        }
        return calls;
    }

    private Log? ReadTransaction(ref Utf8JsonReader json, int index)
    {
        Hash? hash = null;
        Address? to = null;
        ReadOnlySpan<byte> digits = [];
        json.Expect(JsonTokenType.StartObject);
        while (json.NextProperty(out var name))
        {
            var isText = json.TokenType == JsonTokenType.String;
            if (name.SequenceEqual("hash"u8))
                hash = json.Hash();
            // For a creation, some nodes give an empty text in place of null.
            else if (name.SequenceEqual("to"u8) && isText && json.ValueSpan.Length > "0x".Length)
                to = json.Address();
            else if (name.SequenceEqual("input"u8) && isText && !json.ValueSpan.IsEmpty)
                digits = json.Digits();
            else
                json.Skip();
        }
        if (to is not { } contract || !targets.Has(contract))
            return null;

        var input = new byte[digits.Length / 2];
        JsonValues.Decode(digits, input);
        if (!targets.Wants(contract, input))
            return null;
        var transaction = new Transaction(
            Header.Block,
            index,
            hash ?? throw new InvalidReplyException("a transaction lacks its hash")
        );
        return new(transaction, CallRule.FirstLogIndex + index, contract, TopicCount: 0, input);
    }
}
