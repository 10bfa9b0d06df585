namespace Indexer.Api.Reading;

/// <summary>The SQL for the columns of one row of a statement.</summary>
internal delegate string Scope(Leaf leaf);

/// <summary>What a statement returns, and the SQL that follows its columns.</summary>
internal sealed record Select(IReadOnlyList<(string Name, string Sql)> Columns, string Rest)
{
    public Select(Scope row, IEnumerable<Leaf> leaves, string rest)
        : this([.. leaves.Distinct().Select(leaf => (leaf.Column, leaf.Scalar.Read(row(leaf))))], rest) { }

    public override string ToString() => $"select {string.Join(", ", Columns.Select(column => column.Sql))} {Rest}";
}
