namespace Indexer.Testing;

/// <summary>
/// A clock that runs many times faster than the real one, so that tests need not sit through waits and back-offs.
/// </summary>
internal sealed class FastClock(int speed) : TimeProvider
{
    private readonly DateTimeOffset startedAt = System.GetUtcNow();
    private readonly long start = System.GetTimestamp();
    private long skippedTicks;

    public override long TimestampFrequency => TimeSpan.TicksPerSecond;

    /// <summary>Moves the time on at once. Timers that are already running keep their pace.</summary>
    public void Skip(TimeSpan time) => Interlocked.Add(ref skippedTicks, time.Ticks);

    public override long GetTimestamp() =>
        speed * System.GetElapsedTime(start).Ticks + Interlocked.Read(ref skippedTicks);

    public override DateTimeOffset GetUtcNow() => startedAt + TimeSpan.FromTicks(GetTimestamp());

    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period) =>
        System.CreateTimer(callback, state, Shorten(dueTime), Shorten(period));

    // Real timers count whole milliseconds, and would fire at once for less.
    private TimeSpan Shorten(TimeSpan time) =>
        time <= TimeSpan.Zero ? time : TimeSpan.FromMilliseconds(Math.Ceiling(time.TotalMilliseconds / speed));
}
