using Indexer.Api;
using Indexer.Core.Graph;
using Indexer.Explorer.Hosting;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Indexer.Cli.Hosting;

/// <summary>The HTTP side: health and metrics, and with API settings also GraphQL and the explorer.</summary>
internal sealed class WebServer(WebApplication app) : IAsyncDisposable
{
    /// <summary>Where a browser on this machine finds it.</summary>
    public string Url => app.Urls.First().Replace("0.0.0.0", "127.0.0.1").Replace("[::]", "127.0.0.1");

    /// <param name="chains">The chains that readiness and the gauges cover.</param>
    public static async Task<WebServer> StartAsync(
        Session session,
        string[] urls,
        IReadOnlyList<long> chains,
        ApiSettings? api
    )
    {
        // An empty builder reads no appsettings.json and no ASPNETCORE_ variable: indexer.json is the whole
        // configuration.
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.AddServerHeader = false).UseUrls(urls);
        builder.Services.AddLogging(session.Terminal.AddTo).AddRouting().AddSingleton<IHostLifetime, CommandLifetime>();
        builder.Services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(5));
        builder.Services.AddMonitoring(session, chains);
        if (api is not null)
            builder.Services.AddIndexerApi(session.Database, api);

        var app = builder.Build();
        app.MapMonitoring();
        if (api is not null)
            app.MapIndexerApi()
                .MapExplorer(
                    app.Services.GetRequiredService<GraphModel>(),
                    app.Services.GetRequiredService<LocalClient>().QueryAsync,
                    app.Services.GetRequiredService<LocalClient>().Admit,
                    api.IpfsGateway
                );

        try
        {
            await app.StartAsync(session.Cancel);
        }
        catch (IOException failure)
        {
            await app.DisposeAsync();
            throw ListenUrls.Unavailable(string.Join(';', urls), failure);
        }
        foreach (var url in app.Urls)
            session.Logger.Listening(url);
        return new(app);
    }

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
    }

    /// <summary>Leaves signals to the command, which stops things in order.</summary>
    private sealed class CommandLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
