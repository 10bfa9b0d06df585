using System.Text.Json;
using System.Text.Json.Nodes;

namespace Indexer.Cli.Tests;

/// <summary>
/// A user's folder, with the sample's indexer.json pointed at nodes of its own. It ends what was started in it.
/// </summary>
internal sealed class Workspace : IAsyncDisposable
{
    public const string AnyPort = "--urls http://127.0.0.1:0";

    private readonly List<IndexerProcess> processes = [];
    private readonly List<ReplayNode> otherNodes = [];

    private Workspace(SampleNodes nodes, string? database)
    {
        Nodes = nodes;
        Database = database!;
        Configuration["database"] = database;
        foreach (var chain in nodes.Chains)
        {
            Chain(chain.Chain.Id)["rpc"] = chain.Node.Url.ToString();
            Chain(chain.Chain.Id)["pollInterval"] = "100ms";
        }
    }

    public TempFolder Folder { get; } = new();

    public SampleNodes Nodes { get; }

    public string Database { get; }

    /// <summary>Written to indexer.json at each start.</summary>
    public JsonNode Configuration { get; } = JsonNode.Parse(Recording.SampleConfiguration())!;

    /// <param name="database">Null for the private server.</param>
    /// <param name="head">Where both chains stand; by default at their ends.</param>
    public static async Task<Workspace> OnAsync(string? database, long head = long.MaxValue) =>
        new(await Sample.StartNodesAsync(_ => head), database);

    public static async Task<Workspace> EmptyAsync(long head = long.MaxValue) =>
        await OnAsync(await TestPostgres.CreateDatabaseAsync(), head);

    public static async Task<Workspace> SyncedAsync() => await OnAsync(await Sample.CloneDatabaseAsync());

    public JsonNode Chain(long id) => Configuration["chains"]!.AsArray().Single(chain => (long)chain!["id"]! == id)!;

    public IndexerProcess Start(string arguments, params (string, string)[] variables)
    {
        Save();
        processes.Add(new(Folder.Path, arguments, variables));
        return processes[^1];
    }

    public void Save()
    {
        // Replaced whole, since an earlier process may be reading it.
        File.Move(
            Folder.Write(
                "draft.json",
                Configuration.ToJsonString(new(JsonSerializerOptions.Default) { WriteIndented = true })
            ),
            Folder["indexer.json"],
            overwrite: true
        );
    }

    public Task<IndexerProcess> RunAsync(string arguments, int exitCode = 0, params (string, string)[] variables) =>
        Start(arguments, variables).ExpectAsync(exitCode);

    public async Task<Uri> ServeAsync(IChainView chain)
    {
        otherNodes.Add(await ReplayNode.StartAsync(() => chain));
        return otherNodes[^1].Url;
    }

    public async Task StopOtherNodesAsync()
    {
        foreach (var node in otherNodes)
            await node.DisposeAsync();
        otherNodes.Clear();
    }

    public void PlayTo(long block)
    {
        foreach (var chain in Nodes.Chains)
            chain.Chain.PlayTo(block);
    }

    /// <summary>Waits until the database holds the very blocks that the nodes have at their heads.</summary>
    public Task CaughtUpAsync(IndexerProcess writer) =>
        writer.UntilAsync("both chains are at their heads", async () =>
            await TestSql.ScalarAsync<bool>(Database, "select to_regclass('indexer.chains') is not null")
            && (await TestSql.ListAsync<string>(Database, "select indexed_hash from indexer.chains"))
                .ToHashSet()
                .SetEquals(Nodes.Chains.Select(entry => entry.Chain[entry.Chain.Head].Hash.ToString()))
        );

    /// <summary>A digest of every stored row.</summary>
    public Task<string> FingerprintAsync() =>
        TestSql.ScalarAsync<string>(
            Database,
            """
            select md5(string_agg(query_to_xml(format('select md5(string_agg(md5(r::text), '''' order by md5(r::text))) from %I.%I r', schemaname, tablename), true, true, '')::text, '' order by schemaname, tablename))
            from pg_tables where schemaname not in ('pg_catalog', 'information_schema')
            """
        );

    public async ValueTask DisposeAsync()
    {
        foreach (var process in processes)
            await process.DisposeAsync();
        await StopOtherNodesAsync();
        await Nodes.DisposeAsync();
        await Wait.UntilAsync("the private server has stopped", () =>
            Directory.GetFiles(Folder.Path, "postmaster.pid", SearchOption.AllDirectories).Length == 0
        );
        Folder.Dispose();
    }
}
