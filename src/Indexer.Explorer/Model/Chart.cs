namespace Indexer.Explorer.Model;

public enum ChartShape
{
    Bars,
    Steps,
    Curve,
}

/// <param name="X">Its place along the horizontal axis, from 0 to 1.</param>
/// <param name="Label">That place in words.</param>
public sealed record ChartPoint(double X, double Value, string Label, Cell At, Cell Exact);

public sealed record Tick(double Place, string Label);

/// <summary>One series on a vertical axis that starts at zero.</summary>
/// <param name="Axis">What the horizontal axis measures.</param>
public sealed record Chart(
    ChartShape Shape,
    string Caption,
    string Unit,
    string Axis,
    IReadOnlyList<ChartPoint> Points,
    IReadOnlyList<Tick> Across
)
{
    private const int MostPoints = 90;

    /// <summary>The point to mark as the present one.</summary>
    public ChartPoint? Present { get; init; }

    /// <summary>The value at the top of the vertical axis.</summary>
    public double Top => Math.Max(1, Math.Ceiling(Highest / Step - 1e-9)) * Step;

    public IEnumerable<Tick> Up => Ticks(Top, Step);

    private double Highest { get; } = Points.Select(point => point.Value).DefaultIfEmpty().Max();

    private double Step => Math.Max(RoundStep(Highest), Shape is ChartShape.Bars ? 1 : 0);

    /// <summary>The counts of a series.</summary>
    internal static Chart OfCounts(string things, Period period, IReadOnlyList<Json> buckets) =>
        Bars(
            things,
            period.Noun,
            period,
            [.. buckets.Select(bucket => (bucket["time"].Time!.Value, (long)bucket["count"].Whole))]
        );

    /// <summary>How many of these times fall in each minute from a start on.</summary>
    internal static Chart OfMinutes(string things, DateTimeOffset start, IReadOnlyList<DateTimeOffset> times)
    {
        const int FewestMinutes = 12;
        var first = start.AddSeconds(-start.Second);
        var counts = times.CountBy(time => (int)(time - first).TotalMinutes).ToDictionary();
        var minutes = Enumerable.Range(0, counts.Keys.Append(FewestMinutes).Max() + 1);
        return Bars(
            things,
            "minute",
            new(start, start),
            [.. minutes.Select(minute => (first.AddMinutes(minute), (long)counts.GetValueOrDefault(minute)))]
        );
    }

    /// <summary>A level at the end of each hour or day.</summary>
    internal static Chart OfLevels(
        string caption,
        string unit,
        Period period,
        IReadOnlyList<Json> candles,
        Func<Json, (double Value, Cell Exact)> read
    ) =>
        OverTime(
            ChartShape.Steps,
            caption,
            unit,
            period,
            [
                .. from run in Runs(candles)
                let level = read(run[^1]["close"])
                select (run[^1]["time"].Time!.Value, level.Value, level.Exact),
            ]
        );

    /// <summary>Round values from zero to the end of an axis.</summary>
    internal static IEnumerable<Tick> Ticks(double end, double step) =>
        Enumerable
            .Range(0, (int)(end / step + 1e-9) + 1)
            .Select(i => new Tick(i * step / end, Format.Rounded(i * step)));

    /// <summary>The 1, 2 or 5 times a power of ten that reaches a value in at most four steps.</summary>
    internal static double RoundStep(double value)
    {
        if (value <= 0)
            return 1;
        var power = Math.Pow(10, Math.Floor(Math.Log10(value / 4)));
        return power
            * (value / 4 / power) switch
            {
                <= 1 => 1,
                <= 2 => 2,
                <= 5 => 5,
                _ => 10,
            };
    }

    /// <summary>Neighbours are taken together when there are too many to draw.</summary>
    private static List<T[]> Runs<T>(IReadOnlyList<T> buckets) =>
        [.. buckets.Chunk(Math.Max(1, (buckets.Count + MostPoints - 1) / MostPoints))];

    private static Chart Bars(
        string things,
        string bucket,
        Period period,
        IReadOnlyList<(DateTimeOffset Time, long Count)> counts
    )
    {
        var runs = Runs(counts);
        return OverTime(
            ChartShape.Bars,
            "",
            $"{things} per {(runs is [{ Length: > 1 } first, ..] ? $"{first.Length} {bucket}s" : bucket)}",
            period,
            [
                .. from run in runs
                let count = run.Sum(each => each.Count)
                select (run[0].Time, (double)count, (Cell)new Count(count)),
            ]
        );
    }

    private static Chart OverTime(
        ChartShape shape,
        string caption,
        string unit,
        Period period,
        List<(DateTimeOffset Time, double Value, Cell Exact)> values
    )
    {
        var points = values
            .Select(
                (at, i) =>
                    new ChartPoint(
                        (i + 0.5) / values.Count,
                        at.Value,
                        period.Label(at.Time),
                        new Moment(at.Time),
                        at.Exact
                    )
            )
            .ToList();
        var stride = Math.Max(1, (points.Count + 3) / 4);
        return new(
            shape,
            caption,
            unit,
            "Time (UTC)",
            points,
            [.. points.Where((_, i) => i % stride == stride / 2).Select(point => new Tick(point.X, point.Label))]
        );
    }
}

/// <summary>The buckets that suit a span of time.</summary>
internal sealed record Period(DateTimeOffset? From, DateTimeOffset? To)
{
    public string Noun => IsHourly ? "hour" : "day";

    public string Interval => $"interval: {Noun.ToUpperInvariant()}";

    private bool IsHourly => To - From <= TimeSpan.FromDays(5);

    public string Label(DateTimeOffset time) => time.UtcDateTime.ToString(IsHourly ? "d MMM HH:mm" : "d MMM yyyy");
}
