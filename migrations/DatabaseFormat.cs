using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;
using Npgsql;

namespace Indexer.Migrations;

/// <summary>Brings a database to this build's format, and refuses one that a newer build has written.</summary>
public static class DatabaseFormat
{
    /// <summary>The number of migrations.</summary>
    public const int Version = 3;

    private const string DescribeMigrations = """
        comment on table indexer.migrations is 'The migrations that were applied.';
        comment on column indexer.migrations."MigrationId" is 'The migration.';
        comment on column indexer.migrations."ProductVersion" is 'The version of EF Core that generated it.';
        """;

    /// <summary>
    /// What <see cref="NewDatabaseScript"/> gives for a backfill. An empty database takes this, which spares loading EF
    /// Core.
    /// </summary>
    public static string CreateScript => SqlResource.Read(typeof(DatabaseFormat).Assembly, "create.sql");

    public static Task MigrateAsync(Database database, CancellationToken cancel) =>
        MigrateAsync(database, notice: null, cancel);

    /// <summary>Makes all changes in one transaction, so readers see the old format or the new.</summary>
    /// <param name="notice">Told whom the change waits for.</param>
    public static async Task MigrateAsync(Database database, Action<string>? notice, CancellationToken cancel)
    {
        var catalog = database.Catalog.BuiltIn;
        // It is written while the server works.
        var definitions = Task.Run(() => Definitions.Script(catalog), cancel);
        await using var session = await OpenLockedAsync(database, cancel);
        var stored = await ReadAsync(session, database.Catalog, cancel);
        if (
            stored is not null
            && stored == FormatOf(await definitions)
            && await ReplicaIdentities.ScriptAsync(session, catalog, cancel) == ""
        )
            return;

        var tables = await TablesScriptAsync(session, catalog, stored, cancel);
        await SchemaChange.ApplyAsync(database, session, InstallAsync, notice, cancel);

        async Task InstallAsync()
        {
            await session.RunScriptAsync(tables + DescribeMigrations, cancel);
            if (stored is null)
                await session.RunScriptAsync(await definitions, cancel);
            else
                await Definitions.InstallAsync(session, catalog, cancel);
            await session.RunScriptAsync(await ReplicaIdentities.ScriptAsync(session, catalog, cancel), cancel);
            await session.ExecuteAsync("delete from indexer.format", cancel);
            await session.UpsertAsync(FormatOf(await definitions), cancel);
        }
    }

    /// <summary>A session that is the only one to change the database's tables, until it ends.</summary>
    internal static async Task<NpgsqlConnection> OpenLockedAsync(Database database, CancellationToken cancel)
    {
        const string Lock = """
            set statement_timeout = 0; set lock_timeout = 0;
            select pg_advisory_lock(hashtextextended('indexer migrate', 0))
            """;
        var session = await database.OpenSessionAsync("indexer migrate", cancel);
        try
        {
            await database.RequireSuitableAsync(session, cancel);
            await session.ExecuteAsync(Lock, cancel);
            return session;
        }
        catch
        {
            await session.DisposeAsync();
            throw;
        }
    }

    /// <summary>Only reads, so it works on a replica.</summary>
    public static async Task RequireCurrentAsync(Database database, CancellationToken cancel)
    {
        await using var connection = await database.Pool.OpenConnectionAsync(cancel);
        var format = await ReadAsync(connection, database.Catalog, cancel)
            ?? throw new IndexerException(
                "The database holds no index yet. Run `indexer sync` or `indexer run` first."
            );
        if (format.Version < Version)
            throw new IndexerException(
                $"The database has format {format.Version}, and this program reads format {Version}. "
                    + "Run `indexer sync` once to upgrade it."
            );
    }

    private static FormatRecord FormatOf(string definitions) =>
        new(Version) { DefinitionsHash = InstalledSchemas.Digest(definitions) };

    private static async Task<FormatRecord?> ReadAsync(
        NpgsqlConnection connection,
        Catalog catalog,
        CancellationToken cancel
    )
    {
        if (!await connection.ScalarAsync<bool>("select to_regclass('indexer.format') is not null", [], cancel))
            return null;
        var version = await connection.ScalarAsync<int>("select max(version) from indexer.format", [], cancel);
        if (version > Version)
            throw Newer($"format {version}", $"format {Version}");
        var projections = await connection.QueryAsync(
            "select distinct split_part(p, ':', 1), split_part(p, ':', 2)::int from indexer.chains, "
                + "unnest(projections) p",
            [],
            row => (Name: row.GetString(0), Version: row.GetInt32(1)),
            cancel
        );
        // One that is not loaded is left alone.
        foreach (var (name, stored) in projections)
        {
            if (
                catalog.Protocols.FirstOrDefault(protocol => protocol.Name == name) is { } known
                && stored > known.Version
            )
                throw Newer($"version {stored} of the {name} projection", $"version {known.Version}");
        }
        return (await connection.RowsAsync<FormatRecord>("", [], cancel)).SingleOrDefault() ?? new FormatRecord(0);
    }

    private static IndexerException Newer(string theirs, string ours) =>
        new(
            $"A newer indexer wrote this database: it has {theirs}, and this program knows {ours}. "
                + "Nothing was changed. Upgrade the program, or use another database."
        );

    /// <summary>What brings the tables from the stored format to this one.</summary>
    private static async Task<string> TablesScriptAsync(
        NpgsqlConnection session,
        Catalog catalog,
        FormatRecord? stored,
        CancellationToken cancel
    )
    {
        if (stored?.Version == Version)
            return "";
        if (stored is not null)
        {
            const string LastApplied = "select max(\"MigrationId\") from indexer.migrations";
            return MigrationsAfter(await session.ScalarAsync<string>(LastApplied, [], cancel));
        }

        return await IsPublishedAsync(session, cancel) ? MigrationsAfter(applied: null) : CreateScript;
    }

    /// <summary>Change capture works without keys, but its consumers want them from the first row.</summary>
    internal static Task<bool> IsPublishedAsync(NpgsqlConnection session, CancellationToken cancel) =>
        session.ScalarAsync<bool>("select exists (select from pg_publication)", [], cancel);

    // In a method of its own, so that EF Core is loaded only when it is needed.
    private static string MigrationsAfter(string? applied)
    {
        using var context = new IndexerContext(connectionString: null);
        return context
            .GetService<IMigrator>()
            .GenerateScript(fromMigration: applied, options: MigrationsSqlGenerationOptions.NoTransactions);
    }
}
