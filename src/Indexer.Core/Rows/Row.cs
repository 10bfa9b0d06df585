namespace Indexer.Core;

/// <summary>A row of a read model. The engine fills in the columns of these base types; handlers never do.</summary>
public abstract record Row
{
    [Doc("The chain that the row comes from.")]
    public long ChainId { get; set; }

    [Doc("The address that identifies the row's deployment on its chain.")]
    public Address Deployment { get; set; }
}

/// <summary>A row that changes. The constructor's parameters are its key within a deployment.</summary>
public abstract record StateRow : Row
{
    [Doc("The last block that changed the row.")]
    public long UpdatedBlock { get; set; }

    /// <summary>A row that is empty at the end of a block is removed.</summary>
    public virtual bool IsEmpty => false;

    /// <summary>The row as it is now, which later edits leave alone.</summary>
    public StateRow Copy() => this with { };
}

/// <summary>A row that records one thing that happened, and never changes.</summary>
public abstract record HistoryRow : Row
{
    [Doc("The block that holds the log.")]
    public long BlockNumber { get; set; }

    [Doc("The log's index in its block.")]
    public int LogIndex { get; set; }

    [Doc("Counts from 0 the rows of this table that share the block and the log index.")]
    public int Item { get; set; }

    [Doc("The time of the block.")]
    public DateTimeOffset BlockTime { get; set; }

    [Doc("The transaction that holds the log.")]
    public Hash TxHash { get; set; }
}

/// <summary>
/// A row computed when asked, by the query in the embedded resource <c>SCHEMA.NAME.sql</c>. The constructor's
/// parameters are its key within a deployment. The query names tables in braces, as in <c>{indexer.tokens}</c>, so that
/// it can run on an earlier state.
/// </summary>
public abstract record ViewRow : Row;
