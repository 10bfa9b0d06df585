using System.Text.Json;

namespace Indexer.Feed.Webhooks;

/// <summary>One delivery.</summary>
/// <param name="Id">The same on every attempt, and never that of another message.</param>
internal sealed record Message(string Id, string Body)
{
    public static Message Of(string type, DateTimeOffset time, object data) =>
        new(
            $"msg_{Guid.CreateVersion7():N}",
            JsonSerializer.Serialize(
                new
                {
                    type,
                    timestamp = Scalar.Text(time),
                    data,
                }
            )
        );
}

/// <summary>
/// Makes messages of the feed's items, whose <c>data</c> has their GraphQL fields under the same names.
/// </summary>
internal sealed class Messages(Entity activity)
{
    private readonly FieldNames names = new(activity);

    public Message Of(FeedEvent item)
    {
        var data = activity.Leaves.ToDictionary(leaf => names[leaf], leaf => ValueOf(leaf, item.Row));
        data["removed"] = item.Removed;
        data["cursor"] = item.Cursor.ToString();
        return item.Removed
            ? Message.Of("activity.removed", DateTimeOffset.UtcNow, data)
            : Message.Of("activity.added", item.Row.Time, data);
    }

    private static object? ValueOf(Leaf leaf, FeedRow row)
    {
        var value = leaf.Scalar.Show(row[leaf.Column]);
        return leaf.Scalar.Words is not null && value is string word ? GraphNames.Member(word) : value;
    }
}
