using Indexer.Livetree;

namespace Indexer.Api;

/// <summary>Livetree's types, and how they relate.</summary>
internal static class LivetreeSchema
{
    private const string InCoin = "chain_id";
    private const string InShares = "chain_id collective";

    public static void Define(Graph graph)
    {
        var collective = graph
            .Table<Collective>("collectives")
            .By(graph, "curator", "curatedCollectives")
            .By(graph, "creator", "createdCollectives")
            .BelongsTo(
                graph.Table<CollectiveFactory>("collectiveFactories"),
                "factory",
                "factory=address",
                "collectives"
            )
            .Sums("holder_count")
            .Sums("treasury_balance", InCoin);
        graph
            .Table<Holding>("holdings")
            .OfCollective(graph, "holdings")
            .By(graph, "holder", "holdings")
            .Sums("balance voting_power", InShares);
        graph.Table<HashtagRecord>("hashtags").OfCollective(graph, "hashtags", "target");
        graph
            .Table<CollectiveMint>("collectiveMints")
            .OfCollective(graph, "mints")
            .By(graph, "account", "collectiveMints");
        graph
            .Table<CollectiveTransfer>("collectiveTransfers")
            .OfCollective(graph, "transfers")
            .By(graph, "sender", "collectiveTransfersSent")
            .By(graph, "receiver", "collectiveTransfersReceived")
            .Sums("amount", InShares);
        graph
            .Table<BuyOut>("buyOuts")
            .OfCollective(graph, "buyOuts")
            .By(graph, "buyer", "buyOuts")
            .Sums("amount", InCoin);
        // A collective is a token too, though indexer.tokens does not list it.
        static Func<Leaf, Leaf> OrCollectives(string value) =>
            leaf =>
                leaf with
                {
                    Expression =
                        $"coalesce(({leaf.Expression}), (select {value} from {{livetree.collectives}} v where v.address = r.token and v.chain_id = r.chain_id and v.deployment = r.deployment))",
                };
        graph
            .Of<Activity>()
            .OfCollective(graph, "activity", "subject")
            .Changes("symbol", OrCollectives("v.symbol"))
            .Changes("decimals", OrCollectives("18"));
        DefineNfts(graph);
        DefineMarket(graph);
        DefineGovernance(graph);
        DefineTreasury(graph);
        LivetreeLeaderboards.Define(graph);

        const string targets =
            "(t.address, t.chain_id, t.deployment) in (select h.target, h.chain_id, h.deployment from {livetree.hashtags} h where";
        graph.Lookup(
            collective,
            "collective",
            "address hashtag",
            "A collective, by its address or by any hashtag that resolves to it, in the exact letter case. Under asOf, only its own hashtag finds it.",
            alias: new($"{targets} h.hashtag = p.hashtag)")
        );
        graph.Finds(
            collective,
            "collectives",
            $"{SearchSchema.Term} in (t.address, t.governor, t.nft_vault) or strpos(lower(t.hashtag), {SearchSchema.Term}) > 0 "
                + $"or {targets} {SearchSchema.Term} in (lower(h.hashtag), lower(ltrim(h.hashtag, '#'))))",
            "The collectives with this address, governor or vault, with this text in their hashtag, or that this hashtag resolves to."
        );
    }

    public static Entity OfCollective(this Entity entity, Graph graph, string? back, string column = "collective") =>
        entity.BelongsTo(graph.Of<Collective>(), "collective", $"{column}=address", back);

    private static void DefineNfts(Graph graph)
    {
        var contract = graph.Table<NftContract>("nftContracts").OfCollective(graph, "nftContracts");
        var nft = graph
            .Table<CollectiveNft>("collectiveNfts")
            .OfCollective(graph, "nfts")
            .By(graph, "owner", "collectiveNfts")
            .Describes(graph, "token_uri")
            .BelongsTo(contract, "nftContract", "contract=address", "nfts");
        graph.Table<License>("licenses").BelongsTo(contract, "nftContract", "contract=address", "licenses");
        graph
            .Table<CollectiveNftTransfer>("collectiveNftTransfers")
            .OfCollective(graph, "nftTransfers")
            .BelongsTo(nft, "nft", "contract token_id", "transfers");
    }

