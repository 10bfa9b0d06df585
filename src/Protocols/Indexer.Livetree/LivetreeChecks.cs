using System.Globalization;
using static Indexer.Livetree.LivetreeContracts;
using static Indexer.Livetree.LivetreeGetters;

namespace Indexer.Livetree;

/// <summary>What <c>verify</c> holds Livetree's tables against.</summary>
internal static class LivetreeChecks
{
    private static readonly Getter<BigInteger> VaultCount = new("vaultCount()");
    private static readonly Getter<BigInteger> TotalSupply = new("totalSupply()");
    private static readonly Getter<BigInteger> BalanceOf = new("balanceOf(address)");
    private static readonly Getter<BigInteger> VotesOf = new("getVotes(address)");
    private static readonly Getter<BigInteger> VotingDelay = new("votingDelay()");
    private static readonly Getter<BigInteger> VotingPeriod = new("votingPeriod()");
    private static readonly Getter<BigInteger> Threshold = new("proposalThreshold()");
    private static readonly Getter<BigInteger> Numerator = new("quorumNumerator()");
    private static readonly Getter<BigInteger> Snapshot = new("proposalSnapshot(uint256)");
    private static readonly Getter<BigInteger> Deadline = new("proposalDeadline(uint256)");
    private static readonly Getter<BigInteger> Quorum = new("quorum(uint256)");
    private static readonly Getter<BigInteger> PastVotes = new("getVotes(address,uint256)");
    private static readonly Getter<BigInteger> BidCount = new("auctionBidCount(uint256)");
    private static readonly Getter<Address> Owner = new("owner()");
    private static readonly Getter<Address> DelegateOf = new("delegates(address)");
    private static readonly Getter<Address> Resolve = new("ResolveURI(string)");
    private static readonly Getter<bool> HasVoted = new("hasVoted(uint256,address)");
    private static readonly Getter<bool> IsPaused = new("paused()");
    private static readonly Getter<byte> StateOf = new("state(uint256)");
    private static readonly Getter<Tally> TallyOf = new("proposalVotes(uint256)");
    private static readonly Getter<StoredOfferV2> OfferV2 = new("buyInOffers(string)");
    private static readonly Getter<StoredAuction> AuctionOf = new("auctions(uint256)");
    private static readonly Getter<StoredBid[]> BidsOf = new("auctionBidList(uint256)");

    public static void Define(ProtocolBuilder builder)
    {
        builder.Verify<CollectiveFactory>(CheckFactory);
        builder.Verify<TreasuryBalance>(
            (row, check) => check.Expect("balance", row.Balance, check.TreasuryBalanceOf(row.Account))
        );
        builder.Verify<Collective>(CheckCollective);
        builder.Verify<Holding>(CheckHolding);
        builder.Verify<HashtagRecord>(CheckHashtag);
        builder.Verify<NftContract>(CheckNftContract);
        builder.Verify<CollectiveNft>(CheckNft);
        builder.Verify<License>(CheckLicense);
        builder.Verify<BuyInOffer>(CheckOffer);
        builder.Verify<Auction>(CheckAuction);
        builder.Verify<Bid>(CheckBid);
        builder.Verify<Proposal>(CheckProposal);
        builder.Verify<Vote>(CheckVote);

        // Without the resolver no import is found.
        foreach (var factory in Factories)
            builder.Verify(
                new ContractTotal(Table.Of<Collective>(), factory, VaultCount)
                {
                    ContractColumn = "factory",
                    Needs = [Resolver],
                }
            );
        foreach (var manager in Managers)
            builder.Verify(
                new ContractTotal(Table.Of<Holding>(), manager, TotalSupply)
                {
                    ContractColumn = "collective",
                    Amount = "r.balance",
                }
            );
        builder.Verify(new ContractTotal(Table.Of<Auction>(), Marketplace, new("auctionCount()")));
    }

    private static void CheckFactory(CollectiveFactory row, IVerification check)
    {
        check.Want(row.Address, VaultCount);
        check.Expect("paused", row.Paused, check.Call(row.Address, IsPaused));
        if (check.Deployment.Find(Resolver) is not null)
            check.Expect("collective_count", row.CollectiveCount, check.Call(row.Address, VaultCount));
    }

