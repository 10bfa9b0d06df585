using System.Text.Json.Nodes;
using Indexer.Declared;
using Indexer.Declared.Abis;

namespace Indexer.Cli.Tests;

public sealed class MistakeTests
{
    private const string Made = "event Made(address indexed pair, uint256[] ids)";
    private const string Sound = $$"""
        { "protocols": { "dex": {
            "contracts": {
              "Factory": { "abi": ["{{Made}}"] },
              "Pair": { "abi": ["event Sync(uint112 reserve)", "function held() returns (uint112)"], "standard": "erc20",
                "createdBy": { "event": "Factory.Made", "field": "pair" } } },
            "tables": { "pairs": { "key": ["pair"],
              "rules": [
                { "on": "Factory.Made", "set": { "pair": "pair" } },
                { "on": "Pair.Sync", "set": { "pair": "$emitter", "reserve": "reserve" }, "add": { "syncs": 1 } } ],
              "verify": [{ "call": "Pair.held", "at": "pair", "equals": ["reserve"] }] } } } },
          "chains": { "id": 1, "rpc": "http://127.0.0.1:1",
            "deployments": { "protocol": "dex", "contracts": { "Factory": "*" } } } }
        """;

    [Theory]
    [InlineData("\"Pair.Sync\"", "\"Pair.Synk\"", 9, "The nearest is 'Sync'")]
    [InlineData("\"Pair.Sync\"", "\"Piar.Sync\"", 9, "The nearest is 'Pair'")]
    [InlineData("\"Pair.Sync\"", "\"Sync\"", 9, "Write it as CONTRACT.EVENT")]
    [InlineData(": \"reserve\" }", ": \"reserves\" }", 9, "The nearest is 'reserve'")]
    [InlineData("$emitter", "$emiter", 9, "The nearest is '$emitter'")]
    [InlineData("$emitter", "$block", 9, "does not fit the column 'pair'")]
    [InlineData("\"$emitter\"", "5", 9, "5 does not fit the column 'pair', which is an address")]
    [InlineData("\"pair\": \"$emitter\", ", "", 9, "must give the key 'pair'")]
    [InlineData("\"syncs\": 1", "\"syncs\": \"$emitter\"", 9, "\"add\" needs an integer")]
    [InlineData("\"syncs\": 1", "\"syncs\": 1.5", 9, "1.5 does not fit")]
    [InlineData("\"syncs\": 1", "\"chainId\": 1", 9, "has a column 'chain_id' already")]
    [InlineData("\"add\"", "\"ad\"", 9, "The nearest is 'add'")]
    [InlineData("\"add\"", "\"each\": \"reserve\", \"add\"", 9, "\"each\" walks lists")]
    [InlineData("\"add\"", "\"if\": { \"reserve\": \"much\" }, \"add\"", 9, "much does not fit 'reserve'")]
    [InlineData("\"add\"", "\"delete\": true, \"add\"", 9, "gives only the key")]
    [InlineData("[\"pair\"]", "[\"pear\"]", 6, "The nearest is 'pair'")]
    [InlineData("\"Factory\": { ", "\"Factory\": { \"past\": false, ", 3, "and no \"standard\"")]
    [InlineData(
        "\"Factory\": { ",
        "\"Factory\": { \"standard\": \"weth\", \"past\": false, ",
        4,
        "Give it to both or to neither"
    )]
    [InlineData("\"pairs\"", "\"erc20_balances\"", 6, "is taken")]
    [InlineData("\"field\": \"pair\"", "\"field\": \"pool\"", 5, "'pool' is not a field of Factory.Made")]
    [InlineData("\"field\": \"pair\"", "\"field\": \"ids\"", 5, "An address or a list of them is needed")]
    [InlineData(
        "ids)\"]",
        "ids)\"], \"createdBy\": { \"event\": \"Pair.Transfer\", \"field\": \"to\" }",
        5,
        "cycle: Factory, which is created by Pair, which is created by Factory"
    )]
    [InlineData("ids)\"]", "ids)\"], \"announce\": \"Mad\"", 3, "The nearest is 'Made'")]
    [InlineData("uint256[] ids)", "uint257 ids)", 3, "'uint257' is not a Solidity type")]
    [InlineData("uint256[] ids)", "uint256[] ids", 3, "where ',' or ')' is expected")]
    [InlineData("erc20", "erc02", 4, "The nearest is 'erc20'")]
    [InlineData(
        "Sync(uint112 reserve)",
        "Transfer(address indexed, address indexed, uint indexed)",
        4,
        "The ABI fits 'erc721'"
    )]
    [InlineData("Pair.held", "Pair.hold", 10, "The nearest is 'held'")]
    [InlineData("[\"reserve\"]", "[\"pair\"]", 10, "the getter needs uint112")]
    [InlineData("\"at\": \"pair\", ", "", 10, "as \"at\"")]
    [InlineData("{ \"dex\"", "{ \"rara\"", 1, "the name 'rara' is taken")]
    [InlineData("{ \"dex\"", "{ \"Indexer\"", 1, "the name 'indexer' is taken")]
    [InlineData("{ \"dex\"", "{ \"pg_temp\"", 1, "is taken")]
    [InlineData("{ \"dex\"", "{ \"a; drop\"", 1, "cannot name a protocol")]
    [InlineData("\"Factory\": \"*\"", "\"Factroy\": \"*\"", 12, "The nearest is 'Factory'")]
    [InlineData("\"Factory\": \"*\"", "\"Pair\": \"*\"", 12, "discovered while indexing")]
    [InlineData(
        "\"protocol\": \"dex\", \"contracts\": { \"Factory\"",
        "\"protocol\": \"rta\", \"contracts\": { \"EventFactory\"",
        12,
        "is one contract"
    )]
    public void Each_is_named_with_its_line(string sound, string mistake, int line, string message)
    {
        var problem = ProblemOf(sound, mistake);
        Assert.Contains($", line {line} (", problem);
        Assert.Contains(message, problem);
    }

