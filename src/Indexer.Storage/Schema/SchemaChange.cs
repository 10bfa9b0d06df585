namespace Indexer.Storage.Schema;

/// <summary>
/// Changes tables and views while they are in use. PostgreSQL queues every new query behind a statement that waits for
/// a lock, so a change that meets someone's open transaction gives way, and tries again once that has ended.
/// </summary>
public static class SchemaChange
{
    private static readonly TimeSpan Glance = TimeSpan.FromMilliseconds(100);

    // Every snapshot of the API starts at this table. While it is held, no request is halfway through, holding one
    // view and waiting for another.
    private static readonly string ShutOutRequests = Sql.Block(
        $"if to_regclass('{Catalog.Chains}') is not null then lock table {Catalog.Chains}; end if;"
    );

    /// <summary>Runs <paramref name="change"/> on a session in one transaction, as often as it takes.</summary>
    /// <param name="notice">Told whom it waits for.</param>
    public static async Task ApplyAsync(
        Database database,
        NpgsqlConnection session,
        Func<Task> change,
        Action<string>? notice,
        CancellationToken cancel
    )
    {
        var pid = await session.BackendPidAsync(cancel);
        while (true)
        {
            var attempt = TryAsync(session, change, cancel);
            var blockers = await WatchAsync(database, pid, attempt, cancel);
            if (await attempt)
                return;

            foreach (var blocker in blockers)
                notice?.Invoke(blocker.Explanation);
            do await Task.Delay(Glance, cancel);
            while (await AnyOpenAsync(session, blockers, cancel));
        }
    }

    /// <returns>False if it gave way.</returns>
    private static async Task<bool> TryAsync(NpgsqlConnection session, Func<Task> change, CancellationToken cancel)
    {
        await using var transaction = await session.BeginTransactionAsync(cancel);
        try
        {
            await session.ExecuteAsync($"set local lock_timeout = '500ms'; {ShutOutRequests}", cancel);
            await change();
            await transaction.CommitAsync(cancel);
            return true;
        }
        catch (PostgresException refusal)
            when (refusal.SqlState is PostgresErrorCodes.LockNotAvailable or PostgresErrorCodes.DeadlockDetected)
        {
            return false;
        }
    }

    /// <returns>The transactions that the attempt was last seen waiting for.</returns>
    private static async Task<List<Blocker>> WatchAsync(
        Database database,
        int pid,
        Task attempt,
        CancellationToken cancel
    )
    {
        List<Blocker> blockers = [];
        while (await Task.WhenAny(attempt, Task.Delay(Glance, CancellationToken.None)) != attempt)
        {
            if (!cancel.IsCancellationRequested && await BlockersAsync(database, pid) is { Count: > 0 } seen)
                blockers = seen;
        }
        return blockers;
    }

    private static async Task<List<Blocker>> BlockersAsync(Database database, int pid)
    {
        await using var connection = await database.Pool.OpenConnectionAsync();
        return await connection.QueryAsync(
            """
            select distinct held.pid, held.virtualtransaction, wanted.relation::regclass::text,
                   concat_ws(', ', 'user ' || usename, nullif(application_name, ''), state)
            from pg_locks wanted
            join pg_locks held on held.relation = wanted.relation and held.pid = any(pg_blocking_pids($1))
            left join pg_stat_activity activity on activity.pid = held.pid
            where wanted.pid = $1 and not wanted.granted
            """,
            [pid],
            row => new Blocker(row.GetInt32(0), row.GetString(1), row.GetString(2), row.GetString(3)),
            CancellationToken.None
        );
    }

    private static Task<bool> AnyOpenAsync(
        NpgsqlConnection session,
        List<Blocker> blockers,
        CancellationToken cancel
    ) =>
        session.ScalarAsync<bool>(
            "select exists (select from pg_locks where virtualtransaction = any($1))",
            [blockers.Select(blocker => blocker.Transaction).ToArray()],
            cancel
        );

    private sealed record Blocker(int Pid, string Transaction, string Relation, string Who)
    {
        public string Explanation =>
            $"The upgrade of the database waits for process {Pid} ({Who}), whose open transaction holds {Relation}. "
            + $"Queries go on meanwhile. End that transaction, or run `select pg_terminate_backend({Pid})`.";
    }
}
