namespace Indexer.Sync.Endpoints;

/// <summary>
/// What the lengths of an endpoint's lists of logs tell: how long they may be, and which may have been cut in silence.
/// </summary>
internal sealed class ListLengths(TimeProvider time)
{
    private const int ShortestCut = 4;
    private const int RoundNumber = 500;
    private const int MostCuts = 16;
    private const int FirstGuess = 4000;

    private static readonly TimeSpan Memory = TimeSpan.FromHours(1);

    private readonly Lock gate = new();
    private readonly Since sinceLearnt = new(time);
    private readonly List<int> cuts = [];
    private long? most;
    private int longest;

    /// <summary>The most logs that it returns, once learnt.</summary>
    public long? Most => sinceLearnt.Elapsed < Memory ? most : null;

    /// <summary>Notes an answer's length.</summary>
    /// <returns>True if more logs may have been cut off.</returns>
    public bool Doubts(int length)
    {
        lock (gate)
        {
            // Only a longer list proves that a length is no cap. Behind a balancer even that does not, but caps are
            // round.
            var isLongest = length >= longest;
            var isNearCut = cuts.Exists(cut => Math.Abs(cut - length) <= cut / 4);
            longest = Math.Max(longest, length);
            if (length > most)
                most = length;
            return length >= ShortestCut && (isLongest || isNearCut || length % RoundNumber == 0);
        }
    }

    /// <summary>
    /// A list of this length turned out to be short. Once may be a late log, so only twice makes a limit.
    /// </summary>
    public void WasCut(int length)
    {
        lock (gate)
        {
            if (cuts.Contains(length))
                Learn(length);
            else if (cuts.Count < MostCuts)
                cuts.Add(length);
        }
    }

    public bool IsKnownCut(int length)
    {
        lock (gate)
            return length == Most && cuts.Contains(length);
    }

    /// <param name="stated">The limit that the endpoint named, if it did.</param>
    public void WasRefused(long? stated)
    {
        lock (gate)
            Learn(stated ?? Math.Max(longest, (Most ?? FirstGuess) / 2));
    }

    private void Learn(long limit)
    {
        most = Math.Max(1, limit);
        sinceLearnt.Restart();
    }
}
