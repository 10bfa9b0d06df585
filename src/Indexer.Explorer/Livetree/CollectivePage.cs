using static Indexer.Explorer.Pages.Read;

namespace Indexer.Explorer.Livetree;

internal static class CollectivePage
{
    private static readonly string Overview = Within(
        $$"""
        {{CollectiveFields}} generation curator creator governor nftVault totalSupply holderCount treasuryBalance
        buyOutFee quorumNumerator
        createdAt paused factory { paused } autoSale { ratioNumerator ratioDenominator saleLimit }
        profile { userName mintedFor logoUrl pictureUrl statsUrl appLinkUrl }
        deposits(last: 1) { nodes { chainId blockTime } }
        """
    );

    public static async Task<Page> BuildAsync(Visit visit)
    {
        var collective = await visit.FindByAddressAsync(Overview, "collective");
        if (collective.IsNull)
            return Page.NotFound("No collective has this address on this chain.");

        var shares = SharesOf(collective);
        return new(
            collective["hashtag"].Text,
            [
                new("overview", "Overview", Overview, data => DrawOverview(data["collective"])),
                new(
                    "ownership",
                    "Ownership",
                    Within("totalSupply holdings(orderBy: { balance: DESC }, first: 5) { nodes { holder balance } }"),
                    data => DrawOwnership(data["collective"], shares)
                )
                {
                    Width = Width.Half,
                    Empty = "All its tokens have been burnt.",
                },
                Treasury(
                    Chains.Coin(collective["chainId"]),
                    await visit.PeriodSinceAsync(collective["deposits"]["nodes"].First)
                ),
                Panel.List(
                    "holders",
                    "Holders",
                    "Nobody holds its tokens.",
                    Within(
                        Query.Paged(
                            "holdings",
                            $"{WithBalance}, orderBy: {{ balance: DESC }}",
                            "holder balance delegate votingPower"
                        )
                    ),
                    Col("Holder", row => Account(row["holder"])),
                    Col("Share", row => Portion(row["balance"].Whole, collective["totalSupply"].Whole)),
                    Col("Delegate", row => Account(row["delegate"])),
                    Col("Tokens", row => Amount(row["balance"], shares)),
                    Col("Votes", row => Amount(row["votingPower"], shares))
                ),
                .. CollectivePanels
                    .Vault()
                    .Concat(CollectivePanels.Market(shares))
                    .Concat(CollectivePanels.Governance(shares with { Symbol = "" }))
                    .Append(CollectivePanels.Upgrades())
                    .Select(panel => panel.Sized(Width.Full, 6)),
            ]
        )
        {
            Section = "/collectives",
            Kind = "Collective",
            Tags =
            [
                Chain(collective),
                new Badge($"V{collective["generation"].Text}"),
                .. Flag(collective["paused"], "Paused"),
                .. Flag(collective["factory"]["paused"], "Its factory is paused"),
                new Hex(collective["address"].Text),
            ],
        };
    }

    public static string Within(string fields) => $"collective(chainId: $chain, address: $address) {{ {fields} }}";

    private static Facts DrawOverview(Json collective) =>
        new(
            [
                new("Holders", Number(collective["holderCount"])),
                new("Supply", Amount(collective["totalSupply"], SharesOf(collective))),
                new("Treasury", Coins(collective, "treasuryBalance")),
                new("Buy-out price", Coins(collective, "buyOutFee")),
            ],
            [
                new("Name", Text(collective["name"])),
                new("Curator", Account(collective["curator"])),
                new("Creator", Account(collective["creator"])),
                new("Governor", Contract(collective["governor"])),
                new("Vault", Contract(collective["nftVault"])),
                new("Quorum", new Words($"{collective["quorumNumerator"].Text}% of the supply")),
                new("Created", Time(collective["createdAt"])),
                .. Particulars(collective).Where(fact => fact.Value is not null),
            ]
        );

    // A stranger chose these URLs, so they are shown and never linked to.
    private static Fact[] Particulars(Json collective)
    {
        var profile = collective["profile"];
        var sale = collective["autoSale"];
        var ratio = $"{sale["ratioNumerator"].Text} tokens for {sale["ratioDenominator"].Text} SEDC";
        return
        [
            new("Auto-sale", sale.IsNull ? null : new Words(ratio)),
            new("Auto-sale limit", Amount(sale["saleLimit"], SharesOf(collective))),
            new("User name", Text(profile["userName"])),
            new("Minted for", Text(profile["mintedFor"])),
            new("Logo", Text(profile["logoUrl"])),
            new("Picture", Text(profile["pictureUrl"])),
            new("Statistics", Text(profile["statsUrl"])),
            new("App link", Text(profile["appLinkUrl"])),
        ];
    }

    private static Shares DrawOwnership(Json collective, Unit unit)
    {
        List<(Cell, Money Amount)> parts =
        [
            .. collective["holdings"]
                .Nodes.Where(row => row["balance"].Whole > 0)
                .Select(row => ((Cell)Account(row["holder"])!, new Money(row["balance"].Whole, unit))),
        ];
        var rest = parts.Aggregate(collective["totalSupply"].Whole, (left, part) => left - part.Amount.Units);
        return new("tokens", rest > 0 ? [.. parts, (new Words("All others"), new(rest, unit))] : parts);
    }

    private static Panel Treasury(Unit coin, Period period) =>
        new(
            "treasury",
            "Treasury over time",
            Within($"treasurySeries({period.Interval}) {{ time close }}"),
            data => new Charts([
                Chart.OfLevels("", coin.Symbol, period, data["collective"]["treasurySeries"].Items, balance =>
                    (coin.Scale(balance.Real), new Money(balance.Whole, coin))
                ),
            ])
        )
        {
            Width = Width.Half,
            Empty = "Its treasury has never held anything.",
        };
}
