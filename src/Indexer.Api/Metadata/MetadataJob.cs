using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Npgsql;
using Quartz;

namespace Indexer.Api.Metadata;

[DisallowConcurrentExecution]
internal sealed partial class MetadataJob(MetadataFetcher fetcher, ILogger<MetadataJob> log) : IJob
{
    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken)
    {
        try
        {
            await fetcher.RunOnceAsync(cancellationToken);
        }
        catch (NpgsqlException error)
        {
            Postponed(error.Message);
        }
    }

    [LoggerMessage(LogLevel.Warning, "Metadata will be fetched later, because the database did not answer: {Reason}")]
    private partial void Postponed(string reason);
}

public static class MetadataJobRegistration
{
    /// <summary>
    /// Schedules the fetching of metadata, if a gateway is configured. It writes, so it belongs with sync; the caller
    /// hosts Quartz.
    /// </summary>
    public static IServiceCollection AddMetadataJob(
        this IServiceCollection services,
        Database database,
        Uri? gateway
    ) =>
        gateway is null
            ? services
            : services
                .AddSingleton(_ => new MetadataFetcher(database, gateway))
                .AddQuartz(quartz =>
                    quartz.ScheduleJob<MetadataJob>(trigger =>
                        trigger
                            .WithIdentity("metadata")
                            .StartNow()
                            .WithSimpleSchedule(every => every.WithInterval(TimeSpan.FromSeconds(10)).RepeatForever())
                    )
                );
}
