namespace Indexer.Core;

/// <param name="Address">Zero for any emitter.</param>
public sealed record ConfiguredContract(ContractKind Kind, Address Address, long StartBlock)
{
    /// <summary>It stands for every contract whose logs fit its events.</summary>
    public bool IsAnyEmitter => Address.IsZero;
}

/// <summary>One configured deployment of a protocol on a chain.</summary>
public sealed class Deployment : IDeployment
{
    private readonly Dictionary<ContractKind, EventRouter> routers;

    /// <exception cref="ConfigurationException">A needed contract is missing, or an ABI does not fit.</exception>
    public Deployment(
        Protocol protocol,
        IReadOnlyList<ConfiguredContract> contracts,
        IReadOnlyDictionary<ContractKind, AbiOverride>? abis = null,
        int ordinal = 0
    )
    {
        Ordinal = ordinal;
        Protocol = protocol;
        Contracts = contracts;
        Id = protocol.Identify(this);
        routers = protocol.Contracts.ToDictionary(
            kind => kind,
            kind => new EventRouter(protocol.Definition, kind, abis?.GetValueOrDefault(kind))
        );
    }

    public Protocol Protocol { get; }

    public IReadOnlyList<ConfiguredContract> Contracts { get; }

    /// <summary>Counts its protocol's deployments on its chain from 0.</summary>
    public int Ordinal { get; }

    public Address Id { get; }

    /// <summary>Every block is fetched whole, to find the calls that leave no log.</summary>
    public bool ScansTransactions { get; init; }

    public Address this[ContractKind kind] =>
        Find(kind)
        ?? throw new ConfigurationException(
            $"this {Protocol.Name} deployment needs the contract {kind.Name}. Add it under \"contracts\"."
        );

    public Address? Find(ContractKind kind)
    {
        for (var i = 0; i < Contracts.Count; i++)
        {
            if (ReferenceEquals(Contracts[i].Kind, kind))
                return Contracts[i].Address;
        }
        return null;
    }

    /// <summary>The rules for calls to a kind of contract; none unless transactions are scanned.</summary>
    public IEnumerable<CallRule> CallRulesOf(ContractKind kind) =>
        ScansTransactions ? Protocol.Definition.Calls.Where(rule => rule.Kind == kind) : [];

    public EventRouter RouterOf(ContractKind kind) => routers[kind];
}
