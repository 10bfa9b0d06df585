using static Indexer.Explorer.Read;

namespace Indexer.Explorer;

internal static class AccountPage
{
    public const string PositionFields = $"balance costBasis value realizedGain {TokenFields}";

    public static Column[] PositionColumns { get; } =
    [Col("Curator tokens", row => Amount(row["balance"], CuratorTokens)), .. Gains(row => row, row => row["token"])];

    public static Page Build(Visit visit)
    {
        if (visit.Address() is not { } address)
            return Page.NotFound("That is not an address. An address is 0x and 40 hexadecimal digits.");
        visit.Variables["address"] = address;
        return new(
            Format.Short(address),
            new Panel(
                "overview",
                "Overview",
                Within(
                    $"spends {{ totalCount }} curatorPositions {{ totalCount }} holdings({WithBalance}) {{ totalCount }} tickets {{ totalCount }} tips {{ totalCount }}"
                ),
                data => DrawOverview(data["account"])
            ),
            new Panel(
                "portfolio",
                "Portfolio",
                Within(
                    $"curatorPositions(includeEmpty: true) {{ aggregates {{ by {{ {TokenFields} }} sum {{ costBasis value realizedGain }} }} }}"
                ),
                data =>
                    Table.Of(
                        data["account"]["curatorPositions"]["aggregates"].Items,
                        [
                            Col("Paid in", group => new Words(UnitOf(group["by"]["token"]).Symbol)),
                            .. Gains(group => group["sum"], group => group["by"]["token"]),
                        ]
                    )
            )
            {
                Note =
                    "Value is what selling each position would pay now. Amounts in different tokens are never added.",
            },
            Panel.List(
                "positions",
                "Positions",
                "It holds no curator tokens.",
                Within(
                    Query.Paged("curatorPositions", "orderBy: { updatedBlock: DESC }", $"{NftFields} {PositionFields}")
                ),
                [Col("NFT", row => Nft(row["nft"])), .. PositionColumns]
            ),
            Panel
                .List(
                    "rewards",
                    "Claimable rewards",
                    "It has earned no rewards.",
                    Within(
                        Query.Paged("rewardBalances", "includeEmpty: true", $"chainId claimable earned {TokenFields}")
                    ),
                    Col("Chain", Chain),
                    Col("Claimable", row => Paid(row, "claimable")),
                    Col("Ever earned", row => Paid(row, "earned"))
                )
                .Sized(Width.Half),
            Panel
                .List(
                    "owner-rewards",
                    "Claimable as an NFT's owner",
                    "No curator tokens are set aside for its NFTs.",
                    Within(
                        Query.Paged("takerRewards", "", $"{NftFields} claimable sellQuote {{ refund }} {TokenFields}")
                    ),
                    Col("NFT", row => Nft(row["nft"])),
                    Col("Curator tokens", row => Amount(row["claimable"], CuratorTokens)),
                    Col("Sells for", row => Amount(row["sellQuote"]["refund"], UnitOf(row["token"])))
                )
                .Sized(Width.Half, 5),
            Panel
                .List(
                    "holdings",
                    "Collective holdings",
                    "It holds no collective's tokens.",
                    Within(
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
            Panel
                .List(
                    "tickets",
                    "Tickets",
                    "It holds no tickets.",
                    Within(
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
            Activity.Of(Within)
        )
        {
            Kind = "Account",
            Tags = [new Badge("All chains"), new Hex(address)],
        };
    }

    private static string Within(string fields) => $"account(address: $address) {{ {fields} }}";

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

    // The API's unrealizedGain is this same difference, and asking for it would price each position twice.
    private static Column[] Gains(Func<Json, Json> amounts, Func<Json, Json> token) =>
        [
            Col("Cost", row => Amount(amounts(row)["costBasis"], UnitOf(token(row)))),
            Col("Value", row => Amount(amounts(row)["value"], UnitOf(token(row)))),
            Col("Unrealised gain", row =>
                amounts(row)["value"].IsNull
                    ? null
                    : new Money(
                        amounts(row)["value"].Whole - amounts(row)["costBasis"].Whole,
                        UnitOf(token(row)),
                        IsChange: true
                    )
            ),
            Col("Realised gain", row => Change(amounts(row)["realizedGain"], UnitOf(token(row)))),
        ];
}
