namespace Indexer.Sync.Fetching;

/// <summary>
/// A contract whose logs one deployment gets, from the start of a block on; or one event of any contract.
/// </summary>
internal sealed class Watch(Deployment deployment, WatchedContract contract, long fromBlock)
{
    public Deployment Deployment { get; } = deployment;

    public WatchedContract Contract { get; } = contract;

    public long FromBlock { get; } = fromBlock;

    public EventRouter Router { get; } = deployment.RouterOf(contract.Kind);

    public IEnumerable<CallRule> CallRules => Deployment.CallRulesOf(Contract.Kind);

    /// <summary>Zero if it is for any emitter.</summary>
    public Address Address => Contract.Address;

    /// <summary>Set if it is for any emitter: it then takes the logs that have this first topic.</summary>
    public Hash? Topic { get; private init; }

    /// <summary>Its events are known and reveal no children, so they may be fetched by topic.</summary>
    public bool AllowsTopics => Contract.Kind is { IsDiscovered: true, IsInferred: false } && !Router.Discovers;

    /// <summary>The watches of a deployment's configured contracts.</summary>
    public static IEnumerable<Watch> Of(Deployment deployment) =>
        from contract in deployment.Contracts
        from topic in contract.IsAnyEmitter ? deployment.RouterOf(contract.Kind).Topics.Cast<Hash?>() : [null]
        select new Watch(deployment, new(contract.Kind, contract.Address, default), contract.StartBlock)
        {
            Topic = topic,
        };

    /// <summary>The event that a log is; null if it is unknown, or somebody else's.</summary>
    public EventRoute? RouteOf(Log log) => Topic is null ? Router.Find(log) : Router.FindExact(log);

    /// <summary>Whether a block's bloom admits one of its logs.</summary>
    public bool MayBeIn(Header header) => Topic is { } topic ? header.MayHold(topic) : header.MayHold(Address);

    public WatchedContract EmitterOf(Log log) => Topic is null ? Contract : Contract with { Address = log.Address };
}
