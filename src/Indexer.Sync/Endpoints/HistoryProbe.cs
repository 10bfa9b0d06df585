namespace Indexer.Sync.Endpoints;

/// <summary>
/// Some pruned nodes answer an old log query with an empty list. This catches them, by asking for a log that must
/// exist.
/// </summary>
internal sealed class HistoryProbe
{
    private const int BlocksSearched = 8;

    /// <summary>A stored log, for chains so quiet that no header nearby shows one.</summary>
    public Log? KnownLog { get; set; }

    /// <returns>Null if the endpoint has the logs from that block on, or nothing can show otherwise.</returns>
    public async Task<RpcFault?> TestAsync(Endpoint endpoint, long from, CancellationToken cancel)
    {
        var history = endpoint.History;
        if (from >= history.LogsProvenFrom)
            return null;
        await history.Testing.WaitAsync(cancel);
        try
        {
            var fault = from >= history.LogsProvenFrom ? null : await ProbeAsync(endpoint, from, cancel);
            if (fault is null)
                history.LogsProvenFrom = Math.Min(history.LogsProvenFrom, from);
            return fault;
        }
        finally
        {
            history.Testing.Release();
        }
    }

    // After these faults the probe is repeated. Any other means that the endpoint does not take such a question.
    private static bool Stands(RpcFault? fault) =>
        fault?.Kind is FaultKind.Rate or FaultKind.Quota or FaultKind.UnknownBlock or FaultKind.Pruned;

    private static async Task<LogsCall> AskAsync(
        Endpoint endpoint,
        LogFilter filter,
        Block block,
        CancellationToken cancel
    )
    {
        // By hash, so that a lagging node says that it lacks the block.
        var query = new LogsCall(filter, block.Number, block.Number, block.Hash);
        await endpoint.SendAsync([query], cancel);
        if (query.Fault?.Kind == FaultKind.Transport)
            await endpoint.SendAsync([query], cancel);
        if (query is not { Fault: null, Result: [] })
            return query;

        // Some nodes find no logs by hash that they do find by number.
        var byNumber = new LogsCall(filter, block.Number, block.Number);
        await endpoint.SendAsync([byNumber], cancel);
        if (byNumber is { Fault: null, Result: [_, ..] })
            endpoint.Limits.RefusedHashIn(query);
        else
            query.Fault = new(FaultKind.Pruned, "it returns no logs for a block that has some") { Call = query };
        return query;
    }

    private async Task<RpcFault?> ProbeAsync(Endpoint endpoint, long from, CancellationToken cancel)
    {
        for (var block = from; block < from + BlocksSearched && !endpoint.Limits.NeedsAddress; block++)
        {
            var header = HeaderCall.At(block);
            await endpoint.SendAsync([header], cancel);
            if (header.Fault is { } noHeader)
            {
                if (block == from || noHeader.Kind != FaultKind.UnknownBlock)
                    return noHeader;
                break;
            }
            if (!header.Result.HasLogs)
                continue;
            var fault = (await AskAsync(endpoint, LogFilter.Everything, header.Result.Block, cancel)).Fault;
            if (fault is null || Stands(fault))
                return fault;
            break;
        }

        if (KnownLog is not { } known || known.Block.Number > from + BlocksSearched)
            return null;
        var query = await AskAsync(endpoint, new([known.Address], []), known.Block, cancel);
        return Stands(query.Fault) ? query.Fault : null;
    }
}
