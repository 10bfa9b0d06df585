namespace Indexer.Sync.Endpoints;

/// <summary>How far an endpoint has the chain, and whether lagging nodes hide behind it.</summary>
internal sealed class HeadRecord(TimeProvider time)
{
    private static readonly TimeSpan LagMemory = TimeSpan.FromHours(1);
    private static readonly TimeSpan FrozenAfter = TimeSpan.FromMinutes(2);

    private readonly Lock gate = new();
    private readonly Since sinceLag = new(time);
    private DateTimeOffset movedAt = time.GetUtcNow();
    private long lag;

    /// <summary>The highest block that it reported; -1 before the first.</summary>
    public long Number { get; private set; } = -1;

    /// <summary>The furthest that its answers have lately been behind its own head.</summary>
    public long Lag => sinceLag.Elapsed < LagMemory ? lag : 0;

    public string? Trouble =>
        time.GetUtcNow() - movedAt > FrozenAfter ? $"its head has not moved since {movedAt:u}" : null;

    public void Saw(long number)
    {
        lock (gate)
        {
            if (number > Number)
            {
                Number = number;
                movedAt = time.GetUtcNow();
            }
            else if (number < Number)
            {
                lag = Math.Max(Lag, Number - number);
                sinceLag.Restart();
            }
        }
    }

    /// <summary>The chain ends here: a higher head was false, or was replaced.</summary>
    public void ForgetAbove(long number)
    {
        lock (gate)
            Number = Math.Min(Number, number);
    }
}
