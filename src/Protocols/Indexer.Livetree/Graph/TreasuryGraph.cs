namespace Indexer.Livetree.Graph;

/// <summary>Treasury balances, what moved them, and their series.</summary>
internal static class TreasuryGraph
{
    private const string SeriesDoc = "The treasury balance at the end of each block, in the native coin.";

    private static readonly Candle BalanceCandle = new(
        "BalanceCandle",
        "balance",
        Scalar.BigInt,
        "The sum of each block's net change, in or out."
    )
    {
        StartsAtZero = true,
    };

    public static void Define(GraphBuilder graph)
    {
        var collectives = graph.Of<Collective>();
        var balances = graph
            .Table<TreasuryBalance>("treasuryBalances")
            .PairsWith(collectives, "collective", (row, collective) => row.Account == collective.Address, "treasury")
            .Sums(row => row.Balance, per: row => row.ChainId);
        Moves<TreasuryDeposit>(graph, "treasuryDeposits", "deposits").By(row => row.Sender, "treasuryDeposits");
        Moves<TreasuryWithdrawal>(graph, "treasuryWithdrawals", "withdrawals")
            .By(row => row.Receiver, "treasuryWithdrawals");
        Moves<CashOut>(graph, "cashOuts", "cashOuts").By(row => row.Holder, "cashOuts");

        var script = graph.Script("balance_changes.sql");
        balances.HasCandles(BalanceCandle, "balanceSeries", SeriesDoc, row =>
            Changes(script, row, row[own => own.Account])
        );
        collectives.HasCandles(BalanceCandle, "treasurySeries", SeriesDoc, row =>
            Changes(script, row, row[own => own.Address])
        );
    }

    private static Entity<T> Moves<T>(GraphBuilder graph, string connection, string back)
        where T : TreasuryMove =>
        graph
            .Table<T>(connection)
            .BelongsTo(graph.Of<Collective>(), "collective", (row, its) => row.Account == its.Address, back)
            .BelongsTo(graph.Of<TreasuryBalance>(), "treasury", (row, balance) => row.Account == balance.Account, back)
            .Sums(row => row.Amount, per: row => row.ChainId);

    private static SqlText Changes<T>(SqlScript script, SqlRow<T> row, SqlText account)
        where T : Row =>
        script.Fill(
            ("account", account),
            ("chain_id", row[own => own.ChainId]),
            ("deployment", row[own => own.Deployment])
        );
}
