namespace Indexer.Declared.Events;

/// <summary>An event that announces contracts of one kind.</summary>
internal sealed class Factory
{
    private readonly DeclaredContract child;
    private readonly EventPath path;

    public Factory(DeclaredContract child, DeclaredEvent source, Term field)
    {
        this.child = child;
        Event = source;
        path = EventPath.Find(source, field, walked: []);
        if (path.Type is not ({ Kind: AbiKind.Address } or { Kind: AbiKind.Array, Parts: [{ Kind: AbiKind.Address }] }))
            throw field.Problem(
                $"'{field}' of {source.FullName} is logged as {path.Type}. An address or a list of them is needed."
            );
    }

    public DeclaredEvent Event { get; }

    /// <summary>Tells the field from those of all other events.</summary>
    public string Source => $"{Event.Kind.Name} {Event.Identity} {path}";

    /// <exception cref="ConfigurationException">They form a cycle, or one field announces two contracts.</exception>
    public static List<Factory> AllIn(ContractSet contracts)
    {
        foreach (var contract in contracts.All)
            contracts.RequireNoCycle(contract);

        var declared =
            from child in contracts.All
            from creation in child.Declaration.CreatedBy
            from source in contracts.EventsNamed(creation.Event)
            select (Factory: new Factory(child, source, creation.Field), creation.Field);
        Dictionary<string, Factory> bySource = [];
        foreach (var (factory, field) in declared)
        {
            if (!bySource.TryAdd(factory.Source, factory))
                throw field.Problem(
                    "this field announces another contract too, and an address plays one part. "
                        + "List both ABIs under one contract."
                );
        }
        return [.. bySource.Values];
    }

    public void Define(LayoutBuilder rules)
    {
        rules.Discover(
            (decoded, discovery) =>
                ForEachChild(decoded, address => discovery.Watch(child.Kind, address, discovery.Emitter.Address))
        );
        if (child.Standard is null)
            return;

        // Here the reads of a range's new tokens go out together. At a token's first transfer, each would wait alone.
        rules.Prefetch((decoded, context) => ForEachChild(decoded, address => Token.WantWithName(context, address)));
        rules.On((decoded, rows) => ForEachChild(decoded, address => Token.DescribeWithName(rows, address)));
    }

    public override string ToString() => $"{Source} creates {child.Name}";

    private void ForEachChild(EventValues decoded, Action<Address> action)
    {
        var value = path.Read(decoded, item: 0);
        foreach (var address in (value as object[] ?? [value]).Cast<Address>().Where(address => !address.IsZero))
            action(address);
    }
}
