namespace Indexer.Core;

/// <summary>Collects the rules of an event that has no record. Each is as on <see cref="ProtocolBuilder"/>.</summary>
public sealed class LayoutBuilder
{
    private readonly EventRules rules;

    internal LayoutBuilder(EventRules rules) => this.rules = rules;

    public void On(Action<EventValues, IProjection> handler) =>
        rules.Project += (decoded, projection) => handler((EventValues)decoded, projection);

    public void Discover(Action<EventValues, IDiscovery> handler) =>
        rules.Discover += (decoded, discovery) => handler((EventValues)decoded, discovery);

    public void Prefetch(Action<EventValues, ILogContext> handler) =>
        rules.Prefetch += (decoded, context) => handler((EventValues)decoded, context);

    public void Hint(Action<EventValues, IRowHints> handler) =>
        rules.Hint += (decoded, hints) => handler((EventValues)decoded, hints);
}
