using Npgsql;

namespace Indexer.Cli.Commands;

internal static class ExitCode
{
    public const int Done = 0;
    public const int Failed = 1;
    public const int BadUsage = 2;

    public static int Of(Exception failure) => failure is ConfigurationException ? BadUsage : Failed;
}

internal static class Failure
{
    /// <summary>The cause and the fix. Only a bug shows its stack.</summary>
    public static string Describe(Exception failure) =>
        failure switch
        {
            IndexerException => failure.Message,
            PostgresException refusal =>
                $"PostgreSQL refused: {refusal.MessageText} ({refusal.SqlState}). {AdviceFor(refusal)}",
            NpgsqlException => $"The database did not answer: {failure.GetBaseException().Message.TrimEnd('.')}. "
                + "Check that PostgreSQL runs, and \"database\" in the configuration.",
            _ => $"This is a bug in the indexer. Please report it, with this text:\n{failure}",
        };

    private static string AdviceFor(PostgresException refusal) =>
        refusal.SqlState switch
        {
            PostgresErrorCodes.InvalidPassword or PostgresErrorCodes.InvalidAuthorizationSpecification =>
                "Check the user and the password in \"database\".",
            PostgresErrorCodes.InvalidCatalogName => "Create it with createdb, or name another in \"database\".",
            PostgresErrorCodes.ReadOnlySqlTransaction =>
                "This command writes: point \"database\" at the primary, not at a replica.",
            PostgresErrorCodes.InsufficientPrivilege => "Connect as the database's owner.",
            PostgresErrorCodes.DiskFull => "Free some space, and run it again.",
            _ => "The server's log has more.",
        };
}
