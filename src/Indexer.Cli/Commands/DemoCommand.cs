using Indexer.Replay;
using Indexer.Sync;

namespace Indexer.Cli;

/// <summary>Serves the bundled recording from nodes in this process, and indexes it over HTTP like any chain.</summary>
internal static class DemoCommand
{
    private const string Query =
        "{ trendingNfts(window: MONTH, first: 3) { nodes { rank reactionCount curatorCount nft { chainId address tokenId } } } }";

    public static async Task<int> RunAsync(Invocation call)
    {
        var urls = ListenUrls.Check(call.Get(Options.Urls));
        var kept = call.Get(Options.DataDirectory);
        if (kept is { Length: 0 })
            throw new ConfigurationException("--data-dir is empty. Name a folder.");
        var directory = kept ?? Directory.CreateTempSubdirectory("indexer-demo-").FullName;
        var starting = Task.Run(() =>
            Task.WhenAll(
                Recording.SampleChains.Select(id => ReplayNode.StartAsync(new ReplayChain(Recording.Sample(id))))
            )
        );
        try
        {
            var configuration = IndexerConfiguration.From(
                JsonFile.Parse("the demo's configuration", Recording.SampleConfiguration())
            ) with
            {
                DataDirectory = directory,
                IsThrowaway = kept is null,
            };
            await using var session = await Session.OpenAsync(configuration, call);
            await session.MigrateAsync();
            await using var web = await WebServer.StartAsync(
                session,
                urls,
                [.. Recording.SampleChains],
                configuration.Api.Value
            );
            List<ChainSettings> chains =
            [
                .. Recording.SampleChains.Zip(await starting, (id, node) =>
                    configuration.Select([id])[0].Offline with
                    {
                        Endpoints = [new(node.Url)],
                    }
                ),
            ];
            using var runner = new ChainRunner(session, chains, once: false);
            return await runner.RunAsync(caughtUp: () => call.Terminal.Print(Welcome(web.Url, session.Server!)));
        }
        finally
        {
            foreach (var node in await starting)
                await node.DisposeAsync();
            if (kept is null)
                PrivateServer.Delete(directory);
        }
    }

    private static string Welcome(string url, PrivateServer server) =>
        $$"""

            The demo is indexed: RARA, Livetree and RTA, on two recorded chains.

              Explorer   {{url}}/
              GraphQL    {{url}}/graphql
              SQL        {{server.PsqlCommand}}

            Try this, or paste the query into the GraphQL page:

              curl {{url}}/graphql -H 'content-type: application/json' -d '{"query":"{{Query}}"}'

            Ctrl-C stops it.
            """;
}
