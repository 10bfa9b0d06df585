namespace Indexer.Storage.Cache;

/// <summary>
/// A Bloom filter of the stored keys that may not be cached. Most rows that a backfill asks for are new, and this says
/// so with no query.
/// </summary>
internal sealed class KeyFilter
{
    private const int Words = 1 << 19;

    private readonly ulong[] bits = new ulong[Words];

    public void Add(int hash) => bits[Place(hash, out var mask)] |= mask;

    public bool MayHold(int hash) => (bits[Place(hash, out var mask)] & mask) == mask;

    // Three bits of one word: a single cache miss a key.
    private static int Place(int hash, out ulong mask)
    {
        var mixed = (uint)hash * 0x9E37_79B9_7F4A_7C15UL;
        mask = 1UL << (int)(mixed >> 20) | 1UL << (int)(mixed >> 26) | 1UL << (int)(mixed >> 32);
        return (int)(mixed >> 45);
    }
}
