using static Indexer.Explorer.Pages.Read;

namespace Indexer.Explorer.Pages;

internal static class AccountPage
{
    private const string Counts = $$"""
        spends { totalCount } curatorPositions { totalCount } holdings({{WithBalance}}) { totalCount }
        tickets { totalCount } tips { totalCount }
        """;

    public static Page Build(Visit visit, IEnumerable<Section> sections)
    {
        if (visit.Address() is not { } address)
            return Page.NotFound("That is not an address. An address is 0x and 40 hexadecimal digits.");
        visit.Variables["address"] = address;
        var overview = new Panel("overview", "Overview", Within(Counts), data => DrawOverview(data["account"]));
        return new(
            Format.Short(address),
            [overview, .. sections.SelectMany(section => section.AccountPanels), Activity.Of(Within)]
        )
        {
            Kind = "Account",
            Tags = [new Badge("All chains"), new Hex(address)],
        };
    }

    public static string Within(string fields) => $"account(address: $address) {{ {fields} }}";

    private static Facts DrawOverview(Json account)
    {
        Fact Total(string label, string list) => new(label, Number(account[list]["totalCount"]));
        return new(
            [
                Total("Reactions", "spends"),
                Total("Positions", "curatorPositions"),
                Total("Collectives", "holdings"),
                Total("Tickets", "tickets"),
                Total("Tips sent", "tips"),
            ],
            []
        );
    }
}
