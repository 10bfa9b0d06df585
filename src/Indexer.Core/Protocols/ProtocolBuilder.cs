namespace Indexer.Core;

/// <summary>Collects a protocol's rules. Handlers of one event run in the order in which they were added.</summary>
public sealed class ProtocolBuilder
{
    private readonly List<CallRule> calls = [];
    private readonly List<RowCheck> checks = [];
    private readonly List<ContractTotal> totals = [];
    private readonly List<Invariant> invariants = [];
    private readonly List<ImpossibleRows> impossibilities = [];

    internal ProtocolBuilder() { }

    public IReadOnlyList<CallRule> Calls => calls;

    public IReadOnlyList<RowCheck> Checks => checks;

    public IReadOnlyList<ContractTotal> Totals => totals;

    public IReadOnlyList<Invariant> Invariants => invariants;

    public IReadOnlyList<ImpossibleRows> Impossibilities => impossibilities;

    /// <summary>The events that records declare.</summary>
    internal Dictionary<(ContractKind Kind, Type Event), EventRules> Events { get; } = [];

    /// <summary>The events that have a layout and no record.</summary>
    internal Dictionary<(ContractKind Kind, string Identity), EventRules> Layouts { get; } = [];

    internal List<(ContractKind Kind, string Signature)> Ignored { get; } = [];

    /// <summary>
    /// Projects an event into rows. With no handler, the event is only decoded, for <see cref="IProjection.Earlier"/>.
    /// </summary>
    public void On<TEvent>(ContractKind kind, Action<TEvent, IProjection>? handler = null)
        where TEvent : class
    {
        var rules = RulesOf<TEvent>(kind);
        if (handler is not null)
            rules.Project += (decoded, projection) => handler((TEvent)decoded, projection);
    }

    /// <summary>
    /// Projects each successful transaction that calls a function directly, after the logs of its block. It runs only
    /// in a deployment that <see cref="Deployment.ScansTransactions"/>.
    /// </summary>
    public void OnCall<TArguments>(ContractKind kind, Function function, Action<TArguments, IProjection> handler)
    {
        void Project(ReadOnlyMemory<byte> input, IProjection projection)
        {
            if (!function.TryDecodeCall<TArguments>(input.Span, out var arguments))
                throw new AbiException("the call's arguments cannot be read");
            handler(arguments, projection);
        }
        calls.Add(new(kind, function, Project));
    }

    /// <summary>Finds the child contracts that an event reveals.</summary>
    public void Discover<TEvent>(ContractKind kind, Action<TEvent, IDiscovery> handler)
        where TEvent : class =>
        RulesOf<TEvent>(kind).Discover += (decoded, discovery) => handler((TEvent)decoded, discovery);

    /// <summary>
    /// Makes the reads that an event's projection will make, so that they go out in batches before it.
    /// </summary>
    public void Prefetch<TEvent>(ContractKind kind, Action<TEvent, ILogContext> handler)
        where TEvent : class =>
        RulesOf<TEvent>(kind).Prefetch += (decoded, context) => handler((TEvent)decoded, context);

    /// <summary>
    /// Names rows that an event's projection is likely to need. That changes no result, and spares a query for each
    /// once the rows outgrow memory.
    /// </summary>
    public void Hint<TEvent>(ContractKind kind, Action<TEvent, IRowHints> handler)
        where TEvent : class => RulesOf<TEvent>(kind).Hint += (decoded, hints) => handler((TEvent)decoded, hints);

    /// <summary>The rules of an event that has no record, such as one from an ABI.</summary>
    public LayoutBuilder Event(ContractKind kind, EventLayout layout)
    {
        var key = (kind, layout.Identity);
        if (!Layouts.TryGetValue(key, out var rules))
            Layouts[key] = rules = new EventRules(() => layout);
        return new(rules);
    }

    /// <summary>Names events that change no table, so that they do not count as unknown. A handler wins.</summary>
    public void Ignore(ContractKind kind, params IEnumerable<string> signatures) =>
        Ignored.AddRange(signatures.Select(signature => (kind, signature)));

    /// <summary>
    /// How <c>verify</c> compares each row of a table with the contracts. Computed columns are filled.
    /// </summary>
    public void Verify<TRow>(Action<TRow, IVerification> check)
        where TRow : Row => Verify(Table.Of<TRow>(), (row, verification) => check((TRow)row, verification));

    /// <summary>The same, for a table that has no record.</summary>
    public void Verify(Table table, Action<Row, IVerification> check) => checks.Add(new(table, check));

    /// <summary>Has <c>verify</c> compare a count or sum that contracts keep with what the rows add up to.</summary>
    public void Verify(ContractTotal total) => totals.Add(total);

    /// <summary>A rule that <c>verify</c> checks with no node.</summary>
    /// <param name="sql">
    /// A query with the columns <c>chain_id</c>, <c>key</c>, <c>ours</c> and <c>expected</c>. The last two must be
    /// equal in every row.
    /// </param>
    public void Invariant<TRow>(string rule, string sql)
        where TRow : Row => Invariant(Table.Of<TRow>(), rule, sql);

    /// <summary>The same, for a table that has no record.</summary>
    public void Invariant(Table table, string rule, string sql) => invariants.Add(new(table, rule, sql));

    /// <summary>Declares rows that only a start block after a contract's creation can cause, to be warned of.</summary>
    /// <param name="finding">What is wrong with such a row, such as "a negative balance".</param>
    /// <param name="condition">SQL that is true of such a stored row <c>r</c>. Other tables go in braces.</param>
    /// <param name="suspects">The configured contracts of which one must then start too late.</param>
    public void Impossible<TRow>(string finding, string condition, params IReadOnlyList<ContractKind> suspects)
        where TRow : Row => Impossible(Table.Of<TRow>(), finding, condition, suspects);

    /// <summary>The same, for a table that has no record.</summary>
    public void Impossible(
        Table table,
        string finding,
        string condition,
        params IReadOnlyList<ContractKind> suspects
    ) => impossibilities.Add(new(table, finding, condition, suspects));

    private EventRules RulesOf<TEvent>(ContractKind kind)
    {
        if (!Events.TryGetValue((kind, typeof(TEvent)), out var rules))
            Events[(kind, typeof(TEvent))] = rules = new EventRules(() => EventLayout.Of(typeof(TEvent)));
        return rules;
    }
}
