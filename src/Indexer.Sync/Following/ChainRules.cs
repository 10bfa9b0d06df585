namespace Indexer.Sync.Following;

/// <summary>
/// What the configuration and this build make of a chain, in the forms that are stored to notice a change. Any change
/// to the text that is hashed here rebuilds every database.
/// </summary>
internal sealed class ChainRules
{
    private readonly Catalog catalog;
    private readonly List<FilterEntry> contracts;

    public ChainRules(ChainSettings settings, Catalog catalog)
    {
        this.catalog = catalog;
        var deployments = settings.Deployments;
        contracts = [.. deployments.SelectMany(FilterEntry.Of)];
        Filter = FilterOf(deployments);
        Projections = ProjectionsOf(deployments);
        Hash = HashOf(deployments);
        Protocols =
        [
            .. deployments
                .GroupBy(deployment => deployment.Protocol)
                .Select(own => new ProtocolRecord(settings.Id, own.Key.Name)
                {
                    RulesHash = HashOf([.. own]),
                    Deployments = [.. own.Select(deployment => deployment.Id)],
                }),
        ];
    }

    /// <summary>The entries of a <see cref="FilterRecord"/>.</summary>
    public string[] Filter { get; }

    public string[] Projections { get; }

    public Hash Hash { get; }

    /// <summary>The same for each deployed protocol alone.</summary>
    public IReadOnlyList<ProtocolRecord> Protocols { get; }

    /// <summary>
    /// The filter's entry for a kind of child. One that may be fetched by topic is covered only for the topics of that
    /// time.
    /// </summary>
    public static string Describe(Deployment deployment, ContractKind kind)
    {
        var topics = kind.IsInferred ? [] : Sorted(deployment.RouterOf(kind).Topics.Select(topic => topic.ToString()));
        return $"{deployment.Protocol.Name} {kind.Name} {Digest(topics).ToString()[2..10]}";
    }

    /// <summary>
    /// The stored contracts whose rows would be lost: those that are gone, or now start later. The rows of a protocol
    /// that is not loaded are left alone.
    /// </summary>
    public List<string> Removed(FilterRecord stored) =>
        [
            .. FilterEntry
                .In(stored)
                .Except(contracts)
                .Where(entry => catalog.Protocols.Any(protocol => protocol.Name == entry.Protocol))
                .Where(entry => !contracts.Exists(kept => kept.Includes(entry)))
                .Select(entry => entry.Describe())
                .Distinct(),
        ];

    private static string[] FilterOf(IReadOnlyList<Deployment> deployments)
    {
        var configured = deployments.SelectMany(FilterEntry.Of).Select(entry => entry.ToString());
        var children =
            from deployment in deployments
            from kind in deployment.Protocol.Contracts
            where kind.IsDiscovered
            select Describe(deployment, kind);
        return Sorted(configured.Union(children));
    }

    private static string[] ProjectionsOf(IReadOnlyList<Deployment> deployments) =>
        Sorted(
            deployments.Select(deployment => $"{deployment.Protocol.Name}:{deployment.Protocol.Version}").Distinct()
        );

    private static string[] Sorted(IEnumerable<string> lines) => [.. lines.Order(StringComparer.Ordinal)];

    private static Hash Digest(IEnumerable<string> lines) => InstalledSchemas.Digest(string.Join('\n', lines));

    private Hash HashOf(IReadOnlyList<Deployment> deployments)
    {
        var layouts =
            from deployment in deployments.OrderBy(deployment => deployment.Id.ToString(), StringComparer.Ordinal)
            from kind in deployment.Protocol.Contracts
            let decoders = Sorted(deployment.RouterOf(kind).Routes.Select(route => route.Decoder.Fingerprint))
            select $"{deployment.Id} {kind.Name} {deployment.Find(kind)} {string.Join(' ', decoders)}";
        var declarations = catalog
            .Added.Intersect(deployments.Select(deployment => deployment.Protocol))
            .Select(protocol => InstalledSchemas.DeclarationHashOf(protocol).ToString());
        var scans = deployments.Where(deployment => deployment.ScansTransactions).Select(scan => $"{scan.Id} scans");
        return Digest([
            .. FilterOf(deployments),
            .. ProjectionsOf(deployments),
            .. layouts,
            .. Sorted(declarations),
            .. Sorted(scans),
        ]);
    }
}
