namespace Indexer.Sync.Endpoints;

/// <summary>
/// Says which of an endpoint's empty answers to question. Most are true, and asking each again would multiply the cost
/// of a quiet chain. So it is the first ones, which show a habit at once, and then a steady share.
/// </summary>
internal sealed class Silences
{
    private const int FirstOnes = 16;
    private const int OneIn = 32;

    private int count;

    /// <summary>Notes one.</summary>
    /// <returns>True if it is to be asked for again.</returns>
    public bool Doubts()
    {
        var number = Interlocked.Increment(ref count);
        return number <= FirstOnes || number % OneIn == 0;
    }
}
