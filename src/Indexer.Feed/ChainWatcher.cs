using Microsoft.Extensions.Hosting;

namespace Indexer.Feed;

/// <summary>
/// Notices each commit of sync, whichever process made it. NOTIFY only hurries the poll, since replicas and poolers
/// drop it.
/// </summary>
public sealed class ChainWatcher(Database database, FeedPool pool) : BackgroundService
{
    private const string StateQuery = $"""
        select array_agg((chain_id, revision, indexed_block, head_block, reorg_count, state) order by chain_id)::text
        from {Catalog.Chains}
        """;

    private static readonly TimeSpan BusyPoll = TimeSpan.FromMilliseconds(25);
    private static readonly TimeSpan IdlePoll = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan ListenRetry = TimeSpan.FromSeconds(15);

    private readonly SemaphoreSlim notified = new(0);
    private volatile Epoch epoch = new(0);

    /// <summary>Rises whenever an answer may have changed, and all the while that the database is away.</summary>
    public long Version => epoch.Version;

    public Task ChangeAsync(long since, CancellationToken cancel)
    {
        var current = epoch;
        current.IsAwaited = true;
        return current.Version > since ? Task.CompletedTask : current.Ended.Task.WaitAsync(cancel);
    }

    /// <summary>Waits for a change, and for this long at most.</summary>
    public async Task ChangeAsync(long since, TimeSpan patience, CancellationToken cancel)
    {
        await ChangeAsync(since, CancellationToken.None)
            .WaitAsync(patience, cancel)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        cancel.ThrowIfCancellationRequested();
    }

    public override void Dispose()
    {
        base.Dispose();
        notified.Dispose();
    }

    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        Task.WhenAll(PollAsync(stoppingToken), ListenAsync(stoppingToken));

    private async Task PollAsync(CancellationToken stop)
    {
        string? seen = null;
        while (true)
        {
            var wasAwaited = epoch.IsAwaited;
            var state = await StateAsync(stop);
            if (state is null || state != seen)
            {
                var ended = epoch;
                epoch = new(ended.Version + 1);
                ended.Ended.SetResult();
            }
            seen = state;
            await notified.WaitAsync(wasAwaited && state is not null ? BusyPoll : IdlePoll, stop);
        }
    }

    private async Task<string?> StateAsync(CancellationToken stop)
    {
        try
        {
            await using var command = pool.Source.CreateCommand(StateQuery);
            return await command.ExecuteScalarAsync(stop) as string ?? "";
        }
        catch (NpgsqlException)
        {
            return null;
        }
    }

    private async Task ListenAsync(CancellationToken stop)
    {
        while (true)
        {
            try
            {
                await using var connection = await database.OpenSessionAsync("indexer api listener", stop);
                await using (var listen = new NpgsqlCommand($"listen {Database.Channel}", connection))
                    await listen.ExecuteNonQueryAsync(stop);
                while (true)
                {
                    await connection.WaitAsync(stop);
                    if (notified.CurrentCount == 0)
                        notified.Release();
                }
            }
            catch (NpgsqlException)
            {
                await Task.Delay(ListenRetry, stop);
            }
        }
    }

    private sealed record Epoch(long Version)
    {
        public TaskCompletionSource Ended { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public bool IsAwaited { get; set; }
    }
}
