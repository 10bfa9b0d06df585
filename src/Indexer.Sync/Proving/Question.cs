namespace Indexer.Sync.Proving;

/// <summary>The logs that were asked for, in the blocks of a range from some block on, and who answered.</summary>
internal sealed class Question(List<LogFilter> filters, long from, List<LogAnswer> answers)
{
    private readonly List<LogFilter> byTopic = filters.FindAll(filter => filter.Addresses.Count == 0);

    public List<LogFilter> Filters => filters;

    public long From => from;

    // Most ranges are never proved, and would make this for nothing.
    private HashSet<Address> Addresses => field ??= [.. filters.SelectMany(filter => filter.Addresses)];

    private List<Bloom> Marks =>
        field ??= [
            .. Addresses.Select(Bloom.Of),
            .. byTopic.SelectMany(filter => filter.Topics).Select(topic => Bloom.Of(topic.ToArray())),
        ];

    public bool Wants(Log log) => Addresses.Contains(log.Address) || byTopic.Exists(filter => filter.Matches(log));

    /// <summary>Whether a block's bloom admits a log that is wanted.</summary>
    public bool MayBeIn(Header header) => header.HasLogs && Marks.Exists(mark => mark.IsIn(header.Bloom));

    public IEnumerable<Endpoint> AnsweredBy(long block) =>
        answers
            .Where(answer => answer.From <= block && block <= answer.To)
            .Select(answer => answer.Endpoint)
            .Distinct();

    /// <summary>The endpoints that were asked for this log.</summary>
    public IEnumerable<Endpoint> AskedFor(Log log) =>
        answers
            .Where(answer =>
                answer.From <= log.Block.Number && log.Block.Number <= answer.To && answer.Filter.Matches(log)
            )
            .Select(answer => answer.Endpoint)
            .Distinct();

    public IEnumerable<Endpoint> Endpoints => answers.Select(answer => answer.Endpoint);
}
