using Indexer.Core.Graph;
using Indexer.Migrations;
using Microsoft.Extensions.DependencyInjection;

namespace Indexer.Api.Tests;

public sealed class SchemaTests
{
    [Fact]
    public async Task The_schema_file_is_current()
    {
        await using var api = await TestApi.StartAsync(await TestPostgres.CreateDatabaseAsync());
        Repository.AssertGenerated(
            "schema/schema.graphql",
            await api.Http.GetStringAsync($"{api.Url}?sdl", TestApi.Cancel)
        );
    }

    [Fact]
    public async Task Every_type_field_and_argument_has_a_description()
    {
        await using var api = await TestApi.StartAsync(await TestPostgres.CreateDatabaseAsync());
        var schema = await api.GetAsync(
            "{ __schema { types { name description fields { name description args { name description } } "
                + "inputFields { name description } enumValues { name description } } } }"
        );
        IEnumerable<string> Undescribed(JsonNode part) =>
            part.AsObject()
                .Select(member => member.Value)
                .OfType<JsonArray>()
                .SelectMany(list => list.List())
                .SelectMany(Undescribed)
                .Select(inner => $"{part["name"]}.{inner}")
                .Concat(string.IsNullOrWhiteSpace((string?)part["description"]) ? [part.Text("name")] : []);

        var types = schema.List("types").FindAll(type => !type.Text("name").StartsWith("__", StringComparison.Ordinal));
        Assert.Contains("CuratorPositionFilter", types.Lines("name"));
        Assert.Empty(types.SelectMany(Undescribed));
    }

    [Fact]
    public async Task Every_table_of_every_protocol_is_a_root_connection()
    {
        await using var api = await TestApi.StartAsync(await TestPostgres.CreateDatabaseAsync());
        var model = api.Services.GetRequiredService<GraphModel>();
        var listed = model.Roots.OfType<ConnectionField>().Select(root => root.Entity.Table);
        var tables = Product.Catalog.Protocols.SelectMany(protocol => Table.In(protocol.GetType().Assembly));

        // Its columns are fields of CuratorPosition.
        Assert.Equal(["rara.position_gains"], tables.Except(listed).Select(table => table!.Name));
    }
}
