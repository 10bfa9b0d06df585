using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using Indexer.Migrations;

namespace Indexer.Cli.Tests;

/// <summary>
/// Holds this build to what was released: its GraphQL schema, its SQL names and its databases. UPDATE_RELEASED=1
/// records this build as released.
/// </summary>
public sealed partial class ReleaseTests
{
    // Late enough that all three protocols have rows, and early enough that each has more to come.
    private static readonly Dictionary<long, long> DumpedAt = new() { [1] = 250, [137] = 500 };
    private static readonly string Dumps = Repository.PathOf("tests/Indexer.Cli.Tests/Release/Dumps");
    private static readonly bool Releasing = Environment.GetEnvironmentVariable("UPDATE_RELEASED") == "1";

    [Fact]
    public void The_GraphQL_schema_still_serves_released_clients()
    {
        var current = File.ReadAllText(Repository.PathOf("schema/schema.graphql"));
        Assert.Empty(GraphQLCompatibility.Breaks(Released("schema.graphql", current), current));
    }

    [Theory]
    [InlineData("b: [Int]", "b: [Int!]! c: Int", null)]
    [InlineData("x: Int!", "x: Int, y: Int! = 1", null)]
    [InlineData("b: [Int]", "", "Query.b is gone")]
    [InlineData("b: [Int]", "b: Int", "Query.b has another type or default")]
    [InlineData("E!", "E", "Query.a has another type or default")]
    [InlineData("x: Int!", "x: Int!, y: Int!", "Query.a.y is new and required")]
    [InlineData("f: Int = 1", "f: Int = 2", "I.f has another type or default")]
    [InlineData("f: Int = 1", "f: Int! = 1", "I.f has another type or default")]
    [InlineData("ONE TWO", "ONE", "E.TWO is gone")]
    public void Only_breaking_changes_count(string before, string after, string? found)
    {
        const string schema = "type Query { a(x: Int!): E! b: [Int] } enum E { ONE TWO } input I { f: Int = 1 }";
        Assert.Equal(
            found,
            GraphQLCompatibility
                .Breaks(schema, schema.Replace(before, after, StringComparison.Ordinal))
                .SingleOrDefault()
        );
    }

    [Fact]
    public async Task Every_released_SQL_name_is_still_there_with_its_type()
    {
        var database = await TestPostgres.CreateDatabaseAsync();
        await Sample.SyncAsync(database, []);
        var tables = Product.Catalog.Tables;
        var bookkeeping = tables
            .Where(table => table.Kind == TableKind.Operational && table.Name != Catalog.Chains)
            .Select(table => table.Name)
            .Concat(tables.Where(table => table.StoredName != table.Name).Select(table => table.StoredName))
            .Concat(tables.Select(table => table.PastName).OfType<string>())
            .Append("indexer.migrations");
        var names = await TestSql.ListAsync<string>(
            database,
            $"""
            with ours as (select oid from pg_namespace where nspname !~ '^(pg_|information_schema$|public$)')
            select format('%s.%s %s', c.oid::regclass, attname, format_type(atttypid, null)) collate "C"
            from pg_class c join pg_attribute on attrelid = c.oid and attnum > 0 and not attisdropped
            where relkind in ('r', 'v', 'm', 'p') and relnamespace in (table ours) and c.oid::regclass::text not in ('{string.Join(
                "', '",
                bookkeeping
            )}')
            union all
            select format('%s %s', oid::regprocedure, pg_get_function_result(oid)) from pg_proc where pronamespace in (table ours)
            order by 1
            """
        );
        Assert.Empty(
            Released("sql-names.txt", string.Join('\n', names) + "\n")
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Except(names)
        );
    }

    [Fact]
    public async Task Every_released_database_opens_whole_and_syncs_on()
    {
        await using var server = await ScratchServer.StartAsync(PrivateServer.NoSync);
        if (Releasing)
            await DumpAsync(server);
        Assert.True(
            File.Exists(DumpOf(DatabaseFormat.Version)),
            "This format has no dump yet. CONTRIBUTING.md says how to record one."
        );

        foreach (var format in Enumerable.Range(1, DatabaseFormat.Version))
        {
            await using var workspace = await RestoreAsync(server, format);

            // The nodes have lost the old blocks' logs, so whatever is right at the end came out of the dump.
            foreach (var chain in workspace.Nodes.Chains)
                workspace.Chain(chain.Chain.Id)["rpc"] = (
                    await workspace.ServeAsync(new Pruned(chain.Chain.View, DumpedAt[chain.Chain.Id]))
                ).ToString();
            foreach (var command in new[] { "sync --once", "rebuild" })
            {
                await workspace.RunAsync(command);
                Assert.Empty(await Sample.DifferencesAsync(workspace.Database));
            }
        }
    }

