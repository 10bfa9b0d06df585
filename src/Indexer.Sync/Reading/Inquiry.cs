namespace Indexer.Sync.Reading;

/// <summary>
/// Asks contracts until each has given data, or a "no" that is confirmed. A halt is confirmed by coming again. "0x" and
/// errors that tell nothing must also come from an endpoint that shows, beside them, that it has the state of that
/// block.
/// </summary>
internal sealed class Inquiry(EndpointPool pool, ChainSettings chain, List<Read> reads)
{
    private const int HaltsToBelieve = 2;
    private const int VagueRefusalsToBelieve = 3;

    // From an endpoint whose "no" has turned into data before.
    private const int FickleRefusalsToBelieve = 8;

    // The rounds that may bring nothing before the state counts as missing. It is more where the chain would stop for
    // it, or where an endpoint has had such state before.
    private const int FewRounds = 3;
    private const int ManyRounds = 8;

    private readonly Dictionary<Read, Refusals> refusals = [];
    private readonly HashSet<string> asked = [.. reads.Select(read => read.Endpoint).OfType<string>()];
    private int roundsWithoutState;

    /// <summary>Near the head, where a number could name another fork's block.</summary>
    public bool ByHash { get; init; }

    /// <summary>Reads of earlier blocks are made at this one.</summary>
    public long NotBefore { get; init; }

    /// <summary>No other block will be tried, so the chain stops if this finds no state.</summary>
    public bool IsLastResort { get; init; }

    /// <returns>The reads for which no endpoint has the state.</returns>
    public async Task<List<Read>> RunAsync(CancellationToken cancel)
    {
        var open = reads;
        for (var round = 0; open.Count > 0 && roundsWithoutState < PatienceFor(open); round++)
        {
            await chain.Time.DelayAsync(WaitBefore(round), cancel);
            var calls = open.ToDictionary(read => read, read => CallFor(read, read.Key.To, read.Key.Data));
            var controls = new StateControls(open.Where(NeedsControls), CallFor);
            await pool.SendAllAsync([.. calls.Values, .. controls.Calls], RouteFor(open), cancel);
            await controls.CompleteAsync(pool, cancel);
            await BlockHeedProbe.RunAsync(pool, calls, cancel);

            roundsWithoutState++;
            open = open.FindAll(read => !Settle(read, calls[read], controls));
        }
        return open;
    }

    private static bool IsVagueRefusal(ContractCall call) =>
        !call.HasData && call.Fault is null or { Kind: FaultKind.Persistent };

    private static void RequireSameFork(Header header, Read read)
    {
        if (header.Hash != read.BlockHash)
            throw new ChainChangedException(header.Number);
    }

    private bool NeedsControls(Read read) => refusals.GetValueOrDefault(read) is { IsVague: true };

    private long BlockOf(Read read) => Math.Max(NotBefore, read.Key.Block);

    private ContractCall CallFor(Read read, Address to, string data) =>
        new(to, data, BlockOf(read), ByHash ? read.BlockHash : null) { Gas = read.IsRequired ? null : Read.MostGas };

    // Short while it only confirms, since a stranger can make it do that. Long while the state is missing.
    private TimeSpan WaitBefore(int round) =>
        round == 0 ? TimeSpan.Zero
        : roundsWithoutState == 0 ? Timing.Doubling(round, firstSeconds: 0.02, longestSeconds: 0.2)
        : Timing.Doubling(1 + 2 * roundsWithoutState, firstSeconds: 0.02, longestSeconds: 2);

    private int PatienceFor(List<Read> open)
    {
        var newest = open.Max(BlockOf);
        var isPromising = pool.Endpoints.Any(endpoint => endpoint.History.HasShownState(newest));
        var isVital = IsLastResort || open[0] is { Stability: Stability.Historic, Emitter: not null };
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

    /// <returns>True if the read has its answer.</returns>
    private bool Settle(Read read, ContractCall call, StateControls controls)
    {
        var endpoint = call.Endpoint!;
        read.Endpoint = endpoint.Name;
        asked.Add(endpoint.Name);
        if (read.Stability == Stability.Historic && endpoint.History.HeedsBlock == false)
            return false;
        if (!call.HasData)
            return IsConfirmedRefusal(read, call, controls);

        roundsWithoutState = 0;
        endpoint.History.SawState(BlockOf(read));
        refusals.GetValueOrDefault(read)?.Endpoints.ForEach(refuser => refuser.History.IsFickle = true);
        read.Answer = read.IsRequired || call.Result.Length <= Read.MostBytes ? call.Result : null;
        return true;
    }

    private bool IsConfirmedRefusal(Read read, ContractCall call, StateControls controls)
    {
        var endpoint = call.Endpoint!;
        var isVague = IsVagueRefusal(call);
        var isFirst = !NeedsControls(read);
        var hasState = isVague
            ? isFirst || controls.ShowState(read, endpoint) == true
            : call.Fault!.Kind == FaultKind.Revert;
        if (!hasState)
        {
            endpoint.History.NoStateAt(BlockOf(read));
            return false;
        }

        roundsWithoutState = 0;
        var noted = refusals[read] = refusals.GetValueOrDefault(read) ?? new();
        noted.Endpoints.Add(endpoint);
        noted.IsVague |= isVague;
        var needed =
            endpoint.History.IsFickle ? FickleRefusalsToBelieve
            : noted.IsVague ? VagueRefusalsToBelieve
            : HaltsToBelieve;
        read.Answer = null;
        return noted.Endpoints.Count >= needed && !(isVague && isFirst);
    }

    private sealed class Refusals
    {
        /// <summary>Who gave each.</summary>
        public List<Endpoint> Endpoints { get; } = [];

        /// <summary>One of them was "0x", or an error that tells nothing.</summary>
        public bool IsVague { get; set; }
    }
}
