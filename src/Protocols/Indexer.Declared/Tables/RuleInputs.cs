namespace Indexer.Declared.Tables;

/// <summary>One change of a rule, with its value found in the event.</summary>
/// <param name="Column">The column's name in SQL.</param>
/// <param name="Operand">Null for a constant, whose type waits for that of its column.</param>
internal sealed record Change(ChangeDeclaration Declaration, string Column, Operand? Operand)
{
    public Operation Operation => Declaration.Operation;

    public Term Value => Declaration.Value;

    public bool Clears => Operand is null && Value.Text == Constants.Null;
}

/// <summary>All that a rule reads of one event. A table's columns follow from these.</summary>
internal sealed class RuleInputs
{
    public RuleInputs(RuleDeclaration declaration, DeclaredEvent source)
    {
        Declaration = declaration;
        Event = source;
        Walked = [.. declaration.Each.Select(ListNamed)];
        Conditions = [.. declaration.Conditions.Select(condition => new Condition(condition, source, Walked))];
        Changes = [.. declaration.Changes.Select(ChangeOf)];
    }

    public RuleDeclaration Declaration { get; }

    public DeclaredEvent Event { get; }

    public IReadOnlyList<EventPath> Walked { get; }

    public IReadOnlyList<Condition> Conditions { get; }

    public IReadOnlyList<Change> Changes { get; }

    private EventPath ListNamed(Term term)
    {
        var path = EventPath.Find(Event, term, walked: []);
        return path.Type.Kind == AbiKind.Array
            ? path
            : throw term.Problem($"\"each\" walks lists, and '{term}' of {Event.FullName} is logged as {path.Type}.");
    }

    private Change ChangeOf(ChangeDeclaration change) =>
        new(
            change,
            TableColumns.NameOf(change.Column),
            Constants.IsConstant(change.Value) ? null : Operand.Find(Event, change.Value, Walked)
        );
}
