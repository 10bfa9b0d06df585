using static Indexer.Explorer.Read;

namespace Indexer.Explorer;

internal static class NftPage
{
    private static readonly string Overview = Within(
        """
        chainId address tokenId
        reactionTotals { nodes { reactionCount paidCount freeCount curatorCount } }
        registeredNfts { nodes { registered owner metadata { name description imagePath } } }
        likes { totalCount }
        oldest: spends(last: 1) { nodes { chainId blockTime } }
        activity(first: 1) { nodes { blockTime } }
        """
    );

    public static async Task<Page> BuildAsync(Visit visit)
    {
        if (
            visit.Uint256("chain") is not { } chain
            || visit.Address() is not { } address
            || visit.Uint256("tokenId") is not { } tokenId
        )
            return Page.NotFound("An NFT's page is at /nft/CHAIN/CONTRACT/TOKEN_ID.");
        (visit.Variables["nftChain"], visit.Variables["address"], visit.Variables["tokenId"]) = (
            chain,
            address,
            tokenId
        );
        var nft = (await visit.AskAsync(Overview))["nft"];
        if (nft["activity"].Nodes.Count == 0 && nft["registeredNfts"].Nodes.Count == 0)
            return Page.NotFound("This NFT has not been registered, and nobody has reacted to it.");

        var period = await visit.PeriodSinceAsync(nft["oldest"]["nodes"].First);
        var metadata = nft["registeredNfts"]["nodes"].First["metadata"];
        return new(
            Text(metadata["name"])?.Plain ?? Nft(nft)!.Label,
            new Panel("overview", "Overview", Overview, data => DrawOverview(data["nft"])),
            new Panel(
                "curves",
                "Bonding curves",
                Within($"curves {{ nodes {{ {Curves.Fields} b c supply reserves price }} }}"),
                data => new Charts([.. data.Nodes.Select(Curves.Shape)])
            )
            {
                Width = Width.Half,
                Empty = "It has no curve until someone spends a paid reaction on it.",
            },
            new Panel(
                "prices",
                "Price history",
                Within($"curves {{ nodes {{ {Curves.Fields} priceSeries({period.Interval}) {{ time close }} }} }}"),
                data => new Charts([.. data.Nodes.Select(curve => Curves.History(curve, period))])
            )
            {
                Width = Width.Half,
                Empty = "Its curator tokens have never been traded.",
            },
            Panel.List(
                "holders",
                "Holders",
                "Nobody holds its curator tokens.",
                Within(
                    Query.Paged(
                        "curatorPositions",
                        "orderBy: { balance: DESC }",
                        $"holder {AccountPage.PositionFields}"
                    )
                ),
                [Col("Holder", row => Account(row["holder"])), .. AccountPage.PositionColumns]
            ),
            Panel.List(
                "reactions",
                "Reactions",
                "Nobody has reacted to it.",
                Within(
                    Query.Paged(
                        "spends",
                        "",
                        $"curator quantity isFree volume {TokenFields} ipfsMetadataHash metadata {{ comment }} blockTime txHash"
                    )
                ),
                Col("Curator", row => Account(row["curator"])),
                Col("Comment", row => Text(row["metadata"]["comment"]) ?? Text(row["ipfsMetadataHash"])),
                Col("Quantity", row => Number(row["quantity"])),
                Col("Paid", row => Paid(row, "volume")),
                Col("Time", row => Time(row["blockTime"])),
                Col("Transaction", row => Transaction(row["txHash"]))
            ) with
            {
                Note = "A comment is an IPFS document. Until it has been fetched, the text that points to it is shown.",
            }
        )
        {
            Kind = "On RARA",
            Lead = Text(metadata["description"])?.Plain,
            Tags = [Chain(nft), new Hex(address, $"/search?{SearchPage.Parameter}={address}")],
            ImagePath = metadata["imagePath"].Text,
        };
    }

    private static string Within(string fields) =>
        $"nft(chainId: $nftChain, address: $address, tokenId: $tokenId) {{ {fields} }}";

    private static Facts DrawOverview(Json nft)
    {
        Count Total(string field) =>
            new(nft["reactionTotals"].Nodes.Aggregate(BigInteger.Zero, (sum, row) => sum + row[field].Whole));
        var registration = nft["registeredNfts"].Nodes.FirstOrDefault(row => row["registered"].IsTrue);
        return new(
            [
                new("Reactions", Total("reactionCount")),
                new("Paid", Total("paidCount")),
                new("Free", Total("freeCount")),
                new("Curators", Total("curatorCount")),
                new("Likes", Number(nft["likes"]["totalCount"])),
            ],
            [
                new("Token id", new Hex(nft["tokenId"].Text)),
                new("Registered by", Account(registration["owner"])),
                new("First reaction", Time(nft["oldest"]["nodes"].First["blockTime"])),
                new("Last activity", Time(nft["activity"]["nodes"].First["blockTime"])),
            ]
        );
    }
}
