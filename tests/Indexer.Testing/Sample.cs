using System.Text.Json;
using Indexer.Migrations;
using Indexer.Sync;
using Microsoft.Extensions.Logging.Abstractions;

namespace Indexer.Testing;

/// <summary>The bundled recording: its deployments, its nodes, and databases that hold it.</summary>
internal static class Sample
{
    // Nothing ever connects to the template again, which copying needs.
    private static readonly Lazy<Task<string>> Template = new(SyncAsync);
    private static readonly Lazy<Task<string>> Shared = new(CloneDatabaseAsync);

    /// <summary>The whole sample, synced once for the test process. Only read it.</summary>
    public static Task<string> SharedDatabaseAsync() => Shared.Value;

    /// <summary>A copy of the synced sample, for a test that changes it.</summary>
    public static async Task<string> CloneDatabaseAsync() =>
        await TestPostgres.CreateDatabaseAsync(copyOf: await Template.Value);

    /// <summary>A chain's deployments of these protocols; by default of all.</summary>
    public static IReadOnlyList<Deployment> Deployments(long chainId, params string[] protocols) =>
        [
            .. from chain in JsonElement.Parse(Recording.SampleConfiguration()).GetProperty("chains").EnumerateArray()
            where chain.GetProperty("id").GetInt64() == chainId
            from deployment in chain.GetProperty("deployments").EnumerateArray()
            let protocol = Product.Catalog.Protocols.Single(known =>
                known.Name == deployment.GetProperty("protocol").GetString()
            )
            where protocols.Length == 0 || protocols.Contains(protocol.Name)
            select new Deployment(
                protocol,
                [.. protocol.Contracts.SelectMany(kind => Configured(kind, deployment.GetProperty("contracts")))]
            ),
        ];

    /// <summary>Both chains, each with its node. By default they are played to their ends.</summary>
    public static async Task<SampleNodes> StartNodesAsync(Func<long, long>? headOf = null) =>
        new(
            await Task.WhenAll(
                Recording.SampleChains.Select(async id =>
                {
                    var chain = new ReplayChain(Recording.Sample(id), headOf?.Invoke(id));
                    return new SampleChain(chain, await ReplayNode.StartAsync(chain));
                })
            )
        );

    /// <summary>Migrates a database, and indexes these chains up to their heads.</summary>
    public static async Task SyncAsync(string connectionString, params IEnumerable<ChainSettings> chains)
    {
        using var patience = new CancellationTokenSource(Wait.Patience);
        await using var database = new Database(connectionString, Product.Catalog);
        await DatabaseFormat.MigrateAsync(database, patience.Token);
        await Task.WhenAll(
            chains.Select(async chain =>
            {
                using var indexer = new ChainIndexer(database, chain, NullLogger.Instance);
                await indexer.SyncAsync(once: true, patience.Token);
            })
        );
    }

    /// <summary>
    /// How a database differs from what the contracts reported at the last blocks; empty if it does not.
    /// </summary>
    public static async Task<IReadOnlyList<string>> DifferencesAsync(string database, params string[] protocols)
    {
        List<string> differences = [];
        foreach (
            var table in ExpectedTable.All.Where(table =>
                protocols.Length == 0 || protocols.Contains(table.Table.Split('.')[0])
            )
        )
            differences.AddRange((await table.DifferencesAsync(database)).Take(3));
        return differences;
    }

    private static IEnumerable<ConfiguredContract> Configured(ContractKind kind, JsonElement contracts) =>
        contracts.TryGetProperty(kind.Name, out var contract)
            ?
            [
                new(
                    kind,
                    Address.Parse(contract.GetProperty("address").GetString()!),
                    contract.GetProperty("startBlock").GetInt64()
                ),
            ]
            : [];

    private static async Task<string> SyncAsync()
    {
        var database = await TestPostgres.CreateDatabaseAsync();
        await using var nodes = await StartNodesAsync();
        await SyncAsync(database, nodes.Chains.Select(chain => chain.Settings()));
        return database;
    }
}

internal sealed record SampleChain(ReplayChain Chain, ReplayNode Node)
{
    public long LastBlock => Recording.Sample(Chain.Id).LastBlock;

    public ChainSettings Settings(params string[] protocols) =>
        new(Chain.Id, [new(Node.Url)], Sample.Deployments(Chain.Id, protocols));
}

internal sealed record SampleNodes(IReadOnlyList<SampleChain> Chains) : IAsyncDisposable
{
    public SampleChain this[long chainId] => Chains.Single(entry => entry.Chain.Id == chainId);

    public async ValueTask DisposeAsync()
    {
        foreach (var chain in Chains)
            await chain.Node.DisposeAsync();
    }
}
