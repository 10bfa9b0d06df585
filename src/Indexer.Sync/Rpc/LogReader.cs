using System.Text.Json;

namespace Indexer.Sync.Rpc;

/// <summary>Reads logs from any JSON that holds them.</summary>
internal sealed class LogReader
{
    private readonly LogAssembler assembler = new();

    public List<Log> ReadAll(ref Utf8JsonReader json, List<Log> logs)
    {
        json.Expect(JsonTokenType.StartArray);
        while (json.NextItem())
        {
            if (Read(ref json) is { } log)
                logs.Add(log);
        }
        return logs;
    }

    /// <returns>Null for a log that is marked as removed.</returns>
    private Log? Read(ref Utf8JsonReader json)
    {
        json.Expect(JsonTokenType.StartObject);
        var fields = new LogFields();
        var removed = false;
        while (json.NextProperty(out var name))
        {
            if (json.TokenType == JsonTokenType.Null)
                continue;
            if (name.SequenceEqual("address"u8))
                fields.Address = json.Address();
            else if (name.SequenceEqual("topics"u8))
                fields.TopicCount = ReadTopics(ref json);
            else if (name.SequenceEqual("data"u8))
                fields = fields with { DataDigits = json.Digits(), HasData = true };
            else if (name.SequenceEqual("blockNumber"u8))
                fields.BlockNumber = json.Quantity();
            else if (name.SequenceEqual("blockHash"u8))
                fields.BlockHash = json.Hash();
            else if (name.SequenceEqual("blockTimestamp"u8))
                fields.BlockTime = json.Timestamp();
            else if (name.SequenceEqual("transactionHash"u8))
                fields.TransactionHash = json.Hash();
            else if (name.SequenceEqual("transactionIndex"u8))
                fields.TransactionIndex = json.Index();
            else if (name.SequenceEqual("logIndex"u8))
                fields.Index = json.Index();
            else if (name.SequenceEqual("removed"u8))
                removed = json.GetBoolean();
            else
                json.Skip();
        }
        return removed ? null : assembler.Make(ref fields);
    }

    private int ReadTopics(ref Utf8JsonReader json)
    {
        json.Expect(JsonTokenType.StartArray);
        var count = 0;
        for (; json.NextItem(); count++)
            JsonValues.Decode(json.Digits(), assembler.Topic(count));
        return count;
    }
}
