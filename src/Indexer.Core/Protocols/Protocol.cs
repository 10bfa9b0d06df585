using Indexer.Core.Graph;

namespace Indexer.Core;

/// <summary>
/// A protocol that can be indexed. Its assembly's embedded <c>*.functions.sql</c> scripts run before its views are made
/// and <c>*.views.sql</c> after; both must be repeatable.
/// </summary>
public abstract class Protocol
{
    private ProtocolBuilder? definition;
    private IReadOnlyList<Table>? tables;

    /// <summary>Its name in the configuration, and its SQL schema.</summary>
    public abstract string Name { get; }

    /// <summary>Raise it when the same logs would give other rows: they are then recomputed.</summary>
    public abstract int Version { get; }

    /// <summary>
    /// For a protocol whose rules are data: text that differs whenever they do. It then needs no new version.
    /// </summary>
    public virtual string Fingerprint => "";

    public abstract IReadOnlyList<ContractKind> Contracts { get; }

    /// <summary>
    /// The enum of what it announces in the activity feed. Member names are unique over all protocols.
    /// </summary>
    public abstract Type ActivityKinds { get; }

    /// <summary>The kinds of its items in the feed, as they are stored.</summary>
    public virtual IReadOnlyList<string> ActivityWords =>
        [.. Enum.GetValues(ActivityKinds).Cast<Enum>().Select(SnakeCase.Of)];

    /// <summary>By default, the records with a <see cref="TableAttribute"/> in its assembly.</summary>
    public virtual IReadOnlyList<Table> Tables => tables ??= [.. Table.In(GetType().Assembly)];

    /// <summary>Its rules, as <see cref="Define"/> gave them.</summary>
    public ProtocolBuilder Definition => LazyInitializer.EnsureInitialized(ref definition, () =>
        {
            var builder = new ProtocolBuilder();
            Define(builder);
            return builder;
        });

    /// <summary>The address that tells this deployment from others on its chain.</summary>
    /// <exception cref="ConfigurationException">A contract that is needed is not configured.</exception>
    public abstract Address Identify(IDeployment deployment);

    /// <summary>
    /// Declares its API. A table that it leaves out is served as a connection that is named after it.
    /// </summary>
    public virtual void DefineGraph(GraphBuilder graph) { }

    protected abstract void Define(ProtocolBuilder builder);
}

/// <summary>A part that a contract plays in a protocol.</summary>
/// <param name="Name">Its name in the configuration.</param>
public sealed record ContractKind(string Name)
{
    /// <summary>Found while indexing, and not configured.</summary>
    public bool IsDiscovered { get; init; }

    /// <summary>Its events are guessed, so all its logs are fetched, by address, and never by topic.</summary>
    public bool IsInferred { get; init; }

    /// <summary>A deployment may give it a list of addresses, or <c>"*"</c> for any emitter.</summary>
    public bool AllowsMany { get; init; }
}

/// <summary>The configured contracts of one deployment.</summary>
public interface IDeployment
{
    /// <summary>Null if the contract is not configured.</summary>
    Address? Find(ContractKind kind);

    /// <exception cref="ConfigurationException">The contract is not configured.</exception>
    Address this[ContractKind kind] { get; }
}
