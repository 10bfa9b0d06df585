using Indexer.Migrations;
using Indexer.Rara;
using Indexer.Sync;
using Microsoft.Extensions.Logging.Abstractions;

namespace Indexer.Api.Tests;

/// <summary>
/// Scripted chains with RARA on each, a database that follows them when told to, and the API over it.
/// </summary>
internal sealed class ScriptedIndex(string database, SampleNodes nodes, TestApi api) : IAsyncDisposable
{
    public static readonly Address Collection = Account(0xc0);

    private static readonly Address Vault = Address.Parse(RawLogs.Contract(137, "ReactionVault"));

    // Every script starts with the same empty blocks, so their sync, which builds all the indexes, is done once.
    private static readonly Lazy<Task<string>> Template = new(async () =>
    {
        var empty = await TestPostgres.CreateDatabaseAsync();
        await using var start = await StartNodesAsync();
        await SyncAsync(empty, start);
        return empty;
    });

    public string Database { get; } = database;

    public TestApi Api { get; } = api;

    /// <summary>Chain 137.</summary>
    public ReplayChain Chain => nodes[137].Chain;

    /// <summary>Chain 10.</summary>
    public ReplayChain Other => nodes[10].Chain;

    public static Address Account(int number) => Address.Parse($"0x{number:x40}");

    /// <summary>A free reaction to an NFT of <see cref="Collection"/>.</summary>
    public static ReplayTransaction React(int curator, int nft, string metadata = "") =>
        new(
            Logs.Of(Vault, new ReactionsPurchased(1, 1, Account(curator), Address.Zero, 7, 1)),
            Logs.Of(
                Vault,
                new ReactionsSpent(
                    1,
                    Collection,
                    nft,
                    7,
                    Address.Zero,
                    1,
                    metadata,
                    Address.Zero,
                    Address.Zero,
                    0,
                    0,
                    0
                )
            )
        );

    public static ReplayTransaction Claim(int owner) =>
        new(Logs.Of(Vault, new ERC20RewardsClaimed(Address.Zero, 0, Account(owner))));

    public static async Task<ScriptedIndex> StartAsync(ApiSettings? settings = null)
    {
        var database = await TestPostgres.CreateDatabaseAsync(copyOf: await Template.Value);
        return new(database, await StartNodesAsync(), await TestApi.StartAsync(database, settings));
    }

    public Task SyncAsync() => SyncAsync(Database, nodes);

    /// <summary>Recomputes chain 137 from its raw logs.</summary>
    public async Task RebuildAsync()
    {
        await using var stored = new Database(Database, Product.Catalog);
        var settings = new ChainSettings(137, [new(nodes[137].Node.Url)], Sample.Deployments(137, "rara"));
        using var indexer = new ChainIndexer(stored, settings, NullLogger.Instance);
        await indexer.RebuildAsync(null, TestApi.Cancel);
    }

    /// <summary>
    /// Replaces the last blocks of chain 137 by a longer fork that starts with these transactions, and syncs.
    /// </summary>
    public Task ForkAsync(int depth, params ReplayTransaction[] transactions)
    {
        Chain.Rewind(Chain.Head - depth);
        Chain.Mine(transactions);
        Chain.MineEmpty(depth);
        return SyncAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await Api.DisposeAsync();
        await nodes.DisposeAsync();
    }

    private static async Task<SampleNodes> StartNodesAsync() =>
        new(
            await Task.WhenAll(
                new ReplayChain[] { new(137), new(10) }.Select(async chain =>
                {
                    chain.MineEmpty(10);
                    return new SampleChain(chain, await ReplayNode.StartAsync(chain));
                })
            )
        );

    private static Task SyncAsync(string database, SampleNodes nodes) =>
        Sample.SyncAsync(
            database,
            nodes.Chains.Select(chain => new ChainSettings(
                chain.Chain.Id,
                [new(chain.Node.Url)],
                Sample.Deployments(137, "rara")
            ))
        );
}
