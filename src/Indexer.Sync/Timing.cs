namespace Indexer.Sync;

/// <summary>The time since something happened, by a chain's clock.</summary>
internal sealed class Since(TimeProvider time)
{
    private long start = time.GetTimestamp();

    public TimeSpan Elapsed => time.GetElapsedTime(start);

    public void Restart() => start = time.GetTimestamp();
}

internal static class Timing
{
    public static TimeSpan Longer(TimeSpan one, TimeSpan other) => one > other ? one : other;

    public static TimeSpan Shorter(TimeSpan one, TimeSpan other) => one < other ? one : other;

    /// <summary>A wait that doubles with each try.</summary>
    /// <param name="tries">From 1.</param>
    public static TimeSpan Doubling(int tries, double firstSeconds, double longestSeconds) =>
        TimeSpan.FromSeconds(Math.Min(longestSeconds, firstSeconds * Math.Pow(2, tries - 1)));

    public static Task DelayAsync(this TimeProvider time, TimeSpan wait, CancellationToken cancel) =>
        wait > TimeSpan.Zero ? Task.Delay(wait, time, cancel) : Task.CompletedTask;
}
