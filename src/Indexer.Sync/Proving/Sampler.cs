namespace Indexer.Sync.Proving;

/// <summary>
/// Chooses the few blocks that are proved by default: as many as a small share of all calls pays for.
/// </summary>
internal sealed class Sampler(EndpointPool pool, TimeProvider time)
{
    private const int CallsPerSample = 2;
    private const double ShareOfCalls = 0.012;

    // Polygon's state syncs are in the first block of a sprint, which was 64 blocks long and is now 16.
    private const int Sprint = 64;

    // A bloom with more bits set than this admits almost anything.
    private const int TellingBits = 700;

    private static readonly TimeSpan RestWhenUseless = TimeSpan.FromHours(1);

    private readonly Lock gate = new();
    private Since? sinceUseless;
    private int spent;
    private bool hasFollowedHint;

    /// <summary>No endpoint had anything to compare with.</summary>
    public void WasUseless() => sinceUseless = new(time);

    /// <returns>Null if no sample is due.</returns>
    public long? Choose(BlockRange range, Question question)
    {
        lock (gate)
        {
            if (sinceUseless?.Elapsed < RestWhenUseless)
                return null;
            // The first sample is free, and so is the first that a bloom points at.
            var isPaidFor = spent <= ShareOfCalls * pool.Endpoints.Sum(endpoint => endpoint.Ledger.Calls);
            var hinted = isPaidFor || !hasFollowedHint ? Hinted(range, question) : null;
            if (!isPaidFor && hinted is null)
                return null;
            hasFollowedHint |= hinted is not null;
            spent += CallsPerSample;
            return hinted ?? AtRandom(range);
        }
    }

    /// <summary>A block whose bloom names a contract of which the whole range has no log.</summary>
    private static long? Hinted(BlockRange range, Question question)
    {
        const int MostContracts = 1000;
        var telling = range.Headers?.Where(header => header.HasLogs && BitsIn(header) < TellingBits).ToList() ?? [];
        if (telling.Count == 0)
            return null;
        var silent = question
            .Filters.SelectMany(filter => filter.Addresses)
            .Take(MostContracts)
            .Except(range.Logs.Select(log => log.Address))
            .Select(Bloom.Of)
            .ToList();
        return telling.Where(header => silent.Exists(mark => mark.IsIn(header.Bloom))).MinBy(BitsIn)?.Number;
    }

    // A block with logs shows an endpoint that drops some, and any other one that drops whole blocks.
    private static long AtRandom(BlockRange range)
    {
        var random = Random.Shared;
        if (range.Logs.Count > 0 && random.Next(3) > 0)
            return range.Logs[random.Next(range.Logs.Count)].Block.Number;
        var any = random.NextInt64(range.From, range.To + 1);
        return any - any % Sprint >= range.From ? any - any % Sprint : any;
    }

    private static int BitsIn(Header header) => header.Bloom.Sum(bits => BitOperations.PopCount(bits));
}
