namespace Indexer.Core;

internal sealed record EventRoute(EventDecoder Decoder, EventRules Rules);

/// <summary>Finds the decoder and the rules for a log of one kind of contract.</summary>
internal sealed class EventRouter
{
    private readonly Dictionary<Hash, EventRoute> routes = [];
    private readonly Lazy<HashSet<Hash>> ignored;

    public EventRouter(ProtocolBuilder definition, ContractKind kind, AbiOverride? abi)
    {
        foreach (var ((_, record), rules) in definition.Events.Where(pair => pair.Key.Kind == kind))
        {
            var decoders = abi?.DecodersFor(record) is { Count: > 0 } real
                ? real
                : [new EventDecoder(record, EventLayout.Of(record))];
            foreach (var decoder in decoders)
            {
                if (!routes.TryAdd(decoder.Topic, new(decoder, rules)))
                    throw new ConfigurationException(
                        $"two events of {kind.Name} are read from {decoder.Layout.Signature}. Map each to an event of its own."
                    );
            }
        }

        var names = definition.Events.Keys.Where(key => key.Kind == kind).Select(key => EventLayout.Of(key.Event).Name);
        if (abi?.Renamings.Keys.FirstOrDefault(name => !names.Any(ours => AbiOverride.Same(ours, name))) is { } stray)
            throw new ConfigurationException(
                $"{kind.Name} has no event '{stray}' to map. Its events are {string.Join(", ", names)}."
            );

        ignored = new(() =>
            [.. definition.Ignored.Where(entry => entry.Kind == kind).Select(entry => Hash.Keccak(entry.Signature))]
        );
        Discovers = routes.Values.Any(route => route.Rules.Discover is not null);
        Prefetches = routes.Values.Any(route => route.Rules.Prefetch is not null);
    }

    public IReadOnlyCollection<Hash> Topics => routes.Keys;

    public IReadOnlyCollection<EventRoute> Routes => routes.Values;

    public bool Discovers { get; }

    public bool Prefetches { get; }

    public EventRoute? Find(Hash topic) => routes.GetValueOrDefault(topic);

    public bool Ignores(Hash topic) => ignored.Value.Contains(topic);
}
