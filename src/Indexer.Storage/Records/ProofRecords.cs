namespace Indexer.Storage.Records;

/// <summary>What a block's logs were held against, the strongest first.</summary>
public enum ProofMethod
{
    /// <summary>Its receipts, whose root is in a header that hashes to the block's hash.</summary>
    ReceiptsRoot,

    /// <summary>Its receipts, as the endpoint gave them.</summary>
    Receipts,

    /// <summary>Another endpoint's answer to the same query.</summary>
    SecondEndpoint,
}

[Table("indexer.proofs", "The runs of blocks whose logs were proved, or compared with a second source.")]
public sealed record ProofRecord([Doc("The chain's id.")] long ChainId, [Doc("The run's first block.")] long FromBlock)
{
    [Doc("Its last block.")]
    public long ToBlock { get; init; }

    [Doc("What the logs were held against. Only 'receipts_root' is a proof.")]
    public ProofMethod Method { get; init; }
}

[Table("indexer.caught_endpoints", "The endpoints that gave a false answer about a block's logs.")]
public sealed record CaughtEndpoint(
    [Doc("The chain's id.")] long ChainId,
    [Doc("The endpoint's name, as in indexer.endpoints.")] string Endpoint
)
{
    [Doc("What it got wrong last.")]
    public required string Reason { get; init; }

    [Doc("When that was. For a day from then, it is ranked last, and all its answers are checked.")]
    public DateTimeOffset CaughtAt { get; init; }

    [Doc("What it served up to this block is suspect.")]
    public long SuspectThrough { get; init; }

    [Doc("What it served up to this block has been checked since.")]
    public long CheckedThrough { get; init; }
}

/// <summary>Which check found a difference.</summary>
public enum FindingKind
{
    /// <summary>A row differs from its contract's getter.</summary>
    Row,

    /// <summary>A count or sum of rows differs from the contract's own.</summary>
    Total,

    /// <summary>Rows break a rule among themselves.</summary>
    Rule,

    /// <summary>A table differs from what the raw store gives.</summary>
    RawStore,
}

[Table("indexer.findings", "The differences that verify or the audit found, and that are still there.")]
public sealed record FindingRecord(
    [Doc("The chain's id.")] long ChainId,
    [Doc("The table that differs.")] string TableName,
    [Doc("The row, or the group of rows, for people.")] string RowKey,
    [Doc("The column that differs, or the rule that is broken.")] string Subject
)
{
    [Doc("The check that found it.")]
    public FindingKind Kind { get; init; }

    [Doc("The values of the row's key, or a total's deployment and contract, as text.")]
    public string[] KeyValues { get; init; } = [];

    [Doc("What the table holds.")]
    public required string Ours { get; init; }

    [Doc("What it should hold.")]
    public required string Theirs { get; init; }

    [Doc("The block at which it was last seen.")]
    public long BlockNumber { get; init; }

    [Doc("When it was first seen.")]
    public DateTimeOffset FoundAt { get; init; }

    [Doc(
        "The endpoints with which every way to mend it has failed; null until then. It is tried again only with others."
    )]
    public string? GivenUpWith { get; init; }
}

[Table("indexer.repairs", "Each time that sync mended rows by itself.")]
public sealed record RepairRecord(
    [Doc("The chain's id.")] long ChainId,
    [Doc("When it was done.")] DateTimeOffset RepairedAt
)
{
    [Doc("What was wrong.")]
    public required string Cause { get; init; }

    [Doc("The endpoints that had served the wrong blocks; empty if the raw store was right.")]
    public string[] Endpoints { get; init; } = [];

    [Doc("The first block that was fetched again; null if none was.")]
    public long? FromBlock { get; init; }

    [Doc("The last such block.")]
    public long? ToBlock { get; init; }

    [Doc("The logs that were added or replaced.")]
    public long ChangedLogs { get; init; }

    [Doc("The rows that were removed or added.")]
    public long ChangedRows { get; init; }
}
