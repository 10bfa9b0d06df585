namespace Indexer.Sync.Following;

/// <summary>
/// When to ask for the head. It learns the chain's pace and asks just as the next block is due, a little earlier each
/// time until it comes too early. That keeps it in step, at about five polls for four blocks.
/// </summary>
internal sealed class PollRhythm(TimeProvider time)
{
    private const int Remembered = 16;
    private const int FewestIntervals = 2;
    private const double Earliness = 1.0 / 32;
    private const double FirstRetry = 1.0 / 8;

    // An interval of more than this many usual ones is a missed slot, or a pause.
    private const double Outlier = 1.6;

    private static readonly TimeSpan Shortest = TimeSpan.FromMilliseconds(25);
    private static readonly TimeSpan WhileLearning = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan WhileStill = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan SlowestPace = TimeSpan.FromSeconds(15);

    private readonly Queue<(TimeSpan Time, long Blocks)> intervals = new();
    private readonly Since sinceAdvance = new(time);
    private bool hasSeenAdvance;
    private bool isRegular;
    private int misses;

    /// <summary>The usual time between blocks; null until it is known.</summary>
    public TimeSpan? Pace { get; private set; }

    /// <summary>The next block is clearly late.</summary>
    public bool IsOverdue => sinceAdvance.Elapsed > Timing.Longer(TimeSpan.FromSeconds(3), 1.5 * Pace ?? TimeSpan.Zero);

    public void Advanced(long blocks)
    {
        // The first advance ends an interval whose start was not seen.
        if (hasSeenAdvance)
            intervals.Enqueue((sinceAdvance.Elapsed, blocks));
        if (intervals.Count > Remembered)
            intervals.Dequeue();
        if (intervals.Count >= FewestIntervals)
            Estimate();
        hasSeenAdvance = true;
        misses = 0;
        sinceAdvance.Restart();
    }

    /// <summary>How long to wait before the next poll.</summary>
    public TimeSpan NextWait()
    {
        if (Pace is not { } pace)
            return WhileLearning;
        var untilDue = pace * (1 - Earliness) - sinceAdvance.Elapsed;
        if (isRegular && misses++ == 0)
            return Timing.Longer(untilDue, Shortest - sinceAdvance.Elapsed);

        var step = isRegular ? pace * FirstRetry * Math.Pow(2, Math.Min(misses - 2, 16)) : pace / 2;
        var longest = isRegular ? Timing.Longer(pace / 2, WhileStill) : WhileStill;
        return Timing.Longer(Shortest, Timing.Shorter(Timing.Longer(step, sinceAdvance.Elapsed / 16), longest));
    }

    private void Estimate()
    {
        var median = intervals.Select(PerBlock).Order().ElementAt((intervals.Count - 1) / 2);
        var usual = intervals.Where(interval => PerBlock(interval) <= Outlier * median).ToList();
        var mean = TimeSpan.FromTicks(
            usual.Sum(interval => interval.Time.Ticks) / usual.Sum(interval => interval.Blocks)
        );
        Pace = Timing.Shorter(mean, SlowestPace);
        isRegular = 3 * usual.Count(interval => PerBlock(interval) * Outlier >= median) >= 2 * intervals.Count;
    }

    private static TimeSpan PerBlock((TimeSpan Time, long Blocks) interval) => interval.Time / interval.Blocks;
}
