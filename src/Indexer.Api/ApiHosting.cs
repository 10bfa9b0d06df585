using ChilliCream.Nitro.App;
using HotChocolate.AspNetCore;
using HotChocolate.Execution;
using Indexer.Api.Subscriptions;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Indexer.Api;

/// <summary>Puts the API into a web host.</summary>
public static class ApiHosting
{
    public const string Route = "/graphql";
    public const string MeterName = "Indexer.Api";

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
            .AddFeed(database)
            .AddSingleton(settings)
            .AddSingleton(schema)
            .AddSingleton(_ => new Store(database, settings))
            .AddSingleton<Subscribers>()
            .AddSingleton<ApiMetrics>()
            .AddSingleton<RateLimit>()
            .AddSingleton<ResponseCache>()
            .AddSingleton<Operations>()
            .AddSingleton<LocalClient>();

        var server = services
            .AddGraphQLServer(maxAllowedRequestSize: Limits.BodyBytes, disableDefaultSecurity: true)
            .AddQueryType(SchemaTypes.Of(schema.Query, isRoot: true))
            .AddSubscriptionType(SchemaTypes.Of(schema.Subscription, isRoot: true))
            .ModifyOptions(options => options.RemoveUnusedTypeSystemDirectives = true)
            .AddMaxExecutionDepthRule(Limits.Depth, skipIntrospectionFields: true)
            .AddSocketSessionInterceptor<SocketRateLimit>()
            .UseRequest(
                next => context => context.RequestServices.GetRequiredService<Operations>().RunAsync(context, next),
                key: nameof(Operations),
                before: WellKnownRequestMiddleware.OperationExecutionMiddleware
            )
            .ModifyRequestOptions(options =>
            {
                options.IncludeExceptionDetails = false;
                options.ExecutionTimeout = settings.StatementTimeout + Limits.RequestTimeBeyondStatement;
            })
            .ModifyServerOptions(options =>
            {
                options.Batching = AllowedBatching.None;
                options.EnableMultipartRequests = false;
                // The connection pool bounds the work. A gate here would let slow queries hold up subscribers.
                options.MaxConcurrentExecutions = null;
                options.Sockets.MaxAllowedMessageSize = Limits.BodyBytes;
                options.Tool.ServeMode = ServeMode.Embedded;
                options.Tool.DisableTelemetry = true;
            });
        foreach (var type in SchemaTypes.Of(schema))
            server.AddType(type);
        return services;
    }

    public static WebApplication MapIndexerApi(this WebApplication app)
    {
        var origins = app.Services.GetRequiredService<ApiSettings>().CorsOrigins;
        app.UseWhen(
            context => context.Request.Path.StartsWithSegments(Route),
            api =>
                api.UseCors(policy =>
                        policy
                            .WithOrigins([.. origins.Select(origin => origin.TrimEnd('/'))])
                            .AllowAnyHeader()
                            .WithMethods("GET", "POST")
                            .SetPreflightMaxAge(TimeSpan.FromHours(1))
                    )
                    .UseWebSockets()
                    .UseMiddleware<HttpFront>()
        );
        app.MapGraphQL(Route);
        return app;
    }
}
