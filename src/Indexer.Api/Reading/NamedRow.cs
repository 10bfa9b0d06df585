namespace Indexer.Api.Reading;

/// <summary>An item of a statement's <c>from</c>, whose rows are an entity's.</summary>
internal sealed class NamedRow
{
    private readonly Statement sql;
    private readonly Entity entity;
    private readonly string source;
    private readonly List<Func<string>> joins = [];
    private readonly List<Loan> usedLoans = [];

    public NamedRow(Statement sql, Entity entity, string source, string alias)
    {
        this.sql = sql;
        this.entity = entity;
        this.source = source;
        Alias = alias;
        Joins = new(sql, Column, joins);
    }

    public string Alias { get; }

    public JoinedRow Joins { get; }

    /// <summary>Its SQL, with the joins so far: write it last.</summary>
    public string From =>
        string.Join(' ', [usedLoans.Aggregate(source, WithLoan), Alias, .. joins.Select(join => join())]);

    public string Column(Leaf leaf)
    {
        if (leaf.Expression is { } expression)
            return $"({sql.Write(expression, Column)})";
        if (LoanOf(leaf) is { } loan && !usedLoans.Contains(loan))
            usedLoans.Add(loan);
        sql.RequirePastOf(entity, leaf);
        return $"{Alias}.{leaf.Quoted()}";
    }

    /// <summary>
    /// As <see cref="Column"/>, for what a page shows. A borrowed column is looked up, so that the rows which the page
    /// leaves out need no join.
    /// </summary>
    public string Shown(Leaf leaf)
    {
        if (LoanOf(leaf) is not { } loan)
            return Column(leaf);
        var lender = sql.Name(loan.Lender, includeEmpty: false);
        var link = sql.Write(loan.Link.Condition, Column, lender.Column);
        return $"(select {lender.Column(loan.Lender[leaf.Column])} from {lender.From} where {link})";
    }

    private Loan? LoanOf(Leaf leaf) => entity.Loans.FirstOrDefault(loan => loan.Leaves.Contains(leaf));

    private string WithLoan(string rows, Loan loan)
    {
        var own = sql.Name(entity, rows);
        var lender = sql.Name(loan.Lender, includeEmpty: false);
        var borrowed = loan.Leaves.Select(leaf => $"{lender.Column(loan.Lender[leaf.Column])} as {leaf.Quoted()}");
        var columns = string.Join(", ", borrowed.Prepend($"{own.Alias}.*"));
        var link = sql.Write(loan.Link.Condition, own.Column, lender.Column);
        return $"(select {columns} from {own.From} left join {lender.From} on {link})";
    }
}
