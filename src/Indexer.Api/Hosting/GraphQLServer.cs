using ChilliCream.Nitro.App;
using HotChocolate.AspNetCore;
using HotChocolate.Execution;
using HotChocolate.Language;
using HotChocolate.PersistedOperations;
using Microsoft.Extensions.DependencyInjection;

namespace Indexer.Api.Hosting;

/// <summary>How HotChocolate is set up.</summary>
internal static class GraphQLServer
{
    public static void Add(IServiceCollection services, ApiSchema schema, ApiSettings settings)
    {
        var server = services
            .AddGraphQLServer(maxAllowedRequestSize: Limits.BodyBytes, disableDefaultSecurity: true)
            .AddQueryType(SchemaTypes.Of(schema.Query, isRoot: true))
            .AddSubscriptionType(SchemaTypes.Of(schema.Subscription, isRoot: true))
            .ModifyOptions(options =>
            {
                options.RemoveUnusedTypeSystemDirectives = true;
                // Its types have reserved names that the specification does not know, so graphql-js rejects them.
                options.EnableSemanticIntrospection = false;
            })
            .AddMaxExecutionDepthRule(Limits.Depth, skipIntrospectionFields: true)
            .AddSocketSessionInterceptor<SocketClients>()
            .AddSha256DocumentHashProvider(HashFormat.Hex)
            .ConfigureSchemaServices(own => own.AddSingleton<IOperationDocumentStorage, PersistedQueries>())
            .UseAutomaticPersistedOperationPipeline()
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
            .ModifyServerOptions(Configure);
        foreach (var type in SchemaTypes.Of(schema))
            server.AddType(type);
    }

    private static void Configure(GraphQLServerOptions options)
    {
        // See RequestBatch.
        options.Batching = AllowedBatching.None;
        options.EnableMultipartRequests = false;
        // The shares of connections bound the work. A gate here would let slow queries hold up subscribers.
        options.MaxConcurrentExecutions = null;
        options.Sockets.MaxAllowedMessageSize = Limits.BodyBytes;
        options.Tool.ServeMode = ServeMode.Embedded;
        options.Tool.DisableTelemetry = true;
    }
}
