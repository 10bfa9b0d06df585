namespace Indexer.Sync.Endpoints;

/// <summary>Counts what an endpoint was sent, the way that providers do: each call of a batch, by method.</summary>
internal sealed class CallLedger(TimeProvider time)
{
    // The daily rate is that of the last one or two of these, so that a finished backfill soon drops out of it.
    private static readonly TimeSpan Period = TimeSpan.FromMinutes(10);

    private readonly Lock gate = new();
    private readonly Dictionary<string, long> totals = [];
    private Mark older = new(new(time), []);
    private Mark newer = new(new(time), []);

    public long Requests { get; private set; }

    public long Errors { get; private set; }

    public long Calls { get; private set; }

    public void Count(IReadOnlyList<RpcCall> request, bool failed)
    {
        lock (gate)
        {
            Requests++;
            Errors += failed ? 1 : 0;
            Calls += request.Count;
            foreach (var call in request)
                totals[call.Method] = totals.GetValueOrDefault(call.Method) + 1;
        }
    }

    public List<EndpointCalls> Describe(long chainId, int position)
    {
        lock (gate)
        {
            if (newer.Age.Elapsed > Period)
            {
                older = newer;
                newer = new(new(time), new(totals));
            }
            var days = Timing.Longer(older.Age.Elapsed, TimeSpan.FromSeconds(1)).TotalDays;
            return
            [
                .. totals.Select(total => new EndpointCalls(chainId, position, total.Key)
                {
                    Calls = total.Value,
                    PerDay = (long)((total.Value - older.Totals.GetValueOrDefault(total.Key)) / days),
                }),
            ];
        }
    }

    private sealed record Mark(Since Age, Dictionary<string, long> Totals);
}
