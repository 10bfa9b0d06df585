using static Indexer.Explorer.Pages.Read;

namespace Indexer.Explorer.Rta;

internal sealed class RtaSection : Section
{
    public static Panel OnSale { get; } =
        Panel.List(
            "shows",
            "Shows on sale",
            "No show has tickets left.",
            Query.Paged(
                "ticketEvents",
                "where: { soldOut: { eq: false } }, orderBy: { createdAt: DESC }",
                $"{ShowFields} sold capacity price"
            ),
            Col("Show", Show),
            Col("Sold", Sold),
            Col("Price", row => Coins(row, "price"))
        );

    public override IEnumerable<(string Route, Func<Visit, Task<Page>> Build)> Routes =>
        [Route("/shows", Shows), ("/show/{chain}/{address}", ShowPage.BuildAsync)];

    public override IEnumerable<Board> Boards =>
        [
            new(
                "shows",
                "Best-selling shows",
                "topShows",
                ["TICKETS", "REVENUE"],
                null,
                $"chainId event {{ {ShowFields} }} ticketsSold revenue",
                Col("Show", row => Show(row["event"])),
                Counted("Tickets", "ticketsSold"),
                Col("Revenue", row => Coins(row, "revenue"))
            ),
            new(
                "tippers",
                "Top tippers",
                "topTippers",
                ["AMOUNT", "TIPS"],
                null,
                "chainId tipper tipCount amount",
                Col("Tipper", row => Account(row["tipper"])),
                Counted("Tips", "tipCount"),
                Col("Amount", row => Coins(row, "amount"))
            ),
        ];

    public override IEnumerable<Panel> AccountPanels =>
        [
            Panel
                .List(
                    "tickets",
                    "Tickets",
                    "It holds no tickets.",
                    AccountPage.Within(
                        Query.Paged(
                            "tickets",
                            "orderBy: { purchasedAt: DESC }",
                            $"chainId event {{ {ShowFields} }} name price"
                        )
                    ),
                    Col("Show", row => Show(row["event"])),
                    Col("Ticket", row => Text(row["name"])),
                    Col("Price", row => Coins(row, "price"))
                )
                .Sized(Width.Half, 5),
        ];

    public override IEnumerable<Panel> SearchPanels =>
        [
            ShowList(SearchPage.Within, "", null),
            Panel.List(
                "tickets",
                "Tickets",
                null,
                SearchPage.Within(
                    Query.Paged("tickets", "", $"chainId name event {{ {ShowFields} }} owner purchasedAt price")
                ),
                Col("Ticket", row => Text(row["name"])),
                Col("Show", row => Show(row["event"])),
                Col("Owner", row => Account(row["owner"])),
                Col("Bought", row => Time(row["purchasedAt"])),
                Col("Price", row => Coins(row, "price"))
            ),
        ];

    private static Page Shows(Visit visit)
    {
        var status = visit.Choose(
            "status",
            "Status",
            [("ALL", "All"), ("UPCOMING", "Upcoming"), ("LIVE", "Live"), ("OVER", "Over")]
        );
        var order = visit.Choose(
            "order",
            "Order",
            [("createdAt", "Newest"), ("sold", "Most sold"), ("revenue", "Most revenue")]
        );
        var filter = status.Value == "ALL" ? "" : $"where: {{ status: {{ eq: {status.Value} }} }}, ";
        return new(
            "Shows",
            ShowList(list => list, $"{filter}orderBy: {{ {order.Value}: DESC }}", "There is no such show.")
                .Sized(Width.Full, 25)
        )
        {
            Section = "/shows",
            Lead = "Live shows on RTA, with their tickets and tips.",
            Choices = [status, order],
        };
    }

    private static Panel ShowList(Func<string, string> within, string arguments, string? empty) =>
        Panel.List(
            "shows",
            "Shows",
            empty,
            within(
                Query.Paged("ticketEvents", arguments, $"{ShowFields} status startDate sold capacity price revenue")
            ),
            Col("Show", Show),
            Col("Status", row => State(row["status"])),
            Col("Starts", row => Seconds(row["startDate"])),
            Col("Sold", Sold),
            Col("Price", row => Coins(row, "price")),
            Col("Revenue", row => Coins(row, "revenue"))
        );
}
