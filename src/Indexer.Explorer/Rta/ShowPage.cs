using static Indexer.Explorer.Pages.Read;

namespace Indexer.Explorer.Rta;

internal static class ShowPage
{
    private const int MostListedSales = 1000;

    private static readonly string Overview = Within(
        """
        chainId eventId kioskAddress artCategory metadataUri status creator owner winner createdAt startDate endDate
        metadata { name description imagePath attributes { traitType value } }
        factory { tippingPaused payoutsPaused } kiosk { ticketMetadata { metadataUri } }
        sold capacity soldOut price revenue holderCount reservePrice
        tipping { totalTips } purchases(first: 1) { nodes { blockTime } }
        """
    );

    public static async Task<Page> BuildAsync(Visit visit)
    {
        var show = await visit.FindByAddressAsync(Overview, "ticketEvent");
        if (show.IsNull)
            return Page.NotFound("No show has this kiosk on this chain.");

        var coin = Chains.Coin(show["chainId"]);
        return new(
            Show(show)!.Label,
            new Panel("overview", "Overview", Overview, data => DrawOverview(data["ticketEvent"], coin)),
            Sales(visit, show),
            new Panel("revenue", "Revenue split", Within("creatorRevenue treasuryRevenue"), data => new Shares(
                coin.Symbol,
                [
                    (new Words("Creator"), new(data["ticketEvent"]["creatorRevenue"].Whole, coin)),
                    (new Words("Treasury"), new(data["ticketEvent"]["treasuryRevenue"].Whole, coin)),
                ]
            ))
            {
                Width = Width.Half,
                Empty = "Its tickets have brought in nothing.",
            },
            Panel
                .List(
                    "holders",
                    "Ticket holders",
                    "Nobody holds a ticket.",
                    Within(
                        Query.Paged(
                            "holders",
                            $"{WithBalance}, orderBy: {{ balance: DESC }}",
                            "account balance purchased"
                        )
                    ),
                    Col("Holder", row => Account(row["account"])),
                    Col("Holds", row => Number(row["balance"])),
                    Col("Bought", row => Number(row["purchased"]))
                )
                .Sized(Width.Half, 6),
            new Panel(
                "curation",
                "Curation",
                Within("curation { curator active description scopeFeeBps paidFeeBps totalEarnings }"),
                data => DrawCuration(data["ticketEvent"]["curation"], coin)
            )
            {
                Width = Width.Half,
                Empty = "It has no curation contract.",
            },
            Panel.List(
                "tips",
                "Tips",
                "Nobody has tipped.",
                Within(Query.Paged("tips", "", "tipper message amount blockTime")),
                Col("Tipper", row => Account(row["tipper"])),
                Col("Message", row => Text(row["message"])),
                Col("Time", row => Time(row["blockTime"])),
                Col("Amount", row => Amount(row["amount"], coin))
            ),
            Panel.List(
                "payouts",
                "Payouts",
                null,
                Within(Query.Paged("payouts", "", "recipient kind amount blockTime")),
                Col("Recipient", row => Account(row["recipient"])),
                Col("As", row => Text(row["kind"])),
                Col("Time", row => Time(row["blockTime"])),
                Col("Amount", row => Amount(row["amount"], coin))
            ),
            Panel.List(
                "changes",
                "Metadata and reserve price over time",
                null,
                Within(Query.Paged("changes", "", "kind metadataUri reservePrice blockTime")),
                Col("What", row => State(row["kind"])),
                Col("Metadata", row => Text(row["metadataUri"])),
                Col("Time", row => Time(row["blockTime"])),
                Col("Reserve price", row => Amount(row["reservePrice"], coin))
            )
        )
        {
            Section = "/shows",
            Kind = "Show",
            Lead = Text(show["metadata"]["description"])?.Plain,
            Tags =
            [
                State(show["status"]),
                .. Flag(show["soldOut"], "Sold out"),
                .. Flag(show["factory"]["tippingPaused"], "Tips are paused"),
                .. Flag(show["factory"]["payoutsPaused"], "Payouts are paused"),
                Chain(show),
                new Hex(show["kioskAddress"].Text),
            ],
            ImagePath = show["metadata"]["imagePath"].Text,
        };
    }

    private static string Within(string fields) => $"ticketEvent(chainId: $chain, kiosk: $address) {{ {fields} }}";

    private static Facts DrawOverview(Json show, Unit coin) =>
        new(
            [
                new("Tickets sold", Sold(show)),
                new("Price", Amount(show["price"], coin)),
                new("Revenue", Amount(show["revenue"], coin)),
                new("Tips", new Money(show["tipping"]["totalTips"].Whole, coin)),
                new("Holders", Number(show["holderCount"])),
            ],
            [
                new("Starts", Seconds(show["startDate"])),
                new("Ends", Seconds(show["endDate"])),
                new("Creator", Account(show["creator"])),
                new("Owner", Account(show["owner"])),
                new("Winner", Account(show["winner"])),
                new("Reserve price", Amount(show["reservePrice"], coin)),
                new("Category", Text(show["artCategory"])),
                new("Created", Time(show["createdAt"])),
                new("Metadata", Text(show["metadataUri"])),
                new("Tickets' metadata", Text(show["kiosk"]["ticketMetadata"]["metadataUri"])),
                .. show["metadata"]["attributes"].Items.Select(Trait),
            ]
        );

    private static Fact Trait(Json attribute) =>
        new(Format.Cut(Text(attribute["traitType"])?.Plain ?? "Trait", 40), Text(attribute["value"]));

    private static Panel Sales(Visit visit, Json show)
    {
        // The chart ends with the last sale, so that a long quiet since then does not squeeze it.
        var created = show["createdAt"].Time!.Value;
        var lastSale = show["purchases"]["nodes"].First["blockTime"].Time;
        var period = new Period(created, lastSale);
        visit.Variables["from"] = created;
        visit.Variables["to"] = lastSale ?? created;
        var panel = new Panel(
            "sales",
            "Sales over time",
            Within($"purchases {{ series({period.Interval}, from: $from, to: $to) {{ time count }} }}"),
            data => new Charts(
                lastSale is null
                    ? []
                    : [Chart.OfCounts("tickets", period, data["ticketEvent"]["purchases"]["series"].Items)]
            )
        )
        {
            Width = Width.Half,
            Empty = "No ticket has been sold.",
        };
        // Hours would give a quick sale only a bar or two.
        return lastSale - created < TimeSpan.FromHours(6) && show["sold"].Whole <= MostListedSales
            ? panel with
            {
                Fields = Within($"purchases(first: {MostListedSales}) {{ nodes {{ blockTime }} }}"),
                Draw = data => new Charts([
                    Chart.OfMinutes("tickets", created, [.. data.Nodes.Select(sale => sale["blockTime"].Time!.Value)]),
                ]),
            }
            : panel;
    }

    private static Facts DrawCuration(Json curation, Unit coin) =>
        new(
            [],
            curation.IsNull
                ? []
                :
                [
                    new("Curator", Account(curation["curator"])),
                    new("State", curation["active"].IsTrue ? new Badge("Active", Tone.Good) : new Badge("Inactive")),
                    new("Nominal fee", BasisPoints(curation["scopeFeeBps"])),
                    new("Fee that is paid", BasisPoints(curation["paidFeeBps"])),
                    new("The contract's earnings", Amount(curation["totalEarnings"], coin)),
                    new("Description", Text(curation["description"])),
                ]
        );
}