    private static void DefineMarket(Graph graph)
    {
        var offer = graph
            .Table<BuyInOffer>("buyInOffers")
            .OfCollective(graph, "buyInOffers")
            .By(graph, "buyer", "buyInOffers")
            .PaidIn(graph, "offer_token", "buyInOffers")
            .Sums("offer_amount", "chain_id offer_token")
            .Sums("buy_amount filled_amount", InShares);
        graph
            .Table<OfferChange>("offerChanges")
            .OfCollective(graph, "offerChanges")
            .PaidIn(graph, "offer_token", null)
            .BelongsTo(offer, "offer", "collective offer_key", "changes")
            .Sums("offer_amount", "chain_id offer_token")
            .Sums("filled_amount", InShares);
        var auction = graph
            .Table<Auction>("auctions")
            .OfCollective(graph, "auctions")
            .By(graph, "winner", "auctionsWon")
            .BelongsTo(graph.Of<CollectiveNft>(), "nft", "nft_contract=contract token_id", "auctions")
            .Sums("bid_count");
        var bid = graph
            .Table<Bid>("bids")
            .By(graph, "buyer", "bids")
            .PaidIn(graph, "bid_token", "bids")
            .BelongsTo(auction, "auction", "auction_id", "bids")
            .Sums("bid_amount", "chain_id bid_token");
        auction.BelongsTo(bid, "winningBid", "auction_id win_bid_id=bid_id", null);
    }

    private static void DefineGovernance(Graph graph)
    {
        var proposal = graph
            .Table<Proposal>("proposals")
            .OfCollective(graph, "proposals")
            .By(graph, "proposer", "proposals");
        graph
            .Table<Vote>("votes")
            .OfCollective(graph, "votes")
            .By(graph, "voter", "votes")
            .BelongsTo(proposal, "proposal", "governor proposal_id", "votes")
            .Sums("weight", InShares);
        graph.Of<Auction>().PairsWith(proposal, "proposal", "collective proposal_id", "auction");
    }

    private static void DefineTreasury(Graph graph)
    {
        var collective = graph.Of<Collective>();
        var treasury = graph
            .Table<TreasuryBalance>("treasuryBalances")
            .PairsWith(collective, "collective", "account=address", "treasury")
            .Sums("balance", InCoin);
        Entity Move<T>(string all, string back) =>
            graph
                .Table<T>(all)
                .OfCollective(graph, back, "account")
                .BelongsTo(treasury, "treasury", "account", back)
                .Sums("amount", InCoin);
        Move<TreasuryDeposit>("treasuryDeposits", "deposits").By(graph, "sender", "treasuryDeposits");
        Move<TreasuryWithdrawal>("treasuryWithdrawals", "withdrawals").By(graph, "receiver", "treasuryWithdrawals");
        Move<CashOut>("cashOuts", "cashOuts").By(graph, "holder", "cashOuts");

        const string description = "The treasury balance at the end of each block, in the native coin.";
        var candle = Candles.Define(
            graph,
            "BalanceCandle",
            "balance",
            Scalar.BigInt,
            "The sum of each block's net change, in or out."
        );
        treasury.HasCandles(graph, "balanceSeries", candle, Scalar.BigInt, description, BalancesOf("account"));
        collective.HasCandles(graph, "treasurySeries", candle, Scalar.BigInt, description, BalancesOf("address"));
    }

    // From the balance's own versions, since a real treasury may change one without a log of its own.
    private static string BalancesOf(string account) =>
        $"""
            select *, abs(after - before) as volume from (
              select b.block_number, b.block_time, b.block_number as place, coalesce(lag(v.balance) over (order by b.block_number), 0) as before, v.balance as after
              from (
                select chain_id, deployment, account, updated_block, balance from livetree.treasury_balances
                union all
                select chain_id, deployment, account, updated_block, balance from livetree.treasury_balances_past
              ) v
              join indexer.blocks b on b.chain_id = v.chain_id and b.block_number = v.updated_block
              where v.account = p.{account} and v.chain_id = p.chain_id and v.deployment = p.deployment
            ) versions
            """;
}
