using System.Text.Json.Nodes;
using Indexer.Declared.Abis;
using Indexer.Migrations;

namespace Indexer.Cli.Tests;

/// <summary>
/// A scripted chain, a database, and a configuration that declares the protocol <c>app</c>. Commands run in this
/// process.
/// </summary>
internal sealed class DeclaredRig : IAsyncDisposable
{
    public const string Erc20Transfer = "event Transfer(address indexed from, address indexed to, uint256 value)";
    public const string Erc721Transfer =
        "event Transfer(address indexed from, address indexed to, uint256 indexed tokenId)";

    public static readonly Address Alice = At(0xA1);
    public static readonly Address Bob = At(0xB0);

    private static readonly Lazy<Task<string>> Migrated = new(async () =>
    {
        await using var database = new Database(await TestPostgres.CreateDatabaseAsync(), Product.Catalog);
        await DatabaseFormat.MigrateAsync(database, CancellationToken.None);
        await IndexBuilder.EnsureAllAsync(database, CancellationToken.None);
        return database.ConnectionString;
    });

    private readonly List<IndexerProcess> processes = [];

    private DeclaredRig(ReplayChain chain, ReplayNode node, string database)
    {
        Chain = chain;
        Node = node;
        Configuration = new() { ["database"] = database, ["protocols"] = new JsonObject() };
        Configuration["chains"] = new JsonObject
        {
            ["id"] = 1,
            ["rpc"] = node.Url.ToString(),
            ["pollInterval"] = "50ms",
            ["deployments"] = new JsonArray(),
        };
    }

    public TempFolder Folder { get; } = new();

    public ReplayChain Chain { get; }

    public ReplayNode Node { get; }

    public string Database
    {
        get => (string)Configuration["database"]!;
        set => Configuration["database"] = value;
    }

    public JsonObject Configuration { get; }

    public JsonNode App => Configuration["protocols"]!["app"]!;

    public JsonArray Deployments => Configuration["chains"]!["deployments"]!.AsArray();

    public static Address At(long number) => Address.Parse($"0x{number:x40}");

    public static ReplayLog Log(Address emitter, string signature, params object[] values) =>
        Logs.Of(emitter, ContractAbi.Parse(signature).Events[0], values);

    /// <param name="addresses">Each configured contract's address, as a number, a list of them, or "*".</param>
    public static async Task<DeclaredRig> StartAsync(
        string declaration,
        params (string Contract, object Address)[] addresses
    )
    {
        var chain = new ReplayChain(1);
        var rig = new DeclaredRig(
            chain,
            await ReplayNode.StartAsync(chain),
            await TestPostgres.CreateDatabaseAsync(await Migrated.Value)
        );
        rig.Declare("app", declaration, addresses);
        return rig;
    }

    public void Declare(string protocol, string declaration, params (string Contract, object Address)[] addresses)
    {
        Configuration["protocols"]![protocol] = JsonNode.Parse(declaration);
        var contracts = addresses.Select(entry =>
            KeyValuePair.Create<string, JsonNode?>(
                entry.Contract,
                entry.Address switch
                {
                    int number => At(number).ToString(),
                    int[] numbers => new JsonArray([.. numbers.Select(number => (JsonNode)At(number).ToString())]),
                    var other => other.ToString(),
                }
            )
        );
        Deployments.Add(new JsonObject { ["protocol"] = protocol, ["contracts"] = new JsonObject(contracts) });
    }

    public string Save() => Folder.Write("indexer.json", Configuration.ToJsonString());

    public async Task SyncAsync(params string[] flags) =>
        Assert.Equal(0, await RunAsync(ServiceCommands.SyncAsync, ["sync", "--once", .. flags]));

    public Task<int> VerifyAsync() => RunAsync(VerifyCommand.RunAsync, "verify");

    public async Task<int> RunAsync(Func<Invocation, Task<int>> command, params string[] arguments)
    {
        using var terminal = new Terminal(LogStyle.Text);
        var call = new Invocation(
            CommandLine.Parse([.. arguments, "--config", Save()]),
            terminal,
            TestContext.Current.CancellationToken
        );
        return await command(call).WaitAsync(Wait.Patience);
    }

    public IndexerProcess Start(string arguments)
    {
        Save();
        processes.Add(new(Folder.Path, arguments));
        return processes[^1];
    }

    /// <summary>
    /// Compares a query's rows in any order. Columns have spaces between them, and addresses lose their leading zeros.
    /// </summary>
    public async Task ExpectAsync(string query, params string[] rows) =>
        Assert.Equal(rows.Order(StringComparer.Ordinal), (await ListAsync(query)).Order(StringComparer.Ordinal));

    public Task<List<string>> ListAsync(string query) =>
        TestSql.ListAsync<string>(
            Database,
            $"""
            select regexp_replace((select string_agg(coalesce(value, 'null'), ' ') from json_each_text(to_json(r))), '0x0{"{30,39}"}', '0x', 'g')
            from ({query}) r
            """
        );

    public async ValueTask DisposeAsync()
    {
        foreach (var process in processes)
            await process.DisposeAsync();
        await Node.DisposeAsync();
        Folder.Dispose();
    }
}
