using static Indexer.Rta.RtaContracts;

namespace Indexer.Rta;

internal enum RtaActivity
{
    ShowCreated,
    ShowFinalized,
    TicketPurchased,
    TicketTransferred,
    TipSent,
    TipsPaidOut,
    CurationDeployed,
}

/// <summary>The RTA protocol: live shows, their ticket kiosks, tips and curation.</summary>
public sealed class RtaProtocol : Protocol
{
    public override string Name => "rta";

    public override int Version => 2;

    public override IReadOnlyList<ContractKind> Contracts => All;

    public override Type ActivityKinds => typeof(RtaActivity);

    public override Address Identify(IDeployment deployment) => deployment[EventFactory];

    public override void DefineGraph(GraphBuilder graph) => Graph.RtaGraph.Define(graph);

    protected override void Define(ProtocolBuilder builder)
    {
        ShowProjection.Define(builder);
        TicketProjection.Define(builder);
        TipProjection.Define(builder);
        CurationProjection.Define(builder);
        PauseProjection.Define(builder);
        RtaChecks.Define(builder);
        RtaInvariants.Define(builder);

        foreach (var kind in All)
            builder.Ignore(kind, [.. Housekeeping.Administration, .. Housekeeping.Approvals]);
        builder.Ignore(EventFactory, "MetadataUpdate(uint256)");
        builder.Ignore(EventManager, "CreationWrapperUpdated(address)");
    }
}
