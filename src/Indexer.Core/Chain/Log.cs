namespace Indexer.Core;

/// <summary>One log as the chain holds it. <paramref name="Payload"/> is its topics, then its data.</summary>
public sealed record Log(
    Transaction Transaction,
    int Index,
    Address Address,
    int TopicCount,
    ReadOnlyMemory<byte> Payload
)
{
    public Block Block => Transaction.Block;

    /// <summary>The first topic, which names the event; zero for an anonymous one.</summary>
    public Hash Signature => TopicCount == 0 ? default : new Hash(Payload.Span[..Hash.Size]);

    public ReadOnlySpan<byte> Topics => Payload.Span[..(TopicCount * Hash.Size)];

    public ReadOnlySpan<byte> Data => Payload.Span[(TopicCount * Hash.Size)..];

    /// <summary>
    /// Chain order. The transaction comes first because some nodes repeat a log index within a block.
    /// </summary>
    public static int Compare(Log left, Log right) =>
        left.Block.Number != right.Block.Number ? left.Block.Number.CompareTo(right.Block.Number)
        : left.Transaction.Index != right.Transaction.Index ? left.Transaction.Index.CompareTo(right.Transaction.Index)
        : left.Index.CompareTo(right.Index);

    public bool Repeats(Log other) =>
        Compare(this, other) == 0
        && Address == other.Address
        && TopicCount == other.TopicCount
        && Payload.Span.SequenceEqual(other.Payload.Span);
}

public sealed record Transaction(Block Block, int Index, Hash Hash);

public sealed class Block(long number, Hash hash, long timestamp)
{
    public long Number { get; } = number;

    public Hash Hash { get; } = hash;

    /// <summary>Unix seconds; zero until known, since not every node puts it in logs.</summary>
    public long Timestamp { get; set; } = timestamp;

    public DateTimeOffset Time => DateTimeOffset.FromUnixTimeSeconds(Timestamp);
}
