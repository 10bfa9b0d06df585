namespace Indexer.Storage.Copy;

/// <summary>A protocol made a row that its table cannot hold, such as one with a null where none is allowed.</summary>
public sealed class RowRefusedException(Table table, Exception cause)
    : IndexerException(
        $"the table {table.Name} cannot hold a row: {(cause as PostgresException)?.MessageText ?? cause.Message}",
        cause
    )
{
    public Table Table => table;

    /// <summary>True for a bad value, a missing one, or one that is too large.</summary>
    internal static bool IsCausedBy(PostgresException refusal) =>
        refusal.SqlState
            is ['2', '2', ..]
                or PostgresErrorCodes.NotNullViolation
                or PostgresErrorCodes.ProgramLimitExceeded;
}
