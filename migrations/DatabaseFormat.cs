using System.Security.Cryptography;
using System.Text;
using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace Indexer.Migrations;

/// <summary>Brings a database to this build's format, and refuses one that a newer build has written.</summary>
internal static class DatabaseFormat
{
    /// <summary>The number of migrations.</summary>
    public const int Version = 2;

    private const int OldestPostgres = 14;

    /// <summary>All migrations as EF Core scripts them. An empty database takes this, which spares loading EF Core.</summary>
    public static string CreateScript => SqlResource.Read(typeof(DatabaseFormat).Assembly, "create.sql");

    public static async Task MigrateAsync(Database database, CancellationToken cancel)
    {
        var scripting = Task.Run(() => Definitions.Script(database.Catalog), cancel);
        await using var connection = await database.OpenSessionAsync("indexer migrate", cancel);
        if (connection.PostgreSqlVersion.Major < OldestPostgres)
            throw new IndexerException(
                $"The database runs PostgreSQL {connection.PostgreSqlVersion}. Upgrade it to {OldestPostgres} or later."
            );
        await connection.ExecuteAsync(
            "set statement_timeout = 0; select pg_advisory_lock(hashtextextended('indexer migrate', 0))",
            cancel
        );

        var format = await ReadAsync(connection, database.Catalog, cancel);
        if (format?.Version < Version)
            await UpgradeAsync(database, cancel);

        await using var transaction = await connection.BeginTransactionAsync(cancel);
        if (format is null)
        {
            // A table that is published for replication refuses deletes while it has no key.
            var isPublished = await connection.ScalarAsync<bool>(
                "select exists (select from pg_publication)",
                [],
                cancel
            );
            await connection.RunScriptAsync(
                isPublished
                    ? CreateScript
                    : CreateScript
                        + PrimaryKeys.Defer(database.Catalog)
                        + IndexBuilder.PauseAutovacuum(database.Catalog),
                cancel
            );
        }
        var definitions = await scripting;
        var current = new FormatRecord(Version)
        {
            DefinitionsHash = new Hash(SHA256.HashData(Encoding.UTF8.GetBytes(definitions))),
        };
        if (format == current)
            return;
        await connection.RunScriptAsync(
            $"delete from indexer.format; comment on table indexer.migrations is 'The migrations that were applied.';\n"
                + "comment on column indexer.migrations.\"MigrationId\" is 'The migration.';\n"
                + $"comment on column indexer.migrations.\"ProductVersion\" is 'The version of EF Core that generated it.';\n{definitions}",
            cancel
        );
        await connection.UpsertAsync(current, cancel);
        await transaction.CommitAsync(cancel);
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
                $"The database has format {format.Version}, and this program reads format {Version}. Run `indexer sync` once to upgrade it."
            );
    }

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
        foreach (
            var stored in await connection.QueryAsync(
                "select distinct unnest(projections) from indexer.chains",
                [],
                reader => reader.GetString(0).Split(':'),
                cancel
            )
        )
        {
            var known = catalog.Protocols.FirstOrDefault(protocol => protocol.Name == stored[0])?.Version ?? 0;
            if (int.Parse(stored[1], provider: null) > known)
                throw Newer(
                    $"version {stored[1]} of the {stored[0]} projection",
                    known == 0 ? "no such protocol" : $"version {known}"
                );
        }
        return (await connection.RowsAsync<FormatRecord>("", [], cancel)).SingleOrDefault() ?? new FormatRecord(0);
    }

    private static IndexerException Newer(string theirs, string ours) =>
        new(
            $"A newer indexer wrote this database: it has {theirs}, and this program knows {ours}. Nothing was changed. Upgrade the program, or use another database."
        );

    // In a method of its own, so that EF Core is loaded only when it is needed.
    private static async Task UpgradeAsync(Database database, CancellationToken cancel)
    {
        await using var context = new IndexerContext(database.ConnectionString);
        await context.Database.MigrateAsync(cancel);
    }
}
