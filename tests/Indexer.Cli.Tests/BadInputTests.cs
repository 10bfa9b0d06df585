using System.Net;
using System.Net.Sockets;

namespace Indexer.Cli.Tests;

public sealed class BadInputTests
{
    [Theory]
    [InlineData("synk", "'synk' is not known here. See `indexer --help`.")]
    [InlineData("sync --twice", "'--twice' is not known here. See `indexer sync --help`.")]
    [InlineData("sync --chain polygon", "--chain takes a chain's id")]
    [InlineData("sync --chain 5", "--chain 5: indexer.json has no such chain. It has 1, 137.")]
    [InlineData("sync --config missing.json", "missing.json does not exist. Write one with `indexer init`")]
    [InlineData("status --config .", "is a folder")]
    [InlineData("rebuild --refetch 9..2", "the lower first")]
    [InlineData("sync --log-format xml", "--log-format takes text or json")]
    [InlineData("serve --urls 4000", "'4000' is not an address to listen on")]
    public async Task Bad_usage_gets_one_line_and_starts_nothing(string arguments, string message)
    {
        await using var workspace = await Workspace.OnAsync(database: null, head: 0);
        var run = await workspace.RunAsync(arguments, exitCode: 2);
        Assert.Contains(message, Assert.Single(run.Errors.TrimEnd().Split('\n')));
        Assert.Equal([workspace.Folder["indexer.json"]], Directory.GetFileSystemEntries(workspace.Folder.Path));
    }

    [Fact]
    public async Task A_port_in_use_is_found_before_the_database_is_touched()
    {
        await using var workspace = await Workspace.EmptyAsync();
        using var occupant = new TcpListener(IPAddress.Loopback, 0);
        occupant.Start();
        var run = await workspace.RunAsync($"run --urls http://{occupant.LocalEndpoint}", exitCode: 1);
        Assert.Contains($"Cannot listen on http://{occupant.LocalEndpoint}", run.Errors);
        Assert.Contains("no index yet", (await workspace.RunAsync("status", exitCode: 1)).Errors);
    }

    [Theory]
    [InlineData("Password=s3cret", "Check the user and the password")]
    [InlineData("Database=absent", "Create it with createdb")]
    [InlineData("Password=s3cret;Port=CLOSED", "Check that PostgreSQL runs")]
    public async Task A_database_that_cannot_be_used_is_named_without_its_password(string change, string advice)
    {
        using var closed = ClosedPort();
        await using var workspace = await Workspace.OnAsync(
            $"{await TestPostgres.CreateDatabaseAsync()};{change.Replace("CLOSED", $"{((IPEndPoint)closed.LocalEndPoint!).Port}")}"
        );
        var run = await workspace.RunAsync("sync --once", exitCode: 1);
        Assert.Contains(advice, run.Errors);
        Assert.DoesNotContain("s3cret", run.Errors);
    }

    [Fact]
    public async Task A_wrong_chain_id_stops_that_chain_and_no_other()
    {
        await using var workspace = await Workspace.EmptyAsync(head: 150);
        workspace.Chain(1)["rpc"] = workspace.Nodes[137].Node.Url + "s3cret";
        var run = await workspace.RunAsync("sync --once", exitCode: 2);
        Assert.Matches("Chain 1 stopped.*137", run.Errors);
        Assert.DoesNotContain("s3cret", run.Errors);
        Assert.Equal(
            ["137 150"],
            await TestSql.ListAsync<string>(
                workspace.Database,
                "select chain_id || ' ' || indexed_block from indexer.chains where indexed_block is not null"
            )
        );
    }

    [Fact]
    public async Task An_unreachable_node_is_named_without_its_key()
    {
        using var closed = ClosedPort();
        await using var workspace = await Workspace.EmptyAsync(head: 0);
        workspace.Chain(1)["rpc"] = $"http://{closed.LocalEndPoint}/s3cret";
        var run = await workspace.RunAsync("sync --once --chain 1", exitCode: 1);
        Assert.Matches(@"Chain 1 stopped.*127\.0\.0\.1", run.Errors);
        Assert.DoesNotContain("s3cret", run.Errors + (await workspace.RunAsync("status --json")).Output);
    }

    [Theory]
    [InlineData("update indexer.format set version = version + 1")]
    [InlineData("update indexer.chains set projections = '{rara:9999}' where chain_id = 137")]
    public async Task A_newer_database_is_refused_and_left_unchanged(string upgrade)
    {
        await using var workspace = await Workspace.SyncedAsync();
        await TestSql.ExecuteAsync(workspace.Database, upgrade);
        var before = await workspace.FingerprintAsync();
        foreach (var command in new[] { "sync --once", "rebuild", "verify", "status", $"serve {Workspace.AnyPort}" })
            Assert.Contains(
                "A newer indexer wrote this database",
                (await workspace.RunAsync(command, exitCode: 1)).Errors
            );
        Assert.Equal(before, await workspace.FingerprintAsync());
    }

    /// <summary>Ours, so that nothing else takes it, and not listening.</summary>
    private static Socket ClosedPort()
    {
        var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        socket.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        return socket;
    }
}
