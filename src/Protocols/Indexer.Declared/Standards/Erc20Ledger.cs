namespace Indexer.Declared.Standards;

internal sealed class Erc20Ledger(string schema, Past past) : Ledger
{
    private static readonly Getter<BigInteger> BalanceOf = new("balanceOf(address)");
    private static readonly Getter<BigInteger> TotalSupply = new("totalSupply()");

    private readonly Table balances = Table.State(
        $"{schema}.{Erc20Balances}",
        "What each account holds of each ERC-20 token. A balance of zero has no row.",
        past,
        [TokenColumn, HolderColumn],
        [AmountColumn("balance", "The amount, in the token's smallest unit.", TokenColumn)],
        [
            ["holder"],
            ["token", "balance"],
        ]
    );

    private readonly Table supplies = Table.State(
        $"{schema}.{Erc20Supplies}",
        "The supply of each ERC-20 token. A supply of zero has no row.",
        past,
        [TokenColumn],
        [AmountColumn("supply", "What was minted and not burnt, in the token's smallest unit.", TokenColumn)]
    );

    public override IReadOnlyList<Table> Tables => [balances, supplies];

    public override void DefineChecks(ProtocolBuilder builder, IReadOnlyList<ContractKind> suspects)
    {
        builder.Verify(balances, (row, check) =>
        {
            if (row is StateValues { Values: [Address token, Address holder, BigInteger balance] })
                check.Expect("balance", balance, check.Call(token, BalanceOf, holder));
        });
        builder.Verify(supplies, (row, check) =>
        {
            if (row is StateValues { Values: [Address token, BigInteger supply] })
                check.Expect("supply", supply, check.Call(token, TotalSupply));
        });
        builder.Invariant(
            supplies,
            "the supply is the sum of the balances",
            Sums.Equal("token", supplies.QuotedName, "supply", balances.QuotedName, "balance")
        );
        builder.Impossible(balances, "a negative balance", "r.balance < 0", suspects);
    }

    protected override void Apply(TokenStandard standard, EventValues decoded, IProjection rows)
    {
        var token = Boxes.Of(rows.Emitter.Address);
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
            case [var from, var to, _]:
                Change(rows, Balance(token, from), -amount);
                Change(rows, Balance(token, to), amount);
                break;
        }
    }

    protected override void Hint(EventValues decoded, IRowHints hints)
    {
        hints.Want(Supply(hints.Emitter.Address));
        for (var i = 0; i < decoded.Values.Count - 1; i++)
            hints.Want(Balance(Boxes.Of(hints.Emitter.Address), decoded.Values[i]));
    }

    /// <param name="amount">Negative for a burn.</param>
    private void Mint(IProjection rows, Address holder, BigInteger amount)
    {
        Change(rows, Balance(Boxes.Of(rows.Emitter.Address), holder), amount);
        Change(rows, Supply(rows.Emitter.Address), amount);
    }

    private StateValues Balance(object token, object holder) => new(balances, [token, holder, Boxes.Zero]);

    private StateValues Supply(Address token) => new(supplies, [Boxes.Of(token), Boxes.Zero]);
}
