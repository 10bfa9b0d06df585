using Indexer.Api.Metadata;
using Indexer.Feed;
using Indexer.Sync;
using Microsoft.Extensions.DependencyInjection;
using Quartz;

namespace Indexer.Cli.Hosting;

/// <summary>
/// The periodic work of sync: the rolling audit, the compaction of the raw store, the pruning of the feed's
/// retractions, and the fetching of metadata.
/// </summary>
internal sealed class Jobs(ServiceProvider services, IScheduler scheduler) : IAsyncDisposable
{
    private static readonly TimeSpan CompactionInterval = TimeSpan.FromMinutes(10);
    private static readonly TimeSpan PruningInterval = TimeSpan.FromMinutes(10);

    public static async Task<Jobs> StartAsync(Session session, IReadOnlyDictionary<long, ChainIndexer> indexers)
    {
        var services = new ServiceCollection()
            .AddLogging(session.Terminal.AddTo)
            .AddSingleton(session)
            .AddSingleton(indexers)
            .AddQuartz(quartz =>
            {
                quartz.ConfigureScheduler(options => options.ShutdownJobInterruption = ShutdownJobInterruption.Always);
                Every<CompactionJob>(quartz, CompactionInterval);
                Every<PruningJob>(quartz, PruningInterval);
                if (session.Configuration.AuditInterval is { } interval)
                    Every<AuditJob>(quartz, interval);
            })
            .AddMetadataJob(session.Database, session.Configuration.Api.Value.IpfsGateway)
            .BuildServiceProvider();
        var scheduler = await services.GetRequiredService<ISchedulerFactory>().GetScheduler(session.Cancel);
        await scheduler.Start(session.Cancel);
        return new(services, scheduler);
    }

    public async ValueTask DisposeAsync()
    {
        await scheduler.Shutdown(waitForJobsToComplete: true);
        await services.DisposeAsync();
    }

    private static void Every<TJob>(IQuartzBuilder quartz, TimeSpan interval)
        where TJob : IJob =>
        quartz.ScheduleJob<TJob>(trigger =>
            trigger
                .StartAt(DateTimeOffset.UtcNow + interval)
                .WithSimpleSchedule(schedule => schedule.WithInterval(interval).RepeatForever())
        );

    private static async Task ForEachChainAsync(
        string job,
        Session session,
        IReadOnlyDictionary<long, ChainIndexer> indexers,
        Func<ChainIndexer, Task> work
    )
    {
        foreach (var (id, indexer) in indexers)
        {
            try
            {
                await work(indexer);
            }
            catch (Exception failure)
            {
                if (session.Cancel.IsCancellationRequested)
                    return;
                session.Logger.JobFailed(id, job, Failure.Describe(failure));
            }
        }
    }

    [DisallowConcurrentExecution]
    private sealed class AuditJob(Session session, IReadOnlyDictionary<long, ChainIndexer> indexers) : IJob
    {
        public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken) =>
            await ForEachChainAsync("audit", session, indexers, indexer => indexer.AuditSampleAsync(session.Cancel));
    }

    [DisallowConcurrentExecution]
    private sealed class PruningJob(Session session) : IJob
    {
        public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken)
        {
            try
            {
                await Retention.PruneAsync(session.Database, session.Logger, session.Cancel);
            }
            catch (Npgsql.NpgsqlException failure)
            {
                session.Logger.Notice($"The feed's retractions will be pruned later. {Failure.Describe(failure)}");
            }
        }
    }

    [DisallowConcurrentExecution]
    private sealed class CompactionJob(Session session, IReadOnlyDictionary<long, ChainIndexer> indexers) : IJob
    {
        public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken) =>
            await ForEachChainAsync("compaction", session, indexers, indexer => indexer.CompactAsync(session.Cancel));
    }
}
