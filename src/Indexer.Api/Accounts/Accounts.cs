namespace Indexer.Api;

/// <summary>Accounts and tokens: what the rows of every protocol point to.</summary>
internal static class Accounts
{
    /// <summary>The decimal places of the native coin on every EVM chain.</summary>
    public const int NativeDecimals = 18;

    public static void Define(Graph graph)
    {
        graph.Entry(
            graph.Record<Account>("An address, with all that it holds and has done on every chain."),
            "account"
        );
        graph.Table<Token>("tokens").Hides("updated_block").StandIn = key =>
            key.Text("address") == Address.Zero.ToString() ? key.With(("decimals", NativeDecimals)) : key;
    }

    /// <summary>Relates a column of addresses to their accounts.</summary>
    /// <param name="back">The account's field for these rows.</param>
    public static Entity By(this Entity entity, Graph graph, string column, string? back) =>
        entity.BelongsTo(
            graph.Of<Account>(),
            column == "account" ? "accountDetails" : Names.Camel(column) + "Account",
            $"{column}=address",
            back
        );

    /// <summary>Relates a row to the token that its amounts are in.</summary>
    /// <param name="back">The token's field for these rows.</param>
    public static Entity PaidIn(this Entity entity, Graph graph, string column, string? back) =>
        entity.BelongsTo(graph.Of<Token>(), "token", $"{column}=address", back);

    public sealed record Account([Doc("The account's address.")] Address Address);
}
