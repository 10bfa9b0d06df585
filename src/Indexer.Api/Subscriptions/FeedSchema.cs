namespace Indexer.Api.Subscriptions;

/// <summary>The activity feed as a subscription, and the cursors that resume it.</summary>
internal static class FeedSchema
{
    public static void Define(ApiSchema schema)
    {
        var activity = schema.Model.Activity;
        schema
            .Shapes[activity.Name]
            .Fields.AddRange(
                Field.Of<Node>(
                    "removed",
                    "Boolean!",
                    "True when the subscription takes back an item that it sent before, after a reorg.",
                    item => item.Event is { Removed: true }
                ),
                Field.Of<Node>(
                    "cursor",
                    "String",
                    "Pass it as the subscription's `after` to go on from here. Null outside the subscription.",
                    item => item.Event?.Cursor.ToString()
                )
            );
        schema.Query.Fields.Add(EndCursor());
        schema.Subscription.Fields.Add(Subscription(activity));
    }

    private static Field EndCursor() =>
        new(
            "activityCursor",
            "String!",
            "The end of the feed as this request sees it. "
                + "Subscribe with it as `after` to get exactly what has changed since."
        )
        {
            Load = async batch =>
                [FeedCursor.End(await batch.Snapshot.ChainsAsync(batch.Cancel), isKnown: true).ToString()],
        };

    private static Field Subscription(Entity activity)
    {
        const string After =
            "The `cursor` of the last item that the client had, or `activityCursor`. Without it, the feed starts now.";
        var kind = activity["kind"].Scalar;
        return new(
            "activity",
            $"{activity.Name}!",
            "Each new item of the feed, in each chain's order, and again with `removed: true` if a reorg takes it back."
        )
        {
            Arguments =
            [
                new("chainId", "Long", "Only this chain."),
                new("kinds", $"[{kind.Name}!]", "Only these kinds."),
                new("account", "Address", "Only items with this account or counterparty."),
                new("subject", "String", "Only items with this subject, in any letter case."),
                new("after", "String", After),
                new("fromStart", "Boolean", "True to start at the first item ever, when there is no `after`."),
            ],
            Read = item => item,
            Subscribe = batch => SubscribeAsync(batch, kind),
        };
    }

    private static async Task<IAsyncEnumerable<object>> SubscribeAsync(Batch batch, Scalar kind)
    {
        var filter = new FeedFilter
        {
            ChainId = batch.Number("chainId"),
            Kinds = batch.Literal("kinds")?.Items().Select(item => item.Text(kind)).ToHashSet(),
            Account = batch.Text("account", Scalar.Address),
            Subject = batch.Text("subject", Scalar.String),
        };
        var subscribers = batch.Service<Subscribers>();
        subscribers.RequireRoom(batch.Snapshot.Client);
        return subscribers.FollowAsync(batch.Snapshot.Client, await StartAsync(batch), filter);
    }

    private static async Task<FeedCursor> StartAsync(Batch batch)
    {
        var chains = await batch.Snapshot.ChainsAsync(batch.Cancel);
        if (batch.Text("after", Scalar.String) is not { } after)
            return batch.Flag("fromStart") ? FeedCursor.Start : FeedCursor.End(chains, isKnown: false);

        var cursor = FeedCursor.Parse(after)
            ?? throw Refusal.BadInput(
                "This cursor is not valid here. "
                    + "Pass the `cursor` of an item that the subscription sent, or `activityCursor`, unchanged."
            );
        if (cursor.IsAheadOf(chains))
            throw Refusal.Unavailable(
                "This cursor is ahead of the database: it comes from another one, or this replica lags. "
                    + "Try again, or subscribe without it."
            );
        return cursor;
    }
}
