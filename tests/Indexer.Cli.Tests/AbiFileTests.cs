using System.Text.Json;

namespace Indexer.Cli.Tests;

public sealed class AbiFileTests : IDisposable
{
    // A Transfer under other names, in another order, and with other indexed flags.
    private const string Entries = """
        [{ "type": "function", "name": "f", "inputs": [{ "name": "x", "type": "function" }] },
         { "type": "event", "name": "Moved", "anonymous": false, "inputs": [
           { "name": "amount", "type": "uint256", "indexed": true }, { "name": "_to", "type": "address" }, { "name": "src", "type": "address", "indexed": false },
           { "name": "notes", "type": "tuple[]", "components": [{ "name": "text", "type": "string" }] }] }]
        """;

    private const string Mapped =
        """{ "file": "abi.json", "events": { "Transfer": { "name": "Moved", "fields": { "from": "src", "value": "amount" } } } }""";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("LIST")]
    [InlineData("""{ "_format": "hh-sol-artifact-1", "abi": LIST, "bytecode": "0x" }""")]
    [InlineData("""{ "abi": LIST, "bytecode": { "object": "0x" }, "rawMetadata": "${NOT_A_VARIABLE}" }""")]
    [InlineData("""{ "output": { "abi": LIST } }""")]
    [InlineData("""{ "status": "1", "message": "OK", "result": TEXT }""")]
    [InlineData("""{ "status": "1", "result": [{ "ContractName": "C", "ABI": TEXT }] }""")]
    public void Each_tools_file_overrides_a_discovered_contracts_layout(string wrapper)
    {
        var deployment = Load(
            wrapper.Replace("LIST", Entries).Replace("TEXT", JsonSerializer.Serialize(Entries)),
            Mapped
        );
        var router = deployment.RouterOf(deployment.Protocol.Contracts.Single(kind => kind.Name == "ManagerV2"));
        var decoder = router.Find(Hash.Keccak("Moved(uint256,address,address,(string)[])"))!.Decoder;
        var from = Address.Parse($"0x{1:x40}");
        var to = Address.Parse($"0x{2:x40}");
        var log = Logs.Of(from, decoder.Layout, new BigInteger(5), to, from, Array.Empty<object>());

        Assert.Equal(
            new TokenTransfer(from, to, 5),
            decoder.Decode(
                new(null!, 0, from, 2, (byte[])[.. log.Topics.SelectMany(topic => topic.ToArray()), .. log.Data])
            )
        );
    }

    [Theory]
    [InlineData(Entries, "\"other.json\"", "other.json does not exist")]
    [InlineData(
        Entries,
        """{ "file": "abi.json", "events": { "Transfer": "Moved" } }""",
        "Moved has no field for 'from'"
    )]
    [InlineData(
        Entries,
        """{ "file": "abi.json", "events": { "Teleport": "Moved" } }""",
        "ManagerV2 has no event 'Teleport'"
    )]
    [InlineData(
        """{ "status": "0", "result": "Contract source code not verified" }""",
        Mapped,
        "abi.json, line 1: this holds no ABI"
    )]
    [InlineData("""["event Moved(uint256)"]""", Mapped, "use the compiler's JSON")]
    [InlineData("[]", Mapped, "give the ABI of its implementation")]
    [InlineData(
        "[\n{ \"type\": \"event\", \"name\": \"E\", \"inputs\": [\n{ \"type\": \"uint999\" }] }]",
        Mapped,
        "abi.json, line 3 ([0].inputs[0]): 'uint999' is not a Solidity type"
    )]
    public void Each_mistake_is_named(string abi, string setting, string message) =>
        Assert.Contains(message, Assert.Throws<ConfigurationException>(() => Load(abi, setting)).Message);

    private Deployment Load(string abi, string setting)
    {
        folder.Write("abi.json", abi);
        return IndexerConfiguration
            .Load(
                folder.Write(
                    "indexer.json",
                    $$"""
                    { "chains": { "id": 1, "rpc": "http://127.0.0.1:1",
                      "deployments": { "protocol": "livetree", "contracts": { "FactoryV2": "0x{{7:x40}}" }, "abis": { "managerv2": {{setting}} } } } }
                    """
                )
            )
            .Chains[0]
            .Offline.Deployments[0];
    }
}
