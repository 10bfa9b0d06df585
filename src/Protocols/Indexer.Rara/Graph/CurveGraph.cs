namespace Indexer.Rara.Graph;

/// <summary>Curator tokens: their curves, who holds them, and how they were traded.</summary>
internal static class CurveGraph
{
    public static void Define(GraphBuilder graph)
    {
        DefineCurves(graph);
        DefinePositions(graph);
        DefineQuotes(graph);
        DefineTakerRewards(graph);
        DefineTrades(graph);
    }

    private static void DefineCurves(GraphBuilder graph)
    {
        var tokens = graph
            .Table<CuratorToken>("curatorTokens")
            .OfNft("curatorTokens")
            .PaidIn(row => row.PaymentToken, "curatorTokens");
        var vaults = graph.Table<CuratorVault>("curatorVaults");
        graph
            .Table<Curve>("curves")
            .OfNft("curves")
            .PaidIn(row => row.PaymentToken, "curves")
            .BelongsTo(tokens, "curatorToken", (row, token) => row.CuratorTokenId == token.CuratorTokenId, "curves")
            .BelongsTo(vaults, "curatorVault", (row, vault) => row.Vault == vault.Vault, "curves")
            .Sums(row => row.Reserves, per: row => new { row.ChainId, row.PaymentToken })
            .Sums(
                row => row.Supply,
                per: row => new
                {
                    row.ChainId,
                    row.Deployment,
                    row.CuratorTokenId,
                }
            );
    }

    private static void DefinePositions(GraphBuilder graph)
    {
        var tokens = graph.Of<CuratorToken>();
        var positions = graph
            .Table<CuratorPosition>("curatorPositions")
            .Borrows(
                tokens,
                (row, token) => row.CuratorTokenId == token.CuratorTokenId,
                token => new
                {
                    token.NftChainId,
                    token.NftAddress,
                    token.NftId,
                    token.PaymentToken,
                }
            )
            .Borrows(
                graph.Unlisted<PositionGain>(),
                (row, gain) => row.CuratorTokenId == gain.CuratorTokenId && row.Holder == gain.Holder,
                gain => new { gain.Value, gain.UnrealizedGain }
            )
            .OfNft("curatorPositions")
            .By(row => row.Holder, "curatorPositions");
        positions
            .As<PositionGain>()
            .PaidIn(row => row.PaymentToken)
            .Sums(
                row => new
                {
                    row.CostBasis,
                    row.Value,
                    row.RealizedGain,
                    row.UnrealizedGain,
                },
                per: row => new { row.ChainId, row.PaymentToken }
            );
        positions
            .BelongsTo(tokens, "curatorToken", (row, token) => row.CuratorTokenId == token.CuratorTokenId, "positions")
            .Sums(
                row => row.Balance,
                per: row => new
                {
                    row.ChainId,
                    row.Deployment,
                    row.CuratorTokenId,
                }
            );
        graph
            .Of<Curve>()
            .Has(
                Arity.Many,
                positions,
                "positions",
                (curve, position) => curve.CuratorTokenId == position.CuratorTokenId,
                "Who holds its curator token, whichever vault issued their tokens."
            );

        graph.Table<PositionCount>("curatorPositionCounts", "CuratorPositionCount").Sums(row => row.Positions);
        positions.Untyped.KeptCount = graph.Script("position_count.sql").Fill();
    }

    private static void DefineQuotes(GraphBuilder graph)
    {
        var positions = graph.Of<CuratorPosition>();
        var quotes = graph
            .Table<SellQuote>("sellQuotes")
            .By(row => row.Holder, "sellQuotes")
            .OnCurve("sellQuotes")
            .BelongsTo(positions, "position", (row, position) =>
                row.CuratorTokenId == position.CuratorTokenId && row.Holder == position.Holder
            );
        positions.Has(Arity.Few, quotes, "sellQuotes", (position, quote) =>
            position.CuratorTokenId == quote.CuratorTokenId && position.Holder == quote.Holder
        );
    }

