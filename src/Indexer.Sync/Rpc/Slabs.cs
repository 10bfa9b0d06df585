using System.Collections.Concurrent;
using System.Runtime.InteropServices;

namespace Indexer.Sync.Rpc;

/// <summary>
/// The arrays that hold fetched logs' payloads. Logs live just long enough to be taken for old objects, so new arrays
/// would be copied once or twice and then cause full collections. One that is never given back is collected as usual.
/// </summary>
internal static class Slabs
{
    public const int Size = 64 * 1024;

    private const int MostSpare = 128;

    private static readonly ConcurrentQueue<byte[]> Spare = new();

    public static byte[] Take(int size) =>
        size == Size && Spare.TryDequeue(out var slab) ? slab : GC.AllocateUninitializedArray<byte>(size);

    /// <summary>
    /// Takes back the slabs of these logs, and empties the list. No other log of their replies may be read afterwards.
    /// </summary>
    public static void Recycle(List<Log> logs)
    {
        var seen = new HashSet<byte[]>();
        byte[]? last = null;
        foreach (var log in logs)
        {
            if (
                MemoryMarshal.TryGetArray(log.Payload, out var payload)
                && payload.Array != last
                && (last = payload.Array)!.Length == Size
                && seen.Add(last!)
                && Spare.Count < MostSpare
            )
                Spare.Enqueue(last!);
        }
        logs.Clear();
    }
}
