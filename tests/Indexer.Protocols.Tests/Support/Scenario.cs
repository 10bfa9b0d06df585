using Indexer.Migrations;
using Indexer.Sync;
using Microsoft.Extensions.Logging.Abstractions;

namespace Indexer.Protocols.Tests;

/// <summary>
/// A test that lists events and then the rows expected. The real engine indexes them over HTTP into a database of its
/// own.
/// </summary>
public abstract class Scenario : IAsyncLifetime
{
    private static readonly Lazy<Task<string>> Template = new(CreateTemplateAsync);

    private Database database = null!;
    private Hash synced;

    private protected static CancellationToken Cancel => TestContext.Current.CancellationToken;

    private protected ReplayChain Chain { get; } = new(1);

    private protected List<Deployment> Deployments { get; } = [];

    /// <summary>The number of the block that is mined next.</summary>
    private protected long Next => Chain.Head + 1;

    public async ValueTask InitializeAsync() => database = new(await NewDatabaseAsync(), Product.Catalog);

    internal static async Task<string> NewDatabaseAsync() =>
        await TestPostgres.CreateDatabaseAsync(await Template.Value);

    public async ValueTask DisposeAsync()
    {
        await database.DisposeAsync();
        GC.SuppressFinalize(this);
    }

    /// <summary>A deployment whose contracts are at the addresses that spell their names.</summary>
    private protected static Deployment Deploy(
        Protocol protocol,
        IEnumerable<ContractKind> kinds,
        Dictionary<ContractKind, AbiOverride>? abis = null
    ) =>
        new(
            Product.Catalog.Protocols.Single(known => known.Name == protocol.Name),
            [.. kinds.Select(kind => new ConfiguredContract(kind, At(kind), 1))],
            abis
        );

    private protected static ReplayTransaction Tx(params IEnumerable<Emitted> events) =>
        new([.. events.Select(emitted => Logs.Of(emitted.By, emitted.Event))]) { From = Named("relayer") };

    /// <summary>Adds a block with one transaction.</summary>
    private protected void Mine(params IEnumerable<Emitted> events) => Chain.Mine(Tx(events));

    /// <summary>Scripts a getter's result from the next block on.</summary>
    private protected void Answer<T>(Address contract, Getter<T> getter, T result, params object[] arguments)
        where T : notnull => Chain.Answer(contract, getter, result, arguments, Next);

    private protected async Task SyncAsync(ReplayChain chain, params IReadOnlyList<Deployment> deployments)
    {
        await using var node = await ReplayNode.StartAsync(chain);
        var settings = new ChainSettings(chain.Id, [new(node.Url)], deployments) { Time = new FastClock(100) };
        using var indexer = new ChainIndexer(database, settings, NullLogger.Instance);
        await indexer.SyncAsync(once: true, Cancel).WaitAsync(Wait.Patience, Cancel);
    }

    /// <summary>
    /// Syncs to the head and compares a query's rows, with " | " between columns. Their order counts only if the query
    /// gives one.
    /// </summary>
    private protected async Task Expect(string query, params string[] rows)
    {
        if (Chain.Head > 0 && Chain[Chain.Head].Hash != synced)
        {
            await SyncAsync(Chain, Deployments);
            synced = Chain[Chain.Head].Hash;
        }

        await using var command = database.Pool.CreateCommand(query);
        command.AllResultTypesAreUnknown = true;
        await using var reader = await command.ExecuteReaderAsync(Cancel);
        List<string> found = [];
        while (await reader.ReadAsync(Cancel))
            found.Add(
                WithNames(
                    string.Join(
                        " | ",
                        Enumerable
                            .Range(0, reader.FieldCount)
                            .Select(i => reader.IsDBNull(i) ? "null" : reader.GetString(i))
                    )
                )
            );

        if (!query.Contains("order by", StringComparison.Ordinal))
        {
            rows = [.. rows.Order(StringComparer.Ordinal)];
            found = [.. found.Order(StringComparer.Ordinal)];
        }
        Assert.Equal(string.Join('\n', rows), string.Join('\n', found));
    }

    private static async Task<string> CreateTemplateAsync()
    {
        await using var template = new Database(await TestPostgres.CreateDatabaseAsync(), Product.Catalog);
        await DatabaseFormat.MigrateAsync(template, CancellationToken.None);
        return template.ConnectionString;
    }
}
