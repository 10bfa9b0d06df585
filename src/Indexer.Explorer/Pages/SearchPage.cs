using static Indexer.Explorer.Read;

namespace Indexer.Explorer;

internal static class SearchPage
{
    public const string Parameter = "q";

    private const string Hint =
        "Search by an address, a hashtag, a ticket's name or a transaction hash, in any letter case.";

    public static Page Build(Visit visit)
    {
        // Stored text has this character wherever the chain had a NUL.
        if (visit.Parameter(Parameter)?.Trim().Replace('\0', '\uFFFD') is not { Length: > 0 } text)
            return new("Search") { Otherwise = Hint };
        visit.Variables["text"] = text;
        return new(
            text,
            ListPages.CollectiveList(Within, "", null),
            ListPages.ShowList(Within, "", null),
            Panel.List(
                "tickets",
                "Tickets",
                null,
                Within(Query.Paged("tickets", "", $"chainId name event {{ {ShowFields} }} owner purchasedAt price")),
                Col("Ticket", row => Text(row["name"])),
                Col("Show", row => Show(row["event"])),
                Col("Owner", row => Account(row["owner"])),
                Col("Bought", row => Time(row["purchasedAt"])),
                Col("Price", row => Coins(row, "price"))
            ),
            new Panel("account", "Account", Within("account { address }"), data =>
                Table.Of(
                    data["search"]["account"] is { IsNull: false } account ? [account] : Array.Empty<Json>(),
                    [Col("Address", row => Account(row["address"]))]
                )
            ),
            Panel.List(
                "nfts",
                "Curated NFTs of this contract",
                null,
                Within(
                    Query.Paged(
                        "reactedNfts",
                        "orderBy: { reactionCount: DESC }",
                        $"{NftFields} reactionCount curatorCount"
                    )
                ),
                Col("NFT", row => Nft(row["nft"])),
                Col("Reactions", row => Number(row["reactionCount"])),
                Col("Curators", row => Number(row["curatorCount"]))
            ),
            Panel.List(
                "registered",
                "Registered NFTs of this contract",
                null,
                Within(Query.Paged("registeredNfts", "", $"{NftFields} owner")),
                Col("NFT", row => Nft(row["nft"])),
                Col("Registered by", row => Account(row["owner"]))
            ),
            Activity.Of(Within, empty: null) with
            {
                Title = "In this transaction",
            }
        )
        {
            Kind = "Search",
            Otherwise = $"Nothing was found. {Hint}",
        };
    }

    private static string Within(string fields) => $"search(text: $text) {{ {fields} }}";
}
