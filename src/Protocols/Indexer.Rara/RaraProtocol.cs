using static Indexer.Rara.RaraContracts;

namespace Indexer.Rara;

internal enum RaraActivity
{
    NftRegistered,
    NftDeregistered,
    ReactionsPurchased,
    ReactionsSpent,
    CuratorTokensSold,
    CuratorTokensTransferred,
    TakerRewardsWithdrawn,
    RewardsClaimed,
    BridgeMessageSent,
}

/// <summary>RARA v1, v1.1 and v2. The rules hold for all three, so no upgrade block is configured.</summary>
internal sealed class RaraProtocol : Protocol
{
    public override string Name => "rara";

    public override int Version => 2;

    public override IReadOnlyList<ContractKind> Contracts => All;

    public override Type ActivityKinds => typeof(RaraActivity);

    public override Address Identify(IDeployment deployment)
    {
        // Without one of these the others' logs would give wrong rows, not just fewer.
        ContractKind[][] groups =
        [
            [RootRegistrar, FxRoot, StateSender],
            [ReactionVault, ReactionNft1155, CuratorToken1155, ParameterManager],
        ];
        foreach (
            var kind in groups
                .Where(group => group.Any(member => deployment.Find(member) is not null))
                .SelectMany(group => group)
        )
            _ = deployment[kind];
        if (deployment.Find(FxChild) is not null)
            _ = deployment[ChildRegistrar];
        return deployment.Find(ReactionVault) ?? deployment.Find(RootRegistrar) ?? deployment[ReactionVault];
    }

    public override void DefineGraph(GraphBuilder graph) => Graph.RaraGraph.Define(graph);

    protected override void Define(ProtocolBuilder builder)
    {
        RegistryProjection.Define(builder);
        SettingsProjection.Define(builder);
        ReactionProjection.Define(builder);
        PositionProjection.Define(builder);
        CurveProjection.Define(builder);
        RewardProjection.Define(builder);
        LikeProjection.Define(builder);
        BridgeProjection.Define(builder);
        RaraHints.Define(builder);
        RaraChecks.Define(builder);

        foreach (var kind in All)
            builder.Ignore(kind, [.. Housekeeping.Administration, .. Housekeeping.Approvals, "URI(string,uint256)"]);
        builder.Ignore(LikeTokenFactory, "TokenMinted(address,uint256)");
        builder.Ignore(ParameterManager, "SignatureNonceUpdated(address,uint256)");
        builder.Ignore(
            StateSender,
            "NewRegistration(address,address,address)",
            "RegistrationUpdated(address,address,address)"
        );
        builder.Ignore(
            AddressManager,
            "RoleManagerAddressUpdated(address)",
            "ParameterManagerAddressUpdated(address)",
            "MakerRegistrarAddressUpdated(address)",
            "ReactionNftContractAddressUpdated(address)",
            "ChildRegistrarAddressUpdated(address)",
            "RoyaltyRegistryAddressUpdated(address)",
            "DispatcherManagerUpdated(address)"
        );
    }
}
