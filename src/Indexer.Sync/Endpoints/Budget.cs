namespace Indexer.Sync.Endpoints;

/// <summary>Keeps what is spent within a capacity, in any window of time. It is not thread-safe.</summary>
internal sealed class Budget(int capacity, TimeSpan window)
{
    // Requests do not arrive quite as far apart as they were sent.
    private const double Margin = 1.03;

    private readonly Queue<(DateTimeOffset At, int Amount)> booked = new();
    private DateTimeOffset last;
    private int total;

    /// <summary>Requests, evenly spaced.</summary>
    public static Budget Requests(double perSecond) => new(1, TimeSpan.FromSeconds(1 / perSecond));

    /// <summary>Calls, of which a second's worth may go together.</summary>
    public static Budget Calls(double perSecond)
    {
        var capacity = (int)Math.Clamp(perSecond, 1, int.MaxValue / 2);
        return new(capacity, TimeSpan.FromSeconds(Margin * capacity / perSecond));
    }

    /// <summary>The earliest time at which this much can be spent.</summary>
    public DateTimeOffset TurnFor(int amount)
    {
        var turn = last;
        var spent = total;
        foreach (var earlier in booked)
        {
            if (spent + amount <= capacity)
                break;
            spent -= earlier.Amount;
            turn = earlier.At + window;
        }
        return turn > last ? turn : last;
    }

    public void Book(DateTimeOffset at, int amount)
    {
        while (booked.TryPeek(out var oldest) && oldest.At + window <= at)
            total -= booked.Dequeue().Amount;
        booked.Enqueue((at, amount));
        total += amount;
        last = at;
    }
}
