namespace Indexer.Benchmarks;

internal sealed record BenchOptions(string? Recording, double Size, int Seed, int Runs, bool WithPeers);

/// <summary>What every scenario needs: the executable, a PostgreSQL with default durability, and the load.</summary>
internal sealed class Bench(BenchOptions options, string executable, ScratchServer postgres, TempFolder folder)
    : IAsyncDisposable
{
    private int names;

    public BenchOptions Options => options;

    public Load Load =>
        field ??= options.Recording is { } recording
            ? Load.Read(recording)
            : new LoadGenerator(options.Size, options.Seed).Generate();

    public static async Task<Bench> StartAsync(BenchOptions options, string? executable)
    {
        var folder = new TempFolder();
        if (executable is null)
        {
            await Child.RunAsync(
                "dotnet",
                [
                    "publish",
                    Repository.PathOf("src/Indexer.Cli"),
                    "-c",
                    "Release",
                    "-o",
                    Path.Combine(folder.Path, "out"),
                ]
            );
            executable = Path.Combine(folder.Path, "out", "indexer");
        }
        var postgres = await ScratchServer.StartAsync(
            "shared_buffers=1GB",
            "max_wal_size=8GB",
            "track_commit_timestamp=on"
        );
        Console.WriteLine(
            $"{Environment.ProcessorCount} cores, .NET {Environment.Version}, "
                + $"PostgreSQL {await TestSql.ScalarAsync<string>(postgres.ConnectionString, "show server_version")}"
        );
        return new(options, executable, postgres, folder);
    }

    public static double Median(IEnumerable<double> values) => Percentile(values, 50);

    public static double Percentile(IEnumerable<double> values, int percent) =>
        values.Order().ToList() is var sorted ? sorted[Math.Min(sorted.Count - 1, sorted.Count * percent / 100)] : 0;

    /// <summary>Runs a measurement as often as asked, one run after another.</summary>
    public async Task<List<T>> RepeatAsync<T>(Func<Task<T>> measure)
    {
        var results = new List<T>();
        while (results.Count < options.Runs)
            results.Add(await measure());
        return results;
    }

    /// <summary>
    /// An empty database. The one before is dropped, so that its writes and vacuums cost this run nothing.
    /// </summary>
    public async Task<string> NewDatabaseAsync()
    {
        foreach (
            var statement in (string[])
                ["drop database if exists bench with (force)", "create database bench", "checkpoint"]
        )
            await TestSql.ExecuteAsync(postgres.ConnectionString, statement);
        GC.Collect();
        return new Npgsql.NpgsqlConnectionStringBuilder(postgres.ConnectionString)
        {
            Database = "bench",
        }.ConnectionString;
    }

    /// <summary>A chain's entry in the configuration.</summary>
    public static JsonObject Chain(long id, ReplayNode node, JsonNode deployment, int? concurrency = null)
    {
        var rpc = new { url = node.Url, concurrency = concurrency ?? new EndpointSettings(node.Url).Concurrency };
        return JsonSerializer
            .SerializeToNode(
                new
                {
                    id,
                    rpc,
                    deployments = deployment,
                }
            )!
            .AsObject();
    }

    /// <returns>The file's path.</returns>
    public string Configure(
        string database,
        ReplayNode node,
        JsonNode deployment,
        int? concurrency = null,
        bool responseCache = true
    ) => Configure(database, [Chain(Load.ChainId, node, deployment, concurrency)], responseCache: responseCache);

    /// <returns>The file's path.</returns>
    public string Configure(
        string database,
        IEnumerable<JsonObject> chains,
        JsonNode? protocols = null,
        bool responseCache = true
    )
    {
        var file = Path.Combine(folder.Path, $"indexer-{++names}.json");
        var api = new { responseCache, requestsPerSecond = 0 };
        File.WriteAllText(
            file,
            JsonSerializer.Serialize(
                new
                {
                    database,
                    api,
                    protocols,
                    chains,
                }
            )
        );
        return file;
    }

    public Child Start(params string[] arguments) => new(executable, arguments);

    public Task<Usage> RunAsync(params string[] arguments) => Child.RunAsync(executable, arguments);

    /// <summary>Starts <c>serve</c>, and waits until it answers.</summary>
    public async Task<(Child Process, Client Client)> ServeAsync(string configuration)
    {
        var client = new Client(Child.FreePort());
        var server = Start("serve", "--config", configuration, "--urls", client.Url.ToString());
        await Wait.UntilAsync("serve answers", client.IsUpAsync);
        return (server, client);
    }

    public async ValueTask DisposeAsync()
    {
        await postgres.DisposeAsync();
        folder.Dispose();
    }
}
