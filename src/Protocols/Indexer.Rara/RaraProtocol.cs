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
public sealed class RaraProtocol : Protocol
{
    public override string Name => "rara";

    public override int Version => 3;

    public override IReadOnlyList<ContractKind> Contracts => All;

    public override Type ActivityKinds => typeof(RaraActivity);

    public override Address Identify(IDeployment deployment)
    {
        foreach (var (kind, companions) in Companions)
        {
            var missing = Array.Find(companions, companion => deployment.Find(companion) is null);
            if (deployment.Find(kind) is not null && missing is not null)
                throw new ConfigurationException(
                    $"this rara deployment needs the contract {missing.Name}, since it has {kind.Name}. "
                        + $"Add it under \"contracts\"."
                );
        }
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
        RaraInvariants.Define(builder);

        foreach (var kind in All)
            builder.Ignore(kind, [.. Housekeeping.Administration, .. Housekeeping.Approvals, "URI(string,uint256)"]);
        builder.Ignore(LikeTokenFactory, "TokenMinted(address,uint256)");
        builder.Ignore(ParameterManager, "SignatureNonceUpdated(address,uint256)");
        builder.Ignore(
            StateSender,
            "NewRegistration(address,address,address)",
            "RegistrationUpdated(address,address,address)"
        );
    }
}
