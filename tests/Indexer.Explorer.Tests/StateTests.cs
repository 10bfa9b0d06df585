namespace Indexer.Explorer.Tests;

/// <summary>Empty, still syncing, not found and failed.</summary>
public sealed class StateTests(Stage stage)
{
    private const string Nobody = "0x00000000000000000000000000000000000000aa";

    private static readonly string[] FixedPages =
    [
        "/",
        "/collectives",
        "/shows",
        "/leaderboards",
        "/leaderboards?board=earners",
        "/status",
        "/search",
        "/search?q=x",
        $"/account/{Nobody}",
    ];

    [Theory]
    [InlineData("/nowhere/file.txt", 404, "There is no page")]
    [InlineData("/account/0x12", 404, "not an address")]
    [InlineData($"/nft/1/{Nobody}/1", 404, "nobody has reacted")]
    [InlineData($"/nft/1/{Nobody}/-1", 404, "TOKEN_ID")]
    [InlineData($"/collective/1/{Nobody}", 404, "No collective")]
    [InlineData($"/collective/5/{Nobody}", 404, "No collective")]
    [InlineData($"/show/99999999999999999999/{Nobody}", 404, "No show")]
    [InlineData("/shows?csv=other", 404, "no such panel")]
    [InlineData("/shows?shows.after=x", 400, "cursor is not valid")]
    [InlineData("/?window=never&by=%7B", 200, "Trending NFTs")]
    [InlineData($"/account/{Nobody}", 200, "It holds no tickets.")]
    [InlineData("/search?q=nothing+like+this", 200, "Nothing was found")]
    public async Task What_is_missing_or_wrong_is_explained(string path, int status, string words)
    {
        var answer = await (await stage.SampleAsync()).GetAsync(path);
        Assert.Contains(words, answer.Html);
        Assert.Equal(status, answer.Status);
    }

    [Fact]
    public async Task Before_the_first_sync_every_page_says_so()
    {
        var database = await TestPostgres.CreateDatabaseAsync();
        await Sample.SyncAsync(database);
        await AssertPagesAsync(database, 200, "No chain has been indexed yet");
    }

    [Fact]
    public async Task While_a_chain_is_syncing_every_page_gives_its_progress()
    {
        var database = await Sample.CloneDatabaseAsync();
        await TestSql.ExecuteAsync(
            database,
            "update indexer.chains set state = 'syncing', seen_at = now() + interval '1 hour', "
                + "head_block = 2 * indexed_block - start_block + 1 where chain_id = 137"
        );
        await AssertPagesAsync(database, 200, "Polygon is still syncing (50%)");
    }

    [Fact]
    public async Task The_status_page_says_what_was_proved_found_and_mended()
    {
        var database = await Sample.CloneDatabaseAsync();
        await TestSql.ExecuteAsync(
            database,
            """
            insert into indexer.proofs (chain_id, from_block, to_block, method) values (137, 7001, 7002, 'receipts_root');
            insert into indexer.caught_endpoints (chain_id, endpoint, reason, caught_at, suspect_through, checked_through)
            values (137, '#1 *.example.com', 'it left a log out', now(), 9, 9);
            insert into indexer.findings (chain_id, table_name, row_key, subject, kind, key_values, ours, theirs, block_number, found_at)
            values (137, 'rara.curves', '<b>a key</b>', 'reserves', 'row', '{}', '1', '2', 9, now());
            insert into indexer.repairs (chain_id, repaired_at, cause, endpoints, changed_logs, changed_rows)
            values (137, now(), 'A log was lost', '{}', 1, 2)
            """
        );
        await using var site = await Site.StartAsync(database);
        var html = (await site.GetAsync("/status")).Html;
        string[] shown = ["7,001", "it left a log out", "&lt;b&gt;a key", "A log was lost"];
        Assert.All(shown, words => Assert.Contains(words, html, StringComparison.Ordinal));
    }

    [Fact]
    public async Task Without_the_database_pages_say_that_they_failed()
    {
        var database = new Npgsql.NpgsqlConnectionStringBuilder(await TestPostgres.CreateDatabaseAsync())
        {
            Database = "dropped",
        };
        await AssertPagesAsync(database.ConnectionString, 503, "could not be loaded", except: "/search");
    }

    [Fact]
    public async Task Pages_count_against_the_rate_limit()
    {
        await using var site = await Site.StartAsync(
            await Sample.SharedDatabaseAsync(),
            new() { RequestsPerSecond = 1 }
        );
        var answers = await Task.WhenAll(Enumerable.Range(0, 30).Select(_ => site.GetAsync("/search")));
        Assert.Equal([200, 429], answers.Select(answer => answer.Status).Distinct().Order());
    }

    private static async Task AssertPagesAsync(string database, int status, string words, string? except = null)
    {
        await using var site = await Site.StartAsync(database);
        foreach (var path in FixedPages.Where(path => path != except))
        {
            var answer = await site.GetAsync(path);
            Assert.True(
                answer.Status == status && answer.Html.Contains(words, StringComparison.Ordinal),
                $"{path} answered {answer.Status}: {answer.Html}"
            );
        }
    }
}
