using Npgsql;

namespace Indexer.Cli.Tests;

/// <summary>Databases that a writer must refuse, and their neighbours that it must take.</summary>
public sealed class SuitabilityTests
{
    private const string HasTables = "select to_regclass('indexer.chains') is not null";

    [Theory]
    [InlineData("sync --once", "server_round_robin = 0")]
    [InlineData("rebuild", "server_round_robin = 1")]
    public async Task A_transaction_pooler_is_refused_and_keeps_no_setting_or_lock(string command, string picking)
    {
        await using var workspace = await Workspace.EmptyAsync();
        await Sample.SyncAsync(workspace.Database, []);
        await using var pooler = await Pooler.StartAsync(workspace, "pool_mode = transaction", picking);
        workspace.Configuration["database"] = pooler.ConnectionString;

        Assert.Contains("pooler in transaction mode", (await workspace.RunAsync(command, exitCode: 1)).Errors);

        Assert.Empty(
            await TestSql.ListAsync<string>(
                pooler.ConnectionString,
                """
                select name from pg_settings where source = 'session' and name not in ('application_name', 'client_encoding')
                union all
                select locktype from pg_locks join pg_database d on d.oid = database
                where locktype = 'advisory' and datname = current_database()
                """
            )
        );
    }

    [Fact]
    public async Task A_session_pooler_will_do()
    {
        await using var workspace = await Workspace.EmptyAsync(head: 100);
        await using var pooler = await Pooler.StartAsync(workspace, "pool_mode = session", "default_pool_size = 40");
        workspace.Configuration["database"] = pooler.ConnectionString;

        await workspace.RunAsync("sync --once");

        Assert.Equal(
            [100, 100],
            await TestSql.ListAsync<long>(workspace.Database, "select indexed_block from indexer.chains")
        );
    }

    [Fact]
    public async Task An_encoding_that_cannot_hold_all_text_is_refused_before_anything_is_written()
    {
        await using var workspace = await Workspace.OnAsync(await DatabaseInAsync("LATIN1"));

        Assert.Contains("encoding LATIN1", (await workspace.RunAsync("sync --once", exitCode: 1)).Errors);

        Assert.False(await TestSql.ScalarAsync<bool>(workspace.Database, HasTables));
    }

    [Fact]
    public async Task SQL_ASCII_holds_all_text()
    {
        await using var workspace = await Workspace.OnAsync(await DatabaseInAsync("SQL_ASCII"));

        await workspace.RunAsync("sync --once --chain 1");

        Assert.Empty(await Sample.DifferencesAsync(workspace.Database, "livetree"));
    }

    private static async Task<string> DatabaseInAsync(string encoding)
    {
        var server = await TestPostgres.CreateDatabaseAsync();
        var name = "in_" + encoding.ToLowerInvariant();
        await TestSql.ExecuteAsync(
            server,
            $"create database {name} template template0 encoding '{encoding}' locale 'C'"
        );
        return new NpgsqlConnectionStringBuilder(server) { Database = name }.ConnectionString;
    }
}
