using Indexer.Migrations;
using Indexer.Rara;
using Indexer.Storage;

namespace Indexer.Protocols.Tests;

/// <summary>The sample, with contracts left out or started late.</summary>
public sealed class ConfigurationTests
{
    // What is left out, and the only tables whose rows may then be missing or say less.
    public static TheoryData<long, string, string, string> Omissions =>
        new()
        {
            { 137, "rara", "AddressManager", "addresses parameters parameter_changes vaults" },
            { 137, "rara", "MakerRegistrar", "registered_nfts registrations transforms withdrawals" },
            { 137, "rara", "SigmoidCuratorVault SigmoidCuratorVault2", "" },
            { 137, "rara", "LikeTokenFactory", "like_tokens likes spends" },
            { 137, "rara", "DispatcherManager", "dispatchers" },
            { 137, "rara", "ChildRegistrar FxChild", "bridge_arrivals bridge_outcomes" },
            { 137, "rara", "StateReceiver", "bridge_outcomes" },
            {
                137,
                "rara",
                "AddressManager SigmoidCuratorVault SigmoidCuratorVault2",
                "addresses parameters parameter_changes vaults"
            },
            { 137, "rta", "EventManager", "delegation_records roles" },
            { 137, "rta", "LiveTipping", "event_tipping factories tippers tips" },
            { 137, "rta", "Distributor", "distributions factories payouts roles" },
            { 1, "livetree", "Treasury", "cash_outs deposits treasury_balances upgrades withdrawals" },
            { 1, "livetree", "Marketplace", "auctions bids upgrades" },
        };

    [Theory]
    [MemberData(nameof(Omissions))]
    public async Task A_contract_that_is_left_out_changes_only_its_own_tables(
        long chainId,
        string protocol,
        string left,
        string affected
    )
    {
        var database = await SyncAsync(chainId, protocol, contracts => contracts.Where(Without(left)));

        var whole = await Sample.SharedDatabaseAsync();
        foreach (
            var table in TablesOf(protocol)
                .Where(table => !affected.Split(' ').Contains(SqlNames.LocalOf(table.StoredName)))
        )
            Assert.True(
                (await RowsAsync(whole, table, chainId)).SetEquals(await RowsAsync(database, table, chainId)),
                table.Name
            );
        Assert.Empty(await ImpossibleAsync(database, chainId, protocol));
    }

    [Theory]
    [InlineData("FactoryV1")]
    [InlineData("FactoryV2")]
    [InlineData("Resolver")]
    [InlineData("FactoryV1 FactoryV2")]
    public async Task Livetree_without_a_way_to_find_some_collectives_has_the_others_right(string left)
    {
        var database = await SyncAsync(1, "livetree", contracts => contracts.Where(Without(left)));

        const string Collectives = "select (to_jsonb(c) - 'deployment')::text from livetree.collectives c";
        var all = await TestSql.ListAsync<string>(await Sample.SharedDatabaseAsync(), Collectives);
        var found = await TestSql.ListAsync<string>(database, Collectives);
        Assert.ProperSubset(all.ToHashSet(), found.ToHashSet());
        Assert.Equal(left == "FactoryV1 FactoryV2", found.Count == 0);
        Assert.Empty(await ImpossibleAsync(database, 1, "livetree"));
    }

    [Theory]
    [InlineData("ReactionNft1155")]
    [InlineData("CuratorToken1155")]
    [InlineData("ParameterManager")]
    [InlineData("ReactionVault")]
    [InlineData("ChildRegistrar")]
    public void RARA_is_refused_without_a_contract_that_the_others_need(string left)
    {
        var whole = Sample.Deployments(137, "rara").Single();

        var refusal = Assert.Throws<ConfigurationException>(() =>
            new Deployment(whole.Protocol, [.. whole.Contracts.Where(Without(left))])
        );

        Assert.Contains($"needs the contract {left}", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_vault_is_refused_beside_the_bridges_entry_alone()
    {
        var entry = Sample.Deployments(1, "rara").Single();
        var vault = new ConfiguredContract(RaraContracts.SigmoidCuratorVault, Dave, 1);

        Assert.Throws<ConfigurationException>(() => new Deployment(entry.Protocol, [.. entry.Contracts, vault]));
    }

    [Theory]
    [InlineData(137, "rara", "CuratorToken1155", 200)]
    [InlineData(137, "rara", "ReactionNft1155", 200)]
    [InlineData(137, "rara", "ReactionVault", 200)]
    [InlineData(137, "rara", "ParameterManager", 200)]
    [InlineData(137, "rara", "SigmoidCuratorVault2", 300)]
    [InlineData(137, "rara", "MakerRegistrar", 200)]
    [InlineData(137, "rta", "EventFactory", 580)]
    [InlineData(137, "rta", "LiveTipping", 520)]
    [InlineData(137, "rta", "Distributor", 520)]
    [InlineData(1, "livetree", "FactoryV2", 130)]
    [InlineData(1, "livetree", "Treasury", 300)]
    [InlineData(1, "livetree", "Marketplace", 110)]
    public async Task A_late_start_stops_nothing_and_leaves_rows_that_point_to_it(
        long chainId,
        string protocol,
        string late,
        long start
    )
    {
        var database = await SyncAsync(chainId, protocol, contracts =>
            contracts.Select(contract => contract.Kind.Name == late ? contract with { StartBlock = start } : contract)
        );

        Assert.Contains(late, await ImpossibleAsync(database, chainId, protocol));
    }

    private static Func<ConfiguredContract, bool> Without(string names) =>
        contract => !names.Split(' ').Contains(contract.Kind.Name);

    private static Protocol Named(string protocol) => Product.Catalog.Protocols.Single(known => known.Name == protocol);

    private static IEnumerable<Table> TablesOf(string protocol) =>
        Product.Catalog.TablesOf(Named(protocol)).Where(table => table.Kind != TableKind.View);

    private static async Task<string> SyncAsync(
        long chainId,
        string protocol,
        Func<IEnumerable<ConfiguredContract>, IEnumerable<ConfiguredContract>> change
    )
    {
        var database = await Scenario.NewDatabaseAsync();
        var whole = Sample.Deployments(chainId, protocol).Single();
        await using var nodes = await Sample.StartNodesAsync();
        var deployment = new Deployment(whole.Protocol, [.. change(whole.Contracts)]);
        await Sample.SyncAsync(database, nodes[chainId].Settings() with { Deployments = [deployment] });
        return database;
    }

    private static async Task<HashSet<string>> RowsAsync(string database, Table table, long chainId) =>
        [
            .. await TestSql.ListAsync<string>(
                database,
                $"select r::text from {table.QuotedStoredName} r where chain_id = {chainId}"
            ),
        ];

    /// <summary>The contracts that impossible rows point to.</summary>
    private static async Task<List<string>> ImpossibleAsync(string database, long chainId, string protocol)
    {
        List<string> suspects = [];
        foreach (var rows in Named(protocol).Definition.Impossibilities)
        {
            var query = rows.CountSql.Replace("$1", $"{chainId}", StringComparison.Ordinal);
            if (await TestSql.ListAsync<string>(database, query) is [_, ..])
                suspects.AddRange(rows.Suspects.Select(kind => kind.Name));
        }
        return suspects;
    }
}