    private static void DefineTakerRewards(GraphBuilder graph)
    {
        var rewards = graph
            .Table<TakerReward>("takerRewards")
            .SumsRewards(per: row => new
            {
                row.ChainId,
                row.Deployment,
                row.CuratorTokenId,
            })
            .OfNft("takerRewards")
            .PaidIn(row => row.PaymentToken)
            .PairsWith(
                graph.Of<Curve>(),
                "curve",
                (row, curve) => row.CuratorTokenId == curve.CuratorTokenId && row.Vault == curve.Vault,
                "takerReward"
            )
            // The ReactionVault, which identifies the deployment, holds the NFT owners' tokens.
            .Has(Arity.One, graph.Of<SellQuote>(), "sellQuote", (row, quote) =>
                row.CuratorTokenId == quote.CuratorTokenId && row.Vault == quote.Vault && row.Deployment == quote.Holder
            );
        graph
            .Of<Account>()
            .HasThrough(
                graph.Of<RegisteredNft>(),
                rewards,
                "takerRewards",
                (account, source) => account.Address == source.Owner && source.Registered,
                (source, reward) =>
                    source.NftId == reward.NftId
                    && source.NftAddress == reward.NftAddress
                    && source.NftChainId == reward.NftChainId,
                "The taker rewards of the NFTs that it has registered."
            );
    }

    private static void DefineTrades(GraphBuilder graph)
    {
        graph
            .Table<Sale>("sales")
            .OfNft("sales")
            .By(row => row.Seller, "sales")
            .PaidIn(row => row.PaymentToken)
            .OnCurve("sales")
            .BelongsTo(
                graph.Of<CuratorPosition>(),
                "position",
                (row, position) => row.CuratorTokenId == position.CuratorTokenId && row.Seller == position.Holder,
                "sales"
            )
            .Sums(row => row.Refund, per: row => new { row.ChainId, row.PaymentToken })
            .Sums(
                row => row.Tokens,
                per: row => new
                {
                    row.ChainId,
                    row.Deployment,
                    row.CuratorTokenId,
                }
            );
        graph
            .Table<Withdrawal>("takerWithdrawals", "TakerWithdrawal")
            .OfNft("takerWithdrawals")
            .By(row => row.Owner, "takerWithdrawals")
            .PaidIn(row => row.PaymentToken)
            .OnCurve("takerWithdrawals")
            .Sums(
                row => new
                {
                    row.Refund,
                    row.OwnerAmount,
                    row.CreatorAmount,
                },
                per: row => new { row.ChainId, row.PaymentToken }
            )
            .Sums(
                row => row.Tokens,
                per: row => new
                {
                    row.ChainId,
                    row.Deployment,
                    row.CuratorTokenId,
                }
            );
        graph
            .Table<CuratorTransfer>("curatorTransfers")
            .By(row => row.Sender, "curatorTransfersSent")
            .By(row => row.Receiver, "curatorTransfersReceived")
            .BelongsTo(
                graph.Of<CuratorToken>(),
                "curatorToken",
                (row, token) => row.CuratorTokenId == token.CuratorTokenId,
                "transfers"
            )
            .Sums(
                row => row.Tokens,
                per: row => new
                {
                    row.ChainId,
                    row.Deployment,
                    row.CuratorTokenId,
                }
            );
    }

    /// <summary>Relates a row that has the columns of a curve's key to that curve.</summary>
    private static Entity<T> OnCurve<T>(this Entity<T> entity, string back)
    {
        entity
            .As<Curve>()
            .BelongsTo(
                entity.Graph.Of<Curve>(),
                "curve",
                (row, curve) => row.CuratorTokenId == curve.CuratorTokenId && row.Vault == curve.Vault,
                back
            );
        return entity;
    }
}
