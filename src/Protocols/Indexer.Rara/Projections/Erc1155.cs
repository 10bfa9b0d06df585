namespace Indexer.Rara;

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
            foreach (var (id, value) in batch.Ids.Zip(batch.Values))
                handler(new TransferSingle(batch.Operator, batch.From, batch.To, id, value), projection);
        });
    }
}
