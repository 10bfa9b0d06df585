using static Indexer.Rara.RaraContracts;

namespace Indexer.Rara.Projections;

/// <summary>Likes live in one cloned contract for each NFT. They are minted and burnt, and never transferred.</summary>
internal static class LikeProjection
{
    public static void Define(ProtocolBuilder builder)
    {
        builder.Discover<TokenDeployed>(LikeTokenFactory, (deployed, discovery) =>
            discovery.Watch(LikeToken1155, deployed.DeployedContract, discovery.Emitter.Address)
        );
        builder.On<TokenDeployed>(LikeTokenFactory, (deployed, rows) =>
            rows.Edit(new LikeContract(deployed.DeployedContract)).Nft = new(
                deployed.TakerNftChainId,
                deployed.TakerNftAddress,
                deployed.TakerNftId
            )
        );
        builder.OnTransfer(LikeToken1155, Move);
    }

    private static void Move(TransferSingle transfer, IProjection rows)
    {
        var like = new Like(rows.Emitter.Address, transfer.Id) { Holder = transfer.To };
        if (transfer.Value.IsZero)
            return;
        if (transfer.To.IsZero)
            rows.Remove(like);
        else if (transfer.From.IsZero)
            rows.Edit(like).Nft = rows.Find(new LikeContract(rows.Emitter.Address))?.Nft
                ?? throw LookBack.Missing("TokenDeployed");
    }
}
