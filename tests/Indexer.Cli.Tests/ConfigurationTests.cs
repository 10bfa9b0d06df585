using System.Text;
using Npgsql;

namespace Indexer.Cli.Tests;

public sealed class ConfigurationTests : IDisposable
{
    private const string Factory = "0x0e228C9522bbe1cdcBEcB85ADDe1b828F671bfd4";
    private const string Clean = $$"""
        {
          "database": "postgres://me:secret@127.0.0.1:6000/index",
          "chains": [
            { "id": 137, "rpc": ["http://127.0.0.1:1/secret"],
              "deployments": [
                { "protocol": "rta",
                  "contracts": {
                    "EventFactory": { "address": "{{Factory}}", "startBlock": 255 }
                  } } ] } ]
        }
        """;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("latin1", false)]
    public void Any_encoding_reads_the_same(string name, bool withMark)
    {
        var encoding = Encoding.GetEncoding(name);
        File.WriteAllBytes(
            folder["indexer.json"],
            [.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes("// Zoë's\n" + Clean)]
        );
        AssertClean(IndexerConfiguration.Load(folder["indexer.json"]));
    }

    [Theory]
    [InlineData("\n", " // a comment\r\n/* another */")]
    [InlineData("255 }", "255, },")]
    [InlineData("\"chains\"", "\"CHAINS\"")]
    [InlineData("startBlock", "start_block")]
    [InlineData("EventFactory", "eventfactory")]
    [InlineData("\"rta\"", "\" RTA \"")]
    [InlineData(Factory, "0X0E228C9522BBE1CDCBECB85ADDE1B828F671BFD4")]
    [InlineData("255", "\"255\"")]
    [InlineData("255", "\"0xFF\"")]
    [InlineData("255", "255.0")]
    [InlineData("255", "\"${NEVER_SET_IN_TESTS:-255}\"")]
    [InlineData("[\"http://127.0.0.1:1/secret\"]", "\"http://127.0.0.1:1/secret\"")]
    [InlineData("[\"http://127.0.0.1:1/secret\"]", "{ \"url\": \"http://127.0.0.1:1/secret\" }, \"wss\": null")]
    [InlineData(
        "postgres://me:secret@127.0.0.1:6000/index",
        "Server=127.0.0.1;Port=6000;User ID=me;Password=secret;Database=index"
    )]
    public void Each_spelling_reads_the_same(string clean, string spelling) => AssertClean(Load(clean, spelling));

    [Theory]
    [InlineData("", false)]
    [InlineData("\"scanTransactions\": true,", true)]
    public void Transactions_are_scanned_only_on_request(string option, bool scans)
    {
        var livetree = Clean.Replace("\"rta\",", $"\"livetree\", {option}", StringComparison.Ordinal);
        var path = folder.Write(
            "indexer.json",
            livetree.Replace("EventFactory", "FactoryV1", StringComparison.Ordinal)
        );

        Assert.Equal(scans, IndexerConfiguration.Load(path).Select([137])[0].Offline.Deployments[0].ScansTransactions);
    }

    [Theory]
    [InlineData("\"id\": 137,", "\"id\": 137", "line 4: this is not valid JSON")]
    [InlineData("[\"http://127.0.0.1:1/secret\"]", "[ttp://127.0.0.1:1/secret]", "line 4: this is not valid JSON")]
    [InlineData("\"rpc\"", "\"rcp\"", "line 4 (chains[0].rcp): 'rcp' is not a key here. Use one of: id, rpc")]
    [InlineData("\"id\": 137,", "", "line 4 (chains[0]): \"id\" is missing")]
    [InlineData("\"id\": 137,", "\"id\": 137, \"ID\": 1,", "'ID' is also set on line 4")]
    [InlineData(
        "\"rta\"",
        "\"opensea\"",
        "line 6 (chains[0].deployments[0].protocol): 'opensea' is not a protocol. Use one of: rara, livetree, rta"
    )]
    [InlineData("EventFactory", "Factory", "'Factory' is not a contract of rta. Use one of: EventFactory")]
    [InlineData("EventFactory", "TicketKiosk", "discovered while indexing")]
    [InlineData("\"rta\",", "\"rta\", \"scanTransactions\": true,", "rta reads no calls")]
    [InlineData(
        "EventFactory",
        "EventManager",
        "line 6 (chains[0].deployments[0]): this rta deployment needs the contract EventFactory"
    )]
    [InlineData(
        "0x0e228C",
        "0x0e228c",
        "line 8 (chains[0].deployments[0].contracts.EventFactory.address): the checksum"
    )]
    [InlineData("bfd4", "", "0x and 40 hex digits")]
    [InlineData("255", "-1", "a whole number from 0")]
    [InlineData("255", "2.5", "a whole number from 0")]
    [InlineData("255", "\"1.000\"", "a whole number from 0")]
    [InlineData("255", "1e400", "a whole number from 0")]
    [InlineData(
        "http://127",
        "wss://127",
        "line 4 (chains[0].rpc[0]): one URL is expected here, which starts with https:// or http://"
    )]
    [InlineData("[\"http://127.0.0.1:1/secret\"]", "[]", "this list is empty")]
    [InlineData("\"id\": 137,", "\"id\": 137, \"pollInterval\": 1000,", "with its unit")]
    [InlineData(
        "me:secret",
        "me:${NEVER_SET_IN_TESTS}",
        "line 2 (database): the environment variable NEVER_SET_IN_TESTS is not set"
    )]
    [InlineData("me:secret", "me:${secret", "a variable is written ${NAME}")]
    [InlineData("postgres://", "mysql://", "line 2 (database): this is not a database address")]
    [InlineData("/index", "/index?colour=secret", "the option 'colour' is unknown")]
    [InlineData(
        "\"chains\"",
        "\"api\": { \"corsOrigins\": \"app.example\" }, \"chains\"",
        "(api.corsOrigins): an origin is expected"
    )]
    public void Each_mistake_is_named_with_its_line_and_no_secret(string clean, string mistake, string message)
    {
        var problem = Assert.Throws<ConfigurationException>(() => Load(clean, mistake)).Message;
        Assert.Contains(message, problem);
        Assert.DoesNotContain("secret", problem);
    }

    [Fact]
    public void An_unset_rpc_variable_fails_only_what_uses_it()
    {
        var chain = Load("/secret", "/${NEVER_SET_IN_TESTS}").Chains[0];
        Assert.Equal(255, chain.Offline.StartBlock);
        Assert.Contains(
            "line 4 (chains[0].rpc[0])",
            Assert.Throws<ConfigurationException>(() => chain.Online.Value).Message
        );
    }

    [Theory]
    [InlineData("p@ss/w#rd:?;", "p@ss/w#rd:?;")]
    [InlineData("p%40ss", "p@ss")]
    public void A_password_needs_no_escaping(string written, string meant)
    {
        var database = new NpgsqlConnectionStringBuilder(
            Load("secret@127.0.0.1:6000/index", $"{written}@[::1]/index?sslmode=verify-full").Database
        );
        Assert.Equal((meant, "::1", SslMode.VerifyFull), (database.Password, database.Host, database.SslMode));
    }

    [Fact]
    public void Every_option_reaches_its_setting()
    {
        var configuration = Load(
            "\"chains\": [\n    { \"id\": 137, \"rpc\": [\"http://127.0.0.1:1/secret\"],",
            """
            "dataDirectory": "kept", "maxLag": "off", "auditInterval": "1.5h",
            "api": { "corsOrigins": "https://App.example/", "requestsPerSecond": 7, "maxSubscriptions": 8, "statementTimeout": "9s", "responseCache": "false", "ipfsGateway": "http://127.0.0.1:3/" },
            "chains": [{ "id": 137, "wss": "ws://127.0.0.1:2", "undoDepth": 11, "pollInterval": "250ms", "maxRange": 12,
              "rpc": { "url": "http://127.0.0.1:1", "headers": { "X-Key": "$${a}" }, "requestsPerSecond": 0.5, "concurrency": 3 },
            """
        );
        var api = configuration.Api.Value;
        var chain = configuration.Chains[0].Online.Value;
        Assert.Equal(
            (folder["kept"], null, TimeSpan.FromMinutes(90)),
            (configuration.DataDirectory, configuration.MaxLag, configuration.AuditInterval)
        );
        Assert.Equal(
            ("https://app.example", 7, 8, 9, false, 3),
            (
                api.CorsOrigins.Single(),
                api.RequestsPerSecond,
                api.MaxSubscriptions,
                api.StatementTimeout.Seconds,
                api.ResponseCache,
                api.IpfsGateway!.Port
            )
        );
        Assert.Equal(
            (2, 11, 250, 12),
            (chain.HeadsUrl!.Port, chain.UndoDepth, chain.PollInterval!.Value.Milliseconds, chain.MaxRange)
        );
        Assert.Equal(
            ("${a}", 0.5, 3),
            (chain.Endpoints[0].Headers["X-Key"], chain.Endpoints[0].RequestsPerSecond, chain.Endpoints[0].Concurrency)
        );
    }

    [Fact]
    public void The_json_schema_is_current() =>
        Repository.AssertGenerated($"schema/{IndexerConfiguration.SchemaFile}", IndexerConfiguration.JsonSchema());

    private static void AssertClean(IndexerConfiguration configuration)
    {
        var database = new NpgsqlConnectionStringBuilder(configuration.Database);
        var chain = Assert.Single(configuration.Chains).Online.Value;
        var contract = chain.Deployments.Single().Contracts.Single();
        Assert.Equal(
            ("me", "secret", "127.0.0.1", 6000, "index"),
            (database.Username, database.Password, database.Host, database.Port, database.Database)
        );
        Assert.Equal((137, "http://127.0.0.1:1/secret"), (chain.Id, chain.Endpoints.Single().Url.ToString()));
        Assert.Equal(
            ("EventFactory", Address.Parse(Factory), 255),
            (contract.Kind.Name, contract.Address, contract.StartBlock)
        );
    }

    private IndexerConfiguration Load(string clean, string changed)
    {
        Assert.Contains(clean, Clean);
        return IndexerConfiguration.Load(
            folder.Write("indexer.json", Clean.Replace(clean, changed, StringComparison.Ordinal))
        );
    }
}