    private static void CheckCollective(Collective row, IVerification check)
    {
        var manager = row.Address;
        check.ExpectCalls(
            manager,
            ("total_supply", row.TotalSupply, TotalSupply),
            ("buy_out_fee", row.BuyOutFee, BuyOutFeeOf)
        );
        check.ExpectCalls(
            manager,
            ("curator", row.Curator, CuratorOf),
            ("owner", row.Owner, Owner),
            ("governor", row.Governor, GovernorOf),
            ("nft_vault", row.NftVault, VaultOf)
        );
        check.ExpectCalls(
            row.Governor,
            ("voting_delay", row.VotingDelay, VotingDelay),
            ("voting_period", row.VotingPeriod, VotingPeriod),
            ("proposal_threshold", row.ProposalThreshold, Threshold),
            ("quorum_numerator", row.QuorumNumerator, Numerator)
        );
        check.Expect("name", row.Name, check.Call(manager, Name).ToString());
        check.Expect("symbol", row.Symbol, check.Call(manager, Symbol).ToString());
        check.Expect("hashtag", row.Hashtag, "#nft" + check.Call(manager, Name));
        check.Expect(
            "buy_in_manager",
            row.BuyInManager,
            row.Generation == 2 ? check.Call(manager, BuyInManagerOf) : null
        );
        check.Expect("address at vault_id", manager, check.Call(row.Factory, ManagerAt, row.VaultId));
    }

    private static void CheckHolding(Holding row, IVerification check)
    {
        check.Want(row.Collective, DelegateOf, row.Holder);
        check.Want(row.Collective, VotesOf, row.Holder);
        check.Expect("balance", row.Balance, check.Call(row.Collective, BalanceOf, row.Holder));
        check.Expect("delegate", row.Delegate, check.Call(row.Collective, DelegateOf, row.Holder).NullIfZero());
        check.Expect("voting_power", row.VotingPower, check.Call(row.Collective, VotesOf, row.Holder));
    }

    private static void CheckHashtag(HashtagRecord row, IVerification check)
    {
        if (row.HashtagBytes is not { } bytes)
            return;
        var text = new ChainText(bytes);
        check.Expect("hashtag", row.Hashtag, text.ToString());
        check.Expect("target", row.Target, check.Call(check.Deployment[Resolver], Resolve, text));
    }

    private static void CheckNftContract(NftContract row, IVerification check)
    {
        check.ExpectCalls(
            row.Address,
            ("collective", row.Collective, ManagerOf),
            ("rights_owner", row.RightsOwner, RightsOwnerOf)
        );
        check.Expect("license_url", row.LicenseUrl, check.Call(row.Address, LicenseOf).Url.ToString());
        check.Expect("license_count", row.LicenseCount, check.Call(row.Address, Licenses).All.Count);
    }

    private static void CheckNft(CollectiveNft row, IVerification check)
    {
        // The getters of an unwrapped token revert.
        if (row.Owner.IsZero)
        {
            check.Expect(
                "owner",
                row.Owner,
                check.TryCall(row.Contract, NftOwner, out var holder, row.TokenId) ? holder : Address.Zero
            );
            return;
        }
        check.Want(row.Contract, TokenUri, row.TokenId);
        var owner = check.Call(row.Contract, NftOwner, row.TokenId);
        check.Expect("owner", row.Owner, owner);
        check.Expect("in_vault", row.InVault, owner == check.Call(row.Contract, VaultOf));
        check.Expect("token_uri", row.TokenUri, check.Call(row.Contract, TokenUri, row.TokenId).ToString());
        check.Expect(
            "royalty_basis_points",
            row.RoyaltyBasisPoints,
            check.RoyaltyBasisPoints(row.Contract, row.TokenId)
        );
    }

    private static void CheckLicense(License row, IVerification check)
    {
        var all = check.Call(row.Contract, Licenses).All;
        var theirs = all.ElementAtOrDefault((int)row.LicenseIndex);
        check.Expect("url", row.Url, theirs?[0].ToString());
        check.Expect(
            "set_at",
            row.SetAt.ToUnixTimeSeconds().ToString(CultureInfo.InvariantCulture),
            theirs?[1].ToString()
        );
        check.Expect("is_current", row.IsCurrent, row.LicenseIndex == all.Count - 1);
    }

    private static void CheckOffer(BuyInOffer row, IVerification check)
    {
        var id = new ChainText(row.OfferIdBytes);
        var theirs =
            row.Generation == 2
                ? check.Call(check.Call(row.Collective, BuyInManagerOf), OfferV2, id)
                : StoredOfferV2.From(check.Call(row.Collective, OfferV1, id));
        check.Expect("offer_id", row.OfferId, theirs.OfferId.ToString());
        check.Expect("state", row.State, (OfferState)theirs.State);
        check.Expect("buyer", row.Buyer, theirs.Buyer);
        check.Expect("buy_amount", row.BuyAmount, theirs.BuyAmount);
        check.Expect("offer_amount", row.OfferAmount, theirs.OfferAmount);
        check.Expect("offer_token", row.OfferToken, theirs.OfferToken);
        check.Expect("expiry", row.Expiry, theirs.Expiry);
    }

