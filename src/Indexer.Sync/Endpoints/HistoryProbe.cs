namespace Indexer.Sync;

/// <summary>Some pruned nodes answer an old log query with an empty list. This catches them, by asking for a log that must exist.</summary>
internal sealed class HistoryProbe
{
    private const int BlocksSearched = 8;

    /// <summary>A stored log, for chains so quiet that no header nearby shows one.</summary>
    public Log? KnownLog { get; set; }

    /// <returns>Null if the endpoint has the logs from that block on, or nothing can show otherwise.</returns>
    public async Task<RpcFault?> TestAsync(Endpoint endpoint, long from, CancellationToken cancel)
    {
        await endpoint.History.Testing.WaitAsync(cancel);
        try
        {
            if (from >= endpoint.History.LogsProvenFrom)
                return null;
            var fault = endpoint.History.LacksLogs(from) ? Pruned(from) : await ProbeAsync(endpoint, from, cancel);
            if (fault is null)
                endpoint.History.LogsProvenFrom = from;
            else if (fault.Kind == FaultKind.Pruned)
                endpoint.History.NoLogsAt(from);
            return fault;
        }
        finally
        {
            endpoint.History.Testing.Release();
        }
    }

    private static RpcFault Pruned(long block) =>
        new(FaultKind.Pruned, $"it returns no logs for block {block}, which has some");

    private async Task<RpcFault?> ProbeAsync(Endpoint endpoint, long from, CancellationToken cancel)
    {
        var headers = Enumerable
            .Range(0, Math.Min(BlocksSearched, endpoint.Limits.CallsPerRequest))
            .Select(offset => HeaderCall.At(from + offset))
            .ToList();
        await endpoint.SendAsync(headers, cancel);
        if (headers[0].Fault is { } noHeader)
            return noHeader;

        if (
            !endpoint.Limits.NeedsAddress
            && headers.Find(header => header.Fault is null && header.Result.HasLogs)?.Result is { } busy
        )
        {
            var fault = await ExpectLogsAsync(endpoint, LogFilter.Everything, busy.Block, cancel);
            if (fault?.Kind is not (FaultKind.NeedsAddress or FaultKind.Unknown or FaultKind.Unsupported))
                return fault;
        }
        return KnownLog is { } known && known.Block.Number <= from + BlocksSearched
            ? await ExpectLogsAsync(endpoint, new([known.Address], []), known.Block, cancel)
            : null;
    }

    // By hash, so that a lagging node says that it lacks the block.
    private static async Task<RpcFault?> ExpectLogsAsync(
        Endpoint endpoint,
        LogFilter filter,
        Block block,
        CancellationToken cancel
    )
    {
        var logs = new LogsCall(filter, block.Number, block.Number, block.Hash);
        await endpoint.SendAsync([logs], cancel);
        return logs.Fault?.Kind == FaultKind.TooLarge
            ? null
            : logs.Fault ?? (logs.Result.Count == 0 ? Pruned(block.Number) : null);
    }
}
