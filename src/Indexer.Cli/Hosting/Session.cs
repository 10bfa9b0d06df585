using System.Net.Sockets;
using Indexer.Migrations;
using Indexer.Migrations.Added;
using Indexer.Sync;
using Npgsql;

namespace Indexer.Cli.Hosting;

/// <summary>What a command works with: its configuration, its open database, and where it reports.</summary>
internal sealed class Session : IAsyncDisposable
{
    private readonly IDisposable? tracing = Tracing.StartIfConfigured();
    private readonly Invocation call;

    private Session(IndexerConfiguration configuration, Invocation call, PrivateServer? server)
    {
        this.call = call;
        Configuration = configuration;
        Server = server;
        Database = new(configuration.Database ?? server!.ConnectionString, configuration.Catalog);
    }

    public IndexerConfiguration Configuration { get; private set; }

    public Terminal Terminal => call.Terminal;

    public ILogger Logger => Terminal.Logger;

    public CancellationToken Cancel => call.Cancel;

    public Database Database { get; private set; }

    /// <summary>Null if the configuration names a database.</summary>
    public PrivateServer? Server { get; }

    public static Task<Session> OpenAsync(IndexerConfiguration configuration, Invocation call) =>
        OpenAsync(configuration, call, needsIndex: false);

    /// <summary>Needs an index in this build's format, and makes none.</summary>
    public static Task<Session> OpenIndexedAsync(IndexerConfiguration configuration, Invocation call) =>
        OpenAsync(configuration, call, needsIndex: true);

    /// <summary>Brings the database to this build's format, and to this configuration's tables.</summary>
    public async Task MigrateAsync()
    {
        await DatabaseFormat.MigrateAsync(Database, Logger.Notice, Cancel);
        await InstallAddedAsync();
    }

    /// <summary>Makes or changes the tables of the plugged-in and declared protocols.</summary>
    public Task InstallAddedAsync() =>
        AddedSchemas.InstallAsync(Database, call.Get(Options.DropRemoved), Logger.Notice, Cancel);

    /// <summary>The engine for a chain, with its deployments as this database names their tables.</summary>
    public ChainIndexer IndexerOf(ChainSettings chain) =>
        new(Database, chain with { Deployments = Configuration.Select([chain.Id])[0].Offline.Deployments }, Logger);

    public async Task<bool> IsEmptyAsync()
    {
        await using var connection = await Database.Pool.OpenConnectionAsync(Cancel);
        return await connection.ScalarAsync<bool>("select to_regclass('indexer.format') is null", [], Cancel);
    }

    public async ValueTask DisposeAsync()
    {
        tracing?.Dispose();
        await Database.DisposeAsync();
        if (Server is not null)
            await Server.DisposeAsync();
    }

    private static async Task<Session> OpenAsync(IndexerConfiguration configuration, Invocation call, bool needsIndex)
    {
        var session = new Session(
            configuration,
            call,
            configuration.Database is null ? await OpenServerAsync(configuration, call, mustExist: needsIndex) : null
        );
        try
        {
            await session.ConnectAsync();
            if (needsIndex)
                await DatabaseFormat.RequireCurrentAsync(session.Database, call.Cancel);
            await session.KeepStoredNamesAsync();
            return session;
        }
        catch
        {
            await session.DisposeAsync();
            throw;
        }
    }

    private static async Task<PrivateServer> OpenServerAsync(
        IndexerConfiguration configuration,
        Invocation call,
        bool mustExist
    )
    {
        var directory = configuration.DataDirectory
            ?? Path.Combine(Path.GetDirectoryName(Path.GetFullPath(configuration.File))!, "indexer-data");
        var exists = PrivateServer.ExistsIn(directory);
        if (!exists && mustExist)
            throw new IndexerException(
                $"There is no database in {directory} yet. Run `indexer sync` or `indexer run` first."
            );
        if (!exists)
            call.Terminal.Logger.MakingServer(directory);
        return await PrivateServer.OpenAsync(
            directory,
            call.Terminal.Logger.Notice,
            configuration.IsThrowaway ? [PrivateServer.NoSync] : [],
            call.Cancel
        );
    }

    // An event that was added to a declaration must not take the name of a table that the database has already.
    private async Task KeepStoredNamesAsync()
    {
        if (!Database.Catalog.Tables.Any(table => table.Event is not null))
            return;
        await using (var connection = await Database.Pool.OpenConnectionAsync(Cancel))
        {
            if (await InstalledSchemas.EventTablesAsync(connection, Cancel) is not { Count: > 0 } stored)
                return;
            Configuration = Configuration.Keeping(stored);
        }
        await Database.DisposeAsync();
        Database = new(Database.ConnectionString, Configuration.Catalog);
    }

    private async Task ConnectAsync()
    {
        try
        {
            await using var connection = await Database.Pool.OpenConnectionAsync(Cancel);
        }
        catch (Exception failure)
            when (failure
                    is NpgsqlException
                        or SocketException
                        or ArgumentException
                        or NotSupportedException
                        or IOException
                        or TimeoutException
            )
        {
            var reason = Failure.Describe(failure as NpgsqlException ?? new NpgsqlException(null, failure));
            throw new IndexerException(
                $"Cannot connect to {DatabaseAddress.Describe(Database.ConnectionString)}. {reason}",
                failure
            );
        }
    }
}