    [Fact]
    public async Task One_sync_corrects_a_released_database_gives_it_every_new_column_and_keeps_its_owners_views()
    {
        await using var server = await ScratchServer.StartAsync(PrivateServer.NoSync);
        await using var workspace = await RestoreAsync(server, format: 2);
        await TestSql.ExecuteAsync(
            workspace.Database,
            """
            update rara.curator_accounts set cost_basis = 0, realized_gain = 1;
            update livetree.nft_contracts set rights_owner = address;
            update livetree.buy_in_offer_records set filled_amount = 0;
            create view public.mine as select * from livetree.collectives;
            create publication everything for all tables
            """
        );

        await workspace.RunAsync("sync --once");

        var fresh = await Sample.SharedDatabaseAsync();
        foreach (var table in Product.Catalog.Tables.Where(table => table.Kind is TableKind.State or TableKind.History))
        {
            foreach (var name in new[] { table.QuotedName, table.QuotedPastName }.OfType<string>())
            {
                var digest =
                    $"select '{name} ' || md5(coalesce(string_agg(row, '' order by row), "
                    + $"'')) from (select to_jsonb(r)::text from {name} r) rows (row)";
                Assert.Equal(
                    await TestSql.ScalarAsync<string>(fresh, digest),
                    await TestSql.ScalarAsync<string>(workspace.Database, digest)
                );
            }
        }
        Assert.NotEmpty(await TestSql.ListAsync<string>(workspace.Database, "select name from public.mine"));
    }

    [Fact]
    public async Task A_backup_made_during_sync_restores_and_syncs_on()
    {
        await using var server = await ScratchServer.StartAsync(PrivateServer.NoSync);
        await using var workspace = await Workspace.OnAsync(server.ConnectionString, head: 200);
        var sync = workspace.Start("sync");
        await workspace.CaughtUpAsync(sync);
        workspace.PlayTo(long.MaxValue);
        await server.ClientAsync("pg_dump", "--format=custom", "--file", workspace.Folder["indexer.dump"], "indexer");
        await sync.StopAsync();

        await server.ClientAsync("createdb", "restored");
        await server.ClientAsync(
            "pg_restore",
            "--no-owner",
            "--single-transaction",
            "--dbname",
            "restored",
            workspace.Folder["indexer.dump"]
        );
        var restored = $"{server.ConnectionString};Database=restored";
        Assert.InRange(
            await TestSql.ScalarAsync<long>(restored, "select min(indexed_block) from indexer.chains"),
            200,
            long.MaxValue
        );
        workspace.Configuration["database"] = restored;
        await workspace.RunAsync("sync --once");
        Assert.Empty(await Sample.DifferencesAsync(restored));
    }

    private static string Released(string name, string current)
    {
        var path = Repository.PathOf($"schema/released/{name}");
        if (Releasing)
            File.WriteAllText(path, current);
        return File.ReadAllText(path);
    }

    private static async Task<Workspace> RestoreAsync(ScratchServer server, int format)
    {
        var name = $"format_{format}";
        await TestSql.ExecuteAsync(server.ConnectionString, $"create database {name}");
        var workspace = await Workspace.OnAsync($"{server.ConnectionString};Database={name}");
        using var dump = new StreamReader(new BrotliStream(File.OpenRead(DumpOf(format)), CompressionMode.Decompress));
        var script = workspace.Folder.Write("dump.sql", await dump.ReadToEndAsync());
        await server.ClientAsync("psql", "-Xq1", "-v", "ON_ERROR_STOP=1", "-d", name, "-f", script);
        return workspace;
    }

    private static string DumpOf(int format) => Path.Combine(Dumps, $"format-{format}.sql.br");

    private static async Task DumpAsync(ScratchServer server)
    {
        await using var nodes = await Sample.StartNodesAsync(id => DumpedAt[id]);
        await Sample.SyncAsync(
            server.ConnectionString,
            nodes.Chains.Select(chain => chain.Settings() with { UndoDepth = 16 })
        );
        var dump = ClientSpecific()
            .Replace(await server.ClientAsync("pg_dump", "--no-owner", "--no-privileges", "indexer"), "");
        await using var packed = new BrotliStream(
            File.Create(DumpOf(DatabaseFormat.Version)),
            new BrotliCompressionOptions { Quality = 10 }
        );
        await packed.WriteAsync(Encoding.UTF8.GetBytes(dump));
    }

    // Lines that only newer versions of psql and PostgreSQL know.
    [GeneratedRegex(@"^(\\(un)?restrict |SET transaction_timeout ).*", RegexOptions.Multiline)]
    private static partial Regex ClientSpecific();

    private sealed class Pruned(IChainView chain, long upTo) : IChainView
    {
        public long Id => chain.Id;

        public long Head => chain.Head;

        public long? Finalized => chain.Finalized;

        public ReplayBlock BlockAt(long number) =>
            chain.BlockAt(number) is var block && number > upTo
                ? block
                : new(number, block.Hash, block.ParentHash, block.Timestamp, []);

        public long? NumberOf(Hash block) => chain.NumberOf(block);

        public long? BlockOf(Hash transaction) =>
            chain.BlockOf(transaction) is { } number && number > upTo ? number : null;

        public CallAnswer? Call(Address to, byte[] data, long block) => chain.Call(to, data, block);
    }
}
