namespace Indexer.Sync.Reading;

/// <summary>
/// Asks contracts until each has given data, or a "no" that is confirmed. A halt is confirmed by coming again. "0x" and
/// errors that tell nothing must also come from an endpoint that shows, beside them, that it has the state of that block.
/// </summary>
internal sealed class Inquiry(EndpointPool pool, ChainSettings chain, List<Read> reads)
{
    private const int HaltsToBelieve = 2;
    private const int EmptyAnswersToBelieve = 3;

    // The rounds that may settle nothing before the state counts as missing. It is more where the chain would stop for it,
    // or where an endpoint has had such state before.
    private const int FewRounds = 3;
    private const int ManyRounds = 8;

    private readonly Dictionary<Read, int> refusals = [];
    private readonly HashSet<string> asked = [.. reads.Select(read => read.Endpoint).OfType<string>()];

    /// <summary>Near the head, where a number could name another fork's block.</summary>
    public bool ByHash { get; init; }

    /// <summary>Reads of earlier blocks are made at this one.</summary>
    public long NotBefore { get; init; }

    /// <returns>The reads for which no endpoint has the state.</returns>
    public async Task<List<Read>> RunAsync(CancellationToken cancel)
    {
        var open = reads;
        var suspect = new HashSet<Read>();
        for (int round = 0, fruitless = 0; open.Count > 0 && fruitless < PatienceFor(open); round++)
        {
            if (round > 0)
                await chain.Time.DelayAsync(
                    Timing.Doubling(1 + 2 * fruitless, firstSeconds: 0.02, longestSeconds: 2),
                    cancel
                );
            var calls = open.ToDictionary(read => read, read => CallFor(read, read.Key.To, read.Key.Data));
            var controls = new StateControls(open.Where(suspect.Contains), CallFor);
            var route = RouteFor(open);
            await pool.SendAllAsync([.. calls.Values, .. controls.Calls], route, cancel);
            await controls.CompleteAsync(pool, cancel);
            await BlockHeedProbe.RunAsync(pool, calls, cancel);

            var before = open.Count;
            open = open.FindAll(read => !Settle(read, calls[read], controls));
            suspect = [.. open.Where(read => MayBeRefusal(calls[read]))];
            fruitless = open.Count < before ? 0 : fruitless + 1;
        }
        return open;
    }

    private static bool MayBeRefusal(ContractCall call) =>
        !call.HasData && call.Fault is null or { Kind: FaultKind.Persistent };

    private long BlockOf(Read read) => Math.Max(NotBefore, read.Key.Block);

    private ContractCall CallFor(Read read, Address to, string data) =>
        new(to, data, BlockOf(read), ByHash ? read.BlockHash : null) { Gas = read.IsRequired ? null : Read.MostGas };

    private int PatienceFor(List<Read> open)
    {
        var newest = open.Max(BlockOf);
        var isPromising =
            open.Exists(refusals.ContainsKey) || pool.Endpoints.Any(endpoint => endpoint.History.HasShownState(newest));
        var isVital = open[0] is { Stability: Stability.Historic, Emitter: not null };
        return (isPromising || isVital ? ManyRounds : FewRounds) + pool.Endpoints.Count - 1;
    }

    private Route RouteFor(List<Read> open)
    {
        var newest = open.MaxBy(BlockOf)!;
        return new(BlockOf(newest))
        {
            StateAt = open.Min(BlockOf),
            Avoid = [.. asked],
            // Some nodes answer for a hash that they lack, and some take only numbers.
            Witness = !ByHash ? null : header => RequireSameFork(header, newest),
        };
    }

    private static void RequireSameFork(Header header, Read read)
    {
        if (header.Hash != read.BlockHash)
            throw new ChainChangedException(header.Number);
    }

    /// <returns>True if the read has its answer.</returns>
    private bool Settle(Read read, ContractCall call, StateControls controls)
    {
        var endpoint = call.Endpoint!;
        var history = endpoint.History;
        read.Endpoint = endpoint.Name;
        asked.Add(endpoint.Name);
        if (read.Stability == Stability.Historic && history.HeedsBlock == false)
            return false;
        if (call.HasData)
        {
            history.SawState(BlockOf(read));
            read.Answer = read.IsRequired || call.Result.Length <= Read.MostBytes ? call.Result : null;
            return true;
        }

        var isHalt = call.Fault?.Kind == FaultKind.Revert;
        var hasState =
            isHalt ? true
            : MayBeRefusal(call) ? controls.ShowState(read, endpoint)
            : false;
        if (hasState == false)
        {
            history.NoStateAt(BlockOf(read));
            refusals.Remove(read);
            return false;
        }

        read.Answer = null;
        var count = refusals[read] = refusals.GetValueOrDefault(read) + 1;
        return hasState == true && count >= (call.Fault is null ? EmptyAnswersToBelieve : HaltsToBelieve);
    }
}
