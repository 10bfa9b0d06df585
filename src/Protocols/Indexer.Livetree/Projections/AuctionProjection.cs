using static Indexer.Livetree.LivetreeContracts;

namespace Indexer.Livetree.Projections;

/// <summary>The marketplace. Its proceeds reach the treasury as a deposit, and are counted there alone.</summary>
internal static class AuctionProjection
{
    public static void Define(ProtocolBuilder builder)
    {
        builder.On<StartAuction>(Marketplace, Start);
        builder.On<PlaceBid>(Marketplace, Place);
        builder.On<EndAuction>(Marketplace, End);
        builder.On<RefundBid>(Marketplace, (refund, rows) =>
            rows.Edit(new Bid(refund.AuctionId, refund.BidId)).State = BidState.Withdrawn
        );
        builder.On<TransferToWinner>(Marketplace, Claim);
    }

    private static void Start(StartAuction start, IProjection rows)
    {
        var auction = rows.Edit(new Auction(start.AuctionId));
        auction.Collective = start.Manager;
        auction.NftContract = start.NftAddress;
        auction.TokenId = start.ItemId;
        auction.ProposalId = start.ProposalId;
        auction.StartedAt = rows.BlockTime;
        rows.Announce(LivetreeActivity.AuctionStarted, start.Manager, start.Manager.ToString());
    }

    // The bidder's own token runs before this log, and may have had the bid refunded or chosen already.
    private static void Place(PlaceBid bid, IProjection rows)
    {
        var auction = rows.Edit(new Auction(bid.AuctionId));
        auction.BidCount++;
        Token.Describe(rows, bid.BidToken);
        if (auction.WinBidId == bid.BidId)
            auction.Winner = bid.Buyer;

        var placed = rows.Edit(new Bid(bid.AuctionId, bid.BidId));
        placed.Buyer = bid.Buyer;
        placed.BidToken = bid.BidToken;
        placed.BidAmount = bid.BidAmount;
        placed.PlacedAt = rows.BlockTime;
        rows.Announce(
            LivetreeActivity.BidPlaced,
            bid.Buyer,
            auction.Collective.ToString(),
            bid.BidAmount,
            bid.BidToken
        );
    }

    // Bids count from 0, so only the closing state tells whether there is a winner.
    private static void End(EndAuction end, IProjection rows)
    {
        var auction = rows.Edit(new Auction(end.AuctionId));
        var isWon = (AuctionState)end.ClosingState is AuctionState.ClosedWithWinner or AuctionState.ClosedWinnerClaimed;
        var bid = isWon ? rows.Find(new Bid(end.AuctionId, end.WinBidId)) : null;
        auction.State = isWon ? (AuctionState)end.ClosingState : AuctionState.ClosedNoWinner;
        auction.WinBidId = isWon ? end.WinBidId : null;
        auction.Winner = bid?.Buyer;
        auction.EndedAt = rows.BlockTime;
        rows.Announce(
            LivetreeActivity.AuctionEnded,
            auction.Collective,
            auction.Collective.ToString(),
            bid?.BidAmount,
            bid?.BidToken,
            bid?.Buyer
        );
    }

    private static void Claim(TransferToWinner claim, IProjection rows)
    {
        var auction = rows.Edit(new Auction(claim.AuctionId));
        auction.State = AuctionState.ClosedWinnerClaimed;
        var bid = rows.Edit(new Bid(claim.AuctionId, claim.BidId));
        bid.State = BidState.Withdrawn;
        rows.Announce(
            LivetreeActivity.AuctionClaimed,
            claim.Winner,
            auction.Collective.ToString(),
            bid.BidAmount,
            bid.BidToken
        );
    }
}
