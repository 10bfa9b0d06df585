namespace Indexer.Declared.Standards;

internal sealed class Erc721Ledger(string schema, Past past) : Ledger
{
    private static readonly Getter<Address> OwnerOf = new("ownerOf(uint256)");

    private readonly Table owners = Table.State(
        $"{schema}.{Erc721Owners}",
        "Who owns each ERC-721 token. One that is burnt has no row.",
        past,
        [TokenColumn, TokenIdColumn],
        [new("owner", typeof(Address), "Who owns it.")],
        [
            ["owner"],
        ]
    );

    public override IReadOnlyList<Table> Tables => [owners];

    public override void DefineChecks(ProtocolBuilder builder, IReadOnlyList<ContractKind> suspects) =>
        builder.Verify(owners, (row, check) =>
        {
            if (row is StateValues { Values: [Address token, BigInteger id, Address owner] })
                check.Expect("owner", owner, check.Call(token, OwnerOf, id));
        });

    protected override void Apply(TokenStandard standard, EventValues decoded, IProjection rows)
    {
        var key = KeyOf(decoded, rows.Emitter);
        var to = (Address)decoded.Values[1];
        if (to.IsZero)
            rows.Remove(key);
        else
            rows.Edit(key).Values[^1] = to;
    }

    protected override void Hint(EventValues decoded, IRowHints hints) => hints.Want(KeyOf(decoded, hints.Emitter));

    private StateValues KeyOf(EventValues transfer, WatchedContract token) =>
        new(owners, [token.Address, transfer.Values[2], Address.Zero]);
}
