namespace Indexer.Rara;

/// <summary>
/// RARA's events leave out who acted; earlier logs of the transaction say. A wallet's receive hook can put other actions
/// in between, so these look for the nearest log of the wanted kind and never at a fixed distance.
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

    public static IndexerException Missing(string what) =>
        new(
            $"no {what} precedes it in its transaction. Check that every RARA contract is configured with its own address and start block."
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
