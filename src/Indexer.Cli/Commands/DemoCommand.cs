using System.Text;
using Indexer.Cli.Adding;
using Indexer.Replay;
using Indexer.Sync;

namespace Indexer.Cli.Commands;

/// <summary>Serves the bundled recording from nodes in this process, and indexes it over HTTP like any chain.</summary>
internal static class DemoCommand
{
    private const string Query =
        "{ trendingNfts(window: MONTH, first: "
        + "3) { nodes { rank reactionCount curatorCount nft { chainId address tokenId } } } }";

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
            var configuration = Configuration() with { DataDirectory = directory, IsThrowaway = kept is null };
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
                        // A recording has no true headers.
                        Proof = ProofMode.Off,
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

    /// <summary>The recording's protocols, and two of its tokens as <c>indexer add</c> would declare them.</summary>
    private static IndexerConfiguration Configuration()
    {
        var file = new JsonEditor("the demo's configuration", Encoding.UTF8.GetBytes(Recording.SampleConfiguration()));
        Declare("Coin", "erc20", "0x351bc13279c4d3af0a55508004f119789e72cc93");
        Declare("Art", "erc721", "0x535bd80079ecc7719eb7f5ac54c496c183449350");
        return IndexerConfiguration.From(file.Root);

        void Declare(string contract, string standard, string address) =>
            new Addition(
                "assets",
                contract,
                new() { ["standard"] = standard },
                ChainId: 137,
                Rpc: "",
                address,
                StartBlock: 1
            ).WriteTo(file);
    }

    private static string Welcome(string url, PrivateServer server) =>
        $$"""

            The demo is indexed: RARA, Livetree and RTA, on two recorded chains.
            Beside them is "assets", a token and an NFT collection that are declared with no code.

              Explorer   {{url}}/
              GraphQL    {{url}}/graphql
              SQL        {{server.PsqlCommand}}

            Try this, or paste the query into the GraphQL page:

              curl {{url}}/graphql -H 'content-type: application/json' -d '{"query":"{{Query}}"}'

            Ctrl-C stops it.
            """;
}
