using static Indexer.Explorer.Livetree.CollectivePage;
using static Indexer.Explorer.Pages.Read;

namespace Indexer.Explorer.Livetree;

/// <summary>The lists on a collective's page.</summary>
internal static class CollectivePanels
{
    private const string OfCollective = "{ collectiveAddress: { eq: $address }, chainId: { eq: $chain } }";

    public static Panel[] Vault() =>
        [
            Panel.List(
                "vault",
                "Vault contents",
                "Its vault is empty.",
                Within(
                    Query.Paged(
                        "nfts",
                        "where: { inVault: { eq: true } }",
                        "tokenId contract rightsOwner licenseUrl tokenUri royaltyBasisPoints wrappedContract "
                            + "wrappedTokenId metadata { name }"
                    )
                ),
                Col("Item", row => new Hex(row["tokenId"].Text)),
                Col("Contract", row => Contract(row["contract"])),
                Col("Rights owner", row => Account(row["rightsOwner"])),
                Col("Content", row => Text(row["metadata"]["name"]) ?? Text(row["tokenUri"])),
                Col("Wraps", Wrapped),
                Col("Royalty", row => BasisPoints(row["royaltyBasisPoints"])),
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

    public static Panel[] Market(Unit shares) =>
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

    public static Panel[] Governance(Unit votes) =>
        [
            Panel.List(
                "proposals",
                "Proposals",
                "Nothing has been proposed.",
                Within(
                    Query.Paged(
                        "proposals",
                        "orderBy: { createdAt: DESC }",
                        "chainId kind description receiver amount price licenseUrl tokenId feeRefundedAt "
                            + "state forVotes againstVotes abstainVotes quorum"
                    )
                ),
                Col("Proposal", row => Text(row["description"]) ?? new Words(Format.Sentence(row["kind"].Text))),
                Col("Asks to", Request),
                Col("State", row => State(row["state"])),
                Col("Tally", Tally),
                Col("For", row => Amount(row["forVotes"], votes)),
                Col("Abstain", row => Amount(row["abstainVotes"], votes)),
                Col("Against", row => Amount(row["againstVotes"], votes)),
                Col("Quorum", row => Amount(row["quorum"], votes))
            ) with
            {
                Note =
                    "A tally shows the votes for, abstaining and against. "
                    + "The first two must reach the mark, which is the quorum.",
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

    public static Panel Upgrades() =>
        Panel.List(
            "upgrades",
            "Upgrades",
            null,
            Within(Query.Paged("upgrades", "", "contractKind contract logic blockTime")),
            Col("Of", row => Text(row["contractKind"])),
            Col("Contract", row => Contract(row["contract"])),
            Col("New code", row => Contract(row["logic"])),
            Col("Time", row => Time(row["blockTime"]))
        );

    private static Words? Wrapped(Json nft) =>
        nft["wrappedContract"].IsNull ? null : new($"#{nft["wrappedTokenId"].Text} of {nft["wrappedContract"].Text}");

    private static Words? Request(Json proposal)
    {
        string[] arguments = ["amount", "price", "licenseUrl", "tokenId"];
        if (arguments.All(argument => proposal[argument].IsNull))
            return null;

        var receiver = Format.Short(proposal["receiver"].Text);
        var refund = proposal["feeRefundedAt"].IsNull ? "" : " (refunded)";
        string InCoins(string field) => $"{Coins(proposal, field)!.Rounded} {Chains.Coin(proposal["chainId"]).Symbol}";
        return new(
            proposal["kind"].Text switch
            {
                "CLAIM_ROYALTY" => $"Pay {InCoins("amount")} to {receiver}",
                "SET_BUY_OUT_PRICE" => $"Set the buy-out price to {InCoins("price")}",
                "BUY_OUT" => $"Make {receiver} curator for {InCoins("price")}{refund}",
                "SET_LICENSE" => $"Use the licence {proposal["licenseUrl"].Text}",
                "NFT_SALE" => $"Auction item {Format.Short(proposal["tokenId"].Text)}",
                "UPDATE_QUORUM_NUMERATOR" => $"Set the quorum to {proposal["amount"].Text}%",
                _ => $"Require {Format.Exact(proposal["amount"].Whole, 18)} votes to propose",
            }
        );
    }

    private static Meter Tally(Json proposal)
    {
        var yes = proposal["forVotes"].Whole;
        var abstain = proposal["abstainVotes"].Whole;
        var no = proposal["againstVotes"].Whole;
        var quorum = proposal["quorum"].Whole;
        var whole = BigInteger.Max(yes + abstain + no, quorum);
        return new(
            yes + abstain >= quorum ? "Quorum met" : "No quorum",
            [Format.Share(yes, whole), Format.Share(abstain, whole), Format.Share(no, whole)],
            Format.Share(quorum, whole)
        );
    }
}
