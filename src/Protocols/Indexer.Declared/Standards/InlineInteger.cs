namespace Indexer.Declared.Standards;

/// <summary>
/// An integer of any size that takes no object while it fits 128 bits. A <see cref="BigInteger"/> takes a new one with
/// each change, and the collector then has to visit every cached row that changed.
/// </summary>
internal readonly record struct InlineInteger
{
    private static readonly BigInteger Least = Int128.MinValue;
    private static readonly BigInteger Most = Int128.MaxValue;

    private readonly Int128 small;
    private readonly object? large;

    public InlineInteger(BigInteger value)
    {
        if (value >= Least && value <= Most)
            small = (Int128)value;
        else
            large = value;
    }

    public BigInteger Value => large is null ? small : (BigInteger)large;

    public bool IsZero => large is null && small == 0;
}
