namespace Indexer.Storage.Records;

[Table("indexer.endpoint_calls", "The JSON-RPC calls that each endpoint was sent since sync started, by method.")]
public sealed record EndpointCalls(
    [Doc("The chain's id.")] long ChainId,
    [Doc("The endpoint's place in the chain's list, from 1.")] int Position,
    [Doc("The method.")] string Method
)
{
    [Doc("How many there were. Each call of a batch counts.")]
    public long Calls { get; init; }

    [Doc("How many a day would take, at the rate of the last 10 to 20 minutes.")]
    public long PerDay { get; init; }
}

[Table("indexer.notices", "What an operator should know about a chain, though it does not stop sync.")]
public sealed record NoticeRecord([Doc("The chain's id.")] long ChainId, [Doc("What it is about.")] string Topic)
{
    [Doc("What was found, and what to do.")]
    public required string Text { get; init; }

    [Doc("When it was first raised.")]
    public DateTimeOffset RaisedAt { get; init; }
}
