namespace Indexer.Explorer.Model;

/// <summary>What a panel draws.</summary>
public abstract record View
{
    /// <summary>Its figures, for the CSV file. With no rows, the panel is empty.</summary>
    public abstract Table ToTable();
}

/// <param name="CellType">The kind of its cells, which decides its alignment.</param>
public record Heading(string Header, Type? CellType)
{
    public string? Style =>
        Header == "#" ? "rank"
        : CellType == typeof(Money) || CellType == typeof(Count) ? "number"
        : CellType == typeof(Words) ? "prose"
        : null;
}

public sealed record Column(string Header, Type CellType, Func<Json, Cell?> Read) : Heading(Header, CellType);

public sealed record Table(IReadOnlyList<Heading> Columns, IReadOnlyList<IReadOnlyList<Cell?>> Rows) : View
{
    public static Table Of(IEnumerable<Json> rows, IReadOnlyList<Column> columns) =>
        new(columns, [.. rows.Select(row => columns.Select(column => column.Read(row)).ToList())]);

    /// <summary>A table of cells that are made already. The first row gives the columns their kinds.</summary>
    public static Table Of(IEnumerable<string> headers, IReadOnlyList<IReadOnlyList<Cell?>> rows) =>
        new(
            [
                .. headers.Select(
                    (header, i) => new Heading(header, rows is [var first, ..] ? first[i]?.GetType() : null)
                ),
            ],
            rows
        );

    public override Table ToTable() => this;
}

/// <summary>The newest activity.</summary>
/// <param name="Cursor">Where the subscription starts; null for an older page, which stands still.</param>
public sealed record Feed(Table Items, IReadOnlyList<string> Ids, string? Cursor) : View
{
    public override Table ToTable() => Items;
}

public sealed record Fact(string Label, Cell? Value);

/// <param name="Figures">The few that are shown large.</param>
public sealed record Facts(IReadOnlyList<Fact> Figures, IReadOnlyList<Fact> Details) : View
{
    public override Table ToTable()
    {
        List<Fact> all = [.. Figures, .. Details];
        return Table.Of(
            all.Select(fact => fact.Label),
            all.Count == 0
                ? []
                :
                [
                    [.. all.Select(fact => fact.Value)],
                ]
        );
    }
}

/// <summary>The parts of a whole, as a ring.</summary>
public sealed record Shares(string Caption, IReadOnlyList<(Cell Name, Money Amount)> Parts) : View
{
    public BigInteger Total => Parts.Aggregate(BigInteger.Zero, (sum, part) => sum + part.Amount.Units);

    public override Table ToTable() =>
        Table.Of(["Part", "Amount"], Total.IsZero ? [] : [.. Parts.Select(part => new[] { part.Name, part.Amount })]);
}

public sealed record Charts(IReadOnlyList<Chart> All) : View
{
    public override Table ToTable() =>
        Table.Of(
            ["Series", "At", "Value", "Unit"],
            [
                .. All.SelectMany(chart =>
                    chart.Points.Select(point =>
                        new Cell[] { new Words(chart.Caption), point.At, point.Exact, new Words(chart.Unit) }
                    )
                ),
            ]
        );
}
