using System.Runtime.CompilerServices;
using HotChocolate.Execution;

namespace Indexer.Api.Subscriptions;

/// <summary>
/// HotChocolate 16.7 rents a page of 128 KB for each request's result, and a subscription keeps it to its end, although
/// each event rents its own. Nothing public gives it back.
/// </summary>
internal static class RequestMemory
{
    /// <summary>Call it once the subscription has started.</summary>
    public static void Release(RequestContext context) => (TryDetachMemory(context) as IDisposable)?.Dispose();

    [UnsafeAccessor(UnsafeAccessorKind.Method)]
    [return: UnsafeAccessorType("HotChocolate.Buffers.MemoryArena, HotChocolate.Buffers")]
    private static extern object? TryDetachMemory(RequestContext context);
}
