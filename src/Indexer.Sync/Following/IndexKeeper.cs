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

    public async Task BuildAsync(CancellationToken cancel)
    {
        await building.WaitAsync(cancel);
        try
        {
            await IndexBuilder.EnsureAllAsync(database, cancel);
        }
        finally
        {
            building.Release();
        }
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
