using Indexer.Api.Plans;
using Indexer.Core.Graph;
using Microsoft.Extensions.DependencyInjection;
using static Indexer.Api.Tests.ScriptedIndex;

namespace Indexer.Api.Tests;

/// <summary>A request that comes again is answered by its plan, and no client can tell.</summary>
public sealed class PlanTests
{
    private const string Spends = "{ spends { totalCount } }";

    [Fact]
    public async Task Every_field_of_every_list_is_written_as_HotChocolate_writes_it()
    {
        await using var api = await TestApi.StartAsync(await Sample.SharedDatabaseAsync());
        var schema = api.Services.GetRequiredService<ApiSchema>();
        foreach (var list in schema.Model.Roots.OfType<ConnectionField>())
        {
            var leaves = schema
                .Shapes[list.Entity.Name]
                .Fields.Where(field => !schema.Shapes.ContainsKey(NameOf(field)));
            var names = string.Join(' ', leaves.Select(field => field.Name));
            await AssertPlannedAsync(
                api,
                $"{{ {list.Name}(first: 30) {{ totalCount nodes {{ __typename {names} }} }} }}"
            );
        }

        static string NameOf(Field field) => field.Type.Trim('[', ']', '!');
    }

    [Fact]
    public async Task A_plan_keeps_its_own_variables_aliases_fragments_and_directives()
    {
        const string Query = """
            query ($where: CuratorPositionFilter, $first: Int = 3, $more: Boolean!) {
              __typename
              some: curatorPositions(where: $where, first: $first) {
                nodes { ...Held nft @include(if: $more) { address } }
              }
              status @skip(if: $more) { chainId }
            }
            fragment Held on CuratorPosition { holder amount: balance }
            """;
        await using var api = await TestApi.StartAsync(await Sample.SharedDatabaseAsync());
        var large = new { where = new { balance = new { gt = "1000000000" } }, more = true };
        var small = new { where = new { balance = new { lt = "1000000000" } }, more = false };

        var first = await AssertPlannedAsync(api, Query, large);
        Assert.NotEqual(first, await AssertPlannedAsync(api, Query, small));
        Assert.Equal(first, await TextAsync(api, Query, large));
    }

    [Fact]
    public async Task A_plan_reads_the_database_anew_and_keeps_any_text_as_text()
    {
        const string Query = "{ spends { nodes { ipfsMetadataHash } } }";
        const string Awkward = "\"<b>\\ \u0001 \u2028 é 🎟";
        await using var index = await StartAsync();
        await AssertPlannedAsync(index.Api, Query);

        index.Chain.Mine(React(1, 1, Awkward));
        await index.SyncAsync();

        Assert.Equal([Awkward], (await index.Api.GetAsync(Query)).List("nodes").Lines("ipfsMetadataHash"));
        Assert.Equal(1, PlansOf(index.Api).Count);
    }

    [Fact]
    public async Task Rows_that_were_read_ahead_never_answer_another_statement()
    {
        const string Query = "{ spends { nodes { nft { tokenId spends { totalCount } } } } }";
        await using var index = await StartAsync();
        index.Chain.Mine(React(1, 1), React(2, 1));
        await index.SyncAsync();
        Assert.Contains("\"totalCount\":2", await TextAsync(index.Api, Query));
        await TextAsync(index.Api, Query);

        // No commit of sync announces this.
        await TestSql.ExecuteAsync(index.Database, "update rara.spends set nft_id = 8");

        Assert.Equal(
            ["8 2", "8 2"],
            (await index.Api.GetAsync(Query)).List("nodes").Lines("nft.tokenId nft.spends.totalCount")
        );
    }

    [Fact]
    public async Task A_plan_that_fails_is_dropped_and_its_error_reported_as_usual()
    {
        await using var index = await StartAsync();
        await AssertPlannedAsync(index.Api, Spends);

        await TestSql.ExecuteAsync(index.Database, "alter table rara.spends rename to elsewhere");
        var planned = await TextAsync(index.Api, Spends);

        Assert.Contains("Run `indexer sync`", planned);
        Assert.Equal(0, PlansOf(index.Api).Count);
        Assert.Equal(planned, await TextAsync(index.Api, Spends));
    }

    private static PlanStore PlansOf(TestApi api) => api.Services.GetRequiredService<PlanStore>();

    /// <returns>The answer.</returns>
    private static async Task<string> AssertPlannedAsync(TestApi api, string query, object? variables = null)
    {
        var plans = PlansOf(api);
        var executed = await TextAsync(api, query, variables);
        Assert.DoesNotContain("\"errors\"", executed);

        var answered = plans.Answered;
        // The second of these is read ahead.
        Assert.Equal(executed, await TextAsync(api, query, variables));
        Assert.Equal(executed, await TextAsync(api, query, variables));
        Assert.Equal(answered + 2, plans.Answered);
        return executed;
    }

    private static async Task<string> TextAsync(TestApi api, string query, object? variables = null)
    {
        using var response = await api.PostAsync(query, variables);
        var body = await response.Content.ReadAsStringAsync(TestApi.Cancel);
        return $"{response.StatusCode} {response.Content.Headers.ContentType} {body}";
    }
}