    [Fact]
    public void Letter_case_and_the_order_of_contracts_are_no_mistake()
    {
        var respelt = JsonNode.Parse(Sound.Replace("\"field\": \"pair\"", "\"field\": \"PAIR\""))!;
        var contracts = respelt["protocols"]!["dex"]!["contracts"]!.AsObject();
        contracts.Remove("Factory", out var factory);
        contracts.Add("Factory", factory);
        Assert.Equal(HashOf(Sound), HashOf(respelt.ToJsonString()));

        static Hash HashOf(string text) =>
            InstalledSchemas.DeclarationHashOf(
                IndexerConfiguration.From(JsonFile.Parse("indexer.json", text)).Catalog.Added[0]
            );
    }

    [Fact]
    public void Each_limit_is_stated_when_it_is_passed()
    {
        const int Far = 100_000;
        Assert.Contains($"limit of {AbiLimits.Depth}", ProblemOf("uint256[]", "uint256" + Repeat("[]", Far)));
        Assert.Contains(
            $"limit of {AbiLimits.Depth}",
            ProblemOf("uint256[]", Repeat("(", Far) + "bool" + Repeat(")", Far))
        );
        Assert.Contains("no log can hold", ProblemOf("uint256[]", "uint256[65536][65536][65536][65536]"));
        Assert.Contains(
            $"limit is {AbiLimits.Fields}",
            ProblemOf("uint256[] ids", Repeat("bool, ", AbiLimits.Fields) + "bool")
        );
        var events = Enumerable.Range(0, DeclaredProtocol.MostTables).Select(n => $"event E{n}()").Prepend(Made);
        Assert.Contains($"limit is {DeclaredProtocol.MostTables}", ProblemOf(Made, string.Join("\", \"", events)));
    }

    private static string Repeat(string text, int times) => string.Concat(Enumerable.Repeat(text, times));

    private static string ProblemOf(string sound, string mistake)
    {
        Assert.Single(IndexerConfiguration.From(JsonFile.Parse("indexer.json", Sound)).Catalog.Added);
        Assert.Contains(sound, Sound);
        var text = Sound.Replace(sound, mistake, StringComparison.Ordinal);
        return Assert
            .Throws<ConfigurationException>(() => IndexerConfiguration.From(JsonFile.Parse("indexer.json", text)))
            .Message;
    }
}
