using static Indexer.Explorer.Pages.Read;

namespace Indexer.Explorer.Tables;

/// <summary>A table of one of the token standards, which tells who holds what.</summary>
internal sealed class Ledger
{
    private const string Details = "chainId token tokenDetails { chainId address symbol decimals }";
    private const string OfToken = "where: { chainId: { eq: $chain }, token: { eq: $address } }";

    private readonly Listing table;

    private Ledger(Listing table) => this.table = table;

    public string Protocol => table.Protocol;

    private string Standard => $"ERC-{table.LocalName["erc".Length..].Split('_')[0]}";

    private string Id => $"{table.Protocol}-{table.LocalName}";

    private bool HasIds => table.Has("tokenId");

    private bool HasAmounts => table.Has("balance");

    private string Holder => HasAmounts ? "holder" : "owner";

    /// <summary>Null for any other table.</summary>
    public static Ledger? Of(Listing table)
    {
        var fits = table.LocalName switch
        {
            "erc20_balances" => table.Has("token", "holder", "balance"),
            "erc721_owners" => table.Has("token", "tokenId", "owner"),
            "erc1155_balances" => table.Has("token", "tokenId", "holder", "balance"),
            _ => false,
        };
        return fits && table.Relations.Contains("tokenDetails") ? new(table) : null;
    }

    /// <summary>The tokens that have the most rows.</summary>
    public Panel Tokens() =>
        new(
            Id,
            $"{Standard} tokens",
            $"{table.Connection} {{ aggregates(first: 50) {{ by {{ {Details} }} count }} }}",
            data =>
                Table.Of(
                    data[table.Connection]["aggregates"].Items,
                    [Col("Token", group => TokenOf(group["by"])), Counted(HasIds ? "Holdings" : "Holders", "count")]
                )
        )
        {
            Width = Width.Half,
            Note = "The 50 that are held most widely.",
        };

    /// <summary>A query for one row of the token <c>$address</c>, under the name <c>held</c>.</summary>
    public string AnyOfToken() => $"held: {table.Connection}({OfToken}, first: 1) {{ nodes {{ {Details} }} }}";

    public Panel LargestHolders()
    {
        const string Title = "Largest holders";
        if (!HasAmounts)
        {
            var owners = $"{table.Connection}({OfToken}) {{ aggregates(first: 100) {{ by {{ owner }} count }} }}";
            Column[] columns = [Col("Holder", group => Account(group["by"]["owner"])), Counted("NFTs", "count")];
            return new("holders", Title, owners, data => Table.Of(data[table.Connection]["aggregates"].Items, columns));
        }
        var query = Query.Paged(table.Connection, $"{OfToken}, orderBy: {{ balance: DESC }}", Fields());
        return Panel
            .List("holders", Title, null, query, [Col("Holder", row => Account(row[Holder])), .. Holdings()])
            .Sized(Width.Full, 25);
    }

    /// <summary>What the account <c>$address</c> holds.</summary>
    public Panel OfAccount() =>
        Panel
            .List(
                Id,
                $"{Standard} tokens in {table.Protocol}",
                null,
                Query.Paged(table.Connection, $"where: {{ {Holder}: {{ eq: $address }} }}", Fields()),
                [Col("Token", TokenOf), .. Holdings()]
            )
            .Sized(Width.Half);

    public Link TokenOf(Json row)
    {
        var address = row["token"].Text;
        var name = Text(row["tokenDetails"]["symbol"])?.Plain ?? Format.Short(address);
        var href = $"/token/{table.Protocol}/{row["chainId"].Text}/{address}";
        return new(name, $"{Standard} · {Chains.Name(row["chainId"])}", href, $"{name} ({address})");
    }

    private string Fields() => $"{Details} {Holder}{(HasIds ? " tokenId" : "")}{(HasAmounts ? " balance" : "")}";

    private IEnumerable<Column> Holdings()
    {
        if (HasIds)
            yield return Col("Token id", row => Read.Id(row["tokenId"]));
        if (HasAmounts)
            yield return Col("Balance", row =>
                Amount(row["balance"], HasIds ? new("", 0) : UnitOf(row["tokenDetails"]))
            );
    }
}
