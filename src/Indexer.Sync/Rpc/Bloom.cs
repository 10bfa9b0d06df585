namespace Indexer.Sync.Rpc;

/// <summary>The three of a logs bloom's 2,048 bits that an address or a topic sets.</summary>
internal readonly record struct Bloom(int First, int Second, int Third)
{
    public const int Size = 256;

    public static Bloom Of(Address address)
    {
        Span<byte> bytes = stackalloc byte[Address.Size];
        address.CopyTo(bytes);
        return Of(bytes);
    }

    public static Bloom Of(ReadOnlySpan<byte> item)
    {
        var hash = Hash.Keccak(item).ToArray();
        return new(Bit(0), Bit(2), Bit(4));

        int Bit(int at) => (hash[at] << 8 | hash[at + 1]) % (8 * Size);
    }

    /// <summary>The whole bloom of these logs.</summary>
    public static byte[] Of(IEnumerable<Log> logs)
    {
        var bloom = new byte[Size];
        foreach (var log in logs)
        {
            Of(log.Address).SetIn(bloom);
            for (var at = 0; at < log.Topics.Length; at += Hash.Size)
                Of(log.Topics.Slice(at, Hash.Size)).SetIn(bloom);
        }
        return bloom;
    }

    public bool IsIn(byte[] bloom) =>
        bloom.Length == Size && IsSet(bloom, First) && IsSet(bloom, Second) && IsSet(bloom, Third);

    private static bool IsSet(byte[] bloom, int bit) => (bloom[Size - 1 - bit / 8] & 1 << bit % 8) != 0;

    private void SetIn(byte[] bloom)
    {
        foreach (var bit in (ReadOnlySpan<int>)[First, Second, Third])
            bloom[Size - 1 - bit / 8] |= (byte)(1 << bit % 8);
    }
}
