using System.Diagnostics;
using System.Diagnostics.Metrics;

namespace Indexer.Sync;

/// <summary>What sync counts and traces. An endpoint is named by its place and provider alone.</summary>
internal static class SyncMetrics
{
    public const string Name = "Indexer";

    public static readonly ActivitySource Traces = new(Name);

    private static readonly Meter Meter = new(Name);
    private static readonly Counter<long> Events = Meter.CreateCounter<long>(
            "indexer.events",
            description: "Logs of watched contracts that were committed."
        ),
        Calls = Meter.CreateCounter<long>("indexer.rpc.calls", description: "JSON-RPC calls sent."),
        Errors = Meter.CreateCounter<long>("indexer.rpc.errors", description: "JSON-RPC calls that got no answer."),
        Reorgs = Meter.CreateCounter<long>("indexer.reorgs", description: "Forks that were undone or mended.");
    private static readonly Histogram<double> RequestTimes = Meter.CreateHistogram(
        "indexer.rpc.duration",
        "s",
        "The time of an HTTP request to an endpoint.",
        tags: null,
        new InstrumentAdvice<double> { HistogramBucketBoundaries = [0.01, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 30] }
    );

    public static System.Diagnostics.Activity? StartPass(long chain, long from, long to) =>
        Traces.StartActivity("pass")?.SetTag("chain", chain).SetTag("from", from).SetTag("to", to);

    public static void Committed(long chain, long logs) => Events.Add(logs, Chain(chain));

    public static void Reorg(long chain) => Reorgs.Add(1, Chain(chain));

    public static void Request(long chain, string endpoint, IReadOnlyList<RpcCall> calls, TimeSpan time)
    {
        if (!Calls.Enabled)
            return;
        RequestTimes.Record(time.TotalSeconds, Chain(chain), new("endpoint", endpoint));
        foreach (var call in calls)
        {
            Calls.Add(1, Chain(chain), new("endpoint", endpoint), new("method", call.Method));
            if (call.Fault is { Kind: not (FaultKind.Revert or FaultKind.NoFinality) } fault)
                Errors.Add(1, Chain(chain), new("endpoint", endpoint), new("kind", SnakeCase.Of(fault.Kind)));
        }
    }

    private static KeyValuePair<string, object?> Chain(long id) => new("chain", id);
}
