using static Indexer.Explorer.Pages.Read;

namespace Indexer.Explorer.Rara;

internal sealed class RaraSection : Section
{
    public override IEnumerable<(string Route, Func<Visit, Task<Page>> Build)> Routes =>
        [("/nft/{chain}/{address}/{tokenId}", NftPage.BuildAsync)];

    public override IEnumerable<Board> Boards => RaraBoards.All;

    public override IEnumerable<Panel> AccountPanels =>
        [
            new Panel(
                "portfolio",
                "Portfolio",
                AccountPage.Within(
                    $"curatorPositions(includeEmpty: true) {{ aggregates {{ by {{ {TokenFields} }} "
                        + "sum { costBasis value realizedGain } } }"
                ),
                data =>
                    Table.Of(
                        data["account"]["curatorPositions"]["aggregates"].Items,
                        [
                            Col("Paid in", group => new Words(UnitOf(group["by"]["token"]).Symbol)),
                            .. Positions.Gains(group => group["sum"], group => group["by"]["token"]),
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
                AccountPage.Within(
                    Query.Paged(
                        "curatorPositions",
                        "orderBy: { updatedBlock: DESC }",
                        $"{NftFields} {Positions.Fields}"
                    )
                ),
                [Col("NFT", row => Nft(row["nft"])), .. Positions.Columns]
            ),
            Panel.List(
                "rewards",
                "Claimable rewards",
                "It has earned no rewards.",
                AccountPage.Within(
                    Query.Paged(
                        "rewardBalances",
                        "includeEmpty: true",
                        $"chainId claimable earnedAsMaker earnedAsCreator earnedAsReferrer earned {TokenFields}"
                    )
                ),
                Col("Chain", Chain),
                Col("Claimable", row => Paid(row, "claimable")),
                Col("As maker", row => Paid(row, "earnedAsMaker")),
                Col("As creator", row => Paid(row, "earnedAsCreator")),
                Col("As referrer", row => Paid(row, "earnedAsReferrer")),
                Col("Ever earned", row => Paid(row, "earned"))
            ),
            Panel
                .List(
                    "owner-rewards",
                    "Claimable as an NFT's owner",
                    "No curator tokens are set aside for its NFTs.",
                    AccountPage.Within(
                        Query.Paged("takerRewards", "", $"{NftFields} claimable sellQuote {{ refund }} {TokenFields}")
                    ),
                    Col("NFT", row => Nft(row["nft"])),
                    Col("Curator tokens", row => Amount(row["claimable"], CuratorTokens)),
                    Col("Sells for", row => Amount(row["sellQuote"]["refund"], UnitOf(row["token"])))
                )
                .Sized(Width.Full, 5),
        ];

    public override IEnumerable<Panel> SearchPanels =>
        [
            Panel.List(
                "nfts",
                "Curated NFTs of this contract",
                null,
                SearchPage.Within(
                    Query.Paged(
                        "reactedNfts",
                        "orderBy: { reactionCount: DESC }",
                        $"{NftFields} reactionCount curatorCount"
                    )
                ),
                Col("NFT", row => Nft(row["nft"])),
                Col("Reactions", row => Number(row["reactionCount"])),
                Col("Curators", row => Number(row["curatorCount"]))
            ),
            Panel.List(
                "registered",
                "Registered NFTs of this contract",
                null,
                SearchPage.Within(Query.Paged("registeredNfts", "", $"{NftFields} owner")),
                Col("NFT", row => Nft(row["nft"])),
                Col("Registered by", row => Account(row["owner"]))
            ),
        ];
}
