namespace Indexer.Storage.Writing;

/// <summary>
/// The right to write one chain. The lease is an advisory lock on a session that the server ends when heartbeats stop.
/// Its next holder then ends the old writer's session before it reads anything, so a writer that was only paused can
/// never commit.
/// </summary>
public sealed class ChainLease : IAsyncDisposable
{
    private const string Timeout = "3500ms";

    private static readonly TimeSpan Heartbeat = TimeSpan.FromMilliseconds(500);

    private readonly NpgsqlConnection connection;
    private readonly long chainId;
    private readonly CancellationTokenSource lost = new();
    private readonly CancellationTokenSource released = new();
    private int pid;
    private Task beating = Task.CompletedTask;

    private ChainLease(NpgsqlConnection connection, long chainId)
    {
        this.connection = connection;
        this.chainId = chainId;
    }

    /// <summary>Cancelled when the lease has run out, or a rebuild asks for it.</summary>
    public CancellationToken Lost => lost.Token;

    /// <param name="urgent">Has the present holder step aside, and never steps aside itself.</param>
    /// <param name="waiting">Called if another process holds the lease.</param>
    public static async Task<ChainLease> AcquireAsync(
        Database database,
        long chainId,
        bool urgent,
        Action waiting,
        CancellationToken cancel
    )
    {
        var lease = new ChainLease(await database.OpenSessionAsync($"indexer lease {chainId}", cancel), chainId);
        try
        {
            var connection = lease.connection;
            await database.RequireSuitableAsync(connection, cancel);
            lease.pid = await connection.BackendPidAsync(cancel);
            await connection.ExecuteAsync(
                $"set idle_session_timeout = '{Timeout}'; set statement_timeout = 0; set lock_timeout = 0",
                cancel
            );
            if (urgent)
                await connection.ExecuteAsync($"select pg_advisory_lock({lease.Key("request")})", cancel);
            if (!await connection.ScalarAsync<bool>($"select pg_try_advisory_lock({lease.Key("lease")})", [], cancel))
            {
                waiting();
                await connection.ExecuteAsync($"select pg_advisory_lock({lease.Key("lease")})", cancel);
            }
            // A thread of its own, so that a busy thread pool cannot cost the lease.
            lease.beating = Task.Factory.StartNew(
                lease.Beat,
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
            return lease;
        }
        catch
        {
            await lease.DisposeAsync();
            throw;
        }
    }

    /// <summary>
    /// Makes a session the only one that writes the chain. It fails if the lease has passed on meanwhile.
    /// </summary>
    public async Task FenceAsync(NpgsqlConnection writer, CancellationToken cancel)
    {
        do
        {
            if (await writer.ScalarAsync<int?>($"select pid {Holder("lease")}", [], cancel) != pid)
                throw new LeaseLostException();
            await writer.ExecuteAsync(
                $"""
                select pg_terminate_backend(pid, 1000) {Holder("writer")}
                  and exists (select {Holder("lease")} and pid = {pid})
                """,
                cancel
            );
        } while (!await writer.ScalarAsync<bool>($"select pg_try_advisory_lock({Key("writer")})", [], cancel));
    }

    public async ValueTask DisposeAsync()
    {
        await released.CancelAsync();
        await beating;
        await connection.DisposeAsync();
        released.Dispose();
        lost.Dispose();
    }

    private string Key(string purpose) => $"hashtextextended('indexer {purpose} {chainId}', 0)";

    private string Holder(string purpose) =>
        $"""
            from pg_locks where locktype = 'advisory' and granted and objsubid = 1
              and database = (select oid from pg_database where datname = current_database())
              and (classid::bigint << 32 | objid::bigint) = {Key(purpose)}
            """;

    private void Beat()
    {
        try
        {
            // Succeeds unless another session holds the request lock.
            using var check = new NpgsqlCommand(
                $"select pg_try_advisory_xact_lock_shared({Key("request")})",
                connection
            )
            {
                CommandTimeout = 10,
            };
            while (check.ExecuteScalar() is true)
            {
                if (released.Token.WaitHandle.WaitOne(Heartbeat))
                    return;
            }
        }
        catch (NpgsqlException)
        {
            // The session is gone, and the lease with it.
        }
        _ = lost.CancelAsync();
    }
}

/// <summary>Another process writes the chain now.</summary>
public sealed class LeaseLostException() : Exception("Another process has taken the chain over.");
