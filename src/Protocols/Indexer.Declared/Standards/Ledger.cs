namespace Indexer.Declared.Standards;

/// <summary>The tables that a protocol's tokens of one kind share, with their rules and checks.</summary>
internal abstract class Ledger
{
    public const string Erc20Balances = "erc20_balances";
    public const string Erc20Supplies = "erc20_supplies";
    public const string Erc721Owners = "erc721_owners";
    public const string Erc1155Balances = "erc1155_balances";

    public static IReadOnlyList<string> TableNames { get; } =
    [Erc20Balances, Erc20Supplies, Erc721Owners, Erc1155Balances];

    public abstract IReadOnlyList<Table> Tables { get; }

    /// <summary>Each ledger that some contract needs, with those contracts.</summary>
    public static IEnumerable<(Ledger Ledger, List<DeclaredContract> Contracts)> For(
        string schema,
        ContractSet contracts
    )
    {
        var families = contracts
            .All.Where(contract => contract.Standard is not null)
            .GroupBy(contract => contract.Standard == TokenStandard.Weth ? TokenStandard.Erc20 : contract.Standard);
        foreach (var family in families)
        {
            var past = SharedPastOf([.. family]);
            Ledger ledger =
                family.Key == TokenStandard.Erc20 ? new Erc20Ledger(schema, past)
                : family.Key == TokenStandard.Erc721 ? new Erc721Ledger(schema, past)
                : new Erc1155Ledger(schema, past);
            yield return (ledger, [.. family]);
        }
    }

    /// <param name="contracts">All whose tokens it holds.</param>
    public void Define(EventHandlers handlers, List<DeclaredContract> contracts)
    {
        var kinds = contracts.Select(contract => contract.Kind).ToHashSet();
        foreach (var contract in contracts)
        {
            foreach (var source in contract.Events.Where(known => contract.Standard!.Reads(known.Layout)))
            {
                var rules = handlers.Of(source);
                rules.Hint(
                    (decoded, hints) =>
                    {
                        hints.Want(new Token(hints.Emitter.Address));
                        Hint(decoded, hints);
                    }
                );
                rules.On(
                    (decoded, rows) =>
                    {
                        if (IsCountedElsewhere(rows, kinds))
                            return;
                        Token.DescribeWithName(rows, rows.Emitter.Address);
                        Apply(contract.Standard!, decoded, rows);
                    }
                );
            }
        }
    }

    /// <param name="suspects">The configured contracts whose late start would show in its rows.</param>
    public abstract void DefineChecks(ProtocolBuilder builder, IReadOnlyList<ContractKind> suspects);

    protected abstract void Apply(TokenStandard standard, EventValues decoded, IProjection rows);

    protected abstract void Hint(EventValues decoded, IRowHints hints);

    protected static void Change(IProjection rows, AmountRow key, BigInteger amount)
    {
        if (!amount.IsZero)
            rows.Edit(key).Add(amount);
    }

    protected static void Verify<TRow>(ProtocolBuilder builder, Table table, Action<TRow, IVerification> check)
        where TRow : SharedRow => builder.Verify(table, (row, verification) => check((TRow)row, verification));

    private static Past SharedPastOf(List<DeclaredContract> family)
    {
        var first = family[0];
        var past = family[0].Declaration.Past;
        return family.Find(contract => contract.Declaration.Past != past) is { } other
            ? throw other.Declaration.Name.Problem(
                $"{other.Name} and {first.Name} share their standard's tables, and only one has \"past\": false. "
                    + "Give it to both or to neither."
            )
            : past;
    }

    // A token that is watched by its address also matches a contract that stands for any emitter.
    private static bool IsCountedElsewhere(IProjection rows, HashSet<ContractKind> kinds) =>
        kinds.Count > 1
        && rows.Watched(rows.Emitter.Address) is { } named
        && named.Kind != rows.Emitter.Kind
        && kinds.Contains(named.Kind);
}
