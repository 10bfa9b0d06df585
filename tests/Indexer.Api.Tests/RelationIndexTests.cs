using Indexer.Core.Graph;
using Indexer.Migrations;
using Npgsql;

namespace Indexer.Api.Tests;

public sealed class RelationIndexTests
{
    private static readonly string[] Scope = [Entity.ChainColumn, Entity.DeploymentColumn];

    private static readonly GraphModel Model = ApiGraph.ModelOf(Product.Catalog);

    [Fact]
    public void An_index_serves_every_relation_to_a_table()
    {
        var unserved = Steps()
            .Where(step => step.Target.Table!.Kind != TableKind.View && !IsServed(step.Target, step.Columns));

        var lines = unserved
            .Select(step => $"{step.Name} needs {step.Target.Table} by {step.Columns[0].Column}")
            .ToList();

        Assert.True(lines is [], string.Join('\n', lines));
    }

    [Fact]
    public async Task No_relation_to_a_view_reads_a_whole_table()
    {
        await using var connection = new NpgsqlConnection(await Sample.SharedDatabaseAsync());
        await connection.OpenAsync(TestApi.Cancel);
        await connection.ExecuteAsync("set enable_seqscan = off", TestApi.Cancel);
        var steps = Steps().Where(step => step.Target.Table!.Kind == TableKind.View).ToList();

        Assert.NotEmpty(steps);
        foreach (var (name, target, columns) in steps)
        {
            var equal = string.Join(
                " and ",
                columns.Select(leaf => $"{leaf.Column} = (select null::{leaf.Scalar.SqlType})")
            );
            var plan = await connection.ScalarAsync<string>(
                $"explain (format json) select from {target.Table!.QuotedName} where {equal}",
                [],
                TestApi.Cancel
            );
            var whole = Scans(JsonNode.Parse(plan!)![0]!["Plan"]!)
                .Where(scan => (scan["Index Cond"] ?? scan["Recheck Cond"]) is null);
            // Which of a join's tables leads is the planner's choice on so few rows, but one must be found by the link.
            Assert.True(whole.Count() < Scans(JsonNode.Parse(plan!)![0]!["Plan"]!).Count(), $"{name}: {plan}");
        }
    }

    private static IEnumerable<JsonNode> Scans(JsonNode plan) =>
        (plan["Plans"] is null ? [] : plan.List("Plans"))
            .SelectMany(Scans)
            .Concat(plan["Relation Name"] is null ? [] : [plan]);

    /// <summary>Each table that a relation reads, with the columns that it is searched by.</summary>
    private static IEnumerable<(string Name, Entity Target, List<Leaf> Columns)> Steps()
    {
        static List<Leaf> Searched(Link link) => [.. link.Condition.ColumnsOf(RowRole.Related)];
        foreach (var relation in Model.Entities.SelectMany(entity => entity.Relations))
        {
            var name = $"{relation.Owner.Name}.{relation.Name}";
            if (relation.Through is var (middle, onward))
            {
                yield return (name, middle, Searched(relation.Link));
                yield return (name, relation.Target, Searched(onward));
            }
            else if (relation.Target.Table is not null)
                yield return (name, relation.Target, Searched(relation.Link));
        }
    }

    private static bool IsServed(Entity target, List<Leaf> columns)
    {
        var table = target.Table!;
        var selective = columns.Select(leaf => leaf.Column).Except(Scope).ToList();
        // The engine's own records are found by their chain alone, and are few.
        if (selective.Count == 0)
            return Product.Catalog.OwnerOf(table) is null;
        var leading = table
            .Indexes.Select(index => index.Columns[0])
            .Append(table.Key[0])
            .Select(column => column.Name);
        return leading.Intersect(selective).Any() || target.Loans.Any(loan => IsServedThrough(target, loan, columns));
    }

    private static bool IsServedThrough(Entity target, Loan loan, List<Leaf> columns)
    {
        var borrowed = columns.Intersect(loan.Leaves).Select(leaf => loan.Lender[leaf.Column]).ToList();
        var stored = loan.Link.Condition.ColumnsOf(RowRole.Own).ToList();
        return borrowed.Count > 0 && IsServed(loan.Lender, borrowed) && IsServed(target, stored);
    }
}
