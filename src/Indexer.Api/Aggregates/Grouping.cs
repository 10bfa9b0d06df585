namespace Indexer.Api.Aggregates;

/// <summary>The groups that a query asks for: by the fields under <c>by</c>, and by the unit of each sum.</summary>
internal sealed class Grouping
{
    public const string Count = "#count";

    private readonly List<Amount> sums;
    private readonly List<ColumnPath> keys;

    public Grouping(Batch batch, Entity entity)
    {
        sums = [.. entity.Amounts.IntersectBy(batch.Wanted("sum"), amount => amount.Leaf)];
        var units = sums.SelectMany(sum => sum.Per).Select(ColumnPath.Of);
        keys = [.. Selected(batch, via: []).Concat(units).DistinctBy(key => key.Name)];
        if (keys.Find(key => !key.Scalar.IsSimple) is { Leaf.Column: var column })
            throw Refusal.BadInput(
                $"Rows cannot be grouped by the list {GraphNames.Camel(column)}. Take it out of `by`."
            );
    }

    public bool IsOneGroup => keys.Count == 0;

    /// <summary>The totals of a group that has no rows.</summary>
    public (string Column, object? Value)[] Zeros =>
        [(Count, 0L), .. sums.Select(sum => (NameOf(sum), ZeroOf(sum.Total)))];

    /// <summary>What a group holds an amount's sum under.</summary>
    public static string NameOf(Amount amount) => "#sum_" + amount.Leaf.Column;

    /// <summary>Equal for the rows of one group.</summary>
    public string KeyOf(Node node) => Cursors.Encode(keys.Select(key => node.Text(key.Name)));

    public static object? ZeroOf(Scalar total) =>
        total == Scalar.BigInt ? "0"
        : total == Scalar.Float ? 0.0
        : total == Scalar.Int ? (object)0
        : 0L;

    /// <summary>A group's columns, and the expressions to group by.</summary>
    public ((string Name, string Sql)[] Columns, List<string> Keys) Write(NamedRow row)
    {
        // Each is written once, since PostgreSQL would not take a second parameter for the same value as the first.
        var written = keys.ConvertAll(key => row.Joins[key]);
        var shown = keys.Zip(written, (key, sql) => (key.Name, key.Scalar.Read(sql)));
        var totals = sums.Select(sum => (NameOf(sum), sum.Total.Read($"coalesce(sum({row.Column(sum.Leaf)}), 0)")));
        return ([(Count, "count(*)"), .. shown, .. totals], written);
    }

    // A relation to one row is joined, so that its rows fall into one group wherever the selected fields are equal.
    private static IEnumerable<ColumnPath> Selected(Batch batch, IReadOnlyList<Relation> via) =>
        batch
            .Selected(["by", .. via.Select(relation => relation.Name)])
            .Distinct()
            .SelectMany(field =>
                field.ToOne is { } relation
                    ? Selected(batch, [.. via, relation]).Prepend(new([.. via, relation], Leaf: null))
                    : field.Needs.Select(leaf => new ColumnPath(via, leaf))
            );
}
