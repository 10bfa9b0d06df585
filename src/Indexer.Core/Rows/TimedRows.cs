namespace Indexer.Core;

/// <summary>A state row that tells when it last changed. The engine fills that in.</summary>
public abstract record TimedRow : StateRow
{
    [Doc("The time of the last block that changed the row.")]
    public DateTimeOffset UpdatedAt { get; set; }
}

/// <summary>
/// A state row about something that is created, by the first log that edits it. The engine notes which.
/// </summary>
public abstract record CreatedRow : TimedRow
{
    [Doc("When it was created.")]
    public DateTimeOffset CreatedAt { get; set; }

    [Doc("The block that created it.")]
    public long CreatedBlock { get; set; }

    [Doc("The transaction that created it.")]
    public Hash CreatedTxHash { get; set; }

    /// <summary>For the engine, each time that a handler asks to edit the row.</summary>
    public void NoteEdit(ILogContext log)
    {
        // An edit that left a new row empty, such as a transfer of nothing, has not created it.
        var isNew = CreatedTxHash == default || (CreatedBlock == log.BlockNumber && IsEmpty);
        if (!isNew)
            return;
        CreatedAt = log.BlockTime;
        CreatedBlock = log.BlockNumber;
        CreatedTxHash = log.TxHash;
    }
}
