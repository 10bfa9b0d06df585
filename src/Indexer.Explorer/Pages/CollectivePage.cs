using static Indexer.Explorer.Read;

namespace Indexer.Explorer;

internal static class CollectivePage
{
    private const string OfCollective = "{ collectiveAddress: { eq: $address }, chainId: { eq: $chain } }";

    private static readonly string Overview = Within(
        $$"""
        {{CollectiveFields}} generation curator creator governor nftVault totalSupply holderCount treasuryBalance buyOutFee quorumNumerator
        deposits(last: 1) { nodes { chainId blockTime } }
        """
    );

    public static async Task<Page> BuildAsync(Visit visit)
    {
        (visit.Variables["chain"], visit.Variables["address"]) = (visit.Chain(), visit.Address());
        if (
            visit.Variables.ContainsValue(null)
            || (await visit.AskAsync(Overview))["collective"] is not { IsNull: false } collective
        )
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
                .. Vault()
                    .Concat(Market(shares))
                    .Concat(Governance(shares with { Symbol = "" }))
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
                new Hex(collective["address"].Text),
            ],
        };
    }

    private static string Within(string fields) => $"collective(chainId: $chain, address: $address) {{ {fields} }}";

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
            ]
        );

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

    private static Panel[] Vault() =>
        [
            Panel.List(
                "vault",
                "Vault contents",
                "Its vault is empty.",
                Within(
                    Query.Paged(
                        "nfts",
                        "where: { inVault: { eq: true } }",
                        "tokenId contract rightsOwner licenseUrl tokenUri metadata { name }"
                    )
                ),
                Col("Item", row => new Hex(row["tokenId"].Text)),
                Col("Contract", row => Contract(row["contract"])),
                Col("Rights owner", row => Account(row["rightsOwner"])),
                Col("Content", row => Text(row["metadata"]["name"]) ?? Text(row["tokenUri"])),
                Col("Licence", row => Text(row["licenseUrl"]))
            ),
            Panel.List(
                "licences",
                "Licences",
                "No licence has been set.",
                Query.Paged(
                    "licenses",
                    $"where: {{ nftContract: {OfCollective} }}, orderBy: {{ setAt: DESC }}",
                    "contract url isCurrent setAt"
                ),
                Col("Licence", row => Text(row["url"])),
                Col("Contract", row => Contract(row["contract"])),
                Col("State", row => row["isCurrent"].IsTrue ? new Badge("Current", Tone.Good) : new Badge("Replaced")),
                Col("Set", row => Time(row["setAt"]))
            ),
        ];

    private static Panel[] Market(Unit shares) =>
        [
            Panel.List(
                "offers",
                "Buy-in offers",
                "Nobody has offered to buy in.",
                Within(
                    Query.Paged(
                        "buyInOffers",
                        "orderBy: { updatedBlock: DESC }",
                        $"offerId buyer buyAmount offerAmount {TokenFields} state lapsed expiry"
                    )
                ),
                Col("Buyer", row => Account(row["buyer"])),
                Col("Offer", row => Text(row["offerId"])),
                Col("State", row => row["lapsed"].IsTrue ? new Badge("Lapsed", Tone.Warning) : State(row["state"])),
                Col("Expires", row => Seconds(row["expiry"])),
                Col("Asks for", row => Amount(row["buyAmount"], shares)),
                Col("Pays", row => Paid(row, "offerAmount"))
            ),
            Panel.List(
                "auctions",
                "Auctions",
                "None of its NFTs has been auctioned.",
                Within(
                    Query.Paged(
                        "auctions",
                        "orderBy: { startedAt: DESC }",
                        $"auctionId tokenId state startedAt bidCount winner winningBid {{ bidAmount {TokenFields} }}"
                    )
                ),
                Col("Auction", row => new Words(
                    $"Auction {row["auctionId"].Text}, of item {Format.Short(row["tokenId"].Text)}"
                )),
                Col("State", row => State(row["state"])),
                Col("Started", row => Time(row["startedAt"])),
                Col("Winner", row => Account(row["winner"])),
                Col("Bids", row => Number(row["bidCount"])),
                Col("Winning bid", row => Paid(row["winningBid"], "bidAmount"))
            ),
            Panel.List(
                "bids",
                "Bids",
                null,
                Query.Paged(
                    "bids",
                    $"where: {{ auction: {OfCollective} }}, orderBy: {{ placedAt: DESC }}",
                    $"auctionId buyer bidAmount {TokenFields} state placedAt"
                ),
                Col("Auction", row => new Words($"Auction {row["auctionId"].Text}")),
                Col("Bidder", row => Account(row["buyer"])),
                Col("Money", row => State(row["state"])),
                Col("Placed", row => Time(row["placedAt"])),
                Col("Bid", row => Paid(row, "bidAmount"))
            ),
        ];

    private static Panel[] Governance(Unit votes) =>
        [
            Panel.List(
                "proposals",
                "Proposals",
                "Nothing has been proposed.",
                Within(
                    Query.Paged(
                        "proposals",
                        "orderBy: { createdAt: DESC }",
                        "kind description state forVotes againstVotes abstainVotes quorum"
                    )
                ),
                Col("Proposal", row => Text(row["description"]) ?? new Words(Format.Sentence(row["kind"].Text))),
                Col("State", row => State(row["state"])),
                Col("Tally", Tally),
                Col("For", row => Amount(row["forVotes"], votes)),
                Col("Abstain", row => Amount(row["abstainVotes"], votes)),
                Col("Against", row => Amount(row["againstVotes"], votes)),
                Col("Quorum", row => Amount(row["quorum"], votes))
            ) with
            {
                Note =
                    "A tally shows the votes for, abstaining and against. The first two must reach the mark, which is the quorum.",
            },
            Panel.List(
                "votes",
                "Votes",
                null,
                Within(Query.Paged("votes", "", "voter support weight reason proposal { description }")),
                Col("Voter", row => Account(row["voter"])),
                Col("Proposal", row => Text(row["proposal"]["description"])),
                Col("Vote", row => row["support"].Text switch
                    {
                        "0" => new Badge("Against", Tone.Bad),
                        "1" => new Badge("For", Tone.Good),
                        _ => new Badge("Abstain"),
                    }),
                Col("Reason", row => Text(row["reason"])),
                Col("Weight", row => Amount(row["weight"], votes))
            ),
        ];

    private static Meter Tally(Json proposal)
    {
        var (yes, abstain, no, quorum) = (
            proposal["forVotes"].Whole,
            proposal["abstainVotes"].Whole,
            proposal["againstVotes"].Whole,
            proposal["quorum"].Whole
        );
        var whole = BigInteger.Max(yes + abstain + no, quorum);
        return new(
            yes + abstain >= quorum ? "Quorum met" : "No quorum",
            [Format.Share(yes, whole), Format.Share(abstain, whole), Format.Share(no, whole)],
            Format.Share(quorum, whole)
        );
    }
}
