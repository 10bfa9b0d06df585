namespace Indexer.Livetree;

// Factory. Mint's fields are misnamed: Token is the NFT contract, Id its token id, Vault the manager and Owner the
// creator.
internal sealed record Mint(
    [Indexed] Address Token,
    BigInteger Id,
    Address Vault,
    BigInteger VaultId,
    Address Owner,
    Address BuyerAddress,
    BigInteger BuyerNumberofERC20
);

[EventName("MintNFT")]
internal sealed record MintNft([Indexed] Address Token, [Indexed] BigInteger ItemId, [Indexed] Address Owner);

internal sealed record Paused(Address Account);

internal sealed record Unpaused(Address Account);

// Livetree's own proxies, and those of ERC-1967
internal sealed record ProxyLogicUpdate([Indexed] Address PrevAddr, [Indexed] Address NewAddr);

internal sealed record Upgraded([Indexed] Address Implementation);

// Resolver
[EventName("HashtagNFTCollectiveRecord")]
internal sealed record HashtagRegistered([Indexed("string")] Hash Uri, Address ContractAddr, BigInteger TokenId);

// Manager
internal sealed record DelegateChanged(
    [Indexed] Address Delegator,
    [Indexed] Address FromDelegate,
    [Indexed] Address ToDelegate
);

internal sealed record DelegateVotesChanged(
    [Indexed] Address Delegate,
    BigInteger PreviousBalance,
    BigInteger NewBalance
);

internal sealed record BuyOutFee([Indexed] Address Entity, [Indexed] BigInteger Amount);

internal sealed record SetBuyOutAmount(BigInteger Amount);

[EventName("BuyOut")]
internal sealed record BoughtOut([Indexed] Address Buyer, BigInteger Amount);

// Buy-in manager
internal sealed record MakeBuyInOffer(
    ChainText OfferId,
    [Indexed] Address Buyer,
    BigInteger BuyAmount,
    BigInteger OfferAmount,
    BigInteger Expiry,
    Address OfferToken
);

internal sealed record AcceptBuyInOffer(ChainText OfferId, [Indexed] Address Seller);

internal sealed record RefundBuyInOffer(ChainText OfferId, [Indexed] Address Buyer);

// Marketplace
[EventName("StartNFTAuction")]
internal sealed record StartAuction(
    [Indexed] BigInteger AuctionId,
    [Indexed] Address NftAddress,
    BigInteger ItemId,
    [Indexed] Address Manager,
    BigInteger ProposalId
);

[EventName("EndNFTAuction")]
internal sealed record EndAuction([Indexed] BigInteger AuctionId, byte ClosingState, BigInteger WinBidId);

internal sealed record PlaceBid(
    [Indexed] BigInteger AuctionId,
    BigInteger BidId,
    [Indexed] Address Buyer,
    Address BidToken,
    BigInteger BidAmount
);

internal sealed record RefundBid([Indexed] BigInteger AuctionId, BigInteger BidId);

[EventName("TransferNFTToWinner")]
internal sealed record TransferToWinner([Indexed] BigInteger AuctionId, BigInteger BidId, [Indexed] Address Winner);

// Treasury
internal sealed record Deposit(Address SenderAddr, Address[] TokenAddresses, BigInteger[] TokenRoyalties);

internal sealed record Withdraw(Address SenderAddr, Address Receiver, BigInteger Amount, Address TokenAddr);

[EventName("CashOut")]
internal sealed record CashedOut(
    [Indexed] Address Account,
    [Indexed] Address TokenAddr,
    BigInteger BurnedAmount,
    BigInteger Amount
);

// Governor, with OpenZeppelin's field names
internal sealed record ProposalCreated(
    BigInteger ProposalId,
    Address Proposer,
    Address[] Targets,
    BigInteger[] Values,
    ChainText[] Signatures,
    byte[][] Calldatas,
    BigInteger StartBlock,
    BigInteger EndBlock,
    ChainText Description
);

internal sealed record VoteCast(
    [Indexed] Address Voter,
    BigInteger ProposalId,
    byte Support,
    BigInteger Weight,
    ChainText Reason
);

internal sealed record ProposalCanceled(BigInteger ProposalId);

internal sealed record ProposalExecuted(BigInteger ProposalId);

internal sealed record VotingDelaySet(BigInteger OldVotingDelay, BigInteger NewVotingDelay);

internal sealed record VotingPeriodSet(BigInteger OldVotingPeriod, BigInteger NewVotingPeriod);

internal sealed record ProposalThresholdSet(BigInteger OldProposalThreshold, BigInteger NewProposalThreshold);

internal sealed record QuorumNumeratorUpdated(BigInteger OldQuorumNumerator, BigInteger NewQuorumNumerator);
