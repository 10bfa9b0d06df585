using System.Text.Json;

namespace Indexer.Sync;

/// <summary>Parses logs on spans. Neighbours share their block and transaction objects, and payloads share slabs.</summary>
internal sealed class LogReader
{
    private const int LargestSlab = 64 * 1024, MostTopics = 4;

    private byte[] slab = [];
    private int used;
    private Transaction? last;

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
        Span<byte> topics = stackalloc byte[MostTopics * Hash.Size];
        ReadOnlySpan<byte> data = default;
        (Address? address, Hash? blockHash, Hash transactionHash) = (null, null, default);
        (long number, long time, int index, int transactionIndex, int topicCount) = (-1, 0, -1, int.MaxValue, -1);
        var (hasData, removed) = (false, false);

        while (json.NextProperty(out var name))
        {
            if (json.TokenType == JsonTokenType.Null)
                continue;
            if (name.SequenceEqual("address"u8))
                address = json.Address();
            else if (name.SequenceEqual("topics"u8))
                topicCount = ReadTopics(ref json, topics);
            else if (name.SequenceEqual("data"u8))
            {
                data = json.Digits();
                hasData = true;
            }
            else if (name.SequenceEqual("blockNumber"u8))
                number = json.Quantity();
            else if (name.SequenceEqual("blockHash"u8))
                blockHash = json.Hash();
            else if (name.SequenceEqual("blockTimestamp"u8))
                time = json.Timestamp();
            else if (name.SequenceEqual("transactionHash"u8))
                transactionHash = json.Hash();
            else if (name.SequenceEqual("transactionIndex"u8))
                transactionIndex = json.Index();
            else if (name.SequenceEqual("logIndex"u8))
                index = json.Index();
            else if (name.SequenceEqual("removed"u8))
                removed = json.GetBoolean();
            else
                json.Skip();
        }

        if (removed)
            return null;
        if (address is null || blockHash is null || number < 0 || index < 0 || topicCount < 0 || !hasData)
            throw new InvalidReplyException("a log lacks its address, topics, data, block or index");

        var topicBytes = topicCount * Hash.Size;
        var payload = Allocate(topicBytes + data.Length / 2);
        topics[..topicBytes].CopyTo(payload.Span);
        JsonValues.Decode(data, payload.Span[topicBytes..]);

        var block = last?.Block is { } same && same.Number == number && same.Hash == blockHash ? same : new Block(number, blockHash.Value, time);
        if (last is null || last.Block != block || last.Index != transactionIndex || last.Hash != transactionHash)
            last = new Transaction(block, transactionIndex, transactionHash);
        return new Log(last, index, address.Value, topicCount, payload);
    }

    private static int ReadTopics(ref Utf8JsonReader json, scoped Span<byte> topics)
    {
        json.Expect(JsonTokenType.StartArray);
        var count = 0;
        for (; json.NextItem(); count++)
            JsonValues.Decode(json.Digits(), count < MostTopics ? topics.Slice(count * Hash.Size, Hash.Size) : throw new InvalidReplyException("a log has more than four topics"));
        return count;
    }

    private Memory<byte> Allocate(int size)
    {
        if (used + size > slab.Length)
            (slab, used) = (GC.AllocateUninitializedArray<byte>(Math.Max(size, Math.Clamp(4 * slab.Length, 1024, LargestSlab))), 0);
        used += size;
        return slab.AsMemory(used - size, size);
    }
}
