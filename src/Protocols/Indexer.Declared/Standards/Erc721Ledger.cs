namespace Indexer.Declared.Standards;

internal sealed class Erc721Ledger(string schema, Past past) : Ledger
{
    private static readonly Getter<Address> OwnerOf = new("ownerOf(uint256)");

    private readonly Table owners = Table.Sharing<Erc721Owner>(
        $"{schema}.{Erc721Owners}",
        "Who owns each ERC-721 token. One that is burnt has no row.",
        past
    );

    public override IReadOnlyList<Table> Tables => [owners];

    public override void DefineChecks(ProtocolBuilder builder, IReadOnlyList<ContractKind> suspects) =>
        Verify<Erc721Owner>(builder, owners, (row, check) =>
            check.Expect("owner", row.Owner, check.Call(row.Token, OwnerOf, row.TokenId))
        );

    protected override void Apply(TokenStandard standard, EventValues decoded, IProjection rows)
    {
        var receiver = (Address)decoded.Values[1];
        rows.Edit(KeyOf(decoded, rows.Emitter)).Owner = receiver;
    }

    protected override void Hint(EventValues decoded, IRowHints hints) => hints.Want(KeyOf(decoded, hints.Emitter));

    private Erc721Owner KeyOf(EventValues transfer, WatchedContract token) =>
        new(token.Address, (BigInteger)transfer.Values[2]) { Table = owners };
}
