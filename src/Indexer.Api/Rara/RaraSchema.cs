using Indexer.Rara;

namespace Indexer.Api;

/// <summary>RARA's types, and how they relate.</summary>
internal static class RaraSchema
{
    private const string InToken = "chain_id payment_token";
    private const string OfCuratorToken = "chain_id deployment curator_token_id";
    private const string SamePosition =
        "g.curator_token_id = r.curator_token_id and g.holder = r.holder and g.chain_id = r.chain_id and g.deployment = r.deployment";

    public static void Define(Graph graph)
    {
        var nft = graph.Record<Nft>(
            "An NFT on any chain, with what RARA knows of it. Callers name it unchecked, so it need not exist."
        );
        graph.Entry(nft, "nft");
        DefineRegistry(graph);
        DefineCurves(graph);
        DefineReactions(graph);
        DefineRewards(graph);
        DefineBridge(graph);
        RaraPrices.Define(graph);
        RaraLeaderboards.Define(graph);

        nft.Relates(
            graph.Of<Activity>(),
            "activity",
            Arity.Many,
            new("t.subject = p.chain_id::text || ':' || p.address || ':' || p.token_id::text")
        );
        var activity = graph.Of<Activity>();
        var subject = Field.Of<Node>("nft", nft.Name, "The subject, if it is an NFT.", item =>
            item.Text("subject")?.Split(':') is [var chain, var address, var id]
                ? Node.Of(item.AsOf, ("chain_id", chain), ("address", address), ("token_id", id))
                : null
        );
        activity.With(subject with { Needs = [activity["subject"]] });
        graph.Finds(
            graph.Of<NftReactionTotal>(),
            "reactedNfts",
            $"t.nft_address = {SearchSchema.Term}",
            "The NFTs of this contract that have had a reaction."
        );
        graph.Finds(
            graph.Of<RegisteredNft>(),
            "registeredNfts",
            $"t.nft_address = {SearchSchema.Term}",
            "The registered NFTs of this contract."
        );
    }

    /// <summary>Relates a row to the NFT that its three columns name.</summary>
    public static Entity OfNft(this Entity entity, Graph graph, string? back) =>
        entity.BelongsTo(graph.Of<Nft>(), "nft", "nft_chain_id=chain_id nft_address=address nft_id=token_id", back);

    private static void DefineRegistry(Graph graph)
    {
        var source = graph
            .Table<RegisteredNft>("registeredNfts")
            .OfNft(graph, "registeredNfts")
            .By(graph, "owner", "registeredNfts")
            .Describes(graph, "ipfs_metadata_hash");
        var transform = graph
            .Table<Transform>("transforms")
            .BelongsTo(source, "source", "source_id", "transforms")
            .Describes(graph, "ipfs_metadata_hash");
        graph
            .Table<Registration>("registrations")
            .OfNft(graph, "registrations")
            .By(graph, "owner", "registrations")
            .BelongsTo(source, "source", "source_id", "registrations")
            .BelongsTo(transform, "transform", "transform_id", "registrations");
        graph
            .Table<DispatcherGrant>("dispatchers")
            .By(graph, "account", "dispatchers")
            .By(graph, "dispatcher", "dispatchesFor");
        graph.Table<Parameters>("raraParameters", "RaraParameters").PaidIn(graph, "payment_token", null);
    }

