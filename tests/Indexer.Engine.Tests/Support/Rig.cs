using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;

namespace Indexer.Engine.Tests;

/// <summary>A scripted chain behind a gateway, a migrated database, and the engine between them.</summary>
internal sealed class Rig : IAsyncDisposable, ILogger
{
    private static readonly Lazy<Task<string>> Migrated = new(async () =>
    {
        await using var database = new Database(await TestPostgres.CreateDatabaseAsync(), Product.Catalog);
        await DatabaseFormat.MigrateAsync(database, CancellationToken.None);
        await IndexBuilder.EnsureAllAsync(database, CancellationToken.None);
        return database.ConnectionString;
    });

    private readonly Stack<IAsyncDisposable> owned = new();

    private Rig(ReplayChain chain, ReplayNode node, Database database)
    {
        Chain = chain;
        Node = node;
        Database = database;
        Settings = new(chain.Id, [], [Market.Deployment()]) { Time = new FastClock(25), UndoDepth = 16 };
        owned.Push(node);
        owned.Push(database);
    }

    public static CancellationToken Cancel => TestContext.Current.CancellationToken;

    public ReplayChain Chain { get; }

    public ReplayNode Node { get; }

    public Gateway Gateway { get; private set; } = null!;

    public Database Database { get; }

    public ChainSettings Settings { get; set; }

    /// <summary>The HTTP requests to all its gateways so far.</summary>
    public int Requests => owned.OfType<Gateway>().Sum(gateway => gateway.Requests);

    public ConcurrentQueue<string> Messages { get; } = new();

    public ProtocolStops NoStops => new(Settings, Database.Catalog, this);

    /// <param name="database">By default a new one.</param>
    public static async Task<Rig> StartAsync(
        ReplayChain? chain = null,
        string? database = null,
        Protocol[]? added = null
    )
    {
        chain ??= Market.NewChain();
        var rig = new Rig(
            chain,
            await ReplayNode.StartAsync(chain),
            new Database(
                database ?? await TestPostgres.CreateDatabaseAsync(await Migrated.Value),
                Product.Catalog.With(added ?? [])
            )
        );
        rig.Gateway = await rig.AddEndpointAsync();
        return rig;
    }

    /// <summary>A rig whose chain has that many blocks of seeded activity.</summary>
    public static async Task<Rig> BusyAsync(int blocks = 60)
    {
        var rig = await StartAsync();
        rig.Chain.MineActivity(blocks);
        return rig;
    }

    public async Task<Gateway> AddEndpointAsync()
    {
        var gateway = await Gateway.StartAsync(Node.Url);
        owned.Push(gateway);
        Settings = Settings with { Endpoints = [.. Settings.Endpoints, new(gateway.Url)] };
        return gateway;
    }

    /// <summary>One process's life: it starts, reaches the head, and ends.</summary>
    public async Task SyncAsync()
    {
        using var indexer = new ChainIndexer(Database, Settings, this);
        await indexer.SyncAsync(once: true, Cancel).WaitAsync(Wait.Patience, Cancel);
    }

    public async Task<RebuildReport> RebuildAsync((long, long)? refetch = null)
    {
        using var indexer = new ChainIndexer(Database, Settings, this);
        return await indexer.RebuildAsync(refetch, Cancel).WaitAsync(Wait.Patience, Cancel);
    }

    public Following Follow()
    {
        var following = new Following(new ChainIndexer(Database, Settings, this));
        owned.Push(following);
        return following;
    }

    public Task AtHeadAsync() =>
        Wait.UntilAsync("the checkpoint is the head", async () =>
            await ListAsync(
                $"select indexed_hash from indexer.chains where chain_id = {Chain.Id} and state <> 'mending'"
            )
                is [var hash]
            && hash == Chain[Chain.Head].Hash.ToString()
        );

    /// <summary>The first column of each row, as text.</summary>
    public Task<List<string>> ListAsync(string sql) =>
        TestSql.ListAsync<string>(Database.ConnectionString, $"select value::text from ({sql}) rows(value)");

    public async Task<string> ValueAsync(string sql) => (await ListAsync(sql)).Single();

    public Task<string> BalanceAsync(Address holder) =>
        ValueAsync(
            $"select coalesce(sum(balance), 0) from rara.curator_positions where chain_id = {Chain.Id} and holder "
                + $"= '{holder}'"
        );

    /// <summary>Every row of this chain that follows from its logs, past versions included.</summary>
    public Task<List<string>> DumpAsync() =>
        ListAsync(
            string.Join(
                " union all ",
                DerivedTable
                    .In(Product.Catalog)
                    .Where(table => table.Declaration.Type != typeof(UndoRecord))
                    .Select(table =>
                        $"select '{table.Name} ' || r::text from {table.Name} r where chain_id = {Chain.Id}"
                    )
            )
                + " union all select concat_ws(' ', indexed_block, indexed_hash, indexed_at, "
                + "log_count - (select sum(log_count) from indexer.raw_segments s where s.chain_id = c.chain_id)) "
                + $"from indexer.chains c where chain_id = {Chain.Id} order by 1"
        );

    /// <summary>Asserts that the rows are those of one quiet sync of the chain as it is now.</summary>
    public async Task AssertCanonicalAsync()
    {
        await using var clean = await StartAsync(Chain);
        clean.Settings = clean.Settings with
        {
            Endpoints = [new(clean.Node.Url)],
            Proof = ProofMode.Off,
            Deployments = Settings.Deployments,
        };
        await clean.SyncAsync();
        var expected = await clean.DumpAsync();
        var actual = await DumpAsync();
        Assert.True(expected.Count > 2, "The chain holds no watched log, so the comparison would prove nothing.");
        Assert.Equal(
            [],
            expected
                .Except(actual)
                .Select(row => "missing " + row)
                .Concat(actual.Except(expected).Select(row => "extra " + row))
                .Take(5)
        );
        Assert.Equal(expected.Count, actual.Count);
    }

    public async Task SyncAndAssertCanonicalAsync()
    {
        await SyncAsync();
        await AssertCanonicalAsync();
    }

    public async ValueTask DisposeAsync()
    {
        while (owned.TryPop(out var resource))
            await resource.DisposeAsync();
    }

    public void Log<TState>(
        LogLevel logLevel,
        EventId eventId,
        TState state,
        Exception? exception,
        Func<TState, Exception?, string> formatter
    ) => Messages.Enqueue(formatter(state, exception));

    public bool IsEnabled(LogLevel logLevel) => true;

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;
}

/// <summary>A sync that runs until it is disposed.</summary>
internal sealed class Following : IAsyncDisposable
{
    private readonly CancellationTokenSource stop = new();
    private readonly Task running;

    public Following(ChainIndexer indexer)
    {
        Indexer = indexer;
        running = Task.Run(() => indexer.SyncAsync(once: false, stop.Token));
    }

    public ChainIndexer Indexer { get; }

    public async ValueTask DisposeAsync()
    {
        if (stop.IsCancellationRequested)
            return;
        await stop.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => running);
        Indexer.Dispose();
    }
}
