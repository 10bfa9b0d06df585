using System.Buffers.Binary;

namespace Indexer.Benchmarks;

/// <summary>A long, nearly empty chain: block n of another one stands at n times <paramref name="stretch"/>.</summary>
internal sealed class StretchedChain(IChainView inner, int stretch) : IChainView
{
    public long Id => inner.Id;

    public long Head => inner.Head * stretch;

    public long? Finalized => Head - 128;

    public ReplayBlock BlockAt(long number)
    {
        var block = inner.BlockAt(number / stretch);
        return new(
            number,
            HashOf(number),
            HashOf(number - 1),
            block.Timestamp,
            number % stretch == 0 ? block.Transactions : []
        );
    }

    public long? NumberOf(Hash block) => BinaryPrimitives.ReadInt64BigEndian(block.ToArray());

    public long? BlockOf(Hash transaction) => inner.BlockOf(transaction) * stretch;

    public CallAnswer? Call(Address to, byte[] data, long block) => inner.Call(to, data, block / stretch);

    private static Hash HashOf(long number)
    {
        Span<byte> bytes = stackalloc byte[Hash.Size];
        BinaryPrimitives.WriteInt64BigEndian(bytes, number);
        return new(bytes);
    }
}