    private static void CheckAuction(Auction row, IVerification check)
    {
        var marketplace = check.Deployment[Marketplace];
        check.Want(marketplace, BidCount, row.AuctionId);
        var theirs = check.Call(marketplace, AuctionOf, row.AuctionId);
        check.Expect("collective", row.Collective, theirs.Manager);
        check.Expect("nft_contract", row.NftContract, theirs.NftAddress);
        check.Expect("token_id", row.TokenId, theirs.ItemId);
        check.Expect("proposal_id", row.ProposalId, theirs.ProposalId);
        check.Expect("state", row.State, (AuctionState)theirs.State);
        check.Expect("winner", row.Winner, theirs.Winner.NullIfZero());
        check.Expect("win_bid_id", row.WinBidId, theirs.Winner.IsZero ? null : theirs.WinBidId);
        check.Expect("started_at", row.StartedAt.ToUnixTimeSeconds(), theirs.Timestamp);
        check.Expect("bid_count", row.BidCount, check.Call(marketplace, BidCount, row.AuctionId));
    }

    private static void CheckBid(Bid row, IVerification check)
    {
        var theirs = check
            .Call(check.Deployment[Marketplace], BidsOf, row.AuctionId)
            .Where((_, index) => index == row.BidId)
            .FirstOrDefault();
        check.Expect("buyer", row.Buyer, theirs?.Buyer);
        check.Expect("bid_token", row.BidToken, theirs?.BidToken);
        check.Expect("bid_amount", row.BidAmount, theirs?.BidAmount);
        check.Expect("state", row.State, (BidState?)theirs?.State);
        check.Expect("placed_at", row.PlacedAt.ToUnixTimeSeconds(), theirs?.Timestamp);
    }

    private static void CheckProposal(Proposal row, IVerification check)
    {
        check.Want(row.Governor, TallyOf, row.ProposalId);
        check.Want(row.Governor, Snapshot, row.ProposalId);
        check.Want(row.Governor, Deadline, row.ProposalId);
        var state = (ProposalState)check.Call(row.Governor, StateOf, row.ProposalId);
        var tally = check.Call(row.Governor, TallyOf, row.ProposalId);
        check.Expect("state", row.State, state);
        check.Expect("for_votes", row.ForVotes, tally.For);
        check.Expect("against_votes", row.AgainstVotes, tally.Against);
        check.Expect("abstain_votes", row.AbstainVotes, tally.Abstain);
        check.Expect("start_block", row.StartBlock, check.Call(row.Governor, Snapshot, row.ProposalId));
        check.Expect("end_block", row.EndBlock, check.Call(row.Governor, Deadline, row.ProposalId));

        // The governor refuses a start block that has not passed, as a pending or canceled proposal may have.
        if (state is not (ProposalState.Pending or ProposalState.Canceled))
            check.Expect("quorum", row.Quorum, check.Call(row.Governor, Quorum, row.StartBlock));
    }

    private static void CheckVote(Vote row, IVerification check)
    {
        check.Want(row.Governor, Snapshot, row.ProposalId);
        check.Expect("has_voted", true, check.Call(row.Governor, HasVoted, row.ProposalId, row.Voter));
        check.Expect(
            "weight",
            row.Weight,
            check.Call(row.Governor, PastVotes, row.Voter, check.Call(row.Governor, Snapshot, row.ProposalId))
        );
    }

    private sealed record Tally(BigInteger Against, BigInteger For, BigInteger Abstain);

    private sealed record StoredOfferV2(
        ChainText OfferId,
        BigInteger OfferAmount,
        BigInteger BuyAmount,
        BigInteger Expiry,
        byte State,
        Address Buyer,
        Address OfferToken
    )
    {
        // Generation 1 has an unused state between pending and accepted.
        public static StoredOfferV2 From(StoredOfferV1 offer) =>
            new(
                offer.OfferId,
                offer.OfferAmount,
                offer.BuyAmount,
                offer.Expiry,
                (byte)Math.Max(offer.State - 1, 0),
                offer.Buyer,
                offer.OfferToken
            );
    }

    private sealed record StoredAuction(
        Address NftAddress,
        BigInteger ItemId,
        Address Manager,
        BigInteger WinBidId,
        Address Winner,
        BigInteger ProposalId,
        byte State,
        BigInteger Timestamp
    );

    private sealed record StoredBid(
        Address Buyer,
        Address BidToken,
        BigInteger BidAmount,
        byte State,
        BigInteger Timestamp
    );
}