    private static void DefineCurves(Graph graph)
    {
        var token = graph
            .Table<CuratorToken>("curatorTokens")
            .OfNft(graph, "curatorTokens")
            .PaidIn(graph, "payment_token", "curatorTokens");
        var vault = graph.Table<CuratorVault>("curatorVaults");
        var curve = graph
            .Table<Curve>("curves")
            .OfNft(graph, "curves")
            .PaidIn(graph, "payment_token", "curves")
            .BelongsTo(token, "curatorToken", "curator_token_id", "curves")
            .BelongsTo(vault, "curatorVault", "vault", "curves")
            .Sums("reserves", InToken)
            .Sums("supply", OfCuratorToken);

        var gain = Core.Table.Of<PositionGain>();
        var position = graph
            .Table<CuratorPosition>("curatorPositions")
            .Borrows(token, "curator_token_id", "nft_chain_id nft_address nft_id payment_token")
            .Computes(
                "value",
                Scalar.BigInt,
                $"select g.value from {{{gain.Name}}} g where {SamePosition}",
                gain[nameof(PositionGain.Value)].Description,
                nullable: true
            )
            .Computes(
                "unrealized_gain",
                Scalar.BigInt,
                $"select g.unrealized_gain from {{{gain.Name}}} g where {SamePosition}",
                gain[nameof(PositionGain.UnrealizedGain)].Description,
                nullable: true
            )
            .OfNft(graph, "curatorPositions")
            .By(graph, "holder", "curatorPositions")
            .PaidIn(graph, "payment_token", null)
            .BelongsTo(token, "curatorToken", "curator_token_id", "positions")
            .Sums("cost_basis value realized_gain unrealized_gain", InToken)
            .Sums("balance", OfCuratorToken);
        graph.Table<PositionCount>("curatorPositionCounts", "CuratorPositionCount").Sums("positions");
        // A chain that the first projection wrote has no count until it is rebuilt.
        position.KeptCount =
            $"select sum(positions) from {{rara.position_counts}} n where not exists (select from {Catalog.Chains} where 'rara:1' = any(projections))";
        curve.Relates(
            position,
            "positions",
            Arity.Many,
            Link.On(curve, position, "curator_token_id"),
            "Who holds its curator token, whichever vault issued their tokens."
        );

        var quote = graph
            .Table<SellQuote>("sellQuotes")
            .By(graph, "holder", "sellQuotes")
            .BelongsTo(curve, "curve", "curator_token_id vault", "sellQuotes")
            .BelongsTo(position, "position", "curator_token_id holder", null);
        position.Relates(quote, "sellQuotes", Arity.Few, Link.On(position, quote, "curator_token_id holder"));

        var takerReward = graph
            .Table<TakerReward>("takerRewards")
            .Claimable()
            .OfNft(graph, "takerRewards")
            .PaidIn(graph, "payment_token", null)
            .PairsWith(curve, "curve", "curator_token_id vault", "takerReward")
            .Sums("balance claimable earned claimed", OfCuratorToken);
        takerReward.Relates(
            quote,
            "sellQuote",
            Arity.One,
            Link.On(takerReward, quote, "curator_token_id vault deployment=holder")
        );
        graph
            .Of<Accounts.Account>()
            .Relates(
                takerReward,
                "takerRewards",
                Arity.Many,
                new(
                    """
                    (t.nft_id, t.nft_address, t.nft_chain_id, t.chain_id, t.deployment) in (
                      select n.nft_id, n.nft_address, n.nft_chain_id, n.chain_id, n.deployment from {rara.registered_nfts} n where n.owner = p.address and n.registered)
                    """
                ),
                "The taker rewards of the NFTs that it has registered."
            );

        graph
            .Table<Sale>("sales")
            .OfNft(graph, "sales")
            .By(graph, "seller", "sales")
            .PaidIn(graph, "payment_token", null)
            .BelongsTo(curve, "curve", "curator_token_id vault", "sales")
            .BelongsTo(position, "position", "curator_token_id seller=holder", "sales")
            .Sums("refund", InToken)
            .Sums("tokens", OfCuratorToken);
        graph
            .Table<Withdrawal>("takerWithdrawals", "TakerWithdrawal")
            .OfNft(graph, "takerWithdrawals")
            .By(graph, "owner", "takerWithdrawals")
            .PaidIn(graph, "payment_token", null)
            .BelongsTo(curve, "curve", "curator_token_id vault", "takerWithdrawals")
            .Sums("refund owner_amount creator_amount", InToken)
            .Sums("tokens", OfCuratorToken);
        graph
            .Table<CuratorTransfer>("curatorTransfers")
            .By(graph, "sender", "curatorTransfersSent")
            .By(graph, "receiver", "curatorTransfersReceived")
            .BelongsTo(token, "curatorToken", "curator_token_id", "transfers")
            .Sums("tokens", OfCuratorToken);
    }

