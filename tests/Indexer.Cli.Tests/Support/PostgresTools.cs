using Npgsql;

namespace Indexer.Cli.Tests;

internal static class PostgresTools
{
    /// <summary>A client program of the server's own version. The build from npm has none.</summary>
    public static string ClientPath(this ScratchServer server, string program) =>
        Outside.Require(server.Server.Binaries.PathOf(program), "install PostgreSQL with its client programs");

    /// <summary>Runs a client program against the server, and returns what it prints.</summary>
    public static async Task<string> ClientAsync(this ScratchServer server, string program, params string[] arguments)
    {
        var command = Tool.Command(
            server.ClientPath(program),
            ["-h", "127.0.0.1", "-p", $"{server.Server.Port}", "-U", PrivateServer.Name, .. arguments]
        );
        command.Environment["PGPASSFILE"] = server.Server.PasswordFile;
        return (await Tool.RunAsync(command)).Require($"{program} failed");
    }

    public static string OnPort(string connectionString, int port) =>
        new NpgsqlConnectionStringBuilder(connectionString) { Port = port }.ConnectionString;

    public static Task UntilAnswersAsync(string connectionString) => Wait.UntilAsync("the server answers", async () =>
        {
            try
            {
                return await TestSql.ScalarAsync<bool>(connectionString, "select true");
            }
            catch (NpgsqlException)
            {
                return false;
            }
        });
}
