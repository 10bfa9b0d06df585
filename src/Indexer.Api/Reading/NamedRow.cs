namespace Indexer.Api.Reading;

/// <summary>An item of a statement's <c>from</c>, whose rows are an entity's.</summary>
internal sealed class NamedRow
{
    private readonly Statement sql;
    private readonly Entity entity;
    private readonly string source;
    private readonly List<string> joins = [];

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
    public string From => string.Join(' ', [source, Alias, .. joins]);

    public string Column(Leaf leaf)
    {
        if (leaf.Expression is { } expression)
            return $"({sql.Write(expression, Column)})";
        sql.RequirePastOf(entity, leaf);
        return $"{Alias}.{leaf.Quoted()}";
    }

    /// <summary>
    /// As <see cref="Column"/>, for what a page shows. A borrowed column is looked up, so that the rows which the page
    /// leaves out need no join.
    /// </summary>
    public string Shown(Leaf leaf)
    {
        if (entity.Loans.FirstOrDefault(loan => loan.Leaves.Contains(leaf)) is not { } loan)
            return Column(leaf);
        var lender = sql.Name(loan.Lender, includeEmpty: false);
        var link = sql.Write(loan.Link.Condition, Column, lender.Column);
        return $"(select {lender.Column(loan.Lender[leaf.Column])} from {lender.From} where {link})";
    }
}
