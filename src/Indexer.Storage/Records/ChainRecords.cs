namespace Indexer.Storage.Records;

public enum ChainState
{
    Syncing,
    Live,

    /// <summary>The rows hold a fork that was too deep to undo, and are being recomputed.</summary>
    Mending,
    Failed,
}

[Table(Catalog.Chains, "How far each chain is indexed. It commits with the rows.")]
public sealed record ChainRecord([Doc("The chain's id.")] long ChainId)
{
    [Doc("The last block whose logs are in the tables; null before the first commit.")]
    public long? IndexedBlock { get; init; }

    [Doc("That block's hash.")]
    public Hash? IndexedHash { get; init; }

    [Doc("That block's time.")]
    public DateTimeOffset? IndexedAt { get; init; }

    [Doc("The highest block that an endpoint reported.")]
    public long? HeadBlock { get; init; }

    [Doc("That block's time.")]
    public DateTimeOffset? HeadAt { get; init; }

    [Doc("The highest block that an endpoint called finalized; null if none does.")]
    public long? FinalizedBlock { get; init; }

    [Doc("The lowest start block of the configured contracts.")]
    public long StartBlock { get; init; }

    [Doc("While it is 'mending', the rows hold a replaced fork and must not be trusted.")]
    public ChainState State { get; init; }

    [Doc("Why the chain makes no progress, if it does not.")]
    public string? Problem { get; init; }

    [Doc("When sync last reported on this chain, by the database's clock.")]
    public DateTimeOffset? SeenAt { get; init; }

    [Doc("The logs in the raw store.")]
    public long LogCount { get; init; }

    [Doc("Rises with every commit that may change a row.")]
    public long Revision { get; init; }

    [Doc("The number of the last row of indexer.reorgs; 0 if there is none.")]
    public long ReorgCount { get; init; }

    [Doc("The lowest block that can be returned to without a rebuild.")]
    public long? UndoFloor { get; init; }

    [Doc("The filter that the whole raw store covers, from indexer.filters.")]
    public int? FilterId { get; init; }

    [Doc("The version of each projection that made the rows, as NAME:VERSION.")]
    public string[] Projections { get; init; } = [];

    [Doc(
        "A hash of those versions and of the event layouts. When it differs from the program's, the rows are rebuilt."
    )]
    public Hash? RulesHash { get; init; }

    [Doc("Sync asks for the logs of later blocks once more, since a node can show a block before its logs.")]
    public long? ConfirmedBlock { get; init; }

    [Doc("The first block that is being fetched again. If that is interrupted, the next start finishes it.")]
    public long? RefetchFrom { get; init; }

    [Doc("The last such block.")]
    public long? RefetchTo { get; init; }

    public (long From, long To)? Refetch() => RefetchFrom is { } from && RefetchTo is { } to ? (from, to) : null;

    public ChainRecord Refetching((long From, long To)? blocks) =>
        this with
        {
            RefetchFrom = blocks?.From,
            RefetchTo = blocks?.To,
        };
}

public enum EndpointState
{
    Unchecked,
    Ready,
    Resting,
    WrongChain,
}

[Table("indexer.endpoints", "Each RPC endpoint, as sync last saw it.")]
public sealed record EndpointRecord(
    [Doc("The chain's id.")] long ChainId,
    [Doc("Its place in the chain's list, from 1.")] int Position
)
{
    [Doc("Its place and the end of its host name. The rest of its URL may hold a key, and is never stored.")]
    public required string Name { get; init; }

    [Doc("Whether it is in use.")]
    public EndpointState State { get; init; }

    [Doc("Why it rests, or what it lacks.")]
    public string? Reason { get; init; }

    [Doc("When it will be tried again.")]
    public DateTimeOffset? RestingUntil { get; init; }

    [Doc("The highest block that it reported.")]
    public long? HeadBlock { get; init; }

    [Doc("The HTTP requests sent since sync started.")]
    public long Requests { get; init; }

    [Doc("How many of them failed.")]
    public long Errors { get; init; }

    [Doc("The most blocks that it allows in a log query, once learnt.")]
    public long? MaxRange { get; init; }

    [Doc("The most logs that it returns, once learnt.")]
    public long? MaxResults { get; init; }

    [Doc("The most addresses that it allows in a log query, once learnt.")]
    public long? MaxAddresses { get; init; }

    [Doc("The most calls that it allows in a batch, once learnt.")]
    public long? MaxBatch { get; init; }

    [Doc("The requests that it is sent at once; lowered when it asks us to slow down.")]
    public int Concurrency { get; init; }
}

