using System.Text;

namespace Indexer.Declared.Tables;

/// <summary>What one event does to one declared table.</summary>
internal sealed class Rule
{
    // A B-tree refuses long entries, and anyone may be able to log a long text.
    private const int MostKeyBytes = 256;

    private readonly RuleInputs inputs;
    private readonly Table table;
    private readonly object?[] blank;
    private readonly Step[] key;
    private readonly Step[] changes;

    public Rule(RuleInputs inputs, Table table)
    {
        this.inputs = inputs;
        this.table = table;
        var startsAtZero = (Column column) => column.Type == typeof(BigInteger) && !column.IsNullable;
        blank = [.. table.OwnColumns.Select(column => startsAtZero(column) ? (object)BigInteger.Zero : null)];

        var steps = inputs.Changes.Select(StepOf).ToLookup(step => table.Key.Contains(table.OwnColumns[step.Slot]));
        key = [.. steps[true]];
        changes = [.. steps[false]];
    }

    public DeclaredEvent Event => inputs.Event;

    public void Apply(EventValues decoded, IProjection rows)
    {
        for (int item = 0, count = ItemsIn(decoded); item < count; item++)
        {
            var scope = new Scope(decoded, rows.Emitter.Address, rows, item);
            if (!inputs.Conditions.All(condition => condition.Holds(scope)))
                continue;
            if (inputs.Declaration.Deletes)
            {
                rows.Remove(KeyIn(scope)!);
                continue;
            }
            var values = rows.Edit(KeyIn(scope)!).Values;
            foreach (var change in changes)
                values[change.Slot] = Combine(change.Operation, values[change.Slot], change.Read(scope));
        }
    }

    public void Hint(EventValues decoded, IRowHints hints)
    {
        for (int item = 0, count = ItemsIn(decoded); item < count; item++)
        {
            if (KeyIn(new(decoded, hints.Emitter.Address, Log: null, item)) is { } wanted)
                hints.Want(wanted);
        }
    }

    private static object? Combine(Operation operation, object? held, object? value) =>
        operation switch
        {
            Operation.Add => (BigInteger)(held ?? BigInteger.Zero) + (BigInteger)value!,
            Operation.Subtract => (BigInteger)(held ?? BigInteger.Zero) - (BigInteger)value!,
            Operation.Min when held is IComparable least && least.CompareTo(value) < 0 => held,
            Operation.Max when held is IComparable greatest && greatest.CompareTo(value) > 0 => held,
            _ => value,
        };

    private static object Bounded(object value) =>
        value is string text && Encoding.UTF8.GetByteCount(text) > MostKeyBytes ? Hash.Keccak(text).ToString() : value;

    // Lists of unequal lengths are walked as far as all reach.
    private int ItemsIn(EventValues decoded) =>
        inputs.Walked.Count == 0 ? 1 : inputs.Walked.Min(list => ((object[])list.Read(decoded, item: 0)).Length);

    /// <returns>Null if the key needs the log's block or transaction, and the scope lacks them.</returns>
    private StateValues? KeyIn(Scope scope)
    {
        object?[] values = [.. blank];
        foreach (var part in key)
        {
            if (part.Read(scope) is not { } value)
                return null;
            values[part.Slot] = Bounded(value);
        }
        return new(table, values);
    }

    private Step StepOf(Change change)
    {
        var (slot, column) = table.OwnColumns.Index().Single(own => own.Item.Name == change.Column);
        if (change.Operand is { } operand)
            return new(slot, change.Operation, operand.Read);
        var constant = change.Clears ? null : Constants.Parse(change.Value, column.Type, $"the column '{column.Name}'");
        return new(slot, change.Operation, _ => constant);
    }

    private sealed record Step(int Slot, Operation Operation, Func<Scope, object?> Read);
}
