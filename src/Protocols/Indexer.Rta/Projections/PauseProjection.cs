using static Indexer.Rta.RtaContracts;

namespace Indexer.Rta.Projections;

/// <summary>Whether tips and payouts are paused. Sales of tickets cannot be.</summary>
internal static class PauseProjection
{
    public static void Define(ProtocolBuilder builder)
    {
        builder.On<EventCreated>(EventFactory, (_, rows) => Factory(rows));
        builder.On<Paused>(LiveTipping, (_, rows) => Factory(rows).TippingPaused = true);
        builder.On<Unpaused>(LiveTipping, (_, rows) => Factory(rows).TippingPaused = false);
        builder.On<Paused>(Distributor, (_, rows) => Factory(rows).PayoutsPaused = true);
        builder.On<Unpaused>(Distributor, (_, rows) => Factory(rows).PayoutsPaused = false);
    }

    private static ShowFactory Factory(IProjection rows) =>
        rows.Edit(
            new ShowFactory(rows.Deployment[EventFactory])
            {
                TippingPaused = rows.Deployment.Find(LiveTipping) is null ? null : false,
                PayoutsPaused = rows.Deployment.Find(Distributor) is null ? null : false,
            }
        );
}
