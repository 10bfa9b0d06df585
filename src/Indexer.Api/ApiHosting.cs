using Indexer.Api.Plans;
using Indexer.Api.Subscriptions;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Cors.Infrastructure;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.HttpOverrides;
using Microsoft.AspNetCore.ResponseCompression;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Indexer.Api;

/// <summary>Puts the API into a web host.</summary>
public static class ApiHosting
{
    public const string Route = "/graphql";
    public const string MeterName = "Indexer.Api";

    // Monitoring calls with no key.
    private static readonly string[] OpenRoutes = ["/health", "/metrics"];

    public static IServiceCollection AddIndexerApi(
        this IServiceCollection services,
        Database database,
        ApiSettings settings
    )
    {
        var model = ApiGraph.ModelOf(database.Catalog);
        var schema = ApiGraph.SchemaOf(model);
        services.TryAddSingleton(model);
        services
            .AddCors()
            .AddMetrics()
            .AddSingleton<IResponseCompressionProvider, LargeAnswerCompression>()
            .AddResponseCompression(options =>
                options.MimeTypes = [HttpFront.Json, "application/graphql-response+json"]
            )
            .AddFeed(database)
            .AddSingleton(settings)
            .AddSingleton(schema)
            .AddSingleton(_ => new Store(database, settings))
            .AddSingleton<Subscribers>()
            .AddSingleton<ApiMetrics>()
            .AddSingleton<KeyRing>()
            .AddSingleton<RateLimit>()
            .AddSingleton<ResponseCache>()
            .AddSingleton<PlanStore>()
            .AddSingleton<Operations>()
            .AddSingleton<LocalClient>();
        GraphQLServer.Add(services, schema, settings);
        return services;
    }

    /// <summary>
    /// Serves GraphQL. The host's other pages, such as the explorer's, come under the API's keys too.
    /// </summary>
    public static WebApplication MapIndexerApi(this WebApplication app)
    {
        var settings = app.Services.GetRequiredService<ApiSettings>();
        if (settings.TrustedProxies.Count > 0)
            app.UseForwardedHeaders(ForwardedBy(settings));
        app.UseWhen(IsGraphQL, api => api.UseCors(policy => Allow(policy, settings)).UseWebSockets());
        app.UseWhen(context => !IsOpen(context), guarded => guarded.UseMiddleware<ClientGate>());
        app.UseWhen(IsGraphQL, api => api.UseResponseCompression().UseMiddleware<HttpFront>());
        app.MapGraphQL(Route);
        return app;
    }

    internal static bool IsGraphQL(HttpContext context) => context.Request.Path.StartsWithSegments(Route);

    private static bool IsOpen(HttpContext context) =>
        OpenRoutes.Any(route => context.Request.Path.StartsWithSegments(route));

    private static void Allow(CorsPolicyBuilder policy, ApiSettings settings) =>
        policy
            .WithOrigins([.. settings.CorsOrigins.Select(origin => origin.TrimEnd('/'))])
            .AllowAnyHeader()
            .WithMethods("GET", "POST")
            .SetPreflightMaxAge(TimeSpan.FromHours(1));

    // The client is the last address in the header that no trusted proxy has: whatever comes before it may be made up.
    private static ForwardedHeadersOptions ForwardedBy(ApiSettings settings)
    {
        var options = new ForwardedHeadersOptions
        {
            ForwardedHeaders = ForwardedHeaders.XForwardedFor,
            ForwardLimit = null,
        };
        options.KnownProxies.Clear();
        options.KnownIPNetworks.Clear();
        foreach (var network in settings.TrustedProxies)
            options.KnownIPNetworks.Add(network);
        return options;
    }
}