[Table(
    "indexer.reorgs",
    "Each time that indexed blocks were taken back, by a fork or by a rebuild that changed the feed."
)]
public sealed record ReorgRecord(
    [Doc("The chain's id.")] long ChainId,
    [Doc("Counts the chain's reorgs from 1.")] long Number
)
{
    [Doc("The last block that stayed.")]
    public long AncestorBlock { get; init; }

    [Doc("The blocks that were taken back.")]
    public long Depth { get; init; }

    [Doc("True if the rows were recomputed from the raw store, and not undone.")]
    public bool Rebuilt { get; init; }

    [Doc("When it was handled.")]
    public DateTimeOffset HandledAt { get; init; }

    [Doc("For a rebuild: up to this block the feed's items stayed, but for those in indexer.amendments.")]
    public long? AmendedThrough { get; init; }

    [Doc("True once its retractions and amendments are deleted. A cursor that needs them has expired.")]
    public bool IsPruned { get; init; }
}

[Table("indexer.audits", "The results of verify, and of the rolling audit that runs with sync.")]
public sealed record AuditRecord(
    [Doc("The chain's id.")] long ChainId,
    [Doc("When it ended.")] DateTimeOffset FinishedAt
)
{
    [Doc("The block that was checked.")]
    public long BlockNumber { get; init; }

    [Doc("True if it covered every row, and not a sample.")]
    public bool IsFull { get; init; }

    [Doc("The rows that equal their contracts.")]
    public long EqualRows { get; init; }

    [Doc("The rows that the node gave no answer for.")]
    public long UncheckedRows { get; init; }

    [Doc("The differences found.")]
    public long Differences { get; init; }

    [Doc("The first few differences, as text.")]
    public string[] Examples { get; init; } = [];
}

[Table("indexer.format", "What the database's layout is. It has one row.")]
public sealed record FormatRecord([Doc("The format's version. A program refuses a version above its own.")] int Version)
{
    [Doc("A hash of the views, functions and comments that are installed.")]
    public Hash DefinitionsHash { get; init; }
}

[Table(
    "indexer.unread_logs",
    "Logs of watched contracts that changed no table because they were not understood. The raw store keeps them."
)]
public sealed record UnreadLog(
    [Doc("The kind of contract that emitted them.")] string Contract,
    [Doc("Their first topic.")] Hash Topic,
    [Doc("True if the topic is a known event's and its layout did not fit; false if the topic is unknown.")]
        bool Undecodable
) : StateRow
{
    [Doc("How many there are.")]
    public long Count { get; set; }

    [Doc("The contract of the last one.")]
    public Address LastAddress { get; set; }

    [Doc("The transaction of the last one.")]
    public Hash LastTxHash { get; set; }

    [Doc("Why the last one could not be decoded.")]
    public string? Reason { get; set; }
}

[Table(
    "indexer.retractions",
    "The items of indexer.activity that each reorg took back, so that a feed can be resumed across it."
)]
public sealed record Retraction(
    [Doc("The chain's id.")] long ChainId,
    [Doc("The number of the reorg.")] long Reorg,
    [Doc("The item's block.")] long BlockNumber,
    [Doc("The item's log index.")] int LogIndex,
    [Doc("The item's place among those of its log.")] int Item
)
{
    [Doc("The item's row as it was, in JSON.")]
    public required string Activity { get; init; }
}
