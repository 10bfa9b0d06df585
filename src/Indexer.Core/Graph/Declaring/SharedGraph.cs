namespace Indexer.Core.Graph;

/// <summary>An address, which the rows of every protocol can point to.</summary>
public sealed record Account([Doc("The account's address.")] Address Address);

/// <summary>What someone has typed or pasted. Each protocol adds what it can find.</summary>
public sealed record Search([Doc("The text to look for.")] string Text);

/// <summary>What the APIs of all protocols share: accounts, tokens, the feed and search.</summary>
internal static class SharedGraph
{
    /// <summary>The decimal places of the native coin on every EVM chain.</summary>
    private const int NativeDecimals = 18;

    /// <summary>Stands for the kinds of a protocol that has rows in the database and is not loaded.</summary>
    private const string UnknownKind = "unknown";

    private const string Symbol = "symbol";
    private const string Decimals = "decimals";

    public static void Define(GraphBuilder graph, Catalog catalog)
    {
        graph.Entry(
            graph.Record<Account>("An address, with all that it holds and has done on every chain."),
            "account"
        );
        DefineTokens(graph);
        DefineActivity(graph, catalog);
        DefineSearch(graph);
    }

    /// <summary>Has the feed's items look for their token in one more table.</summary>
    public static void AddTokens(Entity activity, Entity tokens, Leaf address, SqlText symbol, SqlText decimals)
    {
        var link = Link.On(activity, tokens, (activity["token"], address));
        foreach (var (leaf, value) in new[] { (activity[Symbol], symbol), (activity[Decimals], decimals) })
            leaf.Expression = $"coalesce({leaf.Expression!}, ({Subqueries.Select(value, tokens, link)}))";
    }

    private static void DefineTokens(GraphBuilder graph)
    {
        var tokens = graph.Table<Token>("tokens").Hides(token => token.UpdatedBlock);
        tokens.Untyped.HasStandIn = true;
        tokens.Untyped[Decimals].StandIn = DecimalsOfCoin(tokens.Row[token => token.Address]);
    }

    private static void DefineActivity(GraphBuilder graph, Catalog catalog)
    {
        // Symbol and decimals are columns, and no relation, so that showing an amount costs subscribers no query.
        var activity = graph
            .Table<Activity>("activity")
            .Computes<string>(FieldNames.Id, "Names the item. A retraction has the same id.", IdOf)
            .Computes<string>(Symbol, "The token's symbol, if it is known.", _ => $"null", nullable: true)
            .Computes<int?>(Decimals, "The token's decimal places, if they are known.", row =>
                DecimalsOfCoin(row[item => item.Token])
            )
            .By(item => item.Account)
            .By(item => item.Counterparty)
            .Sums(
                item => item.Amount,
                per: item => new
                {
                    item.ChainId,
                    item.Token,
                    item.Kind,
                }
            );
        activity.Untyped["kind"].Scalar = Scalar.Enumeration(
            "ActivityKind",
            "What an item of the activity feed tells of.",
            catalog.Protocols.SelectMany(protocol => protocol.ActivityWords),
            otherwise: UnknownKind
        );

        var tokens = graph.Of<Token>().Untyped;
        AddTokens(
            activity.Untyped,
            tokens,
            tokens["address"],
            tokens[Symbol].Of(RowRole.Related),
            tokens[Decimals].Of(RowRole.Related)
        );
        graph.Of<Account>().HasWhere(activity, "activity", Involves, "What it did, and what was done to it.");
    }

    private static void DefineSearch(GraphBuilder graph)
    {
        var search = graph
            .Record<Search>(
                "What an address, a hashtag, a ticket's name or a transaction hash stands for, in any letter case."
            )
            .Derives("account", "The account, if the text is an address.", asked => AccountOf(asked.Text));
        graph.Entry(search, "search", hasAsOf: false);
        graph.Finds(graph.Of<Activity>(), "activity", "What happened in the transaction with this hash.", (term, row) =>
            $"{row[item => item.TxHash]} = {term}"
        );
    }

    private static SqlText DecimalsOfCoin(SqlText token) =>
        $"case when {token} = {Address.Zero} then {NativeDecimals} end";

    private static SqlText IdOf(SqlRow<Activity> row) =>
        $"""
            concat_ws('-', {row[item => item.ChainId]}, {row[item => item.BlockNumber]}, {row[item => item.LogIndex]},
                      {row[item => item.Item]}, {row[item => item.TxHash]})
            """;

    private static SqlText Involves(SqlRow<Account> account, SqlRow<Activity> row)
    {
        var address = account[own => own.Address];
        return $"{row[item => item.Account]} = {address} or {row[item => item.Counterparty]} = {address}";
    }

    private static Account? AccountOf(string text) =>
        Address.TryParse(text.Trim(), out var address) ? new(address) : null;
}
