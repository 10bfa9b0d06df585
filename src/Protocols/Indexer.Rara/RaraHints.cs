using static Indexer.Rara.RaraContracts;

namespace Indexer.Rara;

/// <summary>
/// The rows that a reaction or a sale needs, of those tables that grow with the number of NFTs and curators.
/// </summary>
internal static class RaraHints
{
    public static void Define(ProtocolBuilder builder)
    {
        builder.Hint<ReactionsPurchased>(ReactionVault, (purchased, rows) =>
        {
            rows.Want(new Reaction(purchased.ReactionId));
            rows.Want(new CuratorReactionTotal(purchased.DestinationWallet));
            if (rows.Want(new Transform(purchased.TransformId)) is { } transform)
                rows.Want(new RegisteredNft(transform.SourceId));
        });
        builder.Hint<ReactionsSpent>(ReactionVault, (spent, rows) =>
        {
            rows.Want(new NftReactionTotal(spent.TakerNftId, spent.TakerNftAddress, spent.TakerNftChainId));
            rows.Want(
                new NftVolume(spent.TakerNftId, spent.TakerNftAddress, spent.TakerNftChainId, spent.PaymentToken)
            );
            rows.Want(new Curve(spent.CuratorTokenId, spent.CuratorVaultAddress));
            rows.Want(new TakerReward(spent.CuratorTokenId, spent.CuratorVaultAddress));
        });
        builder.Hint<TransferSingle>(CuratorToken1155, (transfer, rows) =>
            rows.Want(new CuratorPosition(transfer.Id, transfer.From.IsZero ? transfer.To : transfer.From))
        );
        builder.Hint<TransferSingle>(LikeToken1155, (_, rows) => rows.Want(new LikeContract(rows.Emitter.Address)));
        foreach (var vault in CuratorVaults)
            builder.Hint<CurveSell>(vault, (sell, rows) =>
                rows.Want(new Curve(sell.CuratorTokenId, rows.Emitter.Address))
            );
    }
}
