using Npgsql;

namespace Indexer.Cli.Tests;

/// <summary>PgBouncer in front of a workspace's database.</summary>
internal sealed class Pooler(IndexerProcess process, string connectionString) : IAsyncDisposable
{
    public string ConnectionString { get; } = connectionString;

    public static async Task<Pooler> StartAsync(Workspace workspace, params string[] settings)
    {
        var command = ServerAccount.Command(Outside.Program("pgbouncer"), "pgbouncer.ini");
        var direct = new NpgsqlConnectionStringBuilder(workspace.Database);
        var port = PrivateServer.FreePort();
        workspace.Folder.Write("users.txt", $"\"{direct.Username}\" \"{direct.Password}\"\n");
        workspace.Folder.Write(
            "pgbouncer.ini",
            $"""
            [databases]
            * = host=127.0.0.1 port={direct.Port}
            [pgbouncer]
            listen_addr = 127.0.0.1
            listen_port = {port}
            unix_socket_dir =
            auth_type = scram-sha-256
            auth_file = users.txt
            {string.Join('\n', settings)}
            """
        );
        var pooler = new Pooler(new(command, workspace.Folder.Path), PostgresTools.OnPort(workspace.Database, port));
        await PostgresTools.UntilAnswersAsync(pooler.ConnectionString);
        return pooler;
    }

    public ValueTask DisposeAsync() => process.DisposeAsync();
}
