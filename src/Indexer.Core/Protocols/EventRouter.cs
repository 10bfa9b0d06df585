namespace Indexer.Core;

public sealed record EventRoute(EventDecoder Decoder, EventRules Rules);

/// <summary>Finds the decoder and the rules for a log of one kind of contract.</summary>
public sealed class EventRouter
{
    private readonly Dictionary<Hash, EventRoute[]> byTopic;
    private readonly EventRoute[] anonymous;
    private readonly Lazy<HashSet<Hash>> ignored;

    internal EventRouter(ProtocolBuilder definition, ContractKind kind, AbiOverride? abi)
    {
        Routes = [.. RoutesOf(definition, kind, abi)];
        if (
            Routes.CountBy(route => route.Decoder.Layout.Identity).FirstOrDefault(same => same.Value > 1).Key is
            { } twice
        )
            throw new ConfigurationException(
                $"two events of {kind.Name} are read from {twice}. Map each to an event of its own."
            );
        abi?.RequireEvents(kind, [.. Routes.Select(route => route.Rules.Layout.Name).Distinct()]);

        anonymous = [.. Routes.Where(route => route.Decoder.Layout.IsAnonymous)];
        byTopic = Routes
            .Except(anonymous)
            .GroupBy(route => route.Decoder.Topic)
            .ToDictionary(routes => routes.Key, routes => routes.ToArray());
        ignored = new(() =>
            [.. definition.Ignored.Where(entry => entry.Kind == kind).Select(entry => Hash.Keccak(entry.Signature))]
        );
        Discovers = Routes.Any(route => route.Rules.Discover is not null);
        Prefetches = Routes.Any(route => route.Rules.Prefetch is not null);
    }

    /// <summary>The first topics of its events. Anonymous events have none.</summary>
    public IReadOnlyCollection<Hash> Topics => byTopic.Keys;

    public IReadOnlyCollection<EventRoute> Routes { get; }

    public bool Discovers { get; }

    public bool Prefetches { get; }

    /// <summary>Some of its logs cannot be asked for by topic.</summary>
    public bool HasAnonymousEvents => anonymous.Length > 0;

    /// <summary>The first event that has this topic.</summary>
    public EventRoute? Find(Hash topic) => byTopic.GetValueOrDefault(topic)?[0];

    /// <summary>
    /// The event that a log is; null if it is unknown. A log of a known topic may still fail to decode.
    /// </summary>
    public EventRoute? Find(Log log)
    {
        if (byTopic.TryGetValue(log.Signature, out var routes))
            return routes.Length == 1 ? routes[0] : BestFit(routes, log);
        // With no topic to go by, only an exact fit is evidence.
        return HasAnonymousEvents && !Ignores(log.Signature) ? ExactFit(anonymous, log) : null;
    }

    /// <summary>The event that a stranger's log is. Anyone may use a topic, so only an exact fit counts.</summary>
    public EventRoute? FindExact(Log log) =>
        byTopic.TryGetValue(log.Signature, out var routes) ? ExactFit(routes, log) : null;

    public bool Ignores(Hash topic) => ignored.Value.Contains(topic);

    // The events share a signature, and index different fields.
    private static EventRoute BestFit(EventRoute[] routes, Log log)
    {
        var alike = Array.FindAll(routes, route => route.Decoder.Layout.TopicCount == log.TopicCount);
        if (alike.Length <= 1)
            return alike.FirstOrDefault() ?? routes[0];
        return ExactFit(alike, log)
            ?? Array.Find(alike, route => route.Decoder.SpareBytes(log) is not null)
            ?? alike[0];
    }

    private static EventRoute? ExactFit(EventRoute[] routes, Log log) =>
        Array.Find(routes, route => route.Decoder.SpareBytes(log) == 0);

    private static IEnumerable<EventRoute> RoutesOf(ProtocolBuilder definition, ContractKind kind, AbiOverride? abi)
    {
        foreach (var ((_, record), rules) in definition.Events.Where(pair => pair.Key.Kind == kind))
        {
            var real = abi?.DecodersFor(record) ?? [];
            foreach (var decoder in real.Count > 0 ? real : [new EventDecoder(record, rules.Layout)])
                yield return new(decoder, rules);
        }
        foreach (var (_, rules) in definition.Layouts.Where(pair => pair.Key.Kind == kind))
            yield return new(new EventDecoder(rules.Layout), rules);
    }
}
