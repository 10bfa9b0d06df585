using Indexer.Migrations;

namespace Indexer.Cli.Commands;

/// <summary>
/// The commands that run until they are stopped: <c>sync</c>, <c>serve</c>, and <c>run</c>, which is both.
/// </summary>
internal static class ServiceCommands
{
    public static async Task<int> SyncAsync(Invocation call)
    {
        var configuration = call.LoadConfiguration();
        var chains = call.SettingsOf(configuration, online: true);
        var urls = call.Get(Options.MonitoringUrls) is { } given ? ListenUrls.Check(given) : null;
        await using var session = await Session.OpenAsync(configuration, call);
        using var runner = new ChainRunner(session, chains, call.Get(Options.Once));
        await runner.PrepareAsync();
        await using var web = urls is null
            ? null
            : await WebServer.StartAsync(session, urls, [.. chains.Select(chain => chain.Id)], api: null);
        return await runner.RunAsync();
    }

    public static async Task<int> RunAsync(Invocation call)
    {
        var configuration = call.LoadConfiguration();
        var chains = call.SettingsOf(configuration, online: true);
        var api = configuration.Api.Value;
        var urls = ListenUrls.Check(call.Get(Options.Urls));
        await using var session = await Session.OpenAsync(configuration, call);
        using var runner = new ChainRunner(session, chains, once: false);
        await runner.PrepareAsync();
        await using var web = await WebServer.StartAsync(session, urls, [.. chains.Select(chain => chain.Id)], api);
        return await runner.RunAsync();
    }

    public static async Task<int> ServeAsync(Invocation call)
    {
        var configuration = call.LoadConfiguration();
        var api = configuration.Api.Value;
        var urls = ListenUrls.Check(call.Get(Options.Urls));
        await using var session = await Session.OpenAsync(configuration, call);

        // It may start together with the first sync, so an empty database is no error.
        if (await session.IsEmptyAsync())
            session.Logger.AwaitingIndex();
        else
            await DatabaseFormat.RequireCurrentAsync(session.Database, call.Cancel);
        await using var web = await WebServer.StartAsync(
            session,
            urls,
            [.. configuration.Chains.Select(chain => chain.Id)],
            api
        );
        await new DeclarationWatch(session).RunAsync();
        return ExitCode.Done;
    }
}
