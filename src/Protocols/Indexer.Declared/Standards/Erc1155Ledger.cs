namespace Indexer.Declared.Standards;

internal sealed class Erc1155Ledger(string schema, Past past) : Ledger
{
    private static readonly Getter<BigInteger> BalanceOf = new("balanceOf(address,uint256)");

    private readonly Table balances = Table.State(
        $"{schema}.{Erc1155Balances}",
        "What each account holds of each ERC-1155 token. A balance of zero has no row.",
        past,
        [TokenColumn, TokenIdColumn, HolderColumn],
        [AmountColumn("balance", "How many it holds.", TokenColumn, TokenIdColumn)],
        [
            ["holder"],
        ]
    );

    public override IReadOnlyList<Table> Tables => [balances];

    public override void DefineChecks(ProtocolBuilder builder, IReadOnlyList<ContractKind> suspects)
    {
        builder.Verify(balances, (row, check) =>
        {
            if (row is StateValues { Values: [Address token, BigInteger id, Address holder, BigInteger balance] })
                check.Expect("balance", balance, check.Call(token, BalanceOf, holder, id));
        });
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

    private static object[] ItemsOf(object oneOrMany) => oneOrMany as object[] ?? [oneOrMany];

    private IEnumerable<(StateValues Key, BigInteger Amount)> ChangesOf(EventValues transfer, Address token)
    {
        if (transfer.Values is not [_, Address from, Address to, var ids, var amounts])
            yield break;
        foreach (var (id, amount) in ItemsOf(ids).Zip(ItemsOf(amounts).Cast<BigInteger>()))
        {
            if (!from.IsZero)
                yield return (new(balances, [token, id, from, BigInteger.Zero]), -amount);
            if (!to.IsZero)
                yield return (new(balances, [token, id, to, BigInteger.Zero]), amount);
        }
    }
}
