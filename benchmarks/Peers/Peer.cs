using System.Collections;
using Npgsql;

namespace Indexer.Benchmarks;

/// <summary>Another indexer, installed from npm.</summary>
/// <param name="Progress">A query for its last committed block.</param>
/// <param name="SqlName">What it calls an entity or a field in SQL.</param>
internal sealed record Peer(string Name, string? Build, string Command, string Progress, Func<string, string> SqlName)
{
    public static readonly Peer Envio = new(
        "envio",
        "envio codegen",
        "exec envio start",
        "select progress_block::bigint from envio_chains",
        SqlNames.Identifier
    );

    public static readonly Peer Ponder = new(
        "ponder",
        Build: null,
        "exec ponder start --schema public --hostname 127.0.0.1 --port $PORT",
        "select substr(latest_checkpoint, 27, 16)::bigint from _ponder_checkpoint",
        SnakeCase.Of
    );

    // Both need a newer Node.js than many systems have.
    private const string ProvideNode = """
        node -e 'process.exit(parseInt(process.versions.node) >= 22 ? 0 : 1)' ||
        micromamba create --yes --override-channels --channel conda-forge --prefix "$PWD/node" nodejs=22 ||
        { echo 'The peers need Node.js 22. Install it or micromamba, or pass --no-peers.'; exit 1; }
        """;

    private static readonly string Cache = Path.Combine(Path.GetTempPath(), "indexer-benchmark-peers");

    /// <summary>Starts it, and waits for its commit of the last block.</summary>
    /// <returns>The running process, and what it had used by then. Its tables have been checked.</returns>
    public async Task<(Child Process, Usage Usage)> IndexAsync(
        PeerJob job,
        Load load,
        ReplayNode node,
        string database,
        int port
    )
    {
        var home = Path.Combine(Cache, $"{job.Name}-{Name}");
        var environment = EnvironmentFor(home, node, new(database), port);
        foreach (var (variable, contract) in job.Contracts)
            environment[variable] = load.AddressOf(contract);
        await InstallAsync(job, home, environment);
        await using var watcher = new NpgsqlConnection(database + ";Pooling=false");
        await watcher.OpenAsync();
        var child = new Child("sh", ["-c", Command], home, environment);
        try
        {
            while (await ProgressAsync(watcher) < load.LastBlock)
            {
                child.RequireRunning();
                await Task.Delay(50);
            }
            var usage = child.Usage;
            await load.CheckAsync(database, table =>
                job.InPeer(this, table.Table) is { } rows ? table with { Table = rows } : null
            );
            return (child, usage);
        }
        catch
        {
            child.Dispose();
            throw;
        }
    }

    private async Task<long> ProgressAsync(NpgsqlConnection watcher)
    {
        try
        {
            return await watcher.ScalarAsync<long>(Progress, [], CancellationToken.None);
        }
        catch (PostgresException missing) when (missing.SqlState == PostgresErrorCodes.UndefinedTable)
        {
            return -1;
        }
    }

    private static string SearchPath(string home) =>
        $"{Cache}/node/bin:{home}/node_modules/.bin:{Environment.GetEnvironmentVariable("PATH")}";

    private async Task InstallAsync(PeerJob job, string home, Dictionary<string, string> environment)
    {
        foreach (var (path, text) in job.FilesFor(this))
            Write(Path.Combine(home, path), text);
        if (Directory.Exists(Path.Combine(home, "installed")))
            return;

        var own = Environment
            .GetEnvironmentVariables()
            .Cast<DictionaryEntry>()
            .ToDictionary(
                entry => (string)entry.Key,
                entry => entry.Key is "PATH" ? SearchPath(home) : (string)entry.Value!
            );
        await Child.RunAsync("sh", ["-c", ProvideNode], Cache, own);
        await Child.RunAsync("sh", ["-c", "npm install --ignore-scripts --no-audit --no-fund"], home, own);
        if (Build is not null)
            await Child.RunAsync("sh", ["-c", Build], home, environment);
        Directory.CreateDirectory(Path.Combine(home, "installed"));
    }

    // Nothing is inherited, so no proxy or token applies. Every service that a peer would call is pointed at a closed
    // loopback port.
    private static Dictionary<string, string> EnvironmentFor(
        string home,
        ReplayNode node,
        NpgsqlConnectionStringBuilder database,
        int port
    ) =>
        new()
        {
            ["PATH"] = SearchPath(home),
            ["HOME"] = home,
            ["NODE_ENV"] = "production",
            ["NODE_OPTIONS"] =
                $"--max-old-space-size=8192 --require \"{Repository.PathOf("benchmarks/handlers/loopback-only.cjs")}\"",
            ["DO_NOT_TRACK"] = "1",
            ["PONDER_TELEMETRY_DISABLED"] = "true",
            ["PORT"] = $"{port}",
            ["RPC_URL"] = node.Url.ToString(),
            // Their default ranges stall on a chain this dense.
            ["BLOCK_RANGE"] = "20",
            ["START_BLOCK"] = "1",
            ["DATABASE_URL"] =
                $"postgres://{database.Username}:{Uri.EscapeDataString(database.Password ?? "")}@127.0.0.1:{database.Port}/{database.Database}",
            ["ENVIO_PG_HOST"] = "127.0.0.1",
            ["ENVIO_PG_PORT"] = $"{database.Port}",
            ["ENVIO_PG_USER"] = database.Username!,
            ["ENVIO_PG_PASSWORD"] = database.Password ?? "",
            ["ENVIO_PG_DATABASE"] = database.Database!,
            ["ENVIO_PG_SSL_MODE"] = "false",
            ["ENVIO_HASURA"] = "false",
            ["ENVIO_TUI"] = "false",
            ["ENVIO_APP"] = "http://127.0.0.1:1",
            ["ENVIO_INDEXER_PORT"] = $"{port}",
            ["ENVIO_THROTTLE_CHAIN_METADATA_INTERVAL_MILLIS"] = "500",
            ["ENVIO_THROTTLE_PRUNE_STALE_DATA_INTERVAL_MILLIS"] = "30000",
            ["HASURA_GRAPHQL_ENDPOINT"] = "http://127.0.0.1:1/v1/metadata",
            ["HASURA_GRAPHQL_ROLE"] = "unused",
            ["HASURA_GRAPHQL_ADMIN_SECRET"] = "unused",
        };

    private static void Write(string path, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, text);
    }
}
