namespace Indexer.Declared.Tables;

/// <summary>A state table that a declaration's rules fill.</summary>
internal sealed class DeclaredTable
{
    private readonly TableDeclaration declaration;
    private readonly List<Rule> rules;
    private readonly List<GetterCheck> checks;

    /// <param name="name">With its schema.</param>
    public DeclaredTable(TableDeclaration declaration, string name, ContractSet contracts)
    {
        this.declaration = declaration;
        List<RuleInputs> inputs =
        [
            .. from rule in declaration.Rules
            from source in contracts.EventsNamed(rule.On)
            select new RuleInputs(rule, source),
        ];
        var (key, values) = TableColumns.Of(declaration, inputs);
        var events = string.Join(", ", inputs.Select(rule => rule.Event.FullName).Distinct());
        Table = Table.State(
            name,
            PlainNames.Storable(declaration.Description ?? $"What its rules make of {events}."),
            declaration.Past,
            key,
            values,
            key.Skip(1).Select(column => (string[])[column.Name])
        );
        rules = inputs.ConvertAll(rule => new Rule(rule, Table));
        checks = [.. declaration.Checks.Select(check => new GetterCheck(check, Table, contracts))];
    }

    public Table Table { get; }

    public void Define(ProtocolBuilder builder, EventHandlers handlers)
    {
        foreach (var rule in rules)
        {
            handlers.Of(rule.Event).On(rule.Apply);
            handlers.Of(rule.Event).Hint(rule.Hint);
        }
        if (checks.Count > 0)
            builder.Verify(Table, (row, verification) => checks.ForEach(check => check.Check(row, verification)));
    }

    /// <summary>Differs whenever the same events would give other rows.</summary>
    public override string ToString() =>
        $"{Table.Name} ({string.Join(", ", declaration.Key)}) {string.Join("; ", declaration.Rules)}";
}
