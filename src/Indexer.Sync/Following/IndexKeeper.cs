using Npgsql;

namespace Indexer.Sync.Following;

/// <summary>
/// Has the indexes built that a new database starts without: at the head, or some minutes into the backfill, however
/// often that fails meanwhile. One that takes so long is held up by its endpoints, and its readers need the indexes.
/// </summary>
internal sealed class IndexKeeper(Database database, TimeProvider time) : IDisposable
{
    private static readonly TimeSpan AtTheLatest = TimeSpan.FromMinutes(3);
    private static readonly TimeSpan AfterOutage = TimeSpan.FromSeconds(10);

    private readonly CancellationTokenSource disposed = new();
    private readonly SemaphoreSlim building = new(1);
    private Task? timer;

    public void StartTimer() => timer ??= BuildInTimeAsync(disposed.Token);

    public Task BuildAsync(CancellationToken cancel) =>
        InTurnAsync(() => IndexBuilder.EnsureAllAsync(database, cancel), cancel);

    /// <summary>
    /// Builds those of the protocols that these deployments do not write. If it fails, <see cref="BuildAsync"/> finds
    /// them missing.
    /// </summary>
    public Task BuildForOthersAsync(IEnumerable<Deployment> deployments, CancellationToken cancel)
    {
        var written = deployments.Select(deployment => deployment.Protocol.Name).ToHashSet();
        var others = database.Catalog.Protocols.Where(protocol => !written.Contains(protocol.Name));
        return InTurnAsync(() => IndexBuilder.EnsureOfAsync(database, others, cancel), cancel);
    }

    /// <summary>Builds them for the rows that there are, when sync gives up: no timer will outlive it.</summary>
    public async Task BuildForStoredRowsAsync(long chainId, CancellationToken cancel)
    {
        try
        {
            await using var connection = await database.Pool.OpenConnectionAsync(cancel);
            const string HasRows = "select indexed_block is not null from indexer.chains where chain_id = $1";
            if (await connection.ScalarAsync<bool>(HasRows, [chainId], cancel))
                await BuildAsync(cancel);
        }
        catch (NpgsqlException)
        {
            // The failure that made sync give up is the one to report.
        }
    }

    public void Dispose()
    {
        disposed.Cancel();
        disposed.Dispose();
    }

    private async Task InTurnAsync(Func<Task> build, CancellationToken cancel)
    {
        await building.WaitAsync(cancel);
        try
        {
            await Task.Run(build, cancel);
        }
        finally
        {
            building.Release();
        }
    }

    private async Task BuildInTimeAsync(CancellationToken cancel)
    {
        for (var wait = AtTheLatest; ; wait = AfterOutage)
        {
            await time.DelayAsync(wait, cancel);
            try
            {
                await BuildAsync(cancel);
                return;
            }
            catch (NpgsqlException)
            {
                // The writer meets the same outage, and reports it.
            }
        }
    }
}
