using System.Text.RegularExpressions;
using Indexer.Migrations;

namespace Indexer.Cli.Tests;

public sealed class DocumentationTests
{
    private static readonly string Page = File.ReadAllText(Repository.PathOf("docs/configuration.md"));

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
    public void Every_key_and_contract_is_documented()
    {
        var keys = Regex
            .Matches(IndexerConfiguration.JsonSchema(), "\"(\\w+)\": \\{\\s*\"description\"")
            .Select(key => key.Groups[1].Value)
            .ToList();
        Assert.Contains("undoDepth", keys);
        var contracts = Product.Catalog.Protocols.SelectMany(protocol => protocol.Contracts).Select(kind => kind.Name);
        Assert.All(keys.Concat(contracts), name => Assert.Matches($"[`\"]{name}[`\"]", Page));
    }
}