    private static void DefineReactions(Graph graph)
    {
        var reaction = graph
            .Table<Reaction>("reactions")
            .PaidIn(graph, "payment_token", "reactions")
            .BelongsTo(graph.Of<Transform>(), "transform", "transform_id", "reactions")
            .Sums("sold_quantity spent_quantity spend_count");
        graph
            .Table<ReactionBalance>("reactionBalances")
            .By(graph, "holder", "reactionBalances")
            .BelongsTo(reaction, "reaction", "reaction_id", "balances")
            .Sums("balance");
        graph
            .Table<Purchase>("reactionPurchases", "ReactionPurchase")
            .By(graph, "buyer", "reactionPurchases")
            .PaidIn(graph, "payment_token", null)
            .BelongsTo(reaction, "reaction", "reaction_id", "purchases")
            .Sums("quantity")
            .Sums("amount", InToken);
        // The NFT's columns add nothing to the meaning of a link to a curve or a position, but they are indexed.
        graph
            .Table<Spend>("spends")
            .OfNft(graph, "spends")
            .By(graph, "curator", "spends")
            .PaidIn(graph, "payment_token", "spends")
            .Describes(graph, "ipfs_metadata_hash")
            .BelongsTo(reaction, "reaction", "reaction_id", "spends")
            .BelongsTo(graph.Of<Curve>(), "curve", "curator_token_id vault nft_id nft_address", "spends")
            .BelongsTo(graph.Of<CuratorPosition>(), "position", "curator_token_id curator=holder", "spends")
            .Sums("quantity")
            .Sums("volume curator_payment taker_payment", InToken)
            .Sums("curator_tokens taker_tokens", OfCuratorToken);

        const string totals = "paid_count paid_quantity free_count free_quantity reaction_count";
        graph.Table<NftReactionTotal>("nftReactionTotals").OfNft(graph, "reactionTotals").Sums(totals);
        graph
            .Table<NftVolume>("nftVolumes")
            .OfNft(graph, "volumes")
            .PaidIn(graph, "payment_token", null)
            .Sums("volume", InToken);
        graph
            .Table<SpendTotal>("spendTotals")
            .PaidIn(graph, "payment_token", "spendTotals")
            .Sums(totals)
            .Sums("volume", InToken);
        graph.Table<CuratorReactionTotal>("curatorReactionTotals").By(graph, "curator", "reactionTotals").Sums(totals);
        graph
            .Table<CuratedNft>("curatedNfts")
            .OfNft(graph, "curators")
            .By(graph, "curator", "curatedNfts")
            .Sums("reaction_count");
        var likeContract = graph.Table<LikeContract>("likeContracts").OfNft(graph, "likeContracts");
        var like = graph
            .Table<Like>("likes")
            .OfNft(graph, null)
            .By(graph, "holder", "likes")
            .BelongsTo(likeContract, "likeContract", "like_token", "likes");
        // Through the NFT's contract, which leads the key of its likes.
        graph
            .Of<Nft>()
            .Relates(
                like,
                "likes",
                Arity.Many,
                new(
                    """
                    (t.like_token, t.chain_id, t.deployment) in (
                      select l.like_token, l.chain_id, l.deployment from {rara.like_tokens} l where l.nft_id = p.token_id and l.nft_address = p.address and l.nft_chain_id = p.chain_id)
                    """
                )
            );
    }

    private static void DefineRewards(Graph graph)
    {
        var balance = graph
            .Table<RewardBalance>("rewardBalances")
            .Claimable()
            .By(graph, "owner", "rewardBalances")
            .PaidIn(graph, "payment_token", "rewardBalances")
            .Sums("balance claimable earned claimed", InToken);
        graph
            .Table<Reward>("rewards")
            .By(graph, "owner", "rewards")
            .PaidIn(graph, "payment_token", null)
            .BelongsTo(balance, "rewardBalance", "owner payment_token", "rewards")
            .BelongsTo(graph.Of<Reaction>(), "reaction", "reaction_id", "rewards")
            .BelongsTo(graph.Of<RegisteredNft>(), "source", "source_id", "withdrawalRewards")
            .Sums("amount", InToken);
        graph
            .Table<Claim>("claims")
            .By(graph, "owner", "claims")
            .PaidIn(graph, "payment_token", null)
            .BelongsTo(balance, "rewardBalance", "owner payment_token", "claims")
            .Sums("amount", InToken);
    }

    private static void DefineBridge(Graph graph)
    {
        var registration = graph
            .Table<BridgeRegistration>("bridgeRegistrations")
            .OfNft(graph, "bridgeRegistrations")
            .By(graph, "owner", "bridgeRegistrations");
        var route = graph.Table<BridgeRoute>("bridgeRoutes");
        graph
            .Table<BridgeMessage>("bridgeMessages")
            .OfNft(graph, "bridgeMessages")
            .PairsWith(registration, "registration", "state_id", "message")
            .BelongsTo(route, "route", "sender", "messages");
        graph.Table<BridgeArrival>("bridgeArrivals");
        graph.Table<BridgeOutcome>("bridgeOutcomes");
    }

    private static Entity Claimable(this Entity rewards) =>
        rewards.Computes(
            "claimable",
            Scalar.BigInt,
            "r.balance",
            "The balance: what was earned and is not claimed yet."
        );

    public sealed record Nft(
        [Doc(NftReference.ChainDoc)] BigInteger ChainId,
        [Doc(NftReference.AddressDoc)] Address Address,
        [Doc(NftReference.IdDoc)] BigInteger TokenId
    );
}
