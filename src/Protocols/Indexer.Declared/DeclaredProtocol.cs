namespace Indexer.Declared;

/// <summary>A protocol that is made from ABIs and configuration. The engine treats it as it does any other.</summary>
public sealed class DeclaredProtocol : Protocol
{
    /// <summary>
    /// Of all declared protocols together. A reorg and a rebuild each lock them all in one transaction.
    /// </summary>
    public const int MostTables = 1000;

    private readonly ContractSet contracts;
    private readonly List<Factory> factories;
    private readonly List<(Ledger Ledger, List<DeclaredContract> Contracts)> ledgers;
    private readonly List<DeclaredTable> declaredTables;
    private readonly List<EventTable> eventTables;
    private readonly List<Announcement> announcements;

    /// <param name="stored">
    /// The event tables that a database holds already, by name. Their events keep those names.
    /// </param>
    /// <exception cref="ConfigurationException">The declaration has a mistake.</exception>
    public DeclaredProtocol(ProtocolDeclaration declaration, IReadOnlyDictionary<string, EventSource>? stored = null)
    {
        Name = PlainNames.OfProtocol(declaration.Name);
        // The order of the file's keys must not change what is stored.
        var byName = declaration.Contracts.OrderBy(contract => contract.Name.Text, StringComparer.Ordinal);
        contracts = new([.. byName.Select(contract => new DeclaredContract(contract))]);
        Contracts = [.. contracts.All.Select(contract => contract.Kind)];
        var kept = contracts.All.SelectMany(contract => contract.Kept).ToList();
        RequireRoom(declaration.Name, kept.Count + declaration.Tables.Count);

        factories = Factory.AllIn(contracts);
        ledgers = [.. Ledger.For(Name, contracts)];
        announcements =
        [
            .. from contract in contracts.All
            from source in contract.Declaration.Announce.SelectMany(contract.EventsNamed).Distinct()
            select new Announcement(Name, contract, source),
        ];

        // Whoever may not be renamed chooses first.
        var names = new TableNames(Name, Ledger.TableNames);
        var known = names.KeepStored(kept, stored ?? new Dictionary<string, EventSource>());
        declaredTables =
        [
            .. declaration
                .Tables.OrderBy(table => table.Name.Text, StringComparer.Ordinal)
                .Select(table => new DeclaredTable(table, names.Take(table.Name), contracts)),
        ];
        eventTables = kept.ConvertAll(source =>
            known.GetValueOrDefault(source) ?? new(source, names.Take(source), storedColumns: null)
        );
        Tables =
        [
            .. ledgers.SelectMany(entry => entry.Ledger.Tables),
            .. declaredTables.Select(table => table.Table),
            .. eventTables.Select(table => table.Table),
        ];
    }

    private enum NoKinds;

    public override string Name { get; }

    public override int Version => 1;

    public override IReadOnlyList<ContractKind> Contracts { get; }

    public override IReadOnlyList<Table> Tables { get; }

    public override Type ActivityKinds => typeof(NoKinds);

    public override IReadOnlyList<string> ActivityWords => [.. announcements.Select(item => item.Word).Distinct()];

    public override string Fingerprint =>
        string.Join(
            '\n',
            [
                .. contracts.All.Select(contract => $"{contract.Name} {contract.Standard?.Name}"),
                .. contracts.All.SelectMany(contract => contract.Events).Select(source => source.ToString()),
                .. factories.Select(factory => factory.ToString()),
                .. announcements.Select(item => $"{item.Word} {item.Event.Identity}"),
                .. declaredTables.Select(table => table.ToString()),
            ]
        );

    /// <exception cref="ConfigurationException">There are more than <see cref="MostTables"/>.</exception>
    public static void RequireRoom(Term protocol, int tables)
    {
        if (tables > MostTables)
            throw protocol.Problem(
                $"this makes {tables} declared tables, and the limit is {MostTables}. "
                    + "Choose the events to keep with \"events\"."
            );
    }

    /// <summary>
    /// A declaration has no main contract, and may share any with another protocol. So this follows from its name,
    /// and stays when contracts come and go.
    /// </summary>
    public override Address Identify(IDeployment deployment) =>
        new(Hash.Keccak($"{Name} {(deployment as Deployment)?.Ordinal ?? 0}").ToArray().AsSpan(^Address.Size));

    protected override void Define(ProtocolBuilder builder)
    {
        var handlers = new EventHandlers(builder);
        foreach (var table in eventTables)
            handlers.Of(table.Event).On(table.Add);
        foreach (var factory in factories)
            factory.Define(handlers.Of(factory.Event));
        foreach (var (ledger, tokens) in ledgers)
        {
            ledger.Define(handlers, tokens);
            ledger.DefineChecks(
                builder,
                [.. tokens.SelectMany(contracts.RootsOf).Distinct().Select(root => root.Kind)]
            );
        }
        foreach (var table in declaredTables)
            table.Define(builder, handlers);
        foreach (var announcement in announcements)
            handlers.Of(announcement.Event).On(announcement.Add);
        foreach (var contract in contracts.All)
            handlers.IgnoreOthers(contract);
    }
}
