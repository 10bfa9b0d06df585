namespace Indexer.Declared.Standards;

internal sealed class Erc1155Ledger(string schema, Past past) : Ledger
{
    private static readonly Getter<BigInteger> BalanceOf = new("balanceOf(address,uint256)");

    private readonly Table balances = Table.Sharing<Erc1155Balance>(
        $"{schema}.{Erc1155Balances}",
        "What each account holds of each ERC-1155 token. A balance of zero has no row.",
        past
    );

    public override IReadOnlyList<Table> Tables => [balances];

    public override void DefineChecks(ProtocolBuilder builder, IReadOnlyList<ContractKind> suspects)
    {
        Verify<Erc1155Balance>(builder, balances, (row, check) =>
            check.Expect("balance", row.Balance, check.Call(row.Token, BalanceOf, row.Holder, row.TokenId))
        );
        builder.Impossible(balances, "a negative balance", "r.balance < 0", suspects);
    }

    protected override void Apply(TokenStandard standard, EventValues decoded, IProjection rows)
    {
        foreach (var (key, amount) in ChangesOf(decoded, rows.Emitter.Address))
            Change(rows, key, amount);
    }

    protected override void Hint(EventValues decoded, IRowHints hints)
    {
        foreach (var (key, _) in ChangesOf(decoded, hints.Emitter.Address))
            hints.Want(key);
    }

    private static IEnumerable<BigInteger> ItemsOf(object oneOrMany) =>
        (oneOrMany as object[] ?? [oneOrMany]).Cast<BigInteger>();

    private IEnumerable<(Erc1155Balance Key, BigInteger Amount)> ChangesOf(EventValues transfer, Address token)
    {
        if (transfer.Values is not [_, Address from, Address to, var ids, var amounts])
            yield break;
        foreach (var (id, amount) in ItemsOf(ids).Zip(ItemsOf(amounts)))
        {
            if (!from.IsZero)
                yield return (new(token, id, from) { Table = balances }, -amount);
            if (!to.IsZero)
                yield return (new(token, id, to) { Table = balances }, amount);
        }
    }
}
