using Indexer.Feed;
using Indexer.Feed.Webhooks;
using Indexer.Sync;

namespace Indexer.Cli.Hosting;

/// <summary>Follows each chain on its own, so that one chain's failure never stops another.</summary>
internal sealed class ChainRunner : IDisposable
{
    private static readonly TimeSpan RetryAfter = TimeSpan.FromSeconds(30);

    private readonly Session session;
    private readonly bool once;
    private readonly Dictionary<long, ChainIndexer> indexers;
    private readonly CancellationTokenSource disposed;
    private readonly TaskCompletionSource allFailed = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private int working;

    /// <summary>Starts the work that can overlap the database's migration.</summary>
    public ChainRunner(Session session, IReadOnlyList<ChainSettings> chains, bool once)
    {
        this.session = session;
        this.once = once;
        working = chains.Count;
        disposed = CancellationTokenSource.CreateLinkedTokenSource(session.Cancel);
        indexers = chains.ToDictionary(chain => chain.Id, session.IndexerOf);
        foreach (var indexer in indexers.Values)
            indexer.StartEarly(disposed.Token);
    }

    /// <summary>Migrates the database. If it is new, the chains' first logs are fetched meanwhile.</summary>
    public async Task PrepareAsync()
    {
        if (await session.IsEmptyAsync())
        {
            foreach (var indexer in indexers.Values)
                indexer.StartFetching(disposed.Token);
        }
        await session.MigrateAsync();
    }

    /// <summary>Ends when each chain is at its head (with <c>once</c>), when all have failed, or on a signal.</summary>
    /// <param name="caughtUp">Called when all chains have first reached their heads.</param>
    public async Task<int> RunAsync(Action? caughtUp = null)
    {
        await MentionUnconfiguredAsync();
        var configured = session.Configuration.Webhooks.Value;
        await using var webhooks = await WebhookSender.StartAsync(
            session.Database,
            configured,
            session.Logger,
            session.Cancel
        );
        await using var jobs = once ? null : await Jobs.StartAsync(session, indexers);
        await using var progress = new ProgressReporter(session.Terminal, indexers, caughtUp);
        var exitCodes = await Task.WhenAll(
            indexers.Select(chain => Task.Run(() => FollowAsync(chain.Key, chain.Value)))
        );
        // With no jobs, what they would have got to is done at the end.
        if (once && exitCodes.Contains(ExitCode.Done))
        {
            await (webhooks?.DrainAsync(session.Cancel) ?? Task.CompletedTask);
            await Retention.PruneAsync(session.Database, session.Logger, session.Cancel);
        }
        return exitCodes.Max();
    }

    public void Dispose()
    {
        disposed.Cancel();
        disposed.Dispose();
        foreach (var indexer in indexers.Values)
            indexer.Dispose();
    }

    private async Task MentionUnconfiguredAsync()
    {
        await using var connection = await session.Database.Pool.OpenConnectionAsync(session.Cancel);
        var stored = await connection.QueryAsync(
            $"select chain_id from {Catalog.Chains}",
            [],
            reader => reader.GetInt64(0),
            session.Cancel
        );
        foreach (var id in stored.Except(session.Configuration.Chains.Select(chain => chain.Id)))
            session.Logger.ChainNotConfigured(id);
    }

    private async Task<int> FollowAsync(long id, ChainIndexer indexer)
    {
        while (true)
        {
            try
            {
                await indexer.SyncAsync(once, session.Cancel);
                return await StoppedProtocol.ReportAsync(session, id);
            }
            catch (Exception failure) when (!session.Cancel.IsCancellationRequested)
            {
                session.Logger.ChainStopped(
                    id,
                    Failure.Describe(failure).Replace($"Chain {id}: ", "", StringComparison.Ordinal)
                );
                if (Interlocked.Decrement(ref working) == 0)
                    allFailed.TrySetResult();
                if (once || failure is ConfigurationException || await AllFailWhileWaitingAsync())
                    return ExitCode.Of(failure);
                Interlocked.Increment(ref working);
            }
        }
    }

    // While other chains keep the process alive, no supervisor will restart it, so a failed chain is tried again here.
    private async Task<bool> AllFailWhileWaitingAsync()
    {
        var first = await Task.WhenAny(allFailed.Task, Task.Delay(RetryAfter, session.Cancel));
        await first;
        return first == allFailed.Task;
    }
}
