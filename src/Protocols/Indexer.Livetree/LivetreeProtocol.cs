using static Indexer.Livetree.LivetreeContracts;

namespace Indexer.Livetree;

internal enum LivetreeActivity
{
    CollectiveMinted,
    CollectiveImported,
    CollectiveNftMinted,
    CollectiveTokensTransferred,
    CollectiveBoughtOut,
    OfferMade,
    OfferAccepted,
    OfferRefunded,
    AuctionStarted,
    BidPlaced,
    AuctionEnded,
    AuctionClaimed,
    TreasuryDeposited,
    TreasuryWithdrawn,
    CashedOut,
    ProposalCreated,
    VoteCast,
    ProposalExecuted,
    ProposalCanceled,
}

/// <summary>Livetree #Collective, V1 and V2. A collective's generation is that of its factory.</summary>
public sealed class LivetreeProtocol : Protocol
{
    public override string Name => "livetree";

    public override int Version => 2;

    public override IReadOnlyList<ContractKind> Contracts => All;

    public override Type ActivityKinds => typeof(LivetreeActivity);

    // A factory first, since deployments may share the rest. No factory address is published, so none is required.
    public override Address Identify(IDeployment deployment) =>
        deployment.Find(FactoryV1)
        ?? deployment.Find(FactoryV2)
        ?? deployment.Find(Resolver)
        ?? deployment.Find(Treasury)
        ?? deployment.Find(Marketplace)
        ?? deployment[FactoryV2];

    public override void DefineGraph(GraphBuilder graph) => Graph.LivetreeGraph.Define(graph);

    protected override void Define(ProtocolBuilder builder)
    {
        ChildDiscovery.Define(builder);
        CollectiveProjection.Define(builder);
        FactoryProjection.Define(builder);
        HoldingProjection.Define(builder);
        NftProjection.Define(builder);
        CreationDetails.Define(builder);
        OfferProjection.Define(builder);
        SilentOfferProjection.Define(builder);
        PendingOfferProjection.Define(builder);
        AutoSaleProjection.Define(builder);
        AuctionProjection.Define(builder);
        TreasuryProjection.Define(builder);
        GovernanceProjection.Define(builder);
        LivetreeChecks.Define(builder);
        LivetreeInvariants.Define(builder);

        foreach (var kind in All)
            builder.Ignore(kind, [.. Housekeeping.Administration, .. Housekeeping.Approvals]);
        builder.Ignore(ManagerV2, "TransferOwnershipTo(address)");
    }
}
