namespace Indexer.Sync.Following;

/// <summary>When stopped protocols are tried again. Each try replays the raw store, so they grow ever rarer.</summary>
internal sealed class RetrySchedule(TimeProvider time)
{
    private const int FirstSeconds = 30;
    private const int MostSeconds = 3600;

    private int seconds = FirstSeconds;
    private DateTimeOffset due = DateTimeOffset.MaxValue;

    public bool IsDue => time.GetUtcNow() >= due;

    public void PlanNow() => due = DateTimeOffset.MinValue;

    /// <param name="isWorthTrying">False to try no more.</param>
    public void Plan(bool isWorthTrying)
    {
        due = isWorthTrying ? time.GetUtcNow() + TimeSpan.FromSeconds(seconds) : DateTimeOffset.MaxValue;
        seconds = isWorthTrying ? Math.Min(2 * seconds, MostSeconds) : FirstSeconds;
    }
}
