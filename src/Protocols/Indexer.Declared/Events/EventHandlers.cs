namespace Indexer.Declared.Events;

/// <summary>
/// Hands the parts of a declaration the rules of their events, and notes which events none of them uses.
/// </summary>
internal sealed class EventHandlers(ProtocolBuilder builder)
{
    private readonly HashSet<DeclaredEvent> used = [];

    public LayoutBuilder Of(DeclaredEvent source)
    {
        used.Add(source);
        return builder.Event(source.Kind, source.Layout);
    }

    /// <summary>
    /// Keeps a contract's other events from counting as unknown, and from being taken for one that is used.
    /// </summary>
    public void IgnoreOthers(DeclaredContract contract)
    {
        var usedLayouts = contract.Events.Where(used.Contains).Select(known => known.Layout).ToList();
        var usedSignatures = usedLayouts.Select(layout => layout.Signature).ToHashSet();
        foreach (var other in contract.Events.Where(known => !used.Contains(known)))
        {
            if (other.Layout.IsAnonymous || usedSignatures.Contains(other.Layout.Signature))
                builder.Event(other.Kind, other.Layout);
            else
                builder.Ignore(other.Kind, other.Layout.Signature);
        }
    }
}
