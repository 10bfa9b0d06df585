using System.Text.Json.Nodes;
using Indexer.Core.Graph;

namespace Indexer.Cli.Tests;

public sealed class RandomAbiTests
{
    private const int Events = 60;
    private const int LogsEach = 3;

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public async Task What_Nethereum_encodes_is_what_SQL_and_GraphQL_give(int seed)
    {
        var random = new RandomAbi(seed);
        var layouts = Enumerable
            .Range(0, Events)
            .Select(_ => random.Event())
            .DistinctBy(layout => layout.Signature)
            .ToList();
        await using var rig = await DeclaredRig.StartAsync(
            """{ "contracts": { "C": { "abi": "abi.json" } } }""",
            ("C", 1)
        );
        rig.Folder.Write("abi.json", new JsonArray([.. layouts.Select(RandomAbi.EntryOf)]).ToJsonString());
        var expected = layouts.ConvertAll(layout => new JsonArray([
            .. Enumerable.Range(0, LogsEach).Select(_ => Emit(rig, random, layout)),
        ]));
        await rig.SyncAsync();

        var serve = rig.Start($"serve {Workspace.AnyPort}");
        var catalog = IndexerConfiguration.Load(rig.Save()).Catalog;
        var roots = GraphModel.Of(catalog).Roots.OfType<ConnectionField>().ToList();
        Assert.Equal(layouts.Count, catalog.Added[0].Tables.Count);
        foreach (var (layout, rows, table) in layouts.Zip(expected, catalog.Added[0].Tables))
        {
            AssertSame(layout, rows, await FromSqlAsync(rig, table));
            AssertSame(layout, rows, await FromGraphQLAsync(serve, roots.Single(root => root.Entity.Table == table)));
        }
    }

    private static JsonArray Emit(DeclaredRig rig, RandomAbi random, EventLayout layout)
    {
        var values = layout.Fields.Select(field => random.Value(field.LoggedType)).ToList();
        var logged = layout with
        {
            Fields = [.. layout.Fields.Select(field => field with { Type = field.LoggedType })],
        };
        var log = Logs.Of(DeclaredRig.At(1), logged, values.ConvertAll(value => value.Sent));
        log.Topics[0] = layout.Topic;
        rig.Chain.Mine(log);
        return [.. values.Select(value => value.Expected)];
    }

    private static async Task<JsonArray> FromSqlAsync(DeclaredRig rig, Table table)
    {
        var values = table
            .OwnColumns.Skip(1)
            .Select(column =>
                column.Quoted
                + column.SqlType switch
                {
                    "numeric(78,0)" => "::text",
                    "numeric(78,0)[]" => "::text[]",
                    _ => "",
                }
            );
        var rows = await TestSql.ListAsync<string>(
            rig.Database,
            $"select json_build_array({string.Join(", ", values)})::text from {table.QuotedName} order by block_number"
        );
        return [.. rows.Select(row => JsonNode.Parse(row))];
    }

    private static async Task<JsonArray> FromGraphQLAsync(IndexerProcess serve, ConnectionField root)
    {
        var names = new FieldNames(root.Entity);
        var fields = root.Entity.Table!.Event!.Columns.Select(column => names[root.Entity[column]]).ToList();
        var data = await serve.QueryAsync(
            $"{{ rows: {root.Name}(first: 10) {{ nodes {{ blockNumber {string.Join(' ', fields)} }} }} }}"
        );
        var nodes = JsonNode.Parse(data.GetRawText())!["rows"]!["nodes"]!
            .AsArray()
            .OrderBy(node => (long)node!["blockNumber"]!);
        return [.. nodes.Select(node => new JsonArray([.. fields.Select(field => node![field]!.DeepClone())]))];
    }

    private static void AssertSame(EventLayout layout, JsonArray expected, JsonArray found) =>
        Assert.True(
            JsonNode.DeepEquals(expected, found),
            $"{layout.Identity} is\n{found.ToJsonString()}\nand should be\n{expected.ToJsonString()}"
        );
}
