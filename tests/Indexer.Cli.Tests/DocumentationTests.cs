using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Indexer.Migrations;

namespace Indexer.Cli.Tests;

public sealed class DocumentationTests
{
    private static readonly string Page = File.ReadAllText(Repository.PathOf("docs/configuration.md"));
    private static readonly string Declaring = File.ReadAllText(Repository.PathOf("docs/any-contract.md"));
    private static readonly string Webhooks = File.ReadAllText(Repository.PathOf("docs/webhooks.md"));

    [Fact]
    public void The_example_configuration_is_valid()
    {
        var example = Regex.Match(Page, "```jsonc(.*?)```", RegexOptions.Singleline).Groups[1].Value;
        var configuration = IndexerConfiguration.From(
            JsonFile.Parse("the example", Regex.Replace(example, @"\$\{\w+\}", "x"))
        );
        Assert.Equal(2, configuration.Chains.Single().Online.Value.Endpoints.Count);
    }

    [Fact]
    public void The_example_declarations_are_valid_and_have_the_tables_that_the_page_names()
    {
        var examples = Regex.Matches(Declaring, "```jsonc(.*?)```", RegexOptions.Singleline);
        var first = JsonNode.Parse(examples[0].Groups[1].Value)!;
        first["protocols"]!["dex"] = JsonNode.Parse($"{{{examples[1].Groups[1].Value}}}")!["protocols"]![
            "dex"
        ]!.DeepClone();
        var catalog = IndexerConfiguration.From(JsonFile.Parse("the example", first.ToJsonString())).Catalog;

        var named = Regex.Matches(Declaring, @"`((app|dex)\.\w+)`").Select(name => name.Groups[1].Value).ToList();
        Assert.NotEmpty(named);
        Assert.All(named, name => Assert.NotNull(catalog.Find(name)));
    }

    [Fact]
    public void The_architecture_names_files_that_exist()
    {
        var paths = Regex.Matches(File.ReadAllText(Repository.PathOf("docs/architecture.md")), @"`(src/[\w./]+)`");
        Assert.NotEmpty(paths);
        Assert.DoesNotContain(paths.Select(path => path.Groups[1].Value), path =>
            !Path.Exists(Repository.PathOf(path))
        );
    }

    [Fact]
    public void Every_key_and_contract_is_documented()
    {
        var keys = Regex
            .Matches(IndexerConfiguration.JsonSchema(), "\"(\\w+)\": \\{\\s*\"description\": \"")
            .Select(key => key.Groups[1].Value)
            .ToList();
        Assert.Contains("undoDepth", keys);
        var contracts = Product.Catalog.Protocols.SelectMany(protocol => protocol.Contracts).Select(kind => kind.Name);
        Assert.All(keys.Concat(contracts), name => Assert.Matches($"[`\"]{name}[`\"]", Page + Declaring + Webhooks));
    }
}
