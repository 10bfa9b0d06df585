namespace Indexer.Sync;

/// <summary>What an endpoint has been found to allow. Limits differ by plan and date, so none is assumed but the widest defaults.</summary>
internal sealed class EndpointLimits
{
    /// <summary>Geth's limit. More is tried first, since a node passes over the range's logs once for each query.</summary>
    public const int UsualAddresses = 1000;

    private const int MostAddresses = 10_000,
        UsualBatch = 100;

    public long? Range { get; private set; }

    public long? Results { get; private set; }

    public long? Addresses { get; private set; }

    public long? Batch { get; private set; }

    public bool NeedsAddress { get; private set; }

    public int AddressesPerQuery => (int)(Addresses ?? MostAddresses);

    public int CallsPerRequest => (int)(Batch ?? UsualBatch);

    public void KeepToUsualAddresses() => Addresses = Math.Min(AddressesPerQuery, UsualAddresses);

    public void Learn(RpcCall call, RpcFault fault, int batchSize)
    {
        switch (fault.Kind, call)
        {
            case (FaultKind.Batch, _) when batchSize > 1:
                Batch = Lower(Batch, batchSize, fault.Limit);
                break;
            case (FaultKind.Range, LogsCall { Blocks: > 1 } logs):
                Range = Lower(
                    Range,
                    logs.Blocks,
                    fault.Limit ?? (fault.Hint?.From == logs.From ? fault.Hint.Value.To - logs.From + 1 : null)
                );
                break;
            case (FaultKind.Addresses, LogsCall { Filter.Addresses.Count: > 1 and var count }):
                Addresses = Lower(Addresses, count, fault.Limit ?? (count > UsualAddresses ? UsualAddresses : null));
                break;
            case (FaultKind.TooLarge, LogsCall):
                Results = fault.Limit ?? Results;
                break;
            case (FaultKind.NeedsAddress, _):
                NeedsAddress = true;
                break;
        }
    }

    // Providers differ by one on whether a limit counts both ends, and some name a limit that they do not keep to.
    private static long Lower(long? known, long refused, long? stated) =>
        Math.Min(
            known ?? long.MaxValue,
            stated is > 0 && stated < refused ? stated.Value
                : stated == refused ? refused - 1
                : (refused + 1) / 2
        );
}
