using Indexer.Migrations;
using Indexer.Sync;
using Indexer.Sync.Verifying;
using Microsoft.Extensions.Logging.Abstractions;

namespace Indexer.Protocols.Tests;

/// <summary>The bundled recording, against the state that its contracts reported.</summary>
public sealed class SampleTests
{
    [Theory]
    [InlineData("rara")]
    [InlineData("livetree")]
    [InlineData("rta")]
    public async Task Every_table_equals_what_the_contracts_reported(string protocol) =>
        Assert.Empty(await Sample.DifferencesAsync(await Sample.SharedDatabaseAsync(), protocol));

    [Fact]
    public async Task The_tables_are_the_same_when_rows_keep_leaving_the_cache()
    {
        var database = await TestPostgres.CreateDatabaseAsync();
        await using var nodes = await Sample.StartNodesAsync();
        await Sample.SyncAsync(
            database,
            nodes.Chains.Select(chain => chain.Settings() with { CachedRows = 40, MaxRange = 10 })
        );
        Assert.Empty(await Sample.DifferencesAsync(database));
    }

    [Fact]
    public async Task Every_log_of_a_watched_contract_is_understood() =>
        Assert.Empty(
            await TestSql.ListAsync<string>(
                await Sample.SharedDatabaseAsync(),
                "select contract || ' ' || topic from indexer.unread_logs"
            )
        );

    [Fact]
    public void Activity_kinds_are_unique_over_all_protocols() =>
        Assert.Distinct(Product.Catalog.Protocols.SelectMany(protocol => Enum.GetNames(protocol.ActivityKinds)));

    [Fact]
    public async Task Every_kind_of_activity_occurs() =>
        Assert.Equal(
            Product
                .Catalog.Protocols.SelectMany(protocol => Enum.GetNames(protocol.ActivityKinds))
                .Select(SnakeCase.Of)
                .Order(StringComparer.Ordinal),
            await TestSql.ListAsync<string>(
                await Sample.SharedDatabaseAsync(),
                "select distinct kind collate \"C\" from indexer.activity order by 1"
            )
        );

    [Fact]
    public async Task Verify_finds_no_difference_and_skips_only_the_hashtags_whose_text_is_unknown()
    {
        var database = await Sample.CloneDatabaseAsync();
        var unknown = await TestSql.ScalarAsync<long>(
            database,
            "select count(*) from livetree.hashtags where hashtag is null"
        );

        var reports = await VerifyAsync(database);

        Assert.Empty(reports.SelectMany(report => report.Differences));
        Assert.Equal(
            [("livetree.hashtags", unknown)],
            reports.SelectMany(report => report.Unchecked).Select(rows => (rows.Table, rows.Count))
        );
        Assert.All(reports, report => Assert.True(report.EqualRows > 800 && report.Rules > 0 && report.Passed));
    }

    [Fact]
    public async Task Verify_finds_missing_rows_by_the_totals_that_the_contracts_keep()
    {
        (string Table, string Rows, string Getter)[] damage =
        [
            ("rara.spends", "like_token is not null", "idCount()"),
            ("livetree.collectives", "true", "vaultCount()"),
            ("livetree.holdings", "balance > 0", "totalSupply()"),
            ("livetree.auctions", "true", "auctionCount()"),
            ("rta.events", "true", "totalEvents()"),
            ("rta.payouts", "amount > 0", "totalDistributed()"),
        ];
        var database = await Sample.CloneDatabaseAsync();
        foreach (var (name, rows, _) in damage)
        {
            var stored = Product.Catalog[name].StoredName;
            await TestSql.ExecuteAsync(
                database,
                $"delete from {stored} where ctid = (select ctid from {stored} where {rows} limit 1)"
            );
        }

        var found = (await VerifyAsync(database))
            .SelectMany(report => report.Differences)
            .Select(difference => (difference.Table, difference.Column))
            .ToList();

        Assert.All(damage, lost => Assert.Contains((lost.Table, $"the total for {lost.Getter}"), found));
    }

