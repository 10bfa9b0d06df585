namespace Indexer.Sync.Rpc;

/// <summary>What a reply says of one log.</summary>
internal ref struct LogFields()
{
    public Address? Address { get; set; }

    public Hash? BlockHash { get; set; }

    public Hash TransactionHash { get; set; }

    public long BlockNumber { get; set; } = -1;

    public long BlockTime { get; set; }

    public int Index { get; set; } = -1;

    public int TransactionIndex { get; set; } = int.MaxValue;

    /// <summary>How many of <see cref="LogAssembler.Topic"/> are filled.</summary>
    public int TopicCount { get; set; } = -1;

    public ReadOnlySpan<byte> DataDigits { get; set; }

    public bool HasData { get; set; }
}

/// <summary>
/// Makes the logs of one reply. Neighbours share their block and transaction objects, and payloads share slabs.
/// </summary>
internal sealed class LogAssembler
{
    private const int MostTopics = 4;

    private readonly byte[] topics = new byte[MostTopics * Hash.Size];
    private byte[] slab = [];
    private int used;
    private Transaction? last;

    /// <summary>The room for a topic of the next log.</summary>
    public Span<byte> Topic(int position) =>
        position < MostTopics
            ? topics.AsSpan(position * Hash.Size, Hash.Size)
            : throw new InvalidReplyException("a log has more than four topics");

    public Log Make(scoped ref LogFields fields)
    {
        if (
            fields
            is not {
                Address: { } address,
                BlockHash: { } blockHash,
                BlockNumber: >= 0,
                Index: >= 0,
                TopicCount: >= 0,
                HasData: true
            }
        )
            throw new InvalidReplyException("a log lacks its address, topics, data, block or index");

        var topicBytes = fields.TopicCount * Hash.Size;
        var payload = Allocate(topicBytes + fields.DataDigits.Length / 2);
        topics.AsSpan(0, topicBytes).CopyTo(payload);
        JsonValues.Decode(fields.DataDigits, payload.AsSpan(topicBytes));

        var block =
            last?.Block is { } same && same.Number == fields.BlockNumber && same.Hash == blockHash
                ? same
                : new Block(fields.BlockNumber, blockHash, fields.BlockTime);
        if (
            last is null
            || last.Block != block
            || last.Index != fields.TransactionIndex
            || last.Hash != fields.TransactionHash
        )
            last = new Transaction(block, fields.TransactionIndex, fields.TransactionHash);
        return new Log(last, fields.Index, address, fields.TopicCount, payload);
    }

    private ArraySegment<byte> Allocate(int size)
    {
        if (used + size > slab.Length)
        {
            slab = Slabs.Take(Math.Max(size, Math.Clamp(8 * slab.Length, 1024, Slabs.Size)));
            used = 0;
        }
        used += size;
        return new(slab, used - size, size);
    }
}
