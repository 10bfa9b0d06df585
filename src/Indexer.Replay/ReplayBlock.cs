namespace Indexer.Replay;

public sealed record ReplayLog(Address Address, Hash[] Topics, byte[] Data);

/// <summary>A transaction. One that is mined with no hash gets one from its place and content.</summary>
public sealed record ReplayTransaction(params IReadOnlyList<ReplayLog> Logs)
{
    public Hash Hash { get; init; }

    public Address From { get; init; }

    /// <summary>Null for a contract's creation.</summary>
    public Address? To { get; init; }

    public BigInteger Value { get; init; }

    public byte[] Input { get; init; } = [];
}

public sealed class ReplayBlock(
    long number,
    Hash hash,
    Hash parentHash,
    long timestamp,
    IReadOnlyList<ReplayTransaction> transactions
)
{
    private byte[]? bloom;

    public long Number { get; } = number;

    public Hash Hash { get; } = hash;

    public Hash ParentHash { get; } = parentHash;

    /// <summary>Unix seconds.</summary>
    public long Timestamp { get; } = timestamp;

    public IReadOnlyList<ReplayTransaction> Transactions { get; } = transactions;

    /// <summary>Null if its hash is made up.</summary>
    internal TrueHeader? Header { get; init; }

    public byte[] Bloom => bloom ??= BloomOf([.. Transactions.SelectMany(transaction => transaction.Logs)]);

    /// <summary>Ethereum's logsBloom: three of its 2,048 bits for each address and topic.</summary>
    public static byte[] BloomOf(IReadOnlyList<ReplayLog> logs)
    {
        var bits = new byte[256];
        Span<byte> item = stackalloc byte[Hash.Size];
        foreach (var address in logs.Select(log => log.Address).Distinct())
        {
            address.CopyTo(item);
            Add(item[..Address.Size]);
        }
        foreach (var topic in logs.SelectMany(log => log.Topics).Distinct())
        {
            topic.CopyTo(item);
            Add(item);
        }
        return bits;

        void Add(ReadOnlySpan<byte> value)
        {
            var digest = Hash.Keccak(value).ToArray();
            for (var i = 0; i < 6; i += 2)
            {
                var bit = ((digest[i] << 8) | digest[i + 1]) & 2047;
                bits[255 - (bit / 8)] |= (byte)(1 << (bit % 8));
            }
        }
    }
}
