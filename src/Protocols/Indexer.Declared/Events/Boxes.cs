namespace Indexer.Declared.Events;

/// <summary>Values that row after row holds. One box for all spares memory, and the time to collect it.</summary>
internal static class Boxes
{
    // Threads may overwrite each other's entries.
    private static readonly object?[] Contracts = new object?[1024];

    public static object Zero { get; } = BigInteger.Zero;

    public static object Of(Address contract)
    {
        ref var slot = ref Contracts[contract.GetHashCode() & (Contracts.Length - 1)];
        var box = slot;
        return box is Address known && known == contract ? box : slot = contract;
    }
}
