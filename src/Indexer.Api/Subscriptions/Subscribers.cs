using System.Runtime.CompilerServices;
using HotChocolate;

namespace Indexer.Api.Subscriptions;

/// <summary>The subscriptions that one process serves.</summary>
internal sealed class Subscribers(LiveFeed feed, ApiSettings settings)
{
    private int count;

    public void RequireRoom()
    {
        if (Volatile.Read(ref count) >= settings.MaxSubscriptions)
            throw Full();
    }

    public async IAsyncEnumerable<object> FollowAsync(
        FeedCursor from,
        FeedFilter filter,
        [EnumeratorCancellation] CancellationToken cancel = default
    )
    {
        try
        {
            if (Interlocked.Increment(ref count) > settings.MaxSubscriptions)
                throw Full();
            await foreach (var item in feed.FollowAsync(from, filter, cancel))
                yield return new Node(item.Row.Places, item.Row.Values, asOf: null) { Event = item };
        }
        finally
        {
            Interlocked.Decrement(ref count);
        }
    }

    private GraphQLException Full() =>
        Refusal.Limit(
            $"This server is at its subscription limit of {settings.MaxSubscriptions}. Close one, or try again later."
        );
}
