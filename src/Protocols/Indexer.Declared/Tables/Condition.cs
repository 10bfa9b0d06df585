namespace Indexer.Declared.Tables;

/// <summary>Compares a field of one event with constants.</summary>
internal sealed class Condition
{
    private readonly Operand operand;
    private readonly Comparison comparison;
    private readonly object[] constants;

    public Condition(ConditionDeclaration declaration, DeclaredEvent source, IReadOnlyList<EventPath> walked)
    {
        var field = declaration.Field;
        operand = Operand.Find(source, field, walked);
        comparison = declaration.Comparison;
        constants = [.. declaration.Constants.Select(constant => ValueOf(constant, field))];

        var isOrdered = operand.Type == typeof(BigInteger) || operand.Type == typeof(DateTimeOffset);
        if (comparison is not (Comparison.Eq or Comparison.Ne) && !(isOrdered && constants.Length == 1))
            throw field.Problem(
                $"'{SnakeCase.Of(comparison)}' compares an integer or a time with one constant, "
                    + $"and '{field}' is {ColumnValues.Describe(operand.Type)}."
            );
    }

    public bool Holds(Scope scope)
    {
        var value = operand.Read(scope)!;
        return comparison switch
        {
            Comparison.Eq => constants.Contains(value),
            Comparison.Ne => !constants.Contains(value),
            Comparison.Gt => Order(value) > 0,
            Comparison.Gte => Order(value) >= 0,
            Comparison.Lt => Order(value) < 0,
            _ => Order(value) <= 0,
        };
    }

    private int Order(object value) => ((IComparable)value).CompareTo(constants[0]);

    private object ValueOf(Term constant, Term field) =>
        operand.Path is { IsHashOfText: true } && !Hash.TryParse(constant.Text, out _)
            ? Hash.Keccak(Constants.Unquoted(constant))
            : Constants.Parse(constant, operand.Type, $"'{field}'");
}
