namespace Indexer.Api.Aggregates;

internal enum Interval
{
    Hour,
    Day,
}

/// <summary>The hours or days, in UTC, that a series is asked for.</summary>
internal sealed class Buckets
{
    public const string Time = "#time";

    /// <summary>The length that the cost limit expects of a series.</summary>
    public const int Expected = 200;

    private readonly TimeSpan step;
    private readonly DateTimeOffset? from;
    private readonly DateTimeOffset? to;
    private long points;

    public Buckets(Batch batch)
    {
        step = batch.Member<Interval>("interval") == Interval.Hour ? TimeSpan.FromHours(1) : TimeSpan.FromDays(1);
        DateTimeOffset? Asked(string name) =>
            batch.Text(name, Scalar.DateTime) is { } text ? Floor(Moment.Parse(text)) : null;
        from = Asked("from");
        to = Asked("to");
        if (from > to)
            throw Refusal.BadInput("A series' `from` must not be after its `to`.");
    }

    public static Field TimeField { get; } =
        Field.Of<Node>("time", "DateTime!", "The start of the hour or day, in UTC.", node => node[Time]);

    private string Step => $"interval '{(long)step.TotalSeconds} seconds'";

    public static Input[] Arguments(ApiSchema schema) =>
        [
            new(
                "interval",
                $"{schema.Enum<Interval>("The length of a series' buckets.")}!",
                "The length of each bucket.",
                "DAY"
            ),
            new(
                "from",
                "DateTime",
                $"A time in the first bucket. Without it, the series starts at its first row, "
                    + $"and at most {Limits.SeriesLength} buckets before its end."
            ),
            new("to", "DateTime", "A time in the last bucket. Without it, the series ends at the indexed block."),
        ];

    /// <summary>The SQL for the start of a time's bucket.</summary>
    public string Sql(string time) => $"date_bin({Step}, {time}, timestamptz 'epoch')";

    /// <summary>
    /// A condition that leaves out no row of the series, given the earliest time at which it may end.
    /// </summary>
    public string Within(string time, DateTimeOffset end)
    {
        var afterStart = $"{time} >= {Moment.Sql(from ?? Earliest(to ?? Floor(end)))}";
        return to is null ? afterStart : $"{afterStart} and {time} < {Moment.Sql(to)} + {Step}";
    }

    /// <summary>The start of each bucket.</summary>
    /// <param name="filled">The buckets that have rows.</param>
    /// <param name="end">The time of the indexed block.</param>
    public List<DateTimeOffset> Range(IReadOnlyList<Node> filled, DateTimeOffset end)
    {
        var last = to ?? Floor(end);
        if (from is null && filled.Count == 0)
            return [];
        var first = from ?? new[] { filled.Min(node => node.Time(Time)), Earliest(last) }.Max();
        var count = Math.Max(0, (last - first).Ticks / step.Ticks + 1);
        if (count > Limits.SeriesLength)
            throw Refusal.Limit(
                $"A series of {count} buckets passes the series length limit of {Limits.SeriesLength}. "
                    + "Narrow `from` and `to`, or use DAY."
            );
        return [.. Enumerable.Range(0, (int)count).Select(i => first + step * i)];
    }

    /// <summary>Counts points against the limit for one field, over all its groups and parents.</summary>
    public void Spend(long count)
    {
        if ((points += count) > Limits.SeriesPoints)
            throw Refusal.Limit(
                $"A series passes the limit of {Limits.SeriesPoints} points over all its groups. "
                    + "Narrow `from` and `to`, or group by less."
            );
    }

    private DateTimeOffset Floor(DateTimeOffset time) => new(time.UtcTicks - time.UtcTicks % step.Ticks, TimeSpan.Zero);

    private DateTimeOffset Earliest(DateTimeOffset last) =>
        new(Math.Max(0, last.UtcTicks - step.Ticks * (Limits.SeriesLength - 1)), TimeSpan.Zero);
}
