using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;
using Indexer.Migrations;
using Indexer.Sync;
using Microsoft.Extensions.Logging.Abstractions;
using Npgsql;

namespace Indexer.Api.Tests;

/// <summary>
/// Runs each example of the two cookbooks on the sample. The block after it must be its answer; UPDATE_SCHEMA=1
/// rewrites those.
/// </summary>
public sealed partial class DocsTests(SampleApi sample)
{
    private const int Width = 130;

    private static readonly JsonSerializerOptions Readable = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    [Fact]
    public async Task The_GraphQL_examples_give_their_answers()
    {
        var api = await sample.WholeAsync();
        await AssertAnswersAsync("docs/graphql.md", "graphql", "json", async query =>
        {
            if (!query.StartsWith("subscription", StringComparison.Ordinal))
                return Show(await api.DataAsync(query), "");
            await using var subscriber = await Subscriber.StartAsync(api, query);
            return Show((await subscriber.NextAnswerAsync())["data"]!, "");
        });
    }

    [Theory]
    [InlineData("rara")]
    [InlineData("livetree")]
    [InlineData("rta")]
    public async Task Each_protocols_examples_give_their_answers(string protocol)
    {
        var api = await sample.WholeAsync();
        await AssertAnswersAsync(
            $"docs/protocols/{protocol}.md",
            "graphql",
            "json",
            async query => Show(await api.DataAsync(query), ""),
            fewest: 4
        );
    }

    [Fact]
    public async Task The_readmes_query_gives_its_answer()
    {
        var api = await sample.WholeAsync();
        await AssertAnswersAsync(
            "README.md",
            "graphql",
            "json",
            async query => Show(await api.DataAsync(query), ""),
            fewest: 1
        );
    }

    [Fact]
    public async Task The_SQL_examples_give_their_answers_to_the_read_only_role_after_a_rebuild()
    {
        var connectionString = await Sample.CloneDatabaseAsync();
        await TestSql.ExecuteAsync(
            connectionString,
            RoleScript()
                .Match(await File.ReadAllTextAsync(Repository.PathOf("docs/sql.md"), TestApi.Cancel))
                .Groups[1]
                .Value
        );
        await using (var database = new Database(connectionString, Product.Catalog))
        {
            await using var nodes = await Sample.StartNodesAsync();
            foreach (var chain in nodes.Chains)
            {
                using var indexer = new ChainIndexer(database, chain.Settings(), NullLogger.Instance);
                await indexer.RebuildAsync(null, TestApi.Cancel);
            }
        }

        await using var analyst = new NpgsqlConnection(
            new NpgsqlConnectionStringBuilder(connectionString)
            {
                Username = "analyst",
                Password = "choose-one",
                Timezone = "UTC",
            }.ConnectionString
        );
        await analyst.OpenAsync(TestApi.Cancel);
        await AssertAnswersAsync("docs/sql.md", "sql", "text", sql => TableAsync(analyst, sql));
        var refusal = await Assert.ThrowsAsync<PostgresException>(() =>
            analyst.ExecuteAsync("delete from rara.spends", TestApi.Cancel)
        );
        Assert.Equal(PostgresErrorCodes.InsufficientPrivilege, refusal.SqlState);
    }

    private static async Task AssertAnswersAsync(
        string path,
        string language,
        string answerLanguage,
        Func<string, Task<string>> run,
        int fewest = 10
    )
    {
        var text = await File.ReadAllTextAsync(Repository.PathOf(path), TestApi.Cancel);
        var examples = Regex.Matches(
            text,
            $"```{language}\n(?!create role)(.*?)\n```\n(?:\n```{answerLanguage}\n.*?\n```\n)?",
            RegexOptions.Singleline
        );
        Assert.InRange(examples.Count, fewest, 20);
        foreach (var example in examples.Reverse())
        {
            var question = example.Groups[1].Value;
            text =
                $"{text[..example.Index]}```{language}\n{question}\n```\n\n```{answerLanguage}\n{await run(question)}\n```\n{text[(example.Index + example.Length)..]}";
        }
        Repository.AssertGenerated(path, text);
    }

    /// <summary>JSON, on one line wherever that fits.</summary>
    private static string Show(JsonNode? node, string? indent)
    {
        if (node is not (JsonObject or JsonArray))
            return node?.ToJsonString(Readable) ?? "null";
        if (indent is not null && Show(node, null) is var line && indent.Length + line.Length <= Width)
            return line;
        var inner = indent is null ? null : indent + "  ";
        var (open, parts, close) = node is JsonObject members
            ? ("{", members.Select(member => $"\"{member.Key}\": {Show(member.Value, inner)}"), "}")
            : ("[", node.AsArray().Select(item => Show(item, inner)), "]");
        return indent is null
            ? $"{open} {string.Join(", ", parts)} {close}"
            : $"{open}\n{inner}{string.Join($",\n{inner}", parts)}\n{indent}{close}";
    }

    private static async Task<string> TableAsync(NpgsqlConnection connection, string sql)
    {
        await using var command = new NpgsqlCommand(sql, connection) { AllResultTypesAreUnknown = true };
        await using var reader = await command.ExecuteReaderAsync(TestApi.Cancel);
        var columns = Enumerable.Range(0, reader.FieldCount).ToList();
        List<List<string>> rows = [columns.ConvertAll(reader.GetName)];
        while (await reader.ReadAsync(TestApi.Cancel))
            rows.Add(columns.ConvertAll(column => reader.IsDBNull(column) ? "" : reader.GetString(column)));
        Assert.True(rows.Count > 1, $"No rows for {sql}");
        return string.Join(
            '\n',
            rows.Select(row =>
                string.Join(
                        " | ",
                        columns.Select(column => row[column].PadRight(rows.Max(other => other[column].Length)))
                    )
                    .TrimEnd()
            )
        );
    }

    [GeneratedRegex("```sql\n(create role.*?)```", RegexOptions.Singleline)]
    private static partial Regex RoleScript();
}
