namespace Indexer.Declared.Standards;

internal sealed class Erc20Ledger(string schema, Past past) : Ledger
{
    private static readonly Getter<BigInteger> BalanceOf = new("balanceOf(address)");
    private static readonly Getter<BigInteger> TotalSupply = new("totalSupply()");

    private readonly Table balances = Table.Sharing<Erc20Balance>(
        $"{schema}.{Erc20Balances}",
        "What each account holds of each ERC-20 token. A balance of zero has no row.",
        past
    );

    private readonly Table supplies = Table.Sharing<Erc20Supply>(
        $"{schema}.{Erc20Supplies}",
        "The supply of each ERC-20 token. A supply of zero has no row.",
        past
    );

    public override IReadOnlyList<Table> Tables => [balances, supplies];

    public override void DefineChecks(ProtocolBuilder builder, IReadOnlyList<ContractKind> suspects)
    {
        Verify<Erc20Balance>(builder, balances, (row, check) =>
            check.Expect("balance", row.Balance, check.Call(row.Token, BalanceOf, row.Holder))
        );
        Verify<Erc20Supply>(builder, supplies, (row, check) =>
            check.Expect("supply", row.Supply, check.Call(row.Token, TotalSupply))
        );
        builder.Invariant(
            supplies,
            "the supply is the sum of the balances",
            Sums.Equal("token", supplies.QuotedName, "supply", balances.QuotedName, "balance")
        );
        builder.Impossible(balances, "a negative balance", "r.balance < 0", suspects);
    }

    protected override void Apply(TokenStandard standard, EventValues decoded, IProjection rows)
    {
        var token = rows.Emitter.Address;
        var amount = (BigInteger)decoded.Values[^1];
        switch (decoded.Values)
        {
            case [Address holder, _]:
                Mint(rows, holder, decoded.Layout.Name == "Deposit" ? amount : -amount);
                break;
            // Also when it goes to zero, as Uniswap's first thousand units do.
            case [Address { IsZero: true }, Address to, _] when standard != TokenStandard.Weth:
                Mint(rows, to, amount);
                break;
            case [Address from, Address { IsZero: true }, _] when standard != TokenStandard.Weth:
                Mint(rows, from, -amount);
                break;
            case [Address from, Address to, _]:
                Change(rows, Balance(token, from), -amount);
                Change(rows, Balance(token, to), amount);
                break;
        }
    }

    protected override void Hint(EventValues decoded, IRowHints hints)
    {
        var token = hints.Emitter.Address;
        hints.Want(Supply(token));
        for (var i = 0; i < decoded.Values.Count - 1; i++)
            hints.Want(Balance(token, (Address)decoded.Values[i]));
    }

    /// <param name="amount">Negative for a burn.</param>
    private void Mint(IProjection rows, Address holder, BigInteger amount)
    {
        var token = rows.Emitter.Address;
        Change(rows, Balance(token, holder), amount);
        Change(rows, Supply(token), amount);
    }

    private Erc20Balance Balance(Address token, Address holder) => new(token, holder) { Table = balances };

    private Erc20Supply Supply(Address token) => new(token) { Table = supplies };
}
