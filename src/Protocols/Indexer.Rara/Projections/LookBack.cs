namespace Indexer.Rara.Projections;

/// <summary>
/// RARA's events leave out who acted; earlier logs of the transaction say. A wallet's receive hook can put other
/// actions in between, so these look for the nearest log of the wanted kind and never at a fixed distance.
/// </summary>
internal static class LookBack
{
    /// <summary>The earlier events, the nearest first, back to the previous <typeparamref name="TBoundary"/>.</summary>
    public static IEnumerable<EarlierEvent> Since<TBoundary>(this IProjection projection) =>
        projection.Earlier.TakeWhile(earlier => earlier.Event is not TBoundary);

    public static TransferSingle? NearestMint(
        this IEnumerable<EarlierEvent> events,
        ContractKind token,
        BigInteger id
    ) => events.NearestTransfer(token, id, mint: true);

    public static TransferSingle? NearestBurn(
        this IEnumerable<EarlierEvent> events,
        ContractKind token,
        BigInteger id
    ) => events.NearestTransfer(token, id, mint: false);

    public static bool IsBurnBy(this EarlierEvent earlier, Address holder) =>
        earlier.Event is TransferSingle { To.IsZero: true } burn && burn.From == holder;

    /// <summary>
    /// Stands for the account that a missing log of <paramref name="contract"/> would name. Before that contract's
    /// start block it is zero, which marks the row as impossible. After it, the log must be there.
    /// </summary>
    public static Address Unknown(this IProjection rows, ContractKind contract, string log) =>
        rows.Watched(rows.Deployment[contract]) is null ? Address.Zero : throw Missing(log);

    public static IndexerException Missing(string log) =>
        new(
            $"no {log} precedes it in its transaction. "
                + $"Check that every RARA contract is configured with its own address."
        );

    private static TransferSingle? NearestTransfer(
        this IEnumerable<EarlierEvent> events,
        ContractKind token,
        BigInteger id,
        bool mint
    )
    {
        foreach (var (emitter, decoded) in events)
        {
            if (
                decoded is TransferSingle transfer
                && emitter.Kind == token
                && transfer.Id == id
                && (mint ? transfer.From : transfer.To).IsZero
            )
                return transfer;
        }
        return null;
    }
}