    [Fact]
    public async Task Verify_names_each_corrupted_table_and_column()
    {
        (string Table, string Column, string Value)[] damage =
        [
            ("rara.reward_balances", "balance", "balance + 1"),
            ("rara.curator_positions", "balance", "0"),
            ("rara.curves", "reserves", "reserves + 1"),
            ("rara.reaction_balances", "balance", "balance + 1"),
            ("rara.taker_rewards", "balance", "balance + 1"),
            ("rara.registered_nfts", "registered", "not registered"),
            ("rara.transforms", "source_id", "1"),
            ("rara.reactions", "price", "price + 1"),
            ("rara.parameters", "reaction_price", "reaction_price + 1"),
            ("rara.addresses", "role_manager", "deployment"),
            ("livetree.factories", "paused", "not paused"),
            ("rta.factories", "tipping_paused", "not tipping_paused"),
            ("livetree.factories", "collective_count", "0"),
            ("livetree.collectives", "curator", "address"),
            ("livetree.holdings", "voting_power", "voting_power + 1"),
            ("livetree.hashtags", "target", "deployment"),
            ("livetree.nft_contracts", "rights_owner", "address"),
            ("livetree.nfts", "in_vault", "not in_vault"),
            ("livetree.licenses", "url", "'wrong'"),
            ("livetree.buy_in_offers", "expiry", "1"),
            ("livetree.auctions", "token_id", "0"),
            ("livetree.bids", "bid_amount", "bid_amount + 1"),
            ("livetree.treasury_balances", "balance", "balance + 1"),
            ("livetree.proposals", "for_votes", "for_votes + 1"),
            ("livetree.votes", "weight", "weight + 1"),
            ("rta.events", "sold", "sold + 1"),
            ("rta.kiosks", "owner", "address"),
            ("rta.tickets", "owner", "kiosk"),
            ("rta.ticket_holders", "has_ticket", "not has_ticket"),
            ("rta.curations", "scope_fee_bps", "3"),
            ("rta.event_tipping", "highest_tip", "highest_tip + 1"),
            ("rta.tips", "message", "'wrong'"),
            ("rta.tippers", "tip_count", "0"),
            ("rta.distributions", "curation_fee_bps", "9999"),
            ("rta.payouts", "recipient", "deployment"),
            ("rta.delegations", "delegate", "deployment"),
            ("rta.roles", "curator_max_scope", "9"),
        ];
        var database = await Sample.CloneDatabaseAsync();
        foreach (var (name, column, value) in damage)
        {
            var table = Product.Catalog[name];
            var key = string.Join(", ", table.Key.Select(part => part.Quoted));
            var first =
                $"select {key} from {name} {(name == "livetree.hashtags" ? "where hashtag is not null" : "")} "
                + $"order by {key} limit 1";
            await TestSql.ExecuteAsync(
                database,
                $"update {table.StoredName} set {column} = {value} where ({key}) = ({first})"
            );
        }

        var reports = await VerifyAsync(database);

        var found = reports
            .SelectMany(report => report.Differences)
            .Select(difference => (difference.Table, difference.Column));
        Assert.Empty(damage.Select(wrong => (wrong.Table, wrong.Column)).Except(found));
        Assert.DoesNotContain(reports, report => report.Passed);
    }

    [Fact]
    public async Task Every_rule_that_needs_no_node_can_fail()
    {
        var database = await Sample.CloneDatabaseAsync();
        await TestSql.ExecuteAsync(
            database,
            """
            delete from rara.curator_accounts; delete from rara.reaction_balances; delete from rara.claims; delete from rara.rewards where kind = 'referrer'; delete from rara.spends;
            delete from livetree.holdings where delegate is null; delete from livetree.bids; delete from livetree.licenses; delete from livetree.votes; delete from livetree.withdrawals;
            update rta.event_records set remaining = remaining + 1, treasury_revenue = 0, holder_count = 0;
            delete from rta.ticket_records; delete from rta.purchases; delete from rta.tips; delete from rta.payouts
            """
        );

        foreach (var rule in Product.Catalog.Protocols.SelectMany(protocol => protocol.Definition.Invariants))
        {
            var broken = await TestSql.ScalarAsync<long>(
                database,
                $"select count(*) from ({Catalog.Expand(rule.Sql)}) r where ours is distinct from expected"
            );
            Assert.True(broken > 0, $"{rule.Table.Name}: {rule.Rule}");
        }
    }

    private static async Task<VerifyReport[]> VerifyAsync(string connectionString)
    {
        await using var nodes = await Sample.StartNodesAsync();
        await using var database = new Database(connectionString, Product.Catalog);
        return await Task.WhenAll(
            nodes.Chains.Select(async chain =>
            {
                using var indexer = new ChainIndexer(
                    database,
                    chain.Settings() with
                    {
                        Time = new FastClock(100),
                    },
                    NullLogger.Instance
                );
                return await indexer.VerifyAsync(progress: null, TestContext.Current.CancellationToken);
            })
        );
    }
}
