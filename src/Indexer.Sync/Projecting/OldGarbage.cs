namespace Indexer.Sync.Projecting;

/// <summary>
/// Cached rows and their values grow old before they are replaced or forgotten. Left to itself, the collector would let
/// the heap double before it looked at them.
/// </summary>
internal static class OldGarbage
{
    private const long LeastWorthCollecting = 108 << 20;
    private const double AllowedGrowth = 1.3;

    private static readonly Lock Gate = new();

    private static int collectionsSeen;
    private static long leastSeen;

    /// <summary>Call it between ranges, when little else is alive.</summary>
    /// <param name="hasJustGrown">Many old objects were dropped, which the heap's size does not show.</param>
    public static void CollectIfDue(bool hasJustGrown)
    {
        lock (Gate)
        {
            if (collectionsSeen == GC.CollectionCount(0) && !hasJustGrown)
                return;
            var size = OldSize();
            leastSeen = hasJustGrown ? 0 : Math.Min(leastSeen, size);
            if (size > Math.Max(LeastWorthCollecting, AllowedGrowth * leastSeen))
            {
                GC.Collect(GC.MaxGeneration, GCCollectionMode.Forced, blocking: true, compacting: true);
                leastSeen = OldSize();
            }
            collectionsSeen = GC.CollectionCount(0);
        }
    }

    private static long OldSize()
    {
        var generations = GC.GetGCMemoryInfo().GenerationInfo;
        return generations[1].SizeAfterBytes + generations[2].SizeAfterBytes;
    }
}
