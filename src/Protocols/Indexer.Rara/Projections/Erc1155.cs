namespace Indexer.Rara.Projections;

internal static class Erc1155
{
    /// <summary>Handles single transfers, and each item of a batch as one.</summary>
    public static void OnTransfer(
        this ProtocolBuilder builder,
        ContractKind token,
        Action<TransferSingle, IProjection> handler
    )
    {
        builder.On(token, handler);
        builder.On<TransferBatch>(token, (batch, projection) =>
        {
            foreach (var transfer in TransfersOf(batch))
                handler(transfer, projection);
        });
    }

    /// <summary>The transfers that an event tells of, in their order; none for any other event.</summary>
    public static IEnumerable<TransferSingle> TransfersOf(object decoded) =>
        decoded switch
        {
            TransferSingle single => [single],
            TransferBatch batch => batch.Ids.Zip(batch.Values, (id, value) =>
                new TransferSingle(batch.Operator, batch.From, batch.To, id, value)
            ),
            _ => [],
        };
}
