using static Indexer.Explorer.Pages.Read;

namespace Indexer.Explorer.Rara;

internal static class RaraBoards
{
    public static Board Nfts { get; } =
        new(
            "nfts",
            "Trending NFTs",
            "trendingNfts",
            ["HOT", "REACTIONS", "CURATORS"],
            "volume",
            $"{NftFields} reactionCount curatorCount",
            Col("NFT", row => Nft(row["nft"])),
            Counted("Reactions", "reactionCount"),
            Counted("Curators", "curatorCount")
        );

    public static Board Curators { get; } =
        new(
            "curators",
            "Top curators",
            "topCurators",
            ["REACTIONS", "NFTS"],
            "volume",
            "curator reactionCount nftCount",
            Col("Curator", row => Account(row["curator"])),
            Counted("Reactions", "reactionCount"),
            Counted("NFTs", "nftCount")
        );

    public static Board[] All { get; } =
    [
        Nfts,
        Curators,
        new(
            "makers",
            "Top makers",
            "topMakers",
            ["SALES"],
            "earnings",
            "maker saleCount",
            Col("Maker", row => Account(row["maker"])),
            Counted("Sales", "saleCount")
        ),
        new(
            "creators",
            "Top creators",
            "topCreators",
            ["REWARDS"],
            "earnings",
            "owner rewardCount",
            Col("Creator", row => Account(row["owner"])),
            Counted("Cuts", "rewardCount")
        ),
        new(
            "referrers",
            "Top referrers",
            "topReferrers",
            ["REWARDS"],
            "earnings",
            "owner rewardCount",
            Col("Referrer", row => Account(row["owner"])),
            Counted("Referrals", "rewardCount")
        ),
        new(
            "earners",
            "Top earners",
            "topEarners",
            [],
            "earnings",
            "owner",
            Col("Account", row => Account(row["owner"]))
        ),
        new(
            "reactions",
            "Most used reactions",
            "topReactions",
            [],
            null,
            $"reactionId spendCount reaction {{ transform {{ source {{ {NftFields} }} }} }}",
            Col("Made from", row => Nft(row["reaction"]["transform"]["source"]["nft"])),
            Col("Reaction", row => new Hex(row["reactionId"].Text)),
            Counted("Uses", "spendCount")
        ),
    ];
}
