namespace Indexer.Sync.Endpoints;

/// <summary>
/// The most of something that an endpoint allows in one request. It falls with each refusal, and grows back by single
/// trials, since plans change and a passing error can look like a limit.
/// </summary>
/// <param name="widest">What is asked for while no limit is known.</param>
internal sealed class Limit(long widest, TimeProvider time)
{
    private const int SuccessesPerTrial = 8;

    // A gap of less than this share of the limit is not worth a refusal.
    private const int SmallGap = 8;

    private static readonly TimeSpan RefusalMemory = TimeSpan.FromMinutes(10);

    private readonly Lock gate = new();
    private readonly Since sinceRefusal = new(time);
    private long? refused;
    private long? refusedBeforeTrial;
    private int successes;

    /// <summary>Null while no limit is known.</summary>
    public long? Known { get; private set; }

    public long Allowed => Known ?? widest;

    /// <summary>The size to plan for: what is allowed, or more when it is time for a trial.</summary>
    public long Planned
    {
        get
        {
            lock (gate)
                return Trial() ?? Allowed;
        }
    }

    /// <summary>Whether to send a request of this size. Of those above the limit, only one at a time may go.</summary>
    public bool Admits(long size)
    {
        lock (gate)
        {
            if (size <= Allowed)
                return true;
            if (Trial() is not { } trial || size > trial)
                return false;

            // Its refusal may come in any words, or never, so it counts as refused until it has worked.
            refusedBeforeTrial = refused;
            NoteRefusal(size);
            return true;
        }
    }

    public void Worked(long size)
    {
        lock (gate)
        {
            if (size > Allowed && size == refused)
            {
                Known = size < widest ? size : null;
                refused = refusedBeforeTrial > size ? refusedBeforeTrial : null;
            }
            if (2 * size > Allowed)
                successes++;
        }
    }

    /// <param name="stated">The limit that the endpoint named, if it did.</param>
    public void Refused(long size, long? stated = null)
    {
        lock (gate)
        {
            // Providers differ by one on whether a limit counts both ends, and some name a limit that they do not keep
            // to.
            long? exact = stated > 0 && stated <= size ? Math.Min(stated.Value, size - 1) : null;
            if (exact is null && size > Allowed)
                return;
            Known = Math.Clamp(exact ?? (size + 1) / 2, 1, Allowed);
            NoteRefusal(Math.Min(exact + 1 ?? size, refused > Known ? refused.Value : long.MaxValue));
        }
    }

    /// <summary>Asks for less for a while, though nothing says that the size was at fault.</summary>
    public void EaseTo(long size)
    {
        lock (gate)
        {
            if (size < Allowed)
                Known = size;
            successes = 0;
        }
    }

    private void NoteRefusal(long size)
    {
        refused = size;
        successes = 0;
        sinceRefusal.Restart();
    }

    private long? Trial()
    {
        if (Known is not { } known || successes < SuccessesPerTrial)
            return null;
        var doubled = Math.Min(widest, 2 * known);
        if (refused is not { } ceiling || sinceRefusal.Elapsed > RefusalMemory)
            return doubled;
        return ceiling - known > Math.Max(1, known / SmallGap) ? Math.Min(doubled, (known + ceiling) / 2) : null;
    }
}
