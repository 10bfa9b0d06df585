using System.Runtime.CompilerServices;
using HotChocolate;

namespace Indexer.Api.Subscriptions;

/// <summary>The subscriptions that one process serves.</summary>
internal sealed class Subscribers(LiveFeed feed, ApiSettings settings)
{
    private readonly FairShare places = new(settings.MaxSubscriptions, key => key.MaxSubscriptions);

    public void RequireRoom(Client client)
    {
        if (!places.HasRoomFor(client))
            throw NoRoom(client);
    }

    /// <summary>
    /// The items as nodes. A refusal ends them, as an item too: HotChocolate would hide one that is thrown.
    /// </summary>
    public async IAsyncEnumerable<object> FollowAsync(
        Client client,
        FeedCursor from,
        FeedFilter filter,
        [EnumeratorCancellation] CancellationToken cancel = default
    )
    {
        if (!places.TryTake(client))
        {
            yield return NoRoom(client);
            yield break;
        }
        try
        {
            await foreach (var item in feed.FollowAsync(from, filter, cancel))
                yield return new Node(item.Row.Places, item.Row.Values, asOf: null) { Event = item };
            yield return Refusal.Of(Refusal.ExpiredCode, Retention.Expired);
        }
        finally
        {
            places.Release(client);
        }
    }

    private GraphQLException NoRoom(Client client) =>
        Refusal.Limit(
            places.IsFull
                ? $"This server is at its subscription limit of {places.Total}. Close one, or try again later."
                : $"{client.Title} has its share of the subscription limit of {places.Total}. Close one, "
                    + "or try again later."
        );
}
