using DotNet.Testcontainers.Builders;
using Testcontainers.PostgreSql;

namespace Indexer.Testing;

/// <summary>One PostgreSQL for the test process: a container where Docker answers, else the private server.</summary>
internal static class TestPostgres
{
    private static readonly string[] Settings = [PrivateServer.NoSync, "full_page_writes=off", "max_connections=400"];
    private static readonly Lazy<Task<string>> Server = new(StartAsync);
    private static int databases;

    /// <summary>
    /// The connection string of a new, empty database, or of a copy of one that nothing is connected to.
    /// </summary>
    public static async Task<string> CreateDatabaseAsync(string? copyOf = null)
    {
        var server = await Server.Value;
        var name = $"test_{Interlocked.Increment(ref databases)}";
        await TestSql.ExecuteAsync(
            server,
            $"create database {name} template "
                + $"{(copyOf is null ? "template0" : new NpgsqlConnectionStringBuilder(copyOf).Database)}"
        );
        return new NpgsqlConnectionStringBuilder(server)
        {
            Database = name,
            ConnectionIdleLifetime = 10,
            ConnectionPruningInterval = 2,
        }.ConnectionString;
    }

    private static async Task<string> StartAsync()
    {
        if (await TryContainerAsync() is { } container)
            return container;
        var server = await ScratchServer.StartAsync(Settings);
        server.RemoveAtExit();
        return server.ConnectionString;
    }

    private static async Task<string?> TryContainerAsync()
    {
        if (Environment.GetEnvironmentVariable("DOCKER_HOST") is null && !File.Exists("/var/run/docker.sock"))
            return null;
        try
        {
            // Testcontainers' reaper removes it when the process ends.
            var container = new PostgreSqlBuilder("postgres:18")
                .WithCommand([.. Settings.SelectMany(setting => new[] { "-c", setting })])
                .WithCreateParameterModifier(create =>
                {
                    foreach (
                        var binding in create.HostConfig?.PortBindings?.Values.SelectMany(bindings => bindings) ?? []
                    )
                        binding.HostIP = "127.0.0.1";
                })
                .Build();
            await container.StartAsync();
            return container.GetConnectionString();
        }
        catch (DockerUnavailableException)
        {
            return null;
        }
    }
}
