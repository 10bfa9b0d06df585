namespace Indexer.Storage;

/// <summary>What a writer needs of its database. These checks only read, so a refusal leaves nothing behind.</summary>
public static class Suitability
{
    private const int OldestPostgres = 14;

    /// <summary>
    /// The server process behind a session. Behind a pooler, the driver's own number for it is made up.
    /// </summary>
    public static Task<int> BackendPidAsync(this NpgsqlConnection session, CancellationToken cancel) =>
        session.ScalarAsync<int>("select pg_backend_pid()", [], cancel);

    /// <summary>Call it before the session gets any setting or lock.</summary>
    /// <exception cref="IndexerException">The database cannot be written through this session.</exception>
    public static async Task RequireSuitableAsync(
        this Database database,
        NpgsqlConnection session,
        CancellationToken cancel
    )
    {
        if (session.PostgreSqlVersion.Major < OldestPostgres)
            throw new IndexerException(
                $"The database runs PostgreSQL {session.PostgreSqlVersion}. Upgrade it to {OldestPostgres} or later."
            );

        // SQL_ASCII stores whatever bytes it is given.
        var encoding = await session.ScalarAsync<string>("show server_encoding", [], cancel);
        if (encoding is not ("UTF8" or "SQL_ASCII"))
            throw new IndexerException(
                $"The database has the encoding {encoding}, which cannot hold all the text that a chain may have. "
                    + "Nothing was written. "
                    + "Make one with `createdb --template template0 --encoding UTF8 --locale C NAME`."
            );

        if (await SharesItsBackendAsync(database, session, cancel))
            throw new IndexerException(
                "The database is behind a pooler in transaction mode, such as PgBouncer, and a writer needs sessions "
                    + "of its own for its locks. Nothing was written. Point \"database\" at PostgreSQL itself, or at a "
                    + "pooler in session mode. `serve` may stay behind this one."
            );
    }

    // Such a pooler gives two clients the same server process, or one client different ones, as it happens to pick
    // them.
    private static async Task<bool> SharesItsBackendAsync(
        Database database,
        NpgsqlConnection session,
        CancellationToken cancel
    )
    {
        var pid = await session.BackendPidAsync(cancel);
        if (pid == session.ProcessID)
            return false;

        await using var other = await database.OpenSessionAsync("indexer probe", cancel);
        if (await session.BackendPidAsync(cancel) != pid)
            return true;
        await using var occupying = await other.BeginTransactionAsync(cancel);
        return await other.BackendPidAsync(cancel) == pid || await session.BackendPidAsync(cancel) != pid;
    }
}
