namespace Indexer.Core;

/// <summary>What a real ABI calls one of our events and its fields.</summary>
/// <param name="Fields">Maps our names to the ABI's.</param>
public sealed record EventRenaming(string? Name, IReadOnlyDictionary<string, string> Fields);

/// <summary>A contract's real events, which win over the declared layouts.</summary>
/// <param name="Renamings">Keyed by our event names.</param>
public sealed record AbiOverride(
    string File,
    IReadOnlyList<EventLayout> Events,
    IReadOnlyDictionary<string, EventRenaming> Renamings
)
{
    /// <summary>A decoder for each real event that is the record's event; none if the ABI lacks it.</summary>
    internal IReadOnlyList<EventDecoder> DecodersFor(Type record)
    {
        var ours = EventLayout.Of(record);
        var renaming = Renamings.FirstOrDefault(pair => Same(pair.Key, ours.Name)).Value;
        var stray = renaming?.Fields.Keys.FirstOrDefault(name => !ours.Fields.Any(field => Same(field.Name, name)));
        if (stray is not null)
            throw Problem($"{ours.Name} has no field '{stray}' to map. Its fields are {Names(ours)}.");

        var name = renaming?.Name ?? ours.Name;
        var overloads = Events.Where(real => Same(real.Name, name)).DistinctBy(real => real.Topic).ToList();
        if (overloads.Count == 0 && renaming is not null)
            throw Problem(
                $"it has no event '{name}'. Its events are {string.Join(", ", Events.Select(real => real.Name))}."
            );

        var fitting = overloads.Where(real => ours.Fields.All(field => Position(real, field, renaming) >= 0)).ToList();
        return [.. (fitting.Count > 0 ? fitting : overloads).Select(real => Bind(record, ours, real, renaming))];
    }

    /// <summary>Refuses a renaming of anything but the contract's events.</summary>
    internal void RequireEvents(ContractKind kind, IReadOnlyList<string> names)
    {
        if (Renamings.Keys.FirstOrDefault(name => !names.Any(ours => Same(ours, name))) is { } stray)
            throw new ConfigurationException(
                $"{kind.Name} has no event '{stray}' to map. Its events are {string.Join(", ", names)}."
            );
    }

    /// <summary>Names are equal whatever their letter case and leading underscores.</summary>
    private static bool Same(string left, string right) =>
        left.TrimStart('_').Equals(right.TrimStart('_'), StringComparison.OrdinalIgnoreCase);

    private EventDecoder Bind(Type record, EventLayout ours, EventLayout real, EventRenaming? renaming)
    {
        // The same types under other names are safe to take by position only if nothing hints at another order.
        var byPosition =
            renaming is null && real.Signature == ours.Signature && real.Fields.All(field => field.Name.Length == 0);
        var sources = ours.Fields.Select((field, i) => byPosition ? i : Position(real, field, renaming)).ToList();
        if (sources.IndexOf(-1) is >= 0 and var missing)
            throw Problem(
                $"{real.Name} has no field for '{ours.Fields[missing].Name}'. "
                    + $"Map it to one of {Names(real)} under events.{ours.Name}.fields."
            );
        try
        {
            return new EventDecoder(record, real, sources);
        }
        catch (NotSupportedException mismatch)
        {
            throw Problem($"{real.Signature} does not fit {ours.Signature}: {mismatch.Message}. Check the field map.");
        }
    }

    private static int Position(EventLayout real, EventField ours, EventRenaming? renaming)
    {
        var name = renaming?.Fields.FirstOrDefault(pair => Same(pair.Key, ours.Name)).Value ?? ours.Name;
        return real.Fields.ToList().FindIndex(field => Same(field.Name, name));
    }

    private static string Names(EventLayout layout) => string.Join(", ", layout.Fields.Select(field => field.Name));

    private ConfigurationException Problem(string text) => new($"ABI file {File}: {text}");
}
