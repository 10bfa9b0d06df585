namespace Indexer.Declared.Declarations;

public sealed record TableDeclaration(Term Name, IReadOnlyList<Term> Key, IReadOnlyList<RuleDeclaration> Rules)
{
    public string? Description { get; init; }

    public Past Past { get; init; } = Past.Kept;

    public IReadOnlyList<CheckDeclaration> Checks { get; init; } = [];
}

/// <param name="Changes">In the order in which they are made.</param>
public sealed record RuleDeclaration(Term On, IReadOnlyList<ChangeDeclaration> Changes)
{
    public bool Deletes { get; init; }

    /// <summary>All must hold.</summary>
    public IReadOnlyList<ConditionDeclaration> Conditions { get; init; } = [];

    /// <summary>The lists that are walked together.</summary>
    public IReadOnlyList<Term> Each { get; init; } = [];

    /// <summary>Differs whenever the rule does.</summary>
    public override string ToString() =>
        $"{On} {Deletes} [{string.Join(", ", Changes)}] [{string.Join(", ", Conditions)}] [{string.Join(", ", Each)}]";
}

public enum Operation
{
    Set,
    Add,
    Subtract,
    Min,
    Max,
}

public sealed record ChangeDeclaration(Operation Operation, Term Column, Term Value);

public enum Comparison
{
    Eq,
    Ne,
    Gt,
    Gte,
    Lt,
    Lte,
}

/// <param name="Constants">Of several, <c>eq</c> needs one to be equal and <c>ne</c> none.</param>
public sealed record ConditionDeclaration(Term Field, Comparison Comparison, IReadOnlyList<Term> Constants)
{
    public override string ToString() => $"{Field} {Comparison} ({string.Join(", ", Constants)})";
}

/// <param name="At">The column that holds the contract to call; null for the one that is configured.</param>
/// <param name="With">The columns that are the arguments.</param>
/// <param name="Results">The column for each result; null for one that is not compared.</param>
public sealed record CheckDeclaration(Term Call, Term? At, IReadOnlyList<Term> With, IReadOnlyList<Term?> Results);
