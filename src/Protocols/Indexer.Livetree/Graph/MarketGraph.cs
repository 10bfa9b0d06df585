namespace Indexer.Livetree.Graph;

/// <summary>Buy-in offers, auctions and bids.</summary>
internal static class MarketGraph
{
    public static void Define(GraphBuilder graph)
    {
        DefineOffers(graph);
        DefineAuctions(graph);
    }

    private static void DefineOffers(GraphBuilder graph)
    {
        graph.Table<AutoSale>("autoSales").OnePerCollective("autoSale");
        var offers = graph
            .Table<BuyInOffer>("buyInOffers")
            .OfCollective("buyInOffers")
            .By(row => row.Buyer, "buyInOffers")
            .PaidIn(row => row.OfferToken, "buyInOffers")
            .Sums(row => row.OfferAmount, per: row => new { row.ChainId, row.OfferToken })
            .Sums(row => new { row.BuyAmount, row.FilledAmount }, per: row => new { row.ChainId, row.Collective });
        graph
            .Table<OfferChange>("offerChanges")
            .OfCollective("offerChanges")
            .PaidIn(row => row.OfferToken)
            .BelongsTo(
                offers,
                "offer",
                (row, offer) => row.Collective == offer.Collective && row.OfferKey == offer.OfferKey,
                "changes"
            )
            .Sums(row => row.OfferAmount, per: row => new { row.ChainId, row.OfferToken })
            .Sums(row => row.FilledAmount, per: row => new { row.ChainId, row.Collective });
    }

    private static void DefineAuctions(GraphBuilder graph)
    {
        var auctions = graph
            .Table<Auction>("auctions")
            .OfCollective("auctions")
            .By(row => row.Winner, "auctionsWon")
            .BelongsTo(
                graph.Of<CollectiveNft>(),
                "nft",
                (row, nft) => row.NftContract == nft.Contract && row.TokenId == nft.TokenId,
                "auctions"
            )
            .Sums(row => row.BidCount);
        var bids = graph
            .Table<Bid>("bids")
            .By(row => row.Buyer, "bids")
            .PaidIn(row => row.BidToken, "bids")
            .BelongsTo(auctions, "auction", (row, auction) => row.AuctionId == auction.AuctionId, "bids")
            .Sums(row => row.BidAmount, per: row => new { row.ChainId, row.BidToken });
        auctions.BelongsTo(bids, "winningBid", (row, bid) =>
            row.AuctionId == bid.AuctionId && row.WinBidId == bid.BidId
        );
    }
}
