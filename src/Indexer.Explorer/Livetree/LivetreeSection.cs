using static Indexer.Explorer.Pages.Read;

namespace Indexer.Explorer.Livetree;

internal sealed class LivetreeSection : Section
{
    public static Board Largest { get; } =
        new(
            "collectives",
            "Largest collectives",
            "topCollectives",
            ["HOLDERS", "TREASURY"],
            null,
            $"chainId collective {{ {CollectiveFields} }} holderCount treasuryBalance",
            Col("Collective", row => Collective(row["collective"])),
            Counted("Holders", "holderCount"),
            Col("Treasury", row => Coins(row, "treasuryBalance"))
        );

    public override IEnumerable<(string Route, Func<Visit, Task<Page>> Build)> Routes =>
        [Route("/collectives", Collectives), ("/collective/{chain}/{address}", CollectivePage.BuildAsync)];

    public override IEnumerable<Board> Boards =>
        [
            Largest with
            {
                Fields = $"{Largest.Fields} holderChange treasuryChange",
                Columns =
                [
                    .. Largest.Columns,
                    Col("Holders gained", row => Change(row["holderChange"], new("", 0))),
                    Col("Treasury gained", row => Change(row["treasuryChange"], Chains.Coin(row["chainId"]))),
                ],
            },
        ];

    public override IEnumerable<Panel> AccountPanels =>
        [
            Panel
                .List(
                    "holdings",
                    "Collective holdings",
                    "It holds no collective's tokens.",
                    AccountPage.Within(
                        Query.Paged(
                            "holdings",
                            $"{WithBalance}, orderBy: {{ balance: DESC }}",
                            $"collective {{ {CollectiveFields} totalSupply }} balance"
                        )
                    ),
                    Col("Collective", row => Collective(row["collective"])),
                    Col("Tokens", row => Amount(row["balance"], SharesOf(row["collective"]))),
                    Col("Share", row => Portion(row["balance"].Whole, row["collective"]["totalSupply"].Whole))
                )
                .Sized(Width.Half, 5),
        ];

    public override IEnumerable<Panel> SearchPanels => [CollectiveList(SearchPage.Within, "", null)];

    private static Page Collectives(Visit visit)
    {
        var order = visit.Choose(
            "order",
            "Order",
            [
                ("holderCount", "Most holders"),
                ("treasuryBalance", "Largest treasury"),
                ("createdAt", "Newest"),
                ("updatedBlock", "Last changed"),
            ]
        );
        return new(
            "Collectives",
            CollectiveList(list => list, $"orderBy: {{ {order.Value}: DESC }}", "No collective has been created.")
                .Sized(Width.Full, 25)
        )
        {
            Section = "/collectives",
            Lead = "Each is a voting token on Livetree, with its own vault of NFTs and its own treasury.",
            Choices = [order],
        };
    }

    private static Panel CollectiveList(Func<string, string> within, string arguments, string? empty) =>
        Panel.List(
            "collectives",
            "Collectives",
            empty,
            within(
                Query.Paged(
                    "collectives",
                    arguments,
                    $"{CollectiveFields} curator holderCount totalSupply treasuryBalance"
                )
            ),
            Col("Collective", Collective),
            Col("Curator", row => Account(row["curator"])),
            Col("Holders", row => Number(row["holderCount"])),
            Col("Supply", row => Amount(row["totalSupply"], SharesOf(row))),
            Col("Treasury", row => Coins(row, "treasuryBalance"))
        );
}
