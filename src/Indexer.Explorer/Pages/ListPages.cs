using static Indexer.Explorer.Read;

namespace Indexer.Explorer;

/// <summary>All collectives, and all shows.</summary>
internal static class ListPages
{
    public static Panel CollectiveList(Func<string, string> within, string arguments, string? empty) =>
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

    public static Panel ShowList(Func<string, string> within, string arguments, string? empty) =>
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

    public static Page Collectives(Visit visit)
    {
        var order = visit.Choose(
            "order",
            "Order",
            [("holderCount", "Most holders"), ("treasuryBalance", "Largest treasury"), ("updatedBlock", "Last changed")]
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

    public static Page Shows(Visit visit)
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
}
