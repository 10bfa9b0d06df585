using System.Collections;
using Indexer.Rara;
using Npgsql;

namespace Indexer.Benchmarks;

/// <summary>
/// Another indexer, installed from npm, with the handlers in <c>peers</c>. They keep nine of RARA's tables.
/// </summary>
/// <param name="Progress">A query for its last committed block.</param>
/// <param name="Positions">A query for its curator positions, in our column names.</param>
internal sealed record Peer(string Name, string? Build, string Command, string Progress, string Positions)
{
    public static readonly Peer Envio =
            new(
                "envio",
                "envio codegen",
                "exec envio start",
                "select progress_block::bigint from envio_chains",
                """select "tokenId" as curator_token_id, holder, balance from "CuratorPosition" """
            ),
        Ponder =
            new(
                "ponder",
                null,
                "exec ponder start --schema public --hostname 127.0.0.1 --port $PORT",
                "select substr(latest_checkpoint, 27, 16)::bigint from _ponder_checkpoint",
                "select token_id as curator_token_id, holder, balance from curator_position"
            );

    // Both need a newer Node.js than many systems have.
    private const string ProvideNode = """
        node -e 'process.exit(parseInt(process.versions.node) >= 22 ? 0 : 1)' ||
        micromamba create --yes --override-channels --channel conda-forge --prefix "$PWD/node" nodejs=22 ||
        { echo 'The peers need Node.js 22. Install it or micromamba, or pass --no-peers.'; exit 1; }
        """;

    private static readonly string Cache = Path.Combine(Path.GetTempPath(), "indexer-benchmark-peers");

    private string Home => Path.Combine(Cache, Name);

    private string SearchPath =>
        $"{Cache}/node/bin:{Home}/node_modules/.bin:{Environment.GetEnvironmentVariable("PATH")}";

    /// <summary>Starts it, and waits for its commit of the last block.</summary>
    /// <returns>The running process, and what it had used by then. Its positions have been checked.</returns>
    public async Task<(Child Process, Usage Usage)> IndexAsync(Load load, ReplayNode node, string database, int port)
    {
        var environment = EnvironmentFor(load, node, new(database), port);
        await InstallAsync(environment);
        await using var watcher = new NpgsqlConnection(database + ";Pooling=false");
        await watcher.OpenAsync();
        var child = new Child("sh", ["-c", Command], Home, environment);
        try
        {
            while (await ProgressAsync(watcher) < load.LastBlock)
            {
                child.RequireRunning();
                await Task.Delay(50);
            }
            var usage = child.Usage;
            await load.CheckAsync(database, table =>
                table.Table == "rara.curator_positions"
                    ? table with
                    {
                        Table =
                            $"(select *, {Load.ChainId} as chain_id from ({Positions}) p where balance <> 0) positions",
                    }
                    : null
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

    private async Task InstallAsync(Dictionary<string, string> environment)
    {
        var source = Repository.PathOf($"benchmarks/peers/{Name}");
        foreach (var file in Directory.EnumerateFiles(source, "*", SearchOption.AllDirectories))
            Write(Path.Combine(Home, Path.GetRelativePath(source, file)), File.ReadAllText(file));
        foreach (
            var events in new RaraProtocol().Definition.Events.Keys.GroupBy(
                key => key.Kind.Name,
                key => EventLayout.Of(key.Event)
            )
        )
        {
            var abi = events.Select(layout => new
            {
                type = "event",
                name = layout.Name,
                anonymous = false,
                inputs = layout.Fields.Select(field => new
                {
                    name = field.Name,
                    type = $"{field.Type}",
                    indexed = field.Indexed,
                }),
            });
            Write(Path.Combine(Home, "abi", $"{events.Key}.json"), JsonSerializer.Serialize(abi));
        }
        if (Directory.Exists(Path.Combine(Home, "installed")))
            return;

        var own = Environment
            .GetEnvironmentVariables()
            .Cast<DictionaryEntry>()
            .ToDictionary(entry => (string)entry.Key, entry => entry.Key is "PATH" ? SearchPath : (string)entry.Value!);
        await Child.RunAsync("sh", ["-c", ProvideNode], Cache, own);
        await Child.RunAsync("sh", ["-c", "npm install --ignore-scripts --no-audit --no-fund"], Home, own);
        if (Build is not null)
            await Child.RunAsync("sh", ["-c", Build], Home, environment);
        Directory.CreateDirectory(Path.Combine(Home, "installed"));
    }

    // Nothing is inherited, so no proxy or token applies. Every service that a peer would call is pointed at a closed
    // loopback port.
    private Dictionary<string, string> EnvironmentFor(
        Load load,
        ReplayNode node,
        NpgsqlConnectionStringBuilder database,
        int port
    ) =>
        new()
        {
            ["PATH"] = SearchPath,
            ["HOME"] = Home,
            ["NODE_ENV"] = "production",
            ["NODE_OPTIONS"] =
                $"--max-old-space-size=8192 --require \"{Repository.PathOf("benchmarks/peers/loopback-only.cjs")}\"",
            ["DO_NOT_TRACK"] = "1",
            ["PONDER_TELEMETRY_DISABLED"] = "true",
            ["PORT"] = $"{port}",
            ["RPC_URL"] = node.Url.ToString(),
            // Their default ranges stall on a chain this dense.
            ["BLOCK_RANGE"] = "20",
            ["START_BLOCK"] = "1",
            ["REACTION_VAULT"] = load.AddressOf(RaraContracts.ReactionVault),
            ["CURATOR_VAULT_1"] = load.AddressOf(RaraContracts.SigmoidCuratorVault),
            ["CURATOR_VAULT_2"] = load.AddressOf(RaraContracts.SigmoidCuratorVault2),
            ["REACTION_NFT"] = load.AddressOf(RaraContracts.ReactionNft1155),
            ["CURATOR_TOKEN"] = load.AddressOf(RaraContracts.CuratorToken1155),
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
