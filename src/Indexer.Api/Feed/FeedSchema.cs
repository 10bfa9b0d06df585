namespace Indexer.Api;

/// <summary>The activity feed, as a connection and as a subscription.</summary>
internal static class FeedSchema
{
    private const string OfToken =
        "from {indexer.tokens} t where t.address = r.token and t.chain_id = r.chain_id and t.deployment = r.deployment";

    public static void Define(Graph graph)
    {
        var kind = Scalar.Enumeration(
            "ActivityKind",
            "What an item of the activity feed tells of.",
            graph.Catalog.Protocols.Select(protocol => protocol.ActivityKinds)
        );
        // The token's symbol and decimals are columns, and no relation, so that showing an amount costs subscribers no query.
        var activity = graph
            .Table<Activity>("activity")
            .Changes("kind", leaf => leaf with { Scalar = kind })
            .Computes(
                "id",
                Scalar.String,
                "concat_ws('-', r.chain_id, r.block_number, r.log_index, r.item, r.tx_hash)",
                "Names the item. A retraction has the same id."
            )
            .Computes(
                "symbol",
                Scalar.String,
                $"select t.symbol {OfToken}",
                "The token's symbol, if it is known.",
                nullable: true
            )
            .Computes(
                "decimals",
                Scalar.Int,
                $"case when r.token = '{Address.Zero}' then {Accounts.NativeDecimals} else (select t.decimals {OfToken}) end",
                "The token's decimal places, if they are known.",
                nullable: true
            )
            .By(graph, "account", null)
            .By(graph, "counterparty", null)
            .Sums("amount", "chain_id token kind")
            .With(
                Field.Of<Node>(
                    "removed",
                    "Boolean!",
                    "True when the subscription takes back an item that it sent before, after a reorg.",
                    item => item.Note is Delivery { Removed: true }
                )
            )
            .With(
                Field.Of<Node>(
                    "cursor",
                    "String",
                    "Pass it as the subscription's `after` to go on from here. Null outside the subscription.",
                    item => (item.Note as Delivery)?.Cursor.ToString()
                )
            );
        graph
            .Of<Accounts.Account>()
            .Relates(
                activity,
                "activity",
                Arity.Many,
                new("t.account = p.address or t.counterparty = p.address"),
                "What it did, and what was done to it."
            );

        graph.Query.Fields.Add(
            new(
                "activityCursor",
                "String!",
                "The end of the feed as this request sees it. Subscribe with it as `after` to get exactly what has changed since."
            )
            {
                Load = async batch =>
                    [FeedCursor.End(await batch.Snapshot.ChainsAsync(batch.Cancel), isKnown: true).ToString()],
            }
        );
        graph.Subscription.Fields.Add(
            new(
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
                    new(
                        "after",
                        "String",
                        "The `cursor` of the last item that the client had, or `activityCursor`. Without it, the feed starts now."
                    ),
                    new("fromStart", "Boolean", "True to start at the first item ever, when there is no `after`."),
                ],
                Read = item => item,
                Subscribe = batch => SubscribeAsync(batch, kind),
            }
        );
    }

    private static async Task<IAsyncEnumerable<object>> SubscribeAsync(Batch batch, Scalar kind)
    {
        var feed = batch.Service<LiveFeed>();
        feed.RequireRoom();
        var chains = await batch.Snapshot.ChainsAsync(batch.Cancel);
        var from =
            batch.Text("after", Scalar.String) is { } after ? FeedCursor.Parse(after, chains)
            : batch.Flag("fromStart") ? FeedCursor.Start
            : FeedCursor.End(chains, isKnown: false);

        var (chainId, account, subject) = (
            batch.Number("chainId"),
            batch.Text("account", Scalar.Address),
            batch.Text("subject", Scalar.String)
        );
        var kinds = batch.Literal("kinds")?.Items().Select(item => item.Text(kind)).ToHashSet();
        return feed.FollowAsync(from, item =>
            (chainId is null || chainId == item.Number("chain_id"))
            && (kinds is null || kinds.Contains(item.Text("kind")!))
            && (account is null || account == item.Text("account") || account == item.Text("counterparty"))
            && (subject is null || subject.Equals(item.Text("subject"), StringComparison.OrdinalIgnoreCase))
        );
    }
}
