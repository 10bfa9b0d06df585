using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using OpenTelemetry.Metrics;

namespace Indexer.Cli.Monitoring;

/// <summary><c>/health/live</c>, <c>/health/ready</c> and <c>/metrics</c>.</summary>
internal static class MonitoringRoutes
{
    private static readonly string[] Reads = [HttpMethods.Get, HttpMethods.Head];

    public static void AddMonitoring(this IServiceCollection services, Session session, IReadOnlyList<long> chains)
    {
        services.AddSingleton(new HealthProbe(session, chains)).AddSingleton<HealthGauges>();
        services
            .AddOpenTelemetry()
            .WithMetrics(metrics =>
                metrics
                    .AddMeter("Indexer", "Indexer.*", "Microsoft.AspNetCore.Hosting", "System.Runtime")
                    .AddPrometheusExporter(exporter => exporter.ScrapeResponseCacheDurationMilliseconds = 0)
            );
    }

    public static void MapMonitoring(this WebApplication app)
    {
        var probe = app.Services.GetRequiredService<HealthProbe>();
        var gauges = app.Services.GetRequiredService<HealthGauges>();
        app.MapMethods("/health/live", Reads, context => AnswerAsync(context, []));
        app.MapMethods("/health/ready", Reads, async context =>
            await AnswerAsync(context, (await probe.CheckAsync()).Problems)
        );
        app.MapPrometheusScrapingEndpoint(
            "/metrics",
            meterProvider: null,
            optionsName: null,
            configureBranchedPipeline: scrape =>
                scrape.Use(
                    async (context, next) =>
                    {
                        gauges.Current = await probe.CheckAsync();
                        await next(context);
                    }
                )
        );
    }

    private static Task AnswerAsync(HttpContext context, IReadOnlyList<string> problems)
    {
        context.Response.StatusCode =
            problems.Count == 0 ? StatusCodes.Status200OK : StatusCodes.Status503ServiceUnavailable;
        context.Response.ContentType = "text/plain; charset=utf-8";
        context.Response.Headers.CacheControl = "no-store";
        return context.Response.WriteAsync(string.Join('\n', problems.DefaultIfEmpty("ok")) + "\n");
    }
}
