namespace Indexer.Storage.Records;

/// <summary>
/// Bookkeeping that follows from the logs of one block: it is undone with the block, and recomputed by a rebuild.
/// </summary>
public interface IDerivedFromBlock
{
    long BlockNumber { get; }
}

[Table("indexer.blocks", "The blocks in which a watched log made or changed a row.")]
[Index(nameof(ChainId), nameof(BlockTime))]
public sealed record BlockRecord([Doc("The chain's id.")] long ChainId, [Doc("The block's number.")] long BlockNumber)
    : IDerivedFromBlock
{
    [Doc("The block's hash.")]
    public Hash BlockHash { get; init; }

    [Doc("The block's time.")]
    public DateTimeOffset BlockTime { get; init; }
}

[Table("indexer.contracts", "The child contracts that were discovered.")]
public sealed record ContractRecord(
    [Doc("The chain's id.")] long ChainId,
    [Doc("The block that revealed it; it is watched from that block's start.")] long BlockNumber,
    [Doc("The contract.")] Address Address,
    [Doc("The deployment that it belongs to.")] Address Deployment
) : IDerivedFromBlock
{
    [Doc("The part that it plays.")]
    public required string Kind { get; init; }

    [Doc("The contract that it belongs to, or zero.")]
    public Address Parent { get; init; }
}

[Table("indexer.undo", "The earlier values of the rows that each recent block changed, in tables with no past.")]
public sealed record UndoRecord(
    [Doc("The chain's id.")] long ChainId,
    [Doc("The block that changed them.")] long BlockNumber,
    [Doc("The table that holds them.")] string TableName,
    [Doc("The deployment that they belong to.")] Address Deployment
) : IDerivedFromBlock
{
    [Doc("The rows, as tuples of a binary COPY.")]
    public required byte[] Tuples { get; init; }
}

[Table("indexer.recent_blocks", "The hashes of the blocks that can still be undone, empty ones included.")]
public sealed record RecentBlock([Doc("The chain's id.")] long ChainId, [Doc("The block's number.")] long BlockNumber)
{
    [Doc("The block's hash.")]
    public Hash BlockHash { get; init; }

    [Doc("The block's time.")]
    public DateTimeOffset BlockTime { get; init; }
}

[Table("indexer.filters", "Each set of configured contracts that logs were fetched for, together with their children.")]
public sealed record FilterRecord(
    [Doc("The chain's id.")] long ChainId,
    [Doc("Counts the chain's filters from 1.")] int FilterId
)
{
    [Doc(
        "Each contract as PROTOCOL KIND ADDRESS START_BLOCK, which for any emitter has the zero address "
            + "and ends in a TOPIC, and each kind of child as PROTOCOL KIND TOPICS_CHECKSUM."
    )]
    public string[] Contracts { get; init; } = [];
}

[Table(
    "indexer.raw_segments",
    "The raw store: compressed runs of blocks, from which every read model can be rebuilt with no node."
)]
public sealed record RawSegment(
    [Doc("The chain's id.")] long ChainId,
    [Doc("The last block that it covers.")] long ToBlock
)
{
    [Doc("The first block that it covers.")]
    public long FromBlock { get; init; }

    [Doc("The last block's hash.")]
    public Hash ToHash { get; init; }

    [Doc("The last block's time.")]
    public DateTimeOffset ToTime { get; init; }

    [Doc("The filter that it covers, from indexer.filters.")]
    public int FilterId { get; init; }

    [Doc("The endpoints that served it.")]
    public string[] Endpoints { get; init; } = [];

    [Doc("The logs that it holds.")]
    public int LogCount { get; init; }

    [Doc("The logs, with their blocks and transactions.")]
    public required byte[] Logs { get; init; }

    [Doc("The contract reads and transaction inputs that the logs needed.")]
    public required byte[] Reads { get; init; }
}
