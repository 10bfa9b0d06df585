namespace Indexer.Sync.Reading;

/// <summary>
/// Catches an endpoint that answers every read from its newest state, whatever block is named. Once for each endpoint,
/// reads that it has answered are made again at block 0, where an honest node knows no such contracts.
/// </summary>
internal static class BlockHeedProbe
{
    private const int MostReads = 8;

    // Code that returns the time of the block that it runs in.
    private const string Clock = "0x4260005260206000f3";

    public static async Task RunAsync(EndpointPool pool, Dictionary<Read, ContractCall> calls, CancellationToken cancel)
    {
        var untested = calls
            .Where(pair => pair.Key is { Stability: Stability.Historic, Emitter: not null, Key.Block: > 0 })
            .Where(pair => pair.Value.HasData && pair.Value.Endpoint!.History.HeedsBlock is null)
            .GroupBy(pair => pair.Value.Endpoint!);
        foreach (var answered in untested)
        {
            var history = answered.Key.History;
            await history.Testing.WaitAsync(cancel);
            try
            {
                history.HeedsBlock ??= await HeedsBlockAsync(pool, answered.Key, [.. answered.Take(MostReads)], cancel);
            }
            finally
            {
                history.Testing.Release();
            }
        }
    }

    /// <returns>Null if it cannot be told now.</returns>
    private static async Task<bool?> HeedsBlockAsync(
        EndpointPool pool,
        Endpoint endpoint,
        List<KeyValuePair<Read, ContractCall>> answered,
        CancellationToken cancel
    )
    {
        foreach (var (read, _) in answered)
        {
            var atGenesis = new ContractCall(read.Key.To, read.Key.Data, block: 0);
            if (await pool.AskOnceAsync(endpoint, atGenesis, cancel) is { Kind: FaultKind.Rate or FaultKind.Transport })
                return null;
            if (!atGenesis.HasData)
                return true;
        }

        // Contracts can be part of the genesis. Then only the clock tells the two blocks apart.
        var early = new ContractCall(null, Clock, 0);
        var late = new ContractCall(null, Clock, answered[0].Key.Key.Block);
        foreach (var call in (ContractCall[])[early, late])
        {
            if (await pool.AskOnceAsync(endpoint, call, cancel) is { Kind: FaultKind.Rate or FaultKind.Transport })
                return null;
        }
        return early.HasData && late.HasData && !early.Result.AsSpan().SequenceEqual(late.Result);
    }
}
