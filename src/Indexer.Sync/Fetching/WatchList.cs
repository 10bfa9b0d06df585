using System.Collections.Concurrent;

namespace Indexer.Sync.Fetching;

/// <summary>
/// A chain's watched contracts: the configured ones, then the children in the order of their discovery. Only discovery
/// adds to it, so "the first n" names what was known at some moment, and the other stages can read it meanwhile.
/// </summary>
internal sealed class WatchList
{
    private readonly List<Watch> watches = [];
    private readonly List<Watch> addressOnly = [];
    private readonly HashSet<EventRouter> topicRouters = [];
    private readonly ConcurrentDictionary<Address, Watch[]> byAddress = new();
    private readonly Dictionary<(Deployment, ContractKind, Address Parent), int> childCounts = [];
    private readonly Dictionary<Hash, Watch[]> anyEmitter;
    private readonly Lock gate = new();

    public WatchList(IEnumerable<Deployment> deployments, IEnumerable<Watch> children, ProtocolStops stops)
    {
        Stops = stops;
        List<Watch> configured = [.. deployments.SelectMany(Watch.Of)];
        anyEmitter = configured
            .Where(watch => watch.Topic is not null)
            .GroupBy(watch => watch.Topic!.Value)
            .ToDictionary(same => same.Key, same => same.ToArray());
        Add(configured);
        Add(children);
    }

    /// <summary>A stopped protocol's contracts are still watched, so that its logs are stored.</summary>
    public ProtocolStops Stops { get; }

    public int Count => watches.Count;

    /// <summary>How many of them may be fetched by topic.</summary>
    public int TopicCount => watches.Count - addressOnly.Count;

    public Watch[] At(Address address) => byAddress.TryGetValue(address, out var found) ? found : [];

    /// <summary>The watches of a log's address, and then those of its event from any emitter.</summary>
    public Watch[] For(Log log) => WithAnyEmitter(At(log.Address), log);

    /// <summary>Whether a log is watched at its block.</summary>
    public bool Takes(Log log) => Array.Exists(For(log), watch => watch.FromBlock <= log.Block.Number);

    public Watch[] WithAnyEmitter(Watch[] ofAddress, Log log) =>
        anyEmitter.Count == 0 || !anyEmitter.TryGetValue(log.Signature, out var ofTopic) ? ofAddress
        : ofAddress.Length == 0 ? ofTopic
        : [.. ofAddress, .. ofTopic];

    public int ChildCount(Deployment deployment, ContractKind kind, Address parent) =>
        childCounts.GetValueOrDefault((deployment, kind, parent));

    public List<Watch> Slice(int from, int to)
    {
        lock (gate)
            return watches[from..to];
    }

    /// <summary>
    /// What is watched now. With <paramref name="byTopic"/>, the children that allow it are given by their routers, and
    /// not one by one.
    /// </summary>
    public (int Count, List<Watch> Contracts, HashSet<EventRouter> Routers) Snapshot(bool byTopic)
    {
        lock (gate)
            return byTopic ? (watches.Count, [.. addressOnly], [.. topicRouters]) : (watches.Count, [.. watches], []);
    }

    public void Add(IEnumerable<Watch> added)
    {
        lock (gate)
        {
            foreach (var watch in added)
            {
                if (watch.Topic is null)
                    byAddress[watch.Address] = [.. At(watch.Address), watch];
                childCounts[(watch.Deployment, watch.Contract.Kind, watch.Contract.Parent)] =
                    ChildCount(watch.Deployment, watch.Contract.Kind, watch.Contract.Parent) + 1;
                watches.Add(watch);
                if (watch.AllowsTopics)
                    topicRouters.Add(watch.Router);
                else
                    addressOnly.Add(watch);
            }
        }
    }

    /// <summary>The children that were known by the end of a block.</summary>
    public IEnumerable<Watch> ChildrenThrough(long block) =>
        Slice(0, Count).Where(watch => watch.Contract.Kind.IsDiscovered && watch.FromBlock <= block);
}
