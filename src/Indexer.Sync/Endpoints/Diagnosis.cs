namespace Indexer.Sync.Endpoints;

/// <summary>
/// Finds out what an error means by trying: the call alone, a smaller batch, a narrower query, a block by number. The
/// endpoint gets no other request meanwhile, so that its load is not taken for a limit.
/// </summary>
internal sealed class Diagnosis(Endpoint endpoint, TimeProvider time) : IDisposable
{
    // Where another endpoint takes over each failed call, no call fails twice here.
    private const int FailuresBeforeLooking = 8;

    private static readonly Hash NoEvent = Hash.Keccak("an event that no contract emits");

    private readonly SemaphoreSlim turn = new(1);
    private int unexplained;

    /// <summary>
    /// Rises with each limit that is found. A request that was sent before deserves another try first.
    /// </summary>
    public int Findings { get; private set; }

    /// <summary>Whether neither its words nor its caller say what to do about a call's fault.</summary>
    public static bool IsUnexplained(RpcCall call) =>
        call.Fault is { Kind: not (FaultKind.Rate or FaultKind.Quota or FaultKind.UnknownBlock) } fault
        && !call.Accepts(fault);

    /// <summary>Counts a failure that nothing explains.</summary>
    /// <returns>True if there were enough to look into them.</returns>
    public bool NoteFailure() => Interlocked.Increment(ref unexplained) >= FailuresBeforeLooking;

    /// <summary>
    /// Teaches the endpoint's limits what it finds, and gives the failed calls the faults that they really have.
    /// </summary>
    /// <param name="request">All calls that were sent together.</param>
    /// <param name="findings"><see cref="Findings"/> when they were sent.</param>
    public async Task RunAsync(List<RpcCall> failed, List<RpcCall> request, int findings, CancellationToken cancel)
    {
        await turn.WaitAsync(cancel);
        var faults = request.ToDictionary(call => call, call => call.Fault);
        try
        {
            if (findings != Findings || endpoint.Throttle.IsResting)
                return;
            unexplained = 0;
            await endpoint.Throttle.PauseAsync(cancel);
            var control = new ChainIdCall();
            await endpoint.SendAsync([control], cancel);
            if (control.Fault is null)
                await ExplainAsync(failed, request, faults, cancel);
        }
        catch (InterruptedException)
        {
            // Nothing can be told from an endpoint that asks us to slow down.
        }
        finally
        {
            // An answer to a trial came without the checks of its route, so only faults are kept.
            foreach (var (call, fault) in faults)
                call.Fault = fault;
            endpoint.Throttle.Resume();
            turn.Release();
        }
    }

    public void Dispose() => turn.Dispose();

    private static LogsCall Hollow(IReadOnlyList<Address> addresses, long from, long to) =>
        new(new(addresses, [NoEvent]), from, to);

    private async Task ExplainAsync(
        List<RpcCall> failed,
        List<RpcCall> request,
        Dictionary<RpcCall, RpcFault?> faults,
        CancellationToken cancel
    )
    {
        var first = failed[0];
        if (await WorksAsync([first], cancel))
        {
            await FindBatchLimitAsync([first, .. request.Where(call => call != first)], cancel);
            return;
        }

        var fault = first.Fault!;
        if (await WorksByNumberAsync(first, cancel))
        {
            endpoint.Limits.RefusedHashIn(first);
            Findings++;
        }
        else if (first is LogsCall query)
        {
            faults[first] = await ExplainQueryAsync(query, fault, cancel);
        }
        else if (fault.Kind != FaultKind.UnknownBlock)
        {
            // If the last fails too, so do those between. If not, one call may have spoilt the request for the rest.
            var allFail = failed.Count == 1 || !await WorksAsync([failed[^1]], cancel);
            foreach (var call in failed.Where(call => call is not LogsCall))
            {
                if (allFail || call == first || !await WorksAsync([call], cancel))
                    faults[call] = fault with { Kind = FaultKind.Persistent, Call = call };
            }
        }
    }

    // If the whole request works now, it failed for the load or the moment, and there is nothing to learn.
    private async Task FindBatchLimitAsync(List<RpcCall> request, CancellationToken cancel)
    {
        for (var size = request.Count; size > 1 && !await WorksAsync(request[..size], cancel); size = (size + 1) / 2)
        {
            endpoint.Limits.Batch.Refused(size);
            Findings++;
        }
    }

    private async Task<bool> WorksByNumberAsync(RpcCall call, CancellationToken cancel)
    {
        if (call.BlockHash is null || call.AvoidsHash)
            return false;
        call.AvoidsHash = true;
        return await WorksAsync([call], cancel);
    }

    /// <summary>
    /// Takes one cause away after another. The trial queries match no log, so they are cheap, and never too large.
    /// </summary>
    private async Task<RpcFault> ExplainQueryAsync(LogsCall query, RpcFault fault, CancellationToken cancel)
    {
        var addresses = query.Filter.Addresses;
        if (await WorksAsync([Hollow(addresses, query.From, query.To)], cancel))
        {
            if (query.Blocks > 1)
                endpoint.Limits.Results.WasRefused(stated: null);
            return fault with { Kind = FaultKind.TooLarge };
        }

        if (query.Blocks > 1 && await WorksAsync([Hollow(addresses, query.From, query.From)], cancel))
        {
            if (!await WorksAsync([Hollow(addresses, query.To, query.To)], cancel))
                return fault with { Kind = FaultKind.UnknownBlock };
            await FindRangeLimitAsync(query, cancel);
            return fault with { Kind = FaultKind.Range };
        }

        Address[] one = [addresses.Count > 0 ? addresses[0] : Address.Zero];
        if (addresses.Count != 1 && await WorksAsync([Hollow(one, query.From, query.From)], cancel))
        {
            fault = fault with { Kind = addresses.Count == 0 ? FaultKind.NeedsAddress : FaultKind.Addresses };
            endpoint.Limits.Learn(query, fault);
            Findings++;
            return fault;
        }

        var head = endpoint.Head.Number;
        var hasRecentLogs = head > query.To && await WorksAsync([Hollow(one, head, head)], cancel);
        return fault with { Kind = hasRecentLogs ? FaultKind.Pruned : FaultKind.Persistent };
    }

    private async Task FindRangeLimitAsync(LogsCall query, CancellationToken cancel)
    {
        var range = endpoint.Limits.Range;
        var blocks = query.Blocks;
        do
        {
            range.Refused(blocks);
            blocks = range.Allowed;
            Findings++;
        } while (
            blocks > 1
            && !await WorksAsync([Hollow(query.Filter.Addresses, query.From, query.From + blocks - 1)], cancel)
        );
    }

    /// <summary>Whether the first call gets an answer, or a refusal that its caller deals with.</summary>
    private async Task<bool> WorksAsync(List<RpcCall> request, CancellationToken cancel)
    {
        await time.DelayAsync(endpoint.Throttle.Rest, cancel);
        await endpoint.TryAsync(request, cancel);
        var call = request[0];
        return call.Fault switch
        {
            null => true,
            { Kind: FaultKind.Rate or FaultKind.Quota } => throw new InterruptedException(),
            var fault => call is not LogsCall && call.Accepts(fault),
        };
    }

    private sealed class InterruptedException() : Exception("The endpoint limits our rate.");
}
