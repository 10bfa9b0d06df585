namespace Indexer.Rara.Graph;

/// <summary>Reactions: their purchases, their spends, the totals of those, and likes.</summary>
internal static class ReactionGraph
{
    public static void Define(GraphBuilder graph)
    {
        DefineReactions(graph);
        DefineSpends(graph);
        DefineTotals(graph);
        DefineLikes(graph);
    }

    private static void DefineReactions(GraphBuilder graph)
    {
        var transforms = graph.Of<Transform>();
        var reactions = graph
            .Table<Reaction>("reactions")
            .PaidIn(row => row.PaymentToken, "reactions")
            .BelongsTo(
                transforms,
                "transform",
                (row, transform) => row.TransformId == transform.TransformId,
                "reactions"
            )
            .Sums(row => new
            {
                row.SoldQuantity,
                row.SpentQuantity,
                row.SpendCount,
            });
        graph
            .Table<ReactionBalance>("reactionBalances")
            .By(row => row.Holder, "reactionBalances")
            .BelongsTo(reactions, "reaction", (row, reaction) => row.ReactionId == reaction.ReactionId, "balances")
            .Sums(row => row.Balance);
        graph
            .Table<Purchase>("reactionPurchases", "ReactionPurchase")
            .By(row => row.Buyer, "reactionPurchases")
            .PaidIn(row => row.PaymentToken)
            .BelongsTo(reactions, "reaction", (row, reaction) => row.ReactionId == reaction.ReactionId, "purchases")
            .Sums(row => row.Quantity)
            .Sums(row => row.Amount, per: row => new { row.ChainId, row.PaymentToken });
    }

    private static void DefineSpends(GraphBuilder graph) =>
        graph
            .Table<Spend>("spends")
            .OfNft("spends")
            .By(row => row.Curator, "spends")
            .PaidIn(row => row.PaymentToken, "spends")
            .Describes(row => row.IpfsMetadataHash)
            .BelongsTo(graph.Of<Reaction>(), "reaction", (row, used) => row.ReactionId == used.ReactionId, "spends")
            // The NFT's columns add nothing to the meaning, but they are indexed.
            .BelongsTo(
                graph.Of<Curve>(),
                "curve",
                (row, curve) =>
                    row.CuratorTokenId == curve.CuratorTokenId
                    && row.Vault == curve.Vault
                    && row.NftId == curve.NftId
                    && row.NftAddress == curve.NftAddress,
                "spends"
            )
            .BelongsTo(
                graph.Of<CuratorPosition>(),
                "position",
                (row, position) => row.CuratorTokenId == position.CuratorTokenId && row.Curator == position.Holder,
                "spends"
            )
            .Sums(row => row.Quantity)
            .Sums(
                row => new
                {
                    row.Volume,
                    row.CuratorPayment,
                    row.TakerPayment,
                },
                per: row => new { row.ChainId, row.PaymentToken }
            )
            .Sums(
                row => new { row.CuratorTokens, row.TakerTokens },
                per: row => new
                {
                    row.ChainId,
                    row.Deployment,
                    row.CuratorTokenId,
                }
            );

    private static void DefineTotals(GraphBuilder graph)
    {
        graph.Table<NftReactionTotal>("nftReactionTotals").OfNft("reactionTotals").SumsTotals();
        graph
            .Table<NftVolume>("nftVolumes")
            .OfNft("volumes")
            .PaidIn(row => row.PaymentToken)
            .Sums(row => row.Volume, per: row => new { row.ChainId, row.PaymentToken });
        graph
            .Table<SpendTotal>("spendTotals")
            .PaidIn(row => row.PaymentToken, "spendTotals")
            .SumsTotals()
            .Sums(row => row.Volume, per: row => new { row.ChainId, row.PaymentToken });
        graph
            .Table<CuratorReactionTotal>("curatorReactionTotals")
            .By(row => row.Curator, "reactionTotals")
            .SumsTotals();
        graph
            .Table<CuratedNft>("curatedNfts")
            .OfNft("curators")
            .By(row => row.Curator, "curatedNfts")
            .Sums(row => row.ReactionCount);
    }

    private static void DefineLikes(GraphBuilder graph)
    {
        var contracts = graph.Table<LikeContract>("likeContracts").OfNft("likeContracts");
        var likes = graph
            .Table<Like>("likes")
            .OfNft()
            .By(row => row.Holder, "likes")
            .BelongsTo(contracts, "likeContract", (row, contract) => row.LikeToken == contract.LikeToken, "likes");
        graph
            .Of<Spend>()
            .Has(
                Arity.One,
                likes,
                "like",
                (spend, like) => spend.LikeToken == like.LikeToken && spend.LikeTokenId == like.TokenId,
                "The like that it minted, unless that was burnt."
            );

        // Through the NFT's contract, which leads the key of its likes.
        graph
            .Of<Nft>()
            .HasThrough(
                contracts,
                likes,
                "likes",
                (nft, contract) =>
                    nft.TokenId == contract.NftId
                    && nft.Address == contract.NftAddress
                    && nft.ChainId == contract.NftChainId,
                (contract, like) => contract.LikeToken == like.LikeToken
            );
    }

    private static Entity<T> SumsTotals<T>(this Entity<T> totals)
        where T : ReactionTotal =>
        totals.Sums(row => new
        {
            row.PaidCount,
            row.PaidQuantity,
            row.FreeCount,
            row.FreeQuantity,
            row.ReactionCount,
        });
}
