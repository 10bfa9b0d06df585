using static Indexer.Explorer.Pages.Read;

namespace Indexer.Explorer.Rara;

internal static class NftPage
{
    private static readonly string Overview = Within(
        """
        chainId address tokenId sourceId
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
        visit.Variables["nftChain"] = chain;
        visit.Variables["address"] = address;
        visit.Variables["tokenId"] = tokenId;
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
                Within(Query.Paged("curatorPositions", "orderBy: { balance: DESC }", $"holder {Positions.Fields}")),
                [Col("Holder", row => Account(row["holder"])), .. Positions.Columns]
            ),
            Panel.List(
                "reactions",
                "Reactions",
                "Nobody has reacted to it.",
                Within(
                    Query.Paged(
                        "spends",
                        "",
                        $"curator quantity isFree volume {TokenFields} ipfsMetadataHash metadata {{ comment }} "
                            + "likeTokenId blockTime txHash"
                    )
                ),
                Col("Curator", row => Account(row["curator"])),
                Col("Comment", row => Text(row["metadata"]["comment"]) ?? Text(row["ipfsMetadataHash"])),
                Col("Quantity", row => Number(row["quantity"])),
                Col("Paid", row => Paid(row, "volume")),
                Col("Like", row => Number(row["likeTokenId"])),
                Col("Time", row => Time(row["blockTime"])),
                Col("Transaction", row => Transaction(row["txHash"]))
            ) with
            {
                Note = "A comment is an IPFS document. Until it has been fetched, the text that points to it is shown.",
            },
            Transforms(),
            Registrations()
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

    private static Panel Transforms()
    {
        const string OfNft =
            "{ nftChainId: { eq: $nftChain }, nftAddress: { eq: $address }, nftId: { eq: $tokenId }, "
            + "registered: { eq: true } }";
        const string Fields = "transformId reactionId reactionPrice createdAt metadata { name }";
        return Panel.List(
            "on-sale",
            "Reactions made from it",
            null,
            Query.Paged("transforms", $"where: {{ source: {OfNft} }}", $"{Fields} {TokenFields}"),
            Col("Name", row => Text(row["metadata"]["name"])),
            Col("Transform", row => Id(row["transformId"])),
            Col("Reaction", row => Id(row["reactionId"])),
            Col("Since", row => Time(row["createdAt"])),
            Col("Price", row => Paid(row, "reactionPrice"))
        );
    }

    private static Panel Registrations() =>
        Panel.List(
            "registrations",
            "Registrations",
            null,
            Within(Query.Paged("registrations", "", "kind owner creators creatorBasisPoints blockTime")),
            Col("What", row => State(row["kind"])),
            Col("By", row => Account(row["owner"])),
            Col("Creators", Creators),
            Col("Time", row => Time(row["blockTime"]))
        );

    private static Words? Creators(Json registration)
    {
        var shares = registration["creators"]
            .Items.Zip(registration["creatorBasisPoints"].Items)
            .Where(creator => creator.Second.Whole > 0)
            .Select(creator => $"{creator.First.Text} ({BasisPoints(creator.Second)!.Plain})");
        return string.Join(", ", shares) is { Length: > 0 } text ? new(text) : null;
    }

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
                new("Source id", Id(nft["sourceId"])),
                new("Registered by", Account(registration["owner"])),
                new("First reaction", Time(nft["oldest"]["nodes"].First["blockTime"])),
                new("Last activity", Time(nft["activity"]["nodes"].First["blockTime"])),
            ]
        );
    }
}
