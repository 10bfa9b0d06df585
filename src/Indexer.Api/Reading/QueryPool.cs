using System.Data;
using Npgsql;

namespace Indexer.Api.Reading;

/// <summary>
/// The connections of queries. On PostgreSQL itself, a session keeps its settings and the plans of the statements that
/// it runs often. Through a pooler, where the next transaction may get another session, nothing outlasts a transaction.
/// </summary>
internal sealed class QueryPool : IAsyncDisposable
{
    private const int KeptPlans = 64;
    private const int RunsBeforePlanIsKept = 5;
    private const string OneStateByDefault = @"-c default_transaction_isolation=repeatable\ read";

    private readonly NpgsqlDataSource plain;
    private readonly NpgsqlDataSource direct;
    private readonly string localSettings;
    private volatile NpgsqlDataSource? chosen;

    public QueryPool(Database database, TimeSpan statementTimeout)
    {
        var settings = SettingsFor(statementTimeout);
        localSettings = string.Concat(settings.Select(setting => $"set local {setting};\n"));
        plain = FeedPool.Create(database, "indexer api", Math.Clamp(4 * Environment.ProcessorCount, 16, 40));

        var options = settings.Select(setting => $"-c {setting.Replace("'", "", StringComparison.Ordinal)}");
        direct = FeedPool.Create(database, "indexer api", Size, connection =>
        {
            var own = connection.Options ?? Environment.GetEnvironmentVariable("PGOPTIONS");
            connection.Options = string.Join(' ', [own, .. options, OneStateByDefault]);
            connection.MaxAutoPrepare = KeptPlans;
            connection.AutoPrepareMinUsages = RunsBeforePlanIsKept;
        });
    }

    public int Size => new NpgsqlConnectionStringBuilder(plain.ConnectionString).MaxPoolSize;

    /// <summary>True once its sessions are known to have their settings with no transaction begun.</summary>
    public bool KeepsSettings => chosen == direct;

    public async Task<NpgsqlConnection> OpenAsync(CancellationToken cancel) =>
        await (chosen ??= await ChooseAsync(cancel)).OpenConnectionAsync(cancel);

    /// <summary>Begins a read-only transaction with a query, in one round trip.</summary>
    public async Task<List<T>> BeginAsync<T>(
        NpgsqlConnection connection,
        string query,
        Func<NpgsqlDataReader, T> read,
        CancellationToken cancel
    )
    {
        await connection.BeginTransactionAsync(IsolationLevel.RepeatableRead, cancel);
        var sql = KeepsSettings ? query : $"set transaction read only;\n{localSettings}{query}";
        return await connection.QueryAsync(sql, [], read, cancel);
    }

    public async ValueTask DisposeAsync()
    {
        await plain.DisposeAsync();
        await direct.DisposeAsync();
    }

    private static string[] SettingsFor(TimeSpan statementTimeout)
    {
        var milliseconds = (long)Math.Ceiling(statementTimeout.TotalMilliseconds);
        return
        [
            "default_transaction_read_only=on",
            $"statement_timeout={milliseconds}",
            // A wait for a lock ends sooner than a statement does, so that the two are told apart.
            $"lock_timeout={(milliseconds + 1) / 2}",
            // Compiling a plan, or starting workers for it, takes longer than these short statements run.
            "jit=off",
            "max_parallel_workers_per_gather=0",
            // With the default memory, sums are grouped by sorting.
            "work_mem='32MB'",
        ];
    }

    // A pooler answers a new client itself, and so makes up the process id that it reports.
    private async Task<NpgsqlDataSource> ChooseAsync(CancellationToken cancel)
    {
        await using (var probe = await plain.OpenConnectionAsync(cancel))
        {
            if (await probe.BackendPidAsync(cancel) != probe.ProcessID)
                return plain;
        }
        plain.Clear();
        return direct;
    }
}
